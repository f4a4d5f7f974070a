// With `merge`, the value of the source that won is joined by those of the weaker ones.

import type { Offer, ParseState, Slot } from '../../model/state.js'
import { setOwn, type Values } from '../../text/data.js'
import { addPending } from '../values/promises.js'
import { createSlot, setValue } from '../values/state.js'
import { isGiven } from './given.js'
import { convertAndReport } from './inputs.js'
import { offersFor } from './precedence.js'

export function mergeWeakerSources(state: ParseState, slot: Slot): void {
  // An implied empty value stands for `--no-name`.
  if (slot.origin.source === 'implied' && !isGiven(slot)) return
  const { option } = slot
  const isMap = option.shape.kind === 'map'
  const parts = [slot]
  const replacedKeys = new Set<string>()
  for (const { origin, input } of weakerOffers(state, slot)) {
    const stronger = parts.at(-1)!
    if (stronger.isNegated) break
    if (isMap && stronger.hasValue)
      for (const key of Object.keys(stronger.value as Values)) replacedKeys.add(key)
    const part = { ...createSlot(option, origin, undefined, input), replacedKeys }
    convertAndReport(state, part)
    addPending(slot, part.pending)
    parts.push(part)
  }
  if (parts.length === 1) return
  const values = parts.flatMap(part => (part.hasValue ? [part.value] : [])).reverse()
  setValue(slot, isMap ? joinEntries(values as Values[]) : values.flat())
  slot.count = parts.reduce((count, part) => count + part.count, 0)
  slot.failed = parts.some(part => part.failed)
  slot.surplus ??= slot.token
  slot.mergedCount = parts.length - 1
}

/** The weaker places whose values have joined the slot's. */
export function mergedOffers(state: ParseState, slot: Slot): Offer[] {
  return slot.mergedCount ? weakerOffers(state, slot).slice(0, slot.mergedCount) : []
}

/** Of several variables, only the first that is set counts. */
export function weakerOffers(state: ParseState, { option, input }: Slot): Offer[] {
  return [...offersFor(state, option)]
    .filter(({ origin }, at) => at === 0 || origin.source !== 'env')
    .slice(input === undefined ? 0 : 1)
}

function joinEntries(records: Values[]): Values {
  const joined: Values = {}
  for (const record of records) for (const key of Object.keys(record)) setOwn(joined, key, record[key])
  return joined
}
