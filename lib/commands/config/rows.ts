// The keys that some layers set, each with the places that set it.

import type { Settings } from '../../cli/add-on.js'
import type { Layer } from '../../model/config.js'
import type { Place } from '../../model/key-tree.js'
import { append, isPlainObject, type Values } from '../../text/data.js'
import { isKeyed } from './typed-keys.js'

/** What one place holds for a key. */
export interface Held {
  readonly place: Place
  readonly value: unknown
  /** For an entry of a keyed option, its key. */
  readonly entry?: string
}

export interface Row {
  /** With its current names, and dots between them. */
  readonly key: string
  /** The strongest first. */
  readonly held: Held[]
  /** How many of them give the value. With `merge` that may be several. */
  readonly count: number
  /** For an entry, a stronger value of the whole option, which replaces it. */
  readonly replacedBy?: Held | undefined
}

/** Sorted by key. An unknown key has a row too, so that the user can find it and remove it. */
export function rowsOf(settings: Settings, layers: readonly Layer[], start = ''): Row[] {
  const { candidates, unread } = settings.resolve(layers)
  return [candidates, unread.filter(({ kind }) => kind === 'unknown')]
    .flatMap(places => {
      const byKey = new Map<string, Held[]>()
      for (const place of places.toReversed())
        append(byKey, start + place.id.join('.'), { place, value: place.value })
      return [...byKey].flatMap(([key, held]) => rowsOfKey(key, held))
    })
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
}

function rowsOfKey(key: string, held: Held[]): Row[] {
  // With `merge`, each place adds to the value, down to one that switches the option off.
  const merges = held[0]!.place.owners.some(({ option }) => option.fields.merge)
  const count = merges ? held.findIndex(({ value }) => value === false) + 1 || held.length : 1
  const entries = new Map<string, Row>()
  for (const [at, { place, value: whole }] of held.entries()) {
    if (!hasEntries(place)) continue
    const replacedBy = at < count ? undefined : held[count - 1]
    for (const [entry, value] of Object.entries(whole as Values)) {
      if (value == null) continue
      if (!entries.has(entry)) entries.set(entry, { key: `${key}.${entry}`, held: [], count: 1, replacedBy })
      entries.get(entry)!.held.push({ place, value, entry })
    }
  }
  const rows = [...entries.values()]
  const isShownByEntries =
    hasEntries(held[0]!.place) && (merges || rows.some(({ replacedBy }) => !replacedBy))
  return isShownByEntries ? rows : [{ key, held, count }, ...rows]
}

export function hasEntries({ owners, value }: Place): boolean {
  return owners.some(isKeyed) && isPlainObject(value)
}
