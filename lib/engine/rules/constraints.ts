// The rules that can only be checked once every option has its value.
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { optionsNamed } from '../definitions/link.js'
import { itemSize } from '../definitions/shape.js'
import { compareUses, isGiven } from '../sources/precedence.js'
import { fail, problemWith, report, warn } from '../values/state.js'

export function checkConstraints(state: ParseState): void {
  const { extended, conflicts } = state.table.links
  // A config that could not be read may well hold what seems to be missing.
  const reportsMissing = !state.problems.some(problem => problem.kind === 'configFailed')
  const missing = new Set<Option>()
  for (const option of extended) {
    const slot = state.slots[option.id]
    if (slot) {
      checkValueCount(state, slot)
      warnIfDeprecated(state, slot)
      if (reportsMissing && option.fields.requires !== undefined) checkRequires(state, slot, missing)
    } else if (reportsMissing) checkRequired(state, option, missing)
  }
  for (const [id, others] of conflicts) checkConflicts(state, state.slots[id], others)
}

/** A bad value is not also missing. */
function mayBeGiven({ slots }: ParseState, { id }: Option): boolean {
  return !!slots[id]?.failed || isGiven(slots[id])
}

function checkRequired(state: ParseState, option: Option, missing: Set<Option>): void {
  const { required, requiredUnless, defaultValue } = option.fields
  if ((!required && requiredUnless === undefined) || defaultValue !== undefined || missing.has(option)) return
  const { table } = state
  const alternatives = optionsNamed(table, requiredUnless)
  if (alternatives.some(other => mayBeGiven(state, other))) return
  missing.add(option)
  report(state, { kind: 'missingOption', option, alternatives, table, token: undefined })
}

function checkRequires(state: ParseState, slot: Slot, missing: Set<Option>): void {
  if (!isGiven(slot)) return
  const { table } = state
  for (const option of optionsNamed(table, slot.option.fields.requires)) {
    if (mayBeGiven(state, option) || missing.has(option)) continue
    missing.add(option)
    report(state, { kind: 'missingDependency', option, neededBy: slot.option, table, token: slot.token })
  }
}

/** Each pair is reported once, on the later of the two. */
function checkConflicts(state: ParseState, slot: Slot | undefined, others: Option[]): void {
  if (!isGiven(slot)) return
  for (const other of new Set(others)) {
    const earlier = state.slots[other.id]
    if (!isGiven(earlier) || earlier.token?.muted || compareUses(slot, earlier) < 0) continue
    report(state, problemWith(state, slot, slot.token, { kind: 'conflict', other }))
  }
}

function checkValueCount(state: ParseState, slot: Slot): void {
  const { option, count: actual, tuple } = slot
  const { minValues = 0, maxValues = Infinity } = option.fields
  if (tuple) {
    fail(state, slot, tuple.token, {
      kind: 'wrongValueCount',
      expected: itemSize(option),
      actual: tuple.values.length
    })
  } else if (actual > maxValues) {
    fail(state, slot, slot.surplus, { kind: 'tooManyValues', expected: maxValues, actual })
  } else if (actual < minValues && slot.origin.source !== 'implied' && (actual > 0 || !slot.failed)) {
    fail(state, slot, slot.token, { kind: 'tooFewValues', expected: minValues, actual })
  }
}

function warnIfDeprecated(state: ParseState, slot: Slot): void {
  const note = slot.option.fields.deprecated
  if (note !== undefined && slot.origin.source !== 'implied')
    warn(state, problemWith(state, slot, slot.token, { kind: 'deprecated', note }))
}
