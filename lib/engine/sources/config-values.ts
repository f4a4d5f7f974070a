// How a config's value stands for the values of each shape of option.

import type { ConfigOrigin, ConfigPath } from '../../model/config.js'
import type { ConfigEntry, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isPlainObject, type Values } from '../../text/data.js'
import { digitsOf } from '../../text/json-notes.js'
import { isNumberOrFlag } from '../definitions/results.js'
import { setterTraits } from '../definitions/setter.js'
import { emptyValue, itemSize } from '../definitions/shape.js'
import { addEntry, addText, type SetterInput, textOf } from '../values/add-value.js'
import { fail, setValue } from '../values/state.js'

/** What a config's value gives the setter. */
interface Items {
  readonly inputs: (SetterInput | undefined)[]
  /** The way to one of them from the option's key. */
  pathOf(at: number): ConfigPath
}

/** Returns false if the value has the wrong shape. */
export function addConfigValue(state: ParseState, slot: Slot, entry: ConfigEntry): boolean {
  const { option } = slot
  const { value, origin } = entry
  if (value === false && option.fields.negatable) {
    setValue(slot, emptyValue(option))
    slot.isNegated = true
    return true
  }
  const items = itemsOf(option, entry)
  if (!items || items.inputs.includes(undefined)) return false
  const inputs = items.inputs as SetterInput[]
  if (!fitsArity(state, slot, inputs.length)) return true
  const isMap = option.shape.kind === 'map'
  if (isMap || inputs.length === 0) setValue(slot, emptyValue(option))
  const problems = slot.inputProblems!
  inputs.forEach((input, at) => {
    const known = problems.length
    if (isMap) addEntry(state, slot, items.pathOf(at)[0] as string, input, textOf(input))
    else addText(state, slot, input)
    if (problems.length > known)
      problems[known] = {
        ...problems[known]!,
        origin: { ...origin, path: [...origin.path, ...items.pathOf(at)] }
      }
  })
  return true
}

/** Reports a number of values that does not fill the option's tuples. */
export function fitsArity(state: ParseState, slot: Slot, actual: number): boolean {
  const { shape, item } = slot.option
  if (item.kind !== 'tuple' || (shape.kind === 'list' ? actual % item.size === 0 : actual === item.size))
    return true
  fail(state, slot, undefined, { kind: 'wrongValueCount', expected: item.size, actual })
  return false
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
  const text = fields.separator === undefined ? undefined : scalarText(option, value, digits)
  const inputs =
    text === undefined
      ? [inputOf(option, origin, value, digits)]
      : text.split(fields.separator!).map(part => inputOf(option, origin, part, undefined))
  return { inputs, pathOf: () => [] }
}

/** Mostly that is text. `json()` also takes data, and `path()` starts from the folder of the file. */
function inputOf(
  option: Option,
  { layer: { directory } }: ConfigOrigin,
  value: unknown,
  digits: string | undefined
): SetterInput | undefined {
  const { readData, readFrom } = setterTraits(option.definition.type) ?? {}
  if (readData && value === null) return 'null'
  if (readData && (Array.isArray(value) || isPlainObject(value)))
    return { text: Array.isArray(value) ? '[…]' : '{…}', convert: () => readData(value) }
  const text = scalarText(option, value, digits)
  return text !== undefined && readFrom && directory
    ? { text, convert: () => readFrom(directory, text) }
    : text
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
