// A variable's text and a config's value are input: they pass the same setter and checks as the command line.
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isPlainObject, type Values } from '../../text/data.js'
import { emptyValue } from '../definitions/shape.js'
import { addEntry, addText } from '../values/add-value.js'
import { fail, report, setValue } from '../values/state.js'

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
  const { input, origin } = slot
  if (input === undefined) return slot
  slot.input = undefined
  slot.inputProblems = []
  if (origin.source === 'env') addTexts(state, slot, splitVariable(slot.option, input as string))
  else if (!addConfigValue(state, slot, input))
    fail(state, slot, undefined, { kind: 'wrongConfigShape', value: input })
  return slot
}

function splitVariable({ shape, fields }: Option, text: string): string[] {
  const holdsSeveral = shape.kind === 'list' || shape.kind === 'map' || shape.kind === 'tuple'
  return holdsSeveral ? text.split(fields.separator ?? ',') : [text]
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
function addConfigValue(state: ParseState, slot: Slot, value: unknown): boolean {
  const { option } = slot
  if (value === false && option.fields.negatable) {
    setValue(slot, emptyValue(option))
    return true
  }
  if (option.shape.kind === 'map') return isPlainObject(value) && addConfigEntries(state, slot, value)
  const scalars = scalarsOf(option, value)
  if (!scalars?.every(isScalar)) return false
  addTexts(state, slot, scalars.map(String))
  return true
}

/** A config's value as a flat list, if it can stand for the option's values. */
function scalarsOf({ shape, item, fields }: Option, value: unknown): unknown[] | undefined {
  if (item.kind === 'nested') return undefined
  if (isScalar(value)) return fields.separator === undefined ? [value] : String(value).split(fields.separator)
  if (!Array.isArray(value) || (shape.kind !== 'list' && shape.kind !== 'tuple')) return undefined
  const holdsTuples =
    shape.kind === 'list' &&
    item.kind === 'tuple' &&
    value.every(each => Array.isArray(each) && each.length === item.size)
  return holdsTuples ? value.flat() : [...value]
}

function addConfigEntries(state: ParseState, slot: Slot, record: Values): boolean {
  const entries = Object.entries(record).filter(([, value]) => value != null)
  if (!entries.every(([, value]) => isScalar(value))) return false
  setValue(slot, {})
  for (const [key, value] of entries) addEntry(state, slot, key, String(value), String(value))
  return true
}

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value)
}
