// How a config's value stands for the values of each shape of option.

import type { ConfigOrigin, ConfigPath } from '../../model/config.js'
import type { ConfigEntry, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isPlainObject, type Values } from '../../text/data.js'
import { digitsOf } from '../../text/json-notes.js'
import { isNumberOrFlag, resultTypeOf } from '../definitions/results.js'
import { setterTraits } from '../definitions/setter.js'
import { emptyValue, itemSize } from '../definitions/shape.js'
import { fitsArity } from '../sources/inputs.js'
import { addEntry, addText, type SetterInput, textOf } from '../values/add-value.js'
import { fail, setValue } from '../values/state.js'

/** A text, data for `json()`, or `null` for a number whose digits are lost. */
type Input = string | object | null

/** What a config's value gives the setter. */
interface Items {
  readonly inputs: (Input | undefined)[]
  /** The way to one of them from the option's key. */
  pathOf(at: number): ConfigPath
}

export function addConfigValue(state: ParseState, slot: Slot, entry: ConfigEntry): void {
  const { option } = slot
  const { value, origin } = entry
  if (value === false && option.fields.negatable) {
    setValue(slot, emptyValue(option))
    slot.isNegated = true
    return
  }
  const items = itemsOf(option, entry)
  if (!items || items.inputs.includes(undefined)) {
    fail(state, slot, undefined, { kind: 'wrongConfigShape', value })
    return
  }
  const inputs = items.inputs as Input[]
  if (!fitsArity(state, slot, inputs.length)) return
  const isMap = option.shape.kind === 'map'
  if (isMap || inputs.length === 0) setValue(slot, emptyValue(option))
  const problems = slot.inputProblems!
  inputs.forEach((each, at) => {
    const known = problems.length
    // One at a time, since a closure for each of millions of items would not fit in memory.
    const input = each === null ? null : forSetter(option, origin, each)
    if (input === null) fail(state, slot, undefined, { kind: 'roundedNumber' })
    else if (isMap) addEntry(state, slot, items.pathOf(at)[0] as string, input, textOf(input))
    else addText(state, slot, input)
    if (problems.length > known)
      problems[known] = {
        ...problems[known]!,
        origin: { ...origin, path: [...origin.path, ...items.pathOf(at)] }
      }
  })
}

function itemsOf(option: Option, { value, digits, origin }: ConfigEntry): Items | undefined {
  const { shape, item, fields } = option
  const inputIn = (holder: object, key: string | number) =>
    inputOf(option, origin, (holder as Values)[key], digitsOf(holder, key))
  if (item.kind === 'nested') return undefined
  if (shape.kind === 'map') {
    if (!isPlainObject(value)) return undefined
    const keys = Object.keys(value).filter(key => value[key] != null)
    return { inputs: keys.map(key => inputIn(value, key)), pathOf: at => [keys[at]!] }
  }
  if (Array.isArray(value) && (shape.kind === 'list' || shape.kind === 'tuple')) {
    const size = itemSize(option)
    const inputsIn = (list: unknown[]) => Array.from(list, (_, at) => inputIn(list, at))
    const holdsTuples =
      shape.kind === 'list' &&
      item.kind === 'tuple' &&
      value.every(each => Array.isArray(each) && each.length === size)
    return holdsTuples
      ? { inputs: value.flatMap(inputsIn), pathOf: at => [Math.floor(at / size), at % size] }
      : { inputs: inputsIn(value), pathOf: at => [at] }
  }
  const isSplit = fields.separator !== undefined && !isRounded(option, origin, value, digits)
  const text = isSplit ? scalarText(option, value, digits) : undefined
  const inputs = text === undefined ? [inputOf(option, origin, value, digits)] : text.split(fields.separator!)
  return { inputs, pathOf: () => [] }
}

/** Mostly that is text. `json()` also takes data. */
function inputOf(
  option: Option,
  origin: ConfigOrigin,
  value: unknown,
  digits: string | undefined
): Input | undefined {
  if (isRounded(option, origin, value, digits)) return null
  const takesData = setterTraits(option.definition.type)?.readData
  if (takesData && value === null) return 'null'
  return takesData && (Array.isArray(value) || isPlainObject(value))
    ? value
    : scalarText(option, value, digits)
}

/** `path()` starts from the folder of the file. */
function forSetter(
  option: Option,
  { layer: { directory } }: ConfigOrigin,
  input: string | object
): SetterInput {
  const { readData, readFrom } = setterTraits(option.definition.type) ?? {}
  if (typeof input !== 'string')
    return { text: Array.isArray(input) ? '[…]' : '{…}', convert: () => readData!(input) }
  return readFrom && directory ? { text: input, convert: () => readFrom(directory, input) } : input
}

/** Only argdef's own JSON reader knows how a number was written. A numeric option would round it in the same way. */
function isRounded(
  option: Option,
  { layer }: ConfigOrigin,
  value: unknown,
  digits: string | undefined
): boolean {
  const type = resultTypeOf(option)
  if (typeof value !== 'number' || digits !== undefined || layer.locate || type === 'number') return false
  if (Number.isInteger(value)) return !Number.isSafeInteger(value)
  // A number keeps any 15 digits.
  return (
    type === 'string' &&
    layer.file !== undefined &&
    Number(value.toPrecision(15)) !== value &&
    !Number.isNaN(value)
  )
}

/** A number keeps the digits that it was written with, except that to a numeric option `1.0` and `1e3` are integers. */
function scalarText(option: Option, value: unknown, digits: string | undefined): string | undefined {
  // TOML has dates of its own.
  if (value instanceof Date) return Number.isNaN(+value) ? undefined : value.toISOString()
  if (!['string', 'number', 'boolean', 'bigint'].includes(typeof value)) return undefined
  return digits === undefined ||
    (isNumberOrFlag(option) && Math.abs(value as number) <= Number.MAX_SAFE_INTEGER)
    ? String(value)
    : digits
}
