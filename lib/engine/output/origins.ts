// Where each value came from, and which weaker places also set it.

import type { Origin } from '../../model/problem.js'
import type { Offer, ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ValueOrigin } from '../../model/types/results.js'
import { append, setOwn, withoutUndefined } from '../../text/data.js'
import { accumulates } from '../definitions/shape.js'
import { isGiven } from '../sources/given.js'
import { offersFor, strengthOf } from '../sources/precedence.js'
import { addNames } from './names.js'
import { buildSources } from './values.js'

export function buildOrigins(state: ParseState): Record<string, ValueOrigin> {
  const origins: Record<string, ValueOrigin> = {}
  const findWeaker = weakerPlaceFinder(state)
  for (const [key, source] of Object.entries(buildSources(state)))
    setOwn(origins, key, { source, overrides: [] })
  for (const option of state.table.options) {
    if (!Object.hasOwn(origins, option.key)) continue
    const slot = state.slots[option.id]
    const index = (accumulates(option) ? slot?.token : (slot?.latestToken ?? slot?.token))?.index
    const overrides = findWeaker(option).map(({ origin }) => publicOrigin(origin))
    setOwn(origins, option.key, {
      ...publicOrigin(slot?.origin ?? { source: 'default' }),
      ...(index !== undefined && { index }),
      overrides
    })
  }
  if (state.table.answersToNames) addNames(origins, state.table, false)
  return origins
}

/** An implied value has no input. */
export type WeakerPlace = Offer | { readonly origin: Origin; readonly input?: undefined }

/** Its function lists the places that set an option but did not win, the strongest first. */
export function weakerPlaceFinder(state: ParseState): (option: Option) => WeakerPlace[] {
  const implied = new Map<string, WeakerPlace[]>()
  for (const { option, origin: from } of state.slots.filter(isGiven)) {
    if (from.source === 'implied') continue
    for (const name of Object.keys(option.fields.implies ?? {}))
      append(implied, name, { origin: { source: 'implied', by: option, from } })
  }
  return option => {
    const places = [...(implied.get(option.name) ?? []), ...offersFor(state, option)]
    places.sort((a, b) => strengthOf(b.origin) - strengthOf(a.origin))
    const winner = state.slots[option.id]?.origin
    if (!winner) return places
    const weaker = places.filter(({ origin }) => strengthOf(origin) <= strengthOf(winner))
    return weaker[0]?.origin.source === winner.source ? weaker.slice(1) : weaker
  }
}

function publicOrigin(origin: Origin): ValueOrigin {
  if (origin.source === 'implied') return { source: 'implied', overrides: [] }
  if (origin.source !== 'config') return { ...origin, overrides: [] }
  const { source, layer, path } = origin
  return withoutUndefined({
    source,
    file: layer.file,
    line: layer.locate?.(path, 'key')?.line,
    overrides: []
  })
}
