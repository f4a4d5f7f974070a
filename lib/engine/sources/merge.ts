// With `merge`, the value of the source that won is joined by those of the weaker ones.
import type { ParseState, Slot } from '../../model/state.js'
import { setOwn, type Values } from '../../text/data.js'
import { createSlot } from '../values/state.js'
import { convertAndReport } from './inputs.js'
import { configOffers, firstVariable, type Offer } from './offers.js'
import { isGiven } from './precedence.js'

export function mergeWeakerSources(state: ParseState): void {
  for (const { id, fields } of state.table.links.extended) {
    const slot = state.slots[id]
    if (slot && fields.merge) merge(state, slot)
  }
}

function merge(state: ParseState, slot: Slot): void {
  // An implied empty value stands for `--no-name`.
  if (slot.origin.source === 'implied' && !isGiven(slot)) return
  const parts = [slot]
  for (const { origin, input } of weakerOffers(state, slot)) {
    if (parts.at(-1)!.isNegated) break
    const part = createSlot(slot.option, origin)
    part.input = input
    part.stronger = [...parts]
    convertAndReport(state, part)
    parts.push(part)
  }
  if (parts.length === 1) return
  const values = parts.flatMap(part => (part.hasValue ? [part.value] : [])).reverse()
  slot.value = slot.option.shape.kind === 'map' ? joinEntries(values as Values[]) : values.flat()
  slot.hasValue = true
  slot.count = parts.reduce((count, part) => count + part.count, 0)
  slot.failed = parts.some(part => part.failed)
  slot.surplus ??= slot.token
  slot.merged = parts.slice(1).map(part => part.origin)
}

function weakerOffers(state: ParseState, { option, origin }: Slot): Offer[] {
  const layers = [...configOffers(state, option)]
  if (origin.source === 'config') return layers.slice(1)
  const variable = origin.source === 'env' ? undefined : firstVariable(state, option)
  return variable ? [variable, ...layers] : layers
}

function joinEntries(records: Values[]): Values {
  const joined: Values = {}
  for (const record of records) for (const key of Object.keys(record)) setOwn(joined, key, record[key])
  return joined
}
