// What `--show-config` prints.
import { formatResult, labelOf } from '../../engine/definitions/labels.js'
import { holdsSecret } from '../../engine/issues/secret-words.js'
import { isNativePromise } from '../../engine/values/promises.js'
import { winningSlot } from '../../engine/values/state.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Shape } from '../../model/table.js'
import { isObject } from '../../text/data.js'
import { MASK } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { printable } from '../../text/printable.js'
import { paints } from '../../text/style.js'
import { columns } from './columns.js'
import { type Masker, maskerFor, placeText, weakerPlaceNotes } from './origin-notes.js'

export async function configText(state: ParseState, messages: Messages, color: boolean): Promise<string> {
  const mask = maskerFor(state)
  const values = await Promise.all(
    state.table.options.map(option => valueText(state, option, messages, mask))
  )
  const notesOf = weakerPlaceNotes(state, messages, mask)
  const rows = state.table.options.flatMap(option => {
    const [origin, ...notes] = [originText(state, option, messages), ...notesOf(option)].filter(Boolean)
    // A hidden option is shown once something sets it.
    if (option.fields.hidden && !state.slots[option.id]) return []
    return [
      [labelOf(option, state.table), values[option.id]!, origin ?? ''],
      ...notes.map(note => ['', '', note])
    ]
  })
  const { heading } = paints(color)
  const table = columns([[messages.optionColumn, messages.valueColumn, messages.originColumn], ...rows])
  const files = fileRows(state, messages)
  const search = files.length > 0 ? `\n${heading(messages.configFilesHeading)}\n${columns(files)}` : ''
  return table.replace(/.*/, heading) + search
}

function originText(state: ParseState, option: Option, messages: Messages): string {
  const slot = winningSlot(state, option.id)
  return slot || option.defaultValue !== undefined
    ? placeText(slot?.origin ?? { source: 'default' }, messages)
    : ''
}

async function valueText(
  state: ParseState,
  option: Option,
  messages: Messages,
  mask: Masker
): Promise<string> {
  const slot = winningSlot(state, option.id)
  const [settled] = await Promise.allSettled([
    awaitSetters(slot ? slot.value : option.defaultValue, option.shape)
  ])
  if (slot?.failed || settled.status === 'rejected') return messages.refused
  const [value] = settled.value
  const text = value === undefined ? '' : formatResult(option, value)
  if (text === '') return value === undefined ? messages.notSet : messages.empty
  return holdsSecret(option) && value !== null ? MASK : printable(mask(text))
}

/**
 * Replaces each promise from a setter with its result. It returns an array of one value, because an async function
 * would call the `then` method of a value that it returned bare.
 */
async function awaitSetters(value: unknown, shape?: Shape): Promise<[unknown]> {
  if (isNativePromise(value)) return [await value]
  if (!isObject(value) || !['list', 'tuple', 'map'].includes(shape?.kind ?? '')) return [value]
  const itemShape = shape?.kind === 'list' ? shape.item : undefined
  const entries = await Promise.all(
    Object.entries(value).map(async ([key, item]) => [key, ...(await awaitSetters(item, itemShape))])
  )
  return [Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)]
}

function fileRows({ config }: ParseState, messages: Messages): string[][] {
  const outcomes = {
    read: messages.fileRead,
    missing: messages.fileMissing,
    lacksKey: messages.fileLacksKey,
    passedOver: messages.filePassedOver
  }
  return (config?.layers ?? [])
    .flatMap(({ origin }) => origin.layer.searched ?? [])
    .map(({ label, outcome }) => [outcomes[outcome], printable(label)])
}
