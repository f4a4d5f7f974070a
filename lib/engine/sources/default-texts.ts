// A `defaultText` is passed to the setter only when it is needed. Its slot is kept apart, since no rule takes a default as given.
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { createSlot } from '../values/state.js'
import { convertAndReport, convertInput } from './inputs.js'

export function defaultSlot(state: ParseState, option: Option): Slot {
  state.defaults ??= new Map()
  if (!state.defaults.has(option.id)) {
    const slot = createSlot(option, { source: 'default' })
    slot.input = option.fields.defaultText
    state.defaults.set(option.id, slot)
  }
  return convertInput(state, state.defaults.get(option.id)!)
}

export function applyDefaultTexts(state: ParseState): void {
  for (const option of state.table.links.extended) {
    if (option.fields.defaultText !== undefined && !state.slots[option.id])
      convertAndReport(state, defaultSlot(state, option))
  }
}
