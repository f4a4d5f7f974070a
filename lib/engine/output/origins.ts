// Where each value came from, and which weaker places it overrode.

import type { Origin } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ValueOrigin } from '../../model/types/results.js'
import { setOwn, withoutUndefined } from '../../text/data.js'
import { accumulates } from '../definitions/shape.js'
import { readVariable } from '../sources/environment.js'
import { IMPLIED, isGiven, rankOf } from '../sources/precedence.js'
import { addNames, buildSources } from './values.js'

export function buildOrigins(state: ParseState): Record<string, ValueOrigin> {
  const origins: Record<string, ValueOrigin> = {}
  const implied = impliedNames(state)
  for (const [key, source] of Object.entries(buildSources(state)))
    setOwn(origins, key, { source, overrides: [] })
  for (const option of state.table.options) {
    const slot = state.slots[option.id]
    if (!Object.hasOwn(origins, option.key)) continue
    const places: Origin[] = [...(implied.has(option.name) ? [IMPLIED] : []), ...offersFor(state, option)]
    const weaker = slot
      ? places.filter(place => place !== slot.origin && rankOf(place.source) >= rankOf(slot.origin.source))
      : places
    const index = (accumulates(option) ? slot?.token : (slot?.latestToken ?? slot?.token))?.index
    const own = slot ? publicOrigin(slot.origin) : { source: 'default' }
    const overrides = weaker
      .filter(place => place.source === 'config' || place.source !== own.source)
      .map(publicOrigin)
    setOwn(origins, option.key, { ...own, ...(index !== undefined && { index }), overrides })
  }
  if (state.table.answersToNames) addNames(origins, state.table)
  return origins
}

function impliedNames({ slots }: ParseState): Set<string> {
  const givers = slots.filter(slot => isGiven(slot) && slot.origin.source !== 'implied')
  return new Set(givers.flatMap(slot => Object.keys(slot!.option.fields.implies ?? {})))
}

/** The variable and the config layers that set an option, strongest first. */
function offersFor({ table, config }: ParseState, option: Option): Origin[] {
  const offers: Origin[] =
    readVariable(option, table) === undefined ? [] : [{ source: 'env', variable: option.fields.env! }]
  for (let entry = config?.entries.get(option); entry; entry = entry.earlier) offers.push(entry.origin)
  return offers
}

function publicOrigin(origin: Origin): ValueOrigin {
  return { ...withoutUndefined(origin), overrides: [] }
}
