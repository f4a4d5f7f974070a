// Which source, layer and section gives each option its value. The strongest first:
//
//   1. the command line, and the answer to a prompt
//   2. what another option implies
//   3. the option's variables, in their order
//   4. the config: a later layer before an earlier one, and in a layer a section before what surrounds it
//
// Of two options that conflict, the one from the weaker place yields. An offer is converted here only if a decision
// hangs on its value, and nothing is reported.

import type { Origin } from '../../model/problem.js'
import type { Offer, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import type { Source } from '../../model/types/results.js'
import { copyData, getOwn } from '../../text/data.js'
import { inShape } from '../definitions/results.js'
import { allVariablesOf } from '../definitions/variables.js'
import { createSlot, openSlot, setValue } from '../values/state.js'
import { readVariable } from './environment.js'
import { compareUses, isGiven } from './given.js'
import { convertInput } from './inputs.js'

export const IMPLIED: Origin = { source: 'implied' }

/** A lower rank wins. */
export const RANKS: Record<Source, number> = { argv: 0, prompt: 0, implied: 1, env: 2, config: 3, default: 4 }

/** Below 0 if `a` is the stronger. */
function compareStrength(a: Slot, b: Slot): number {
  const placeOf = ({ input }: Slot) => (typeof input === 'object' ? input.place : 0)
  return RANKS[a.origin.source] - RANKS[b.origin.source] || placeOf(b) - placeOf(a)
}

/** What the variables and the config hold for an option, the strongest first. Each is read only when it is asked for. */
export function* offersFor({ table, config }: ParseState, option: Option): Generator<Offer, undefined> {
  for (const variable of allVariablesOf(option)) {
    const input = readVariable(variable, option, table)
    if (input !== undefined) yield { origin: { source: 'env', variable }, input }
  }
  for (const input of config?.entries.get(option.id)?.toReversed() ?? [])
    yield { origin: input.origin, input }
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
    if (!slot || RANKS[slot.origin.source] > 0) slots[option.id] = strongestOffer(state, option)
  }
  const implying = extended.filter(option => option.fields.implies)
  if (implying.length > 0)
    for (const source of ['argv', 'prompt', 'env', 'config'] as const) applyImplies(state, implying, source)
  if (conflicts.size > 0 || groups.size > 0) dropOutranked(state)
}

function strongestOffer(state: ParseState, option: Option): Slot | undefined {
  const known = state.variables?.get(option.id)
  if (known || !(option.fields.env || state.config?.entries.has(option.id))) return known
  const offer = offersFor(state, option).next().value
  const slot = offer && createSlot(option, offer.origin, undefined, offer.input)
  if (slot?.origin.source === 'env') {
    state.variables ??= new Map()
    state.variables.set(option.id, slot)
  }
  return slot
}

/** Applies the `implies` of the options that `source` gives. */
export function applyImplies(state: ParseState, implying: readonly Option[], source: Source): void {
  const { byName, groups } = state.table.links
  const givers = implying
    .map(option => state.slots[option.id])
    .filter((slot): slot is Slot => slot?.origin.source === source)
    .filter(slot => !strongerRival(state, slot, groups.get(slot.option.fields.oneOf!)))
    .filter(slot => isGiven(convertInput(state, slot)))
  // Of two that disagree the later wins, and what a stronger source implied stays.
  for (const giver of givers.sort(compareUses).reverse()) {
    giver.displaced = new Map()
    for (const [name, value] of Object.entries(giver.option.fields.implies!)) {
      const target = byName.get(name)!
      const held = state.slots[target.id]
      if (held && RANKS[held.origin.source] <= RANKS.implied) continue
      if (source === 'config' && target.fields.config === false) continue
      giver.displaced.set(target.id, held)
      setValue(openSlot(state, target, IMPLIED), copyData(inShape(target, value)))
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
