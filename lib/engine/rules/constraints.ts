// The rules that can only be checked once every option has its value.

import type { MissingProblem } from '../../model/problem.js'
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { optionsNamed } from '../definitions/link.js'
import { hasDefault } from '../definitions/results.js'
import { itemSize } from '../definitions/shape.js'
import { compareUses, isGiven } from '../sources/precedence.js'
import { fail, problemWith, report, warn } from '../values/state.js'

export function checkConstraints(state: ParseState): void {
  const { extended, conflicts, groups } = state.table.links
  // What seems to be missing may well be in a config that could not be read, or after a misplaced `--`.
  const reportsMissing =
    state.afterTerminator !== 'blamed' && !state.problems.some(problem => problem.kind === 'configFailed')
  const missing = new Set<Option>()
  for (const option of extended) {
    const slot = state.slots[option.id]
    if (slot) {
      checkValueCount(state, slot)
      warnIfDeprecated(state, slot)
      if (reportsMissing && option.fields.requires !== undefined) checkRequires(state, slot, missing)
    } else if (state.defaults?.has(option.id)) checkValueCount(state, state.defaults.get(option.id)!)
    else if (reportsMissing) checkRequired(state, option, missing)
  }
  if (reportsMissing) for (const members of groups.values()) checkOneIsGiven(state, members, missing)
  for (const [id, others] of conflicts) checkConflicts(state, state.slots[id], others)
}

/** A bad value is not also missing. */
function mayBeGiven({ slots }: ParseState, { id }: Option): boolean {
  return !!slots[id]?.failed || isGiven(slots[id])
}

function checkRequired(state: ParseState, option: Option, missing: Set<Option>): void {
  const { required, requiredUnless } = option.fields
  if ((!required && requiredUnless === undefined) || hasDefault(option) || missing.has(option)) return
  const { table } = state
  const alternatives = optionsNamed(table, requiredUnless)
  if (alternatives.some(other => mayBeGiven(state, other))) return
  reportMissing(state, missing, { kind: 'missingOption', option, alternatives, table, token: undefined })
}

/** An option that was given, but yielded to a conflicting one, is not missing: the two cannot both be had. */
function reportMissing(state: ParseState, missing: Set<Option>, problem: MissingProblem): void {
  const { option } = problem
  missing.add(option)
  const { winner, origin } = state.yielded?.get(option.id) ?? {}
  report(
    state,
    winner
      ? problemWith(state, winner, winner.token, { kind: 'conflict', other: option, otherOrigin: origin! })
      : problem
  )
}

function checkOneIsGiven(state: ParseState, members: Option[], missing: Set<Option>): void {
  if (members.some(member => mayBeGiven(state, member) || missing.has(member))) return
  const option = members.find(member => state.yielded?.has(member.id)) ?? members[0]!
  reportMissing(state, missing, {
    kind: 'missingOneOf',
    option,
    members,
    table: state.table,
    token: undefined
  })
}

function checkRequires(state: ParseState, slot: Slot, missing: Set<Option>): void {
  if (!isGiven(slot)) return
  const { table } = state
  for (const option of optionsNamed(table, slot.option.fields.requires)) {
    if (mayBeGiven(state, option) || missing.has(option)) continue
    reportMissing(state, missing, {
      kind: 'missingDependency',
      option,
      neededBy: slot.option,
      table,
      token: slot.token
    })
  }
}

/** Each pair is reported once, on the later of the two. */
function checkConflicts(state: ParseState, slot: Slot | undefined, others: Option[]): void {
  if (!isGiven(slot)) return
  for (const other of new Set(others)) {
    const earlier = state.slots[other.id]
    if (!isGiven(earlier) || earlier.token?.muted || compareUses(slot, earlier) < 0) continue
    report(
      state,
      problemWith(state, slot, slot.token, { kind: 'conflict', other, otherOrigin: earlier.origin })
    )
  }
}

export function checkValueCount(state: ParseState, slot: Slot): void {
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
