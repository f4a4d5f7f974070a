// How a config's value stands for the values of each shape of option.

import type { ConfigOrigin, ConfigPath, Layer } from '../../model/config.js'
import type { Place } from '../../model/key-tree.js'
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isPlainObject } from '../../text/data.js'
import { homeIn } from '../../text/home.js'
import { isWrittenNumber } from '../../text/json.js'
import { isNumberOrFlag, resultTypeOf } from '../definitions/results.js'
import { setterTraits } from '../definitions/setter.js'
import { emptyValue, itemSize } from '../definitions/shape.js'
import { fitsArity } from '../sources/inputs.js'
import { addEntry, addText, type SetterInput, textOf } from '../values/add-value.js'
import { fail, setValue } from '../values/state.js'

/** A text, data for `json()`, or the fault of a number whose digits are lost. */
type Input = string | { readonly data: object } | { readonly kind: 'roundedNumber' | 'respeltNumber' }

/** What a config's value gives the setter. */
interface Items {
  readonly inputs: (Input | undefined)[]
  /** The way to one of them from the option's key. */
  pathOf(at: number): ConfigPath
}

export function addConfigValue(state: ParseState, slot: Slot, place: Place): void {
  const { option } = slot
  const { value, origin } = place
  if (value === false && option.fields.negatable) {
    setValue(slot, emptyValue(option))
    slot.isNegated = true
    return
  }
  const items = itemsOf(option, place)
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
    if (typeof each === 'object' && 'kind' in each) fail(state, slot, undefined, each)
    else {
      // One at a time, since a closure for each of millions of items would not fit in memory.
      const input = forSetter(option, origin, each, homeIn(state.table.settings.env))
      if (isMap) addEntry(state, slot, items.pathOf(at)[0] as string, input, textOf(input))
      else addText(state, slot, input)
    }
    if (problems.length > known)
      problems[known] = {
        ...problems[known]!,
        origin: { ...origin, path: [...origin.path, ...items.pathOf(at)] }
      }
  })
}

function itemsOf(option: Option, { key, value, origin }: Place): Items | undefined {
  const { shape, item, fields } = option
  const inputFor = (each: unknown, under = key) => inputOf(option, origin.layer, under, each)
  if (item.kind === 'nested') return undefined
  if (shape.kind === 'map') {
    if (!isPlainObject(value)) return undefined
    const keys = Object.keys(value).filter(each => value[each] != null)
    return { inputs: keys.map(each => inputFor(value[each], each)), pathOf: at => [keys[at]!] }
  }
  if (Array.isArray(value) && (shape.kind === 'list' || shape.kind === 'tuple')) {
    const size = itemSize(option)
    const inputsIn = (list: unknown[]) => Array.from(list, each => inputFor(each))
    const holdsTuples =
      shape.kind === 'list' &&
      item.kind === 'tuple' &&
      value.every(each => Array.isArray(each) && each.length === size)
    return holdsTuples
      ? { inputs: value.flatMap(inputsIn), pathOf: at => [Math.floor(at / size), at % size] }
      : { inputs: inputsIn(value), pathOf: at => [at] }
  }
  const input = inputFor(value)
  const isSplit = typeof input === 'string' && fields.separator !== undefined
  return { inputs: isSplit ? input.split(fields.separator!) : [input], pathOf: () => [] }
}

/** Mostly that is text. `json()` also takes data. */
function inputOf(option: Option, layer: Layer, key: string, value: unknown): Input | undefined {
  if (typeof value === 'number') return numberInput(option, layer, key, value)
  // To a numeric option, `1.0` and `1e3` are integers.
  if (isWrittenNumber(value))
    return String(isNumberOrFlag(option) && Math.abs(+value) <= Number.MAX_SAFE_INTEGER ? +value : value)
  if (['string', 'boolean', 'bigint'].includes(typeof value)) return String(value)
  // TOML has dates of its own.
  if (value instanceof Date) return Number.isNaN(+value) ? undefined : value.toISOString()
  if (!setterTraits(option.definition.type)?.readData) return undefined
  if (value === null) return 'null'
  return Array.isArray(value) || isPlainObject(value) ? { data: value } : undefined
}

/** A loader has made a number of the text, and for any option but a numeric one that may have changed it. */
function numberInput(option: Option, layer: Layer, key: string, value: number): Input {
  const type = resultTypeOf(option)
  if (layer.locate) return String(value)
  // A numeric option judges the digits of a number that may have lost some.
  if (type === 'number')
    return (
      (Math.abs(value) > Number.MAX_SAFE_INTEGER &&
        layer
          .spellingsOf?.(key, value)
          .findLast(each => /^[+-]?\d/.test(each))
          ?.replaceAll('_', '')) ||
      String(value)
    )
  const [written, other] = (!isNumberOrFlag(option) && layer.spellingsOf?.(key, value)) || []
  if (other !== undefined && type === 'string') return { kind: 'respeltNumber' }
  // In TOML and JavaScript, `1_000` is only an easier way to write a number.
  if (written !== undefined && other === undefined)
    return type === 'string' ? written : written.replaceAll('_', '')
  const isText = type === 'string' && layer.file !== undefined
  // A number keeps any 15 digits.
  const isRounded = Number.isInteger(value)
    ? !Number.isSafeInteger(value)
    : isText && !(Number.isFinite(value) && Number(value.toPrecision(15)) === value)
  return isRounded ? { kind: 'roundedNumber' } : String(value)
}

/** `path()` starts from the folder of the file. */
function forSetter(
  option: Option,
  { layer: { directory } }: ConfigOrigin,
  input: string | { data: object },
  home: string | undefined
): SetterInput {
  const { readData, readFrom } = setterTraits(option.definition.type) ?? {}
  if (typeof input !== 'string')
    return { text: Array.isArray(input.data) ? '[…]' : '{…}', convert: () => readData!(input.data) }
  return readFrom && directory ? { text: input, convert: () => readFrom(directory, input, home) } : input
}
