import type { ValueProblem } from '../../model/problem.js'
import type { ParseState, Slot } from '../../model/state.js'
import { itemSize } from '../definitions/shape.js'
import { problemWith } from '../values/state.js'

/** What is wrong with the number of a slot's values, once it has them all. */
export function valueCountProblem(state: ParseState, slot: Slot): ValueProblem | undefined {
  const { option, count: actual, tuple } = slot
  const { minValues = 0, maxValues = Infinity } = option.fields
  if (tuple) {
    const counts = { expected: itemSize(option), actual: tuple.values.length }
    return problemWith(state, slot, tuple.token, { kind: 'wrongValueCount', ...counts })
  }
  if (actual > maxValues)
    return problemWith(state, slot, slot.surplus, { kind: 'tooManyValues', expected: maxValues, actual })
  return actual < minValues && slot.origin.source !== 'implied' && (actual > 0 || !slot.failed)
    ? problemWith(state, slot, slot.token, { kind: 'tooFewValues', expected: minValues, actual })
    : undefined
}
