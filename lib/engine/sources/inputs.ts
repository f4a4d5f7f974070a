// A variable's text, a `defaultText` and a config's value are input: they pass the same setter and checks as the command line.
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { addText } from '../values/add-value.js'
import { fail, report } from '../values/state.js'
import { addConfigValue, fitsArity } from './config-values.js'
import { splitVariable } from './environment.js'

/** Converts the input of the sources that won, and reports what is wrong with it. */
export function convertWinningInputs(state: ParseState): void {
  for (const slot of state.offered ?? [])
    if (state.slots[slot.option.id] === slot) convertAndReport(state, slot)
}

export function convertAndReport(state: ParseState, slot: Slot): void {
  for (const problem of convertInput(state, slot).inputProblems!) report(state, problem)
  slot.inputProblems = undefined
}

/** Converts a slot's input, unless that has been done. Its problems stay on the slot. */
export function convertInput(state: ParseState, slot: Slot): Slot {
  const { input, option, origin } = slot
  if (input === undefined) return slot
  slot.input = undefined
  slot.inputProblems = []
  if (typeof input === 'string') {
    const texts = (origin.source === 'default' ? splitAsTyped : splitVariable)(option, input)
    if (fitsArity(state, slot, texts.length)) for (const text of texts) addText(state, slot, text)
  } else if (!addConfigValue(state, slot, input))
    fail(state, slot, undefined, { kind: 'wrongConfigShape', value: input.value })
  return slot
}

/** The values that a user would give by typing this text after the option. */
function splitAsTyped({ item, fields }: Option, text: string): string[] {
  if (item.kind === 'tuple') return text.trim().split(/\s/.test(text.trim()) ? /\s+/ : ',')
  return fields.separator === undefined ? [text] : text.split(fields.separator)
}
