// A variable's text and a config's value are input: they pass the same setter and checks as the command line.
import type { ConfigEntry, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isPlainObject, type Values } from '../../text/data.js'
import { digitsOf } from '../../text/json-notes.js'
import { isNumberOrFlag } from '../definitions/results.js'
import { emptyValue } from '../definitions/shape.js'
import { addEntry, addText } from '../values/add-value.js'
import { fail, report, setValue } from '../values/state.js'
import { splitVariable } from './environment.js'

/** Converts the input of the sources that won, and reports what is wrong with it. */
export function convertWinningInputs(state: ParseState): void {
  for (const slot of state.offered ?? []) {
    if (state.slots[slot.option.id] !== slot) continue
    convertInput(state, slot)
    for (const problem of slot.inputProblems!) report(state, problem)
    slot.inputProblems = undefined
  }
}

/** Converts a slot's input, unless that has been done. Its problems stay on the slot. */
export function convertInput(state: ParseState, slot: Slot): Slot {
  const { input } = slot
  if (input === undefined) return slot
  slot.input = undefined
  slot.inputProblems = []
  if (typeof input === 'string') addTexts(state, slot, splitVariable(slot.option, input))
  else if (!addConfigValue(state, slot, input))
    fail(state, slot, undefined, { kind: 'wrongConfigShape', value: input.value })
  return slot
}

function addTexts(state: ParseState, slot: Slot, texts: readonly string[]): void {
  const { shape, item } = slot.option
  if (
    item.kind === 'tuple' &&
    (shape.kind === 'list' ? texts.length % item.size !== 0 : texts.length !== item.size)
  ) {
    fail(state, slot, undefined, { kind: 'wrongValueCount', expected: item.size, actual: texts.length })
    return
  }
  if (texts.length === 0) setValue(slot, [])
  for (const text of texts) addText(state, slot, text)
}

/** Returns false if the value has the wrong shape. */
function addConfigValue(state: ParseState, slot: Slot, { value, digits }: ConfigEntry): boolean {
  const { option } = slot
  if (value === false && option.fields.negatable) {
    setValue(slot, emptyValue(option))
    return true
  }
  if (option.shape.kind === 'map') return isPlainObject(value) && addConfigEntries(state, slot, value)
  const texts = textsOfConfig(option, value, digits)
  if (!texts || texts.includes(undefined)) return false
  addTexts(state, slot, texts as string[])
  return true
}

/** A config's value as a flat list of texts, if it can stand for the option's values. */
function textsOfConfig(
  option: Option,
  value: unknown,
  digits: string | undefined
): (string | undefined)[] | undefined {
  const { shape, item, fields } = option
  if (item.kind === 'nested') return undefined
  const text = scalarText(option, value, digits)
  if (text !== undefined) return fields.separator === undefined ? [text] : text.split(fields.separator)
  if (!Array.isArray(value) || (shape.kind !== 'list' && shape.kind !== 'tuple')) return undefined
  const holdsTuples =
    shape.kind === 'list' &&
    item.kind === 'tuple' &&
    value.every(each => Array.isArray(each) && each.length === item.size)
  const textsOfItems = (items: unknown[]) =>
    Array.from(items, (each, at) => scalarText(option, each, digitsOf(items, at)))
  return holdsTuples ? value.flatMap(textsOfItems) : textsOfItems(value)
}

function addConfigEntries(state: ParseState, slot: Slot, record: Values): boolean {
  const keys = Object.keys(record).filter(key => record[key] != null)
  const texts = keys.map(key => scalarText(slot.option, record[key], digitsOf(record, key)))
  if (texts.includes(undefined)) return false
  setValue(slot, {})
  for (const [at, key] of keys.entries()) addEntry(state, slot, key, texts[at], texts[at]!)
  return true
}

/** A number keeps the digits that it was written with, except that to a numeric option `1.0` and `1e3` are integers. */
function scalarText(option: Option, value: unknown, digits: string | undefined): string | undefined {
  if (!['string', 'number', 'boolean', 'bigint'].includes(typeof value)) return undefined
  return digits === undefined ||
    (isNumberOrFlag(option) && Math.abs(value as number) <= Number.MAX_SAFE_INTEGER)
    ? String(value)
    : digits
}
