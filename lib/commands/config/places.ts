// What each member of a file's objects is, as a parse would read it.

import { getOwn, isPlainObject, type Values } from '../../text/data.js'
import {
  type Id,
  idOf,
  isFormerSection,
  isKeyed,
  type Owner,
  ownersOf,
  type Scope,
  scopesAt
} from './scopes.js'

export interface Place {
  /** An `object` is a section or sets dotted names. A `map` is the value of a keyed option, and holds entries. */
  readonly kind: 'object' | 'map' | 'entry' | 'option' | 'unknown'
  readonly id: Id
  /** The keys that lead to it, as the file has them. */
  readonly path: readonly string[]
  readonly holder: Values
  readonly value: unknown
  readonly owners: Owner[]
  readonly isInSection: boolean
  /** Of two places for one key, the higher rank counts, and then the later. A former name lowers it. */
  readonly rank: number
}

/** The places in the top of a file, or in one of its profiles. The weakest come first. The entries of a map are not among them. */
export function placesIn(holder: Values, top: Scope, path: readonly string[], skipped?: string): Place[] {
  const places: Place[] = []
  for (const key of Object.keys(holder))
    if (key !== skipped) addPlace(places, holder, [...path, key], [top], 0)
  return places.sort((a, b) => a.rank - b.rank)
}

function addPlace(places: Place[], holder: Values, path: string[], scopes: Scope[], rank: number): void {
  const key = path.at(-1)!
  const value = holder[key]
  const knows = (each: Scope) => ownersOf(each.tables, key).length > 0 || scopesAt(each, key).length > 0
  const scope = scopes.find(knows) ?? scopes[0]!
  const owners = ownersOf(scope.tables, key)
  const facts = { path, holder, value, isInSection: scope.section.length > 0 }
  const opensObject =
    (value == null || isPlainObject(value)) && !scope.tables.some(({ keys }) => keys.forObjects.has(key))
  const inner = opensObject ? scopesAt(scope, key) : []
  if (inner.length > 0) {
    const innerRank = rank - (isFormerSection(inner.at(-1)!, key) ? 2 : 0)
    places.push({ ...facts, kind: 'object', id: inner[0]!.id, owners: [], rank: innerRank })
    for (const each of Object.keys(value ?? {}))
      addPlace(places, value as Values, [...path, each], inner, innerRank)
  } else if (owners.length === 0)
    places.push({ ...facts, kind: 'unknown', id: [...scope.id, key], owners, rank })
  else {
    const kind = owners.some(isKeyed) && isPlainObject(value) ? 'map' : 'option'
    places.push({
      ...facts,
      kind,
      id: idOf(scope, owners, key),
      owners,
      rank: rank - (hasFormerKey(owners) ? 1 : 0)
    })
  }
}

export function hasFormerKey(owners: Owner[]): boolean {
  return owners.every(({ isFormer }) => isFormer)
}

export function valueAt(values: unknown, path: readonly string[]): unknown {
  return path.reduce((holder, key) => (isPlainObject(holder) ? getOwn(holder, key) : undefined), values)
}

/** The members whose keys, joined by dots, are this text. That finds a key which no definition knows. */
export function pathsWritten(holder: unknown, text: string): string[][] {
  return Object.entries(isPlainObject(holder) ? holder : {}).flatMap(([key, value]) => {
    if (key === text) return [[key]]
    return text.startsWith(`${key}.`)
      ? pathsWritten(value, text.slice(key.length + 1)).map(path => [key, ...path])
      : []
  })
}
