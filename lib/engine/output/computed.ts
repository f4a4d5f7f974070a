import type { ParseState, Slot, Steps } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { inShape, valueWhenAbsent } from '../definitions/results.js'
import { createSlot, fail, setValue } from '../values/state.js'
import { callAndWait } from '../values/steps.js'
import { valuesForChecks } from './values.js'

/** Whether the option still waits for its `computeDefault`. */
export function awaitsDefault({ slots, defaults }: ParseState, { id, fields }: Option): boolean {
  return !!fields.computeDefault && !slots[id] && !defaults?.has(id)
}

/** Calls an option's `computeDefault`. What it throws stays on the slot, as the problem of any input does. */
export function* computeDefault(state: ParseState, option: Option): Steps<Slot> {
  const values = valuesForChecks(state)
  const { value, threw } = yield* callAndWait(state, 'computeDefault', option, () =>
    option.fields.computeDefault!(values as never)
  )
  const slot = createSlot(option, { source: 'default' })
  state.defaults ??= new Map()
  state.defaults.set(option.id, slot)
  slot.inputProblems = []
  slot.isAbsent = !threw && value === undefined
  const result = slot.isAbsent ? valueWhenAbsent(option) : inShape(option, value)
  if (threw)
    fail(state, slot, undefined, { kind: 'optionCheckFailed', text: undefined, reason: value, threw })
  else if (result !== undefined) setValue(slot, result)
  return slot
}
