// Settles which source each option's value comes from. The environment and the config only offer their
// input. It is converted here only if a decision hangs on its value, and nothing is reported here.

import type { Origin } from '../../model/problem.js'
import type { LoadedConfig, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { Source } from '../../model/types/results.js'
import { copyData, type Values } from '../../text/data.js'
import { inShape } from '../definitions/results.js'
import { openSlot, setValue } from '../values/state.js'
import { convertInput } from './inputs.js'
import { firstVariable } from './offers.js'

const STRONGEST_FIRST: readonly Source[] = ['argv', 'implied', 'env', 'config']
export const IMPLIED: Origin = { source: 'implied' }

/** A lower rank wins. An answer to a prompt is asked for last, but nothing overrides it. */
export function rankOf(source: Source): number {
  return STRONGEST_FIRST.indexOf(source)
}

/** Options that imply others come first, since what they imply beats the environment. */
export function settleBeforeConfig(state: ParseState): void {
  const implying = implyingOptions(state)
  if (implying.length === 0) return
  applyImplies(state, implying, 'argv')
  offerVariables(state, implying)
  applyImplies(state, implying, 'env')
}

export function settleWithConfig(state: ParseState): void {
  const { config } = state
  const { extended, conflicts } = state.table.links
  if (config) {
    const implying = implyingOptions(state)
    for (const { id } of implying) offerConfig(state, config, id)
    applyImplies(state, implying, 'config')
  }
  offerVariables(state, extended)
  if (config) for (const id of config.entries.keys()) offerConfig(state, config, id)
  if (conflicts.size > 0) dropOutranked(state)
}

function implyingOptions({ table }: ParseState): Option[] {
  return table.links.extended.filter(option => option.fields.implies)
}

export function offerVariables(state: ParseState, options: readonly Option[]): void {
  for (const option of options) {
    const found = state.slots[option.id] ? undefined : firstVariable(state, option)
    if (found) offer(state, option, found.origin, found.input)
  }
}

function offerConfig(state: ParseState, { entries }: LoadedConfig, id: number): void {
  const entry = entries.get(id)
  if (entry && !state.slots[id]) offer(state, state.table.options[id]!, entry.origin, entry)
}

function offer(state: ParseState, option: Option, origin: Origin, input: Slot['input']): void {
  // An outranked flag still takes its input, because that may be `false`, which conflicts with nothing.
  const winner = option.takesValue && strongerConflict(state, option, origin.source)
  if (winner) {
    noteYield(state, option, origin, winner)
    return
  }
  const slot = openSlot(state, option, origin)
  slot.input = input
  state.offered ??= []
  state.offered.push(slot)
}

/** Applies the `implies` of the options that `source` gives. */
export function applyImplies(state: ParseState, implying: readonly Option[], source: Source): void {
  const givers = implying
    .map(option => state.slots[option.id])
    .filter((slot): slot is Slot => slot?.origin.source === source)
    .filter(slot => !strongerConflict(state, slot.option, source) && isGiven(convertInput(state, slot)))
    .sort(compareUses)
  // Of two that disagree the later wins, and what a stronger source implied stays.
  for (const { option } of givers.reverse()) {
    for (const [name, value] of Object.entries(option.fields.implies!)) {
      const target = state.table.links.byName.get(name)!
      const held = state.slots[target.id]?.origin.source
      if (held !== 'argv' && held !== 'prompt' && held !== 'implied')
        setValue(openSlot(state, target, IMPLIED), copyData(inShape(target, value)))
    }
  }
}

/** The slot of an option that conflicts with this one, and that a stronger source gives. */
function strongerConflict(state: ParseState, option: Option, source: Source): Slot | undefined {
  const rank = rankOf(source)
  return state.table.links.conflicts
    .get(option.id)
    ?.map(other => state.slots[other.id])
    .find(slot => slot && rankOf(slot.origin.source) < rank && isGiven(convertInput(state, slot)))
}

function noteYield(state: ParseState, { id }: Option, origin: Origin, winner: Slot): void {
  state.yielded ??= new Map()
  if (!state.yielded.has(id)) state.yielded.set(id, { origin, winner })
}

/** Of two options that conflict, the one from the weaker source falls back to its default. */
function dropOutranked(state: ParseState): void {
  for (const source of STRONGEST_FIRST.slice(1)) {
    for (const id of state.table.links.conflicts.keys()) {
      const slot = state.slots[id]
      const winner = slot?.origin.source === source && strongerConflict(state, slot.option, source)
      if (!winner || !isGiven(convertInput(state, slot))) continue
      state.slots[id] = undefined
      noteYield(state, slot.option, slot.origin, winner)
    }
  }
}

/**
 * Whether an option is switched on: set by a source, and not to what `--no-name` gives.
 * A refused value counts, except a flag's, which may have meant either.
 */
export function isGiven(slot: Slot | undefined): slot is Slot {
  if (!slot) return false
  const { value, option } = slot
  if (slot.failed || !slot.hasValue) return option.takesValue
  switch (option.shape.kind) {
    case 'list':
      return (value as unknown[]).length > 0
    case 'map':
      return Object.keys(value as Values).length > 0
    case 'count':
      return value !== 0
    case 'flag':
    case 'single':
    case 'tuple':
    case 'nested':
      return value !== false
  }
}

/** Orders slots by their latest use on the command line, and those that have none by definition. */
export function compareUses(a: Slot, b: Slot): number {
  const byPlace =
    (a.token?.index ?? -1) - (b.token?.index ?? -1) || (a.token?.start ?? 0) - (b.token?.start ?? 0)
  return byPlace || a.option.id - b.option.id
}
