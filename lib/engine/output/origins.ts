// Where each value came from, and which weaker places also set it.

import type { Origin } from '../../model/problem.js'
import type { Offer, ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ValueOrigin } from '../../model/types/results.js'
import { setOwn, withoutUndefined } from '../../text/data.js'
import { accumulates } from '../definitions/shape.js'
import { isGiven } from '../sources/given.js'
import { IMPLIED, offersFor, RANKS } from '../sources/precedence.js'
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
  const givers = state.slots.filter(slot => isGiven(slot) && slot.origin.source !== 'implied')
  const implied = new Set(givers.flatMap(slot => Object.keys(slot!.option.fields.implies ?? {})))
  return option => {
    const places: WeakerPlace[] = [
      ...(implied.has(option.name) ? [{ origin: IMPLIED }] : []),
      ...offersFor(state, option)
    ]
    const source = state.slots[option.id]?.origin.source
    if (!source || source === 'prompt') return places
    const weaker = places.filter(({ origin }) => RANKS[origin.source] >= RANKS[source])
    return weaker[0]?.origin.source === source ? weaker.slice(1) : weaker
  }
}

function publicOrigin(origin: Origin): ValueOrigin {
  if (origin.source !== 'config') return { ...origin, overrides: [] }
  const { source, layer, path } = origin
  return withoutUndefined({
    source,
    file: layer.file,
    line: layer.locate?.(path, 'key')?.line,
    overrides: []
  })
}
