// Tokens to values for `commandLineArgs`, which has only flags, single values and lists, and stops at the first error.
import type { Option } from '../../model/table.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import { toText } from '../../text/printable.js'

export interface ClassicSlot {
  readonly option: Option
  /** `null` for an option that was given no value. */
  value: unknown
  /** How many values it was given. */
  count: number
}

export interface ClassicValues {
  /** By option id. */
  readonly slots: (ClassicSlot | undefined)[]
  /** The same slots, in order of first use. */
  readonly used: ClassicSlot[]
  readonly unknown: string[]
}

export function convertClassic({ table, tokens }: Segment): ClassicValues {
  const found: ClassicValues = { slots: new Array(table.options.length), used: [], unknown: [] }
  let isTerminatorPending = false
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!
    const { kind, option, text } = token
    if (option) takeClassicToken(found, option, token, tokens[at + 1])
    else if (kind === 'terminator') isTerminatorPending = true
    else if (table.onUnknown === 'report') throw unknownArgumentError(token)
    else {
      // The next parser must not read the words after `--` as options either.
      if (isTerminatorPending) found.unknown.push('--')
      isTerminatorPending = false
      found.unknown.push(text)
    }
  }
  return found
}

function takeClassicToken(
  { slots, used }: ClassicValues,
  option: Option,
  token: ScannedToken,
  next: ScannedToken | undefined
): void {
  let slot = slots[option.id]
  if (slot === undefined) {
    slot = slots[option.id] = { option, value: null, count: 0 }
    used.push(slot)
  }
  const isUse = token.kind === 'option'
  if (isUse && !option.mayRepeat && slot.count > 0) throw alreadySetError(slot, next)
  if (isUse && (option.takesValue || token.valueCount > 0)) return
  const setter = option.convert
  const text = isUse ? 'true' : token.text
  const value = setter === String ? text : setter(text)
  if (option.shape.kind !== 'list') slot.value = value
  else if (slot.count > 0) (slot.value as unknown[]).push(value)
  else slot.value = [value]
  slot.count++
}

// Programs match on the messages and fields of these errors, so they are those of command-line-args to the letter.

function unknownArgumentError({ kind, text }: ScannedToken): Error {
  return kind === 'unknown'
    ? Object.assign(new Error(`Unknown option: ${text}`), { name: 'UNKNOWN_OPTION', optionName: text })
    : Object.assign(new Error(`Unknown value: ${text}`), { name: 'UNKNOWN_VALUE', value: text })
}

function alreadySetError({ option, value }: ClassicSlot, next: ScannedToken | undefined): Error {
  const attached = next?.kind === 'attached' ? next.text : null
  return Object.assign(new Error(`Singular option already set [${option.name}=${toText(value)}]`), {
    name: 'ALREADY_SET',
    value: option.takesValue ? attached : attached !== 'false',
    optionName: option.name
  })
}
