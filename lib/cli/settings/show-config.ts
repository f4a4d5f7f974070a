// What `--show-config` prints.

import { formatResult, labelOf } from '../../engine/definitions/labels.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import { buildOrigins } from '../../engine/output/origins.js'
import { withResults } from '../../engine/values/promises.js'
import { winningSlot } from '../../engine/values/state.js'
import type { SearchedFile } from '../../model/config.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { columns } from '../../text/columns.js'
import { MASK } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { printable } from '../../text/printable.js'
import { paints } from '../../text/style.js'
import { declaredSecrets } from '../commands/declared-secrets.js'
import type { Route } from '../commands/route.js'
import { walkCommands } from '../commands/tree.js'
import { toJson } from '../process/outcomes.js'
import { type Masker, maskedData, placeText, weakerPlaceNotes } from './origin-notes.js'

export function configText(state: ParseState, messages: Messages, color: boolean): string {
  const { mask } = findSecrets(state)
  const notesOf = weakerPlaceNotes(state, messages, mask)
  const rows = shownOptions(state).flatMap(option => {
    const [origin, ...notes] = [originText(state, option, messages), ...notesOf(option)].filter(Boolean)
    return [
      [labelOf(option, state.table), valueText(state, option, messages, mask), origin ?? ''],
      ...notes.map(note => ['', '', note])
    ]
  })
  const { heading } = paints(color)
  const table = columns([[messages.optionColumn, messages.valueColumn, messages.originColumn], ...rows])
  const files = fileRows(state, messages)
  const search = files.length > 0 ? `\n${heading(messages.configFilesHeading)}\n${columns(files)}` : ''
  return table.replace(/.*/, heading) + search
}

/** The same as data. Each option has the fields of its `origins`, and a value unless that is absent or refused. */
export function configJson(state: ParseState): string {
  const { mask } = findSecrets(state)
  const origins = buildOrigins(state)
  const options = shownOptions(state).map(option => {
    const slot = winningSlot(state, option.id)
    const value = slot?.failed
      ? undefined
      : withResults(state, slot ? slot.value : option.defaultValue, option.shape)
    const isMasked = holdsSecret(option) && value != null
    return { name: option.name, value: isMasked ? MASK : maskedData(value, mask), ...origins[option.key] }
  })
  return toJson({ options, files: searchedFiles(state).map(({ file, outcome }) => ({ file, outcome })) })
}

/** A hidden option is shown once something sets it. */
function shownOptions({ table, slots }: ParseState): Option[] {
  return table.options.filter(({ id, fields }) => !fields.hidden || slots[id])
}

function originText(state: ParseState, option: Option, messages: Messages): string {
  const slot = winningSlot(state, option.id)
  return slot || option.defaultValue !== undefined
    ? placeText(slot?.origin ?? { source: 'default' }, messages)
    : ''
}

function valueText(state: ParseState, option: Option, messages: Messages, mask: Masker): string {
  const slot = winningSlot(state, option.id)
  if (slot?.failed) return messages.refused
  const value = withResults(state, slot ? slot.value : option.defaultValue, option.shape)
  const text = value === undefined ? '' : formatResult(option, value)
  if (text === '') return value === undefined ? messages.notSet : messages.empty
  return holdsSecret(option) && value !== null ? MASK : printable(mask(text))
}

/** The table shows every value, and one of them may be the secret of a lazy command. So those are loaded. */
export async function secretsOfAllCommands({ segments }: Route): Promise<Option[]> {
  const commands = segments.map(({ command }) => command)
  for await (const command of walkCommands(
    commands[0]!,
    () => true,
    () => {}
  ))
    commands.push(command)
  return declaredSecrets(commands)
}

function searchedFiles({ config }: ParseState): SearchedFile[] {
  return config?.layers.flatMap(({ searched = [] }) => searched) ?? []
}

function fileRows(state: ParseState, messages: Messages): string[][] {
  const outcomes = {
    read: messages.fileRead,
    missing: messages.fileMissing,
    searched: messages.folderSearched,
    denied: messages.permissionDenied,
    lacksKey: messages.fileLacksKey,
    passedOver: messages.filePassedOver,
    foreign: messages.filePassedOver
  }
  return searchedFiles(state).map(({ label, outcome }) => [outcomes[outcome], printable(label)])
}
