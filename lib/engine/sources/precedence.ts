// Which source, layer and section gives each option its value. The strongest first:
//
//   1. the command line, and the answer to a prompt
//   2. the option's variables, in their order
//   3. the config: a later layer before an earlier one, and in a layer a section before what surrounds it
//
// An implied value ranks just below the place of the option that implies it.
// Of two options that conflict, the one from the weaker place yields. An offer is converted here only if a decision
// hangs on its value, and nothing is reported.

import type { Origin } from '../../model/problem.js'
import type { Offer, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { copyData, getOwn } from '../../text/data.js'
import { inShape, withHome } from '../definitions/results.js'
import { allVariablesOf } from '../definitions/variables.js'
import { createSlot, openSlot, setValue } from '../values/state.js'
import { readVariable } from './environment.js'
import { compareUses, isGiven } from './given.js'
import { convertInput } from './inputs.js'

const FROM_VARIABLE = 2 ** 40
const TYPED = FROM_VARIABLE + 1

/** The higher wins. */
export function strengthOf(origin: Origin): number {
  switch (origin.source) {
    case 'argv':
    case 'prompt':
      return TYPED
    case 'implied':
      return strengthOf(origin.from) - 0.5
    case 'env':
      return FROM_VARIABLE
    case 'config':
      return origin.rank
    case 'default':
      return 0
  }
}

/** Below 0 if `a` prevails in a conflict. There, an implied value is as strong as the option that implies it. */
function compareStrength(a: Slot, b: Slot): number {
  return Math.ceil(strengthOf(b.origin)) - Math.ceil(strengthOf(a.origin))
}

/** What the variables and the config hold for an option, the strongest first. Each is read only when it is asked for. */
export function* offersFor({ table, config }: ParseState, option: Option): Generator<Offer, undefined> {
  for (const variable of allVariablesOf(option)) {
    const input = readVariable(variable, option, table)
    if (input !== undefined) yield { origin: { source: 'env', variable }, input }
  }
  const candidates = config?.candidates.get(option.id) ?? []
  for (const input of candidates.toReversed()) yield { origin: input.origin, input }
}

/** A plain option has no variable and no rule, so only a config can give it. */
export function optionsWithSources({ table, config }: ParseState): readonly Option[] {
  return config ? table.options : table.links.extended
}

/** Gives each option the slot of its strongest place. It may be called again, once the config is known. */
export function chooseSources(state: ParseState): void {
  const { slots, table } = state
  const { extended, conflicts, groups } = table.links
  state.yielded = undefined
  for (const option of optionsWithSources(state)) {
    const slot = slots[option.id]
    if (!slot || strengthOf(slot.origin) < TYPED) slots[option.id] = strongestOffer(state, option)
  }
  const implying = extended.filter(option => option.fields.implies)
  if (implying.length > 0) applyImplies(state, implying)
  if (conflicts.size > 0 || groups.size > 0) dropOutranked(state)
}

function strongestOffer(state: ParseState, option: Option): Slot | undefined {
  const known = state.variables?.get(option.id)
  if (known || !(option.fields.env || state.config?.candidates.has(option.id))) return known
  const offer = offersFor(state, option).next().value
  const slot = offer && createSlot(option, offer.origin, undefined, offer.input)
  if (slot?.origin.source === 'env') {
    state.variables ??= new Map()
    state.variables.set(option.id, slot)
  }
  return slot
}

export function applyImplies(state: ParseState, implying: readonly Option[]): void {
  const { slots, table } = state
  const givers = implying
    .flatMap(({ id }) => slots[id] ?? [])
    .filter(({ origin }) => origin.source !== 'implied')
  // The strongest goes first, and of two that disagree the later.
  for (const giver of givers.sort((a, b) => compareStrength(a, b) || compareUses(b, a))) {
    const { option, origin: from } = giver
    const yields =
      slots[option.id] !== giver || strongerRival(state, giver, table.links.groups.get(option.fields.oneOf!))
    if (yields || !isGiven(convertInput(state, giver))) continue
    const origin: Origin = { source: 'implied', by: option, from }
    giver.displaced = new Map()
    for (const [name, value] of Object.entries(option.fields.implies!)) {
      const target = table.links.byName.get(name)!
      const held = slots[target.id]
      if (held && strengthOf(held.origin) >= strengthOf(origin)) continue
      if (from.source === 'config' && target.fields.config === false) continue
      giver.displaced.set(target.id, held)
      setValue(
        openSlot(state, target, origin),
        withHome(target, copyData(inShape(target, value)), table.settings)
      )
    }
  }
}

/** The slot of a stronger option that conflicts with this one, or is among `members` of its `oneOf` group. */
function strongerRival(state: ParseState, slot: Slot, members: readonly Option[] = []): Slot | undefined {
  return [...(state.table.links.conflicts.get(slot.option.id) ?? []), ...members]
    .map(other => state.slots[other.id])
    .find(other => other && compareStrength(other, slot) < 0 && isGiven(convertInput(state, other)))
}

/** An option that yields falls back to its default. A flag that is `false` conflicts with nothing, so it stays. */
function dropOutranked(state: ParseState): void {
  const { slots, table } = state
  const contested = slots.filter(
    (slot): slot is Slot =>
      !!slot && (table.links.conflicts.has(slot.option.id) || slot.option.fields.oneOf !== undefined)
  )
  // Only the strongest member of each group is kept to compare with, so that a large group costs no more for each.
  const leaders = new Map<string | undefined, Option[]>()
  for (const slot of contested.sort(compareStrength)) {
    const { option, origin } = slot
    const { oneOf } = option.fields
    const winner = strongerRival(state, slot, leaders.get(oneOf))
    const isOffered = option.takesValue && slot.input !== undefined
    if (winner && (isOffered || isGiven(convertInput(state, slot)))) {
      slots[option.id] = undefined
      state.yielded ??= new Map()
      state.yielded.set(option.id, { origin, winner })
    } else if (oneOf !== undefined && !leaders.has(oneOf) && isGiven(convertInput(state, slot)))
      leaders.set(oneOf, [option])
  }
}

/** Whether a positional can do without a word, because a weaker place gives it. No setter runs. */
export function hasFallback(state: ParseState, option: Option): boolean {
  // A flag with a value attached may be switched off by it.
  const impliesIt = (token: ScannedToken) =>
    token.kind === 'option' &&
    (token.option.takesValue || token.valueCount === 0) &&
    getOwn(token.option.fields.implies ?? {}, option.name) !== undefined
  return !offersFor(state, option).next().done || state.segments.some(({ tokens }) => tokens.some(impliesIt))
}
