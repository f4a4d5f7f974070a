// The keys that the files set, each with the places that set it.

import { getOwn, isPlainObject, type Values } from '../../text/data.js'
import { type Place, placesIn, valueAt } from './places.js'
import type { Id } from './scopes.js'
import type { LoadedFile, Workspace } from './workspace.js'

export interface FilePlace extends Place {
  readonly from: LoadedFile
  /** Counts the files, and in each its top and then its profile. */
  readonly layer: number
}

export interface Setting {
  readonly id: Id
  /** The strongest first. */
  readonly places: FilePlace[]
  /** How many of them give the value. With `merge` that may be several. */
  readonly count: number
  /** For an entry, a stronger value of the whole option, which replaces it. */
  readonly replacedBy: FilePlace | undefined
}

/** The places in the top of each file, with those of a profile if one is named. */
export function placesOfFiles(
  { top, hasProfiles }: Workspace,
  files: LoadedFile[],
  profile?: string,
  isAlone = false
): FilePlace[] {
  return files.flatMap((from, at) => {
    const { values } = from
    const holdsProfiles = hasProfiles && isPlainObject(getOwn(values, 'profiles') ?? {})
    const own = isAlone ? [] : placesIn(values, top, [], holdsProfiles ? 'profiles' : undefined)
    const inner = profile === undefined ? undefined : valueAt(values, ['profiles', profile])
    const ofProfile = isPlainObject(inner) ? placesIn(inner as Values, top, ['profiles', profile!]) : []
    return [own, ofProfile].flatMap((places, half) =>
      places.map(place => ({ ...place, from, layer: at * 2 + half }))
    )
  })
}

export function settingsOf(places: FilePlace[]): Setting[] {
  const byId = new Map<string, FilePlace[]>()
  for (const place of places) {
    // `null` sets nothing, but an unknown key is a fault whatever it holds.
    if (place.kind === 'object' || (place.value == null && place.kind !== 'unknown')) continue
    const id = JSON.stringify(place.id) + (place.kind === 'unknown' ? '?' : '')
    byId.set(id, [place, ...(byId.get(id) ?? [])])
  }
  return [...byId.values()].flatMap(all => {
    const { id, kind, value, map, path, from } = all[0]!
    if (kind === 'map' && (merges(all[0]!) || Object.keys(value as Values).length > 0)) return []
    const wholes = map ? byId.get(JSON.stringify(map.id))! : []
    const isOwnMap = (whole: FilePlace) =>
      whole.from === from && whole.value === map!.value && whole.path.length === path.length - 1
    const replacedBy = map && !inUse(wholes).some(isOwnMap) ? inUse(wholes).at(-1) : undefined
    return { id, places: all, count: map ? 1 : inUse(all).length, replacedBy }
  })
}

function merges({ owners }: Place): boolean {
  return owners.some(({ option }) => option.fields.merge)
}

/** With `merge`, each layer adds to the value, down to one that switches the option off. */
function inUse(places: FilePlace[]): FilePlace[] {
  const end = places.findIndex(
    (place, at) => !merges(place) || place.value === false || places[at + 1]?.layer === place.layer
  )
  return end < 0 ? places : places.slice(0, end + 1)
}
