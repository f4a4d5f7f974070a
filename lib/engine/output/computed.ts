import type { ParseState, Slot, Steps } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isChoice } from '../definitions/choices.js'
import { formatValue } from '../definitions/labels.js'
import { inShape, valueWhenAbsent, withHome } from '../definitions/results.js'
import { valueCountProblem } from '../rules/value-count.js'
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
  const absent = state.table.settings.omitAbsent ? undefined : valueWhenAbsent(option)
  const result = slot.isAbsent ? absent : inShape(option, value)
  if (threw)
    fail(state, slot, undefined, { kind: 'optionCheckFailed', text: undefined, reason: value, threw })
  else if (result !== undefined) setValue(slot, withHome(option, result, state.table.settings))
  if (!threw && !slot.isAbsent) checkComputed(state, slot)
  return slot
}

/** It may come from anywhere, such as a file, so it is held to the choices and the count of any other value. */
function checkComputed(state: ParseState, slot: Slot): void {
  const { option, value } = slot
  const { shape, item, fields } = option
  if (value === false && fields.negatable) return
  const uses =
    shape.kind === 'list'
      ? (value as unknown[])
      : shape.kind === 'map'
        ? Object.values(Object(value))
        : [value]
  for (const each of item.kind === 'tuple' ? uses.flat() : uses)
    if (!isChoice(option, each))
      fail(state, slot, undefined, { kind: 'notAChoice', text: formatValue(option, each) })
  slot.count = uses.length
  const problem = uses.length > 0 && valueCountProblem(state, slot)
  if (problem) fail(state, slot, undefined, problem)
}
