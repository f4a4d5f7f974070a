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
    const { id, kind } = all[0]!
    const entries = entriesOf(all)
    const isShownByEntries =
      kind === 'map' && (merges(all[0]!) || entries.some(({ replacedBy }) => !replacedBy))
    return isShownByEntries
      ? entries
      : [{ id, places: all, count: inUse(all).length, replacedBy: undefined }, ...entries]
  })
}

/** `wholes` are the places of one option, the strongest first. */
function entriesOf(wholes: FilePlace[]): Setting[] {
  const used = inUse(wholes)
  const entries = new Map<string, Setting>()
  for (const whole of wholes.filter(({ kind }) => kind === 'map')) {
    const { owners, isInSection, rank, from, layer } = whole
    const holder = whole.value as Values
    const replacedBy = used.includes(whole) ? undefined : used.at(-1)
    for (const key of Object.keys(holder).filter(each => holder[each] != null)) {
      // A map may have a million entries, and spreading would take several times the memory.
      const [id, path] = [whole.id.concat(key), whole.path.concat(key)]
      const place: FilePlace = {
        kind: 'entry',
        id,
        path,
        holder,
        value: holder[key],
        owners,
        isInSection,
        rank,
        from,
        layer
      }
      if (entries.has(key)) entries.get(key)!.places.push(place)
      else entries.set(key, { id, places: [place], count: 1, replacedBy })
    }
  }
  return [...entries.values()]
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
