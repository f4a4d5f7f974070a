// A name means one thing. A key outside a command's section, and a short variable from `envPrefix`, reach other commands too.
// So they set a subcommand's own option only once it is known that none of those has another option of that name.

import type { ValueProblem } from '../../model/problem.js'
import type { Claim, Offer, ParseState, Slot, Steps } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { mayBeAmbiguous } from '../definitions/variables.js'
import { report } from '../values/state.js'
import { weakerOffers } from './merge.js'

export function* refuseAmbiguous(state: ParseState): Steps<void> {
  const claims = state.slots.flatMap((slot): Claim[] =>
    slot
      ? offersInUse(state, slot).flatMap(offer =>
          mayReachOthers(state, slot.option, offer) ? { ...offer, slot } : []
        )
      : []
  )
  if (claims.length === 0) return
  for (const problem of (yield state.command!.findAmbiguities(state, claims)) as ValueProblem[]) {
    report(state, problem)
    const slot = state.slots[problem.option.id]!
    // The value is neither converted nor missing.
    state.slots[problem.option.id] = {
      ...slot,
      input: undefined,
      hasValue: false,
      failed: true,
      isNegated: true,
      inputProblems: []
    }
  }
}

/** With `merge`, weaker places count too, down to one that switches the option off. */
function offersInUse(state: ParseState, slot: Slot): Offer[] {
  const { option, origin, input, isNegated } = slot
  const own = input === undefined ? [] : [{ origin, input }]
  if (!option.fields.merge || isNegated) return own
  const all = [...own, ...weakerOffers(state, slot)]
  const end = all.findIndex(each => typeof each.input === 'object' && each.input.value === false)
  return end < 0 ? all : all.slice(0, end + 1)
}

function mayReachOthers({ table }: ParseState, option: Option, { origin, input }: Offer): boolean {
  if (typeof input === 'object') return input.keys.section.path.length < input.owners[0]!.section.path.length
  const { longVariable } = option.fields
  if (longVariable === undefined) return false
  // Two paths may be spelt alike, as `remote add` and `remote-add` are.
  return (origin as { variable: string }).variable === longVariable || mayBeAmbiguous(option, table.command)
}
