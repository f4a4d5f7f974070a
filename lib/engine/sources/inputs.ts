// A variable's text, an answer, a `defaultText` and a config's value are input: they pass the same setter and checks
// as the command line.
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { addText } from '../values/add-value.js'
import { createSlot, fail, report } from '../values/state.js'
import { splitVariable } from './environment.js'

/** Converts a slot's input, unless that has been done. Its problems stay on the slot. */
export function convertInput(state: ParseState, slot: Slot): Slot {
  const { input, option, origin } = slot
  if (input === undefined || slot.inputProblems) return slot
  slot.inputProblems = []
  if (typeof input === 'string') {
    const texts = (origin.source === 'default' ? splitAsTyped : splitVariable)(option, input)
    if (fitsArity(state, slot, texts.length)) for (const text of texts) addText(state, slot, text)
  } else state.config!.addValue(state, slot, input)
  return slot
}

export function convertAndReport(state: ParseState, slot: Slot): void {
  for (const problem of convertInput(state, slot).inputProblems?.splice(0) ?? []) report(state, problem)
}

/** The converted `defaultText` of an option, or the default that has been computed for it. */
export function defaultSlot(state: ParseState, option: Option): Slot {
  state.defaults ??= new Map()
  const slot =
    state.defaults.get(option.id) ??
    createSlot(option, { source: 'default' }, undefined, option.fields.defaultText)
  state.defaults.set(option.id, slot)
  return convertInput(state, slot)
}

/** Reports a number of values that does not fill the option's tuples. */
export function fitsArity(state: ParseState, slot: Slot, actual: number): boolean {
  const { shape, item } = slot.option
  if (item.kind !== 'tuple' || (shape.kind === 'list' ? actual % item.size === 0 : actual === item.size))
    return true
  fail(state, slot, undefined, { kind: 'wrongValueCount', expected: item.size, actual })
  return false
}

/** The values that a user would give by typing this text after the option. */
function splitAsTyped({ item, fields }: Option, text: string): string[] {
  if (item.kind === 'tuple') return text.trim().split(/\s/.test(text.trim()) ? /\s+/ : ',')
  return fields.separator === undefined ? [text] : text.split(fields.separator)
}
