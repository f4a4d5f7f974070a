// The text of a file with a key set or removed. The file may spell the key in any way that a parse accepts.

import type { ConfigFile } from '../../model/file-finder.js'
import { isPlainObject, type Values } from '../../text/data.js'
import { printable, show } from '../../text/printable.js'
import type { Address } from './addresses.js'
import { refusal } from './faults.js'
import { withKeyRenamed, withMember, withoutMember } from './json-edits.js'
import { hasFormerKey, type Place, pathsWritten, placesIn, valueAt } from './places.js'
import { isSameId, startsWith } from './scopes.js'
import type { Key } from './typed-keys.js'
import type { Workspace } from './workspace.js'

type Path = readonly string[]

function baseOf(profile: string | undefined): Path {
  return profile === undefined ? [] : ['profiles', profile]
}

function placesAt({ top, hasProfiles }: Workspace, values: object, base: Path): Place[] {
  const holder = valueAt(values, base)
  return isPlainObject(holder) ? placesIn(holder, top, base, hasProfiles ? 'profiles' : undefined) : []
}

export function withSetting(
  workspace: Workspace,
  file: ConfigFile,
  text: string,
  address: Address,
  value: unknown
): string {
  const key = address.key!
  const values = file.parse(text)
  const base = baseOf(address.profile)
  const places = placesAt(workspace, values, base)
  const optionId = key.isEntry ? key.id.slice(0, -1) : key.id
  const spellings = places.filter(
    ({ kind, id }) => (kind === 'option' || kind === 'map') && isSameId(id, optionId)
  )
  const current = spellings.findLast(place => place.value != null) ?? spellings.at(-1)
  const optionPath = current?.path ?? newPath(key, optionId, places, base)
  const path = key.isEntry ? [...optionPath, key.id.at(-1)!] : optionPath

  const isInTheWay = (part: Path) => {
    const held = valueAt(values, part)
    return (
      held != null && (part.length < path.length ? !isPlainObject(held) : !current && isPlainObject(held))
    )
  }
  const obstacle = path.map((_, at) => path.slice(0, at + 1)).find(isInTheWay)
  if (obstacle)
    throw refusal(
      workspace.messages.keyInTheWay({ key: show(obstacle.join('.')), config: printable(file.label) })
    )

  const inFile = (inner: Path) => [...file.above, ...inner]
  let result = withMember(file.scan, text, inFile(path), value)
  // The other spellings of a whole value count for nothing, and each would give a warning.
  for (const other of spellings)
    if (!key.isEntry && other !== current) result = withoutMember(file.scan, result, inFile(other.path))
  const name = current && hasFormerKey(current.owners) ? currentKey(current, places) : undefined
  if (name !== undefined) result = withKeyRenamed(file.scan, result, inFile(current!.path), name)
  // It must still be within the limits.
  file.parse(result)
  return result
}

/** In the innermost object that the file already has for it. */
function newPath({ owners, depth }: Key, id: Path, places: Place[], base: Path): Path {
  const name = id.slice(depth)
  // `a.b` cannot go into an object `a` where `a` is an option too.
  const starts = name.slice(1).map((_, at) => name.slice(0, at + 1).join('.'))
  const isFlat = owners.some(({ command }) =>
    command.table.options.some(option => starts.includes(option.name))
  )
  const parts = isFlat ? [...id.slice(0, depth), name.join('.')] : id
  const holder = places
    .filter(place => place.kind === 'object' && place.id.length < parts.length && startsWith(parts, place.id))
    .sort((a, b) => a.id.length - b.id.length)
    .at(-1)
  return [...(holder?.path ?? base), ...parts.slice(holder?.id.length)]
}

/** The key that the option has now, if it can stand where its former one does. */
function currentKey({ id, holder, owners }: Place, places: Place[]): string | undefined {
  const outer = places.find(place => place.kind === 'object' && place.value === holder)?.id ?? []
  const name = id.slice(outer.length).join('.')
  const fits = startsWith(id, outer) && owners.every(({ option }) => `.${option.name}`.endsWith(`.${name}`))
  return fits && !Object.hasOwn(holder, name) ? name : undefined
}

/** The members that hold the key, in any spelling, or that are written as it was typed. */
export function pathsToRemove(
  workspace: Workspace,
  values: object,
  { key, text }: Address,
  profile: string | undefined
): Path[] {
  const base = baseOf(profile)
  const entry = key?.isEntry ? key.id.at(-1) : undefined
  const id = entry === undefined ? key?.id : key!.id.slice(0, -1)
  const known = placesAt(workspace, values, base).filter(place => id && isSameId(place.id, id))
  const paths = known.flatMap(({ kind, path, value }) => {
    if (entry === undefined) return [path]
    if (kind !== 'map' || !Object.hasOwn(value as Values, entry)) return []
    // An empty object would still replace the entries of a weaker file.
    return [Object.keys(value as Values).length === 1 ? path : [...path, entry]]
  })
  return [...paths, ...pathsWritten(valueAt(values, base), text).map(path => [...base, ...path])]
}

export function withoutPaths(file: ConfigFile, text: string, paths: Path[]): string {
  return paths.reduce((result, path) => withoutMember(file.scan, result, [...file.above, ...path]), text)
}
