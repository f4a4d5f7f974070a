// The rules between options, which can only be checked once every source has had its say. Nothing here changes the state.

import { MAX_ISSUES } from '../../model/limits.js'
import type { MissingProblem, Problem } from '../../model/problem.js'
import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isSameData, toArray } from '../../text/data.js'
import { alternativesIn, optionsNamed } from '../definitions/link.js'
import { hasDefault, mayBeRequired, valueWhenAbsent } from '../definitions/results.js'
import { compareUses, isGiven } from '../sources/given.js'
import { withResults } from '../values/promises.js'
import { problemWith, winningSlot } from '../values/state.js'

export function brokenRules(state: ParseState): Problem[] {
  // What seems to be missing may well be in a config that could not be read, or after a misplaced `--`.
  const mayBeElsewhere =
    state.afterTerminator === 'blamed' || state.problems.some(problem => problem.kind === 'configFailed')
  return [...(mayBeElsewhere ? [] : missingOptions(state)), ...conflictsOf(state)]
}

function missingOptions(state: ParseState): Problem[] {
  const { table, slots } = state
  const missing = new Map<Option, MissingProblem>()
  // A bad value is not also missing.
  const mayBeGiven = ({ id }: Option) => !!slots[id]?.failed || isGiven(slots[id])
  const add = (problem: MissingProblem) => missing.has(problem.option) || missing.set(problem.option, problem)
  for (const option of table.links.extended) {
    const slot = slots[option.id]
    const { requiredUnless, requires } = option.fields
    if (requires !== undefined && isGiven(slot)) {
      for (const needed of optionsNamed(table, requires))
        if (!mayBeGiven(needed))
          add({ kind: 'missingDependency', option: needed, neededBy: option, table, token: slot.token })
    } else if (mayBeRequired(option.fields) && lacksValue(state, option) && meetsCondition(state, option)) {
      const alternatives = optionsNamed(table, requiredUnless)
      if (!alternatives.some(mayBeGiven))
        add({ kind: 'missingOption', option, alternatives, table, token: undefined })
    }
  }
  for (const members of table.links.groups.values()) {
    if (members.some(member => mayBeGiven(member) || missing.has(member))) continue
    const option = members.find(member => state.yielded?.has(member.id)) ?? members[0]!
    add({ kind: 'missingOneOf', option, members, table, token: undefined })
  }
  return Array.from(missing.values(), problem => asConflict(state, problem.option) ?? problem)
}

/** A required flag is a consent, so `false` does not do. That of a negatable one is a choice. */
function lacksValue(state: ParseState, option: Option): boolean {
  const { id, shape, fields, defaultValue } = option
  const slot = winningSlot(state, id)
  if (shape.kind === 'flag' && !fields.negatable && (slot ? slot.value : defaultValue) === false) return true
  return !state.slots[id] && (!hasDefault(option) || !!slot?.isAbsent)
}

/** A list has a value if one of its items does. */
function meetsCondition(state: ParseState, { fields }: Option): boolean {
  return Object.entries(fields.requiredIf ?? {}).every(([name, wanted]) => {
    const other = state.table.links.byName.get(name)!
    const { id, shape, defaultValue } = other
    const slot = winningSlot(state, id)
    const given = withResults(state, slot ? slot.value : defaultValue, shape)
    const value = given === undefined ? valueWhenAbsent(other) : given
    const held = shape.kind === 'list' ? toArray(value) : [value]
    return alternativesIn(wanted).some(each => held.some(item => isSameData(item, each)))
  })
}

/** An option that was given, but yielded to a conflicting one, is not missing: the two cannot both be had. */
function asConflict(state: ParseState, other: Option): Problem | undefined {
  const { winner, origin } = state.yielded?.get(other.id) ?? {}
  return winner && problemWith(state, winner, winner.token, { kind: 'conflict', other, otherOrigin: origin! })
}

/** Each pair is reported once, on the later of the two. */
function conflictsOf(state: ParseState): Problem[] {
  const { conflicts, groups } = state.table.links
  const problems: Problem[] = []
  const givenAmong = (options: Iterable<Option>) =>
    Array.from(options, ({ id }) => state.slots[id]).filter(isGiven)
  const add = (slot: Slot, rivals: Slot[]) => {
    for (const { option: other, origin: otherOrigin } of rivals.filter(
      rival => !rival.token?.muted && compareUses(rival, slot) < 0
    ))
      problems.push(problemWith(state, slot, slot.token, { kind: 'conflict', other, otherOrigin }))
  }
  for (const [id, others] of conflicts) {
    const slot = state.slots[id]
    if (!isGiven(slot)) continue
    const { oneOf } = slot.option.fields
    add(
      slot,
      givenAmong(new Set(others.filter(other => oneOf === undefined || other.fields.oneOf !== oneOf)))
    )
  }
  for (const members of groups.values()) {
    const given = givenAmong(members).sort(compareUses).slice(0, MAX_ISSUES)
    for (const slot of given) add(slot, given)
  }
  return problems
}
