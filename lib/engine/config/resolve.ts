// From the layers and the key tree to the candidates of each option. The run, `--show-config` and the config command
// all get them here. `sources/precedence.ts` then sets them against the other sources.

import { type ConfigOrigin, type Layer, originIn } from '../../model/config.js'
import type { Place, Section } from '../../model/key-tree.js'
import { MAX_ISSUES } from '../../model/limits.js'
import type { Problem } from '../../model/problem.js'
import type { Option } from '../../model/table.js'
import { holdsSecret } from '../definitions/secrets.js'
import { isFormerKey, placesIn } from './places.js'

export interface Resolution {
  /** The places that set an option, the weakest first. */
  readonly candidates: Place[]
  /** Those that would, if a project's file could set their option. */
  readonly refused: Place[]
  /** The keys that no command in the tree has, and the sections of those that are not loaded. */
  readonly unread: Place[]
  readonly warnings: Problem[]
}

/** It is pure: it reads no file, runs no setter and changes nothing. */
export function resolve(layers: readonly Layer[], top: Section): Resolution {
  const places = placesIn(layers, top)
  const setting = places.filter(({ kind, value }) => kind === 'option' && value != null)
  const { kept, replacing } = withOneSpelling(setting)
  const isRefused = (place: Place) => place.origin.layer.kind === 'project' && isUserOnly(place)
  return {
    candidates: withoutInheritedSecrets(kept.filter(place => !isRefused(place))),
    refused: kept.filter(isRefused),
    unread: places.filter(({ kind, opens }) => kind === 'unknown' || (opens && !opens.table)),
    warnings: [
      ...layers.flatMap(warningsOfLayer),
      ...places.flatMap(place => warningsOf(place, replacing))
    ].slice(0, MAX_ISSUES)
  }
}

/** An option that is `false` implies nothing. */
function isUserOnly({ owners, value }: Place): boolean {
  return owners.some(({ option, isUserOnly }) => isUserOnly && (value !== false || !option.fields.implies))
}

/** In one object, a later spelling of an option replaces an earlier one, but a former name never replaces the current one. */
function withOneSpelling(places: Place[]): { kept: Place[]; replacing: Set<Place> } {
  const kept = new Set<Place>()
  const replacing = new Set<Place>()
  const latest = new Map<Option, Place>()
  const isFormer = ({ owners }: Place) => owners[0]!.spelling === 'former'
  for (const place of places) {
    const { option } = place.owners[0]!
    const rival = latest.get(option)
    if (rival?.origin.rank === place.origin.rank) {
      if (isFormer(place) && !isFormer(rival)) continue
      if (isFormer(place) === isFormer(rival)) replacing.add(place)
      kept.delete(rival)
    }
    latest.set(option, place)
    kept.add(place)
  }
  return { kept: [...kept], replacing }
}

/** A profile that says where a secret goes takes none from the top of a file, or from a weaker profile. */
function withoutInheritedSecrets(places: Place[]): Place[] {
  const guard = places.findLast(
    place => place.origin.layer.profile !== undefined && isUserOnly(place)
  )?.origin
  if (!guard) return places
  const isInherited = ({ layer: { file, profile }, rank }: ConfigOrigin) =>
    file !== undefined && profile !== guard.layer.profile && (profile === undefined || rank < guard.rank)
  return places.filter(
    ({ origin, owners }) => !isInherited(origin) || !owners.some(({ option }) => holdsSecret(option))
  )
}

function warningsOfLayer(layer: Layer): Problem[] {
  const ignored =
    layer.searched?.filter(({ outcome }) => outcome === 'passedOver' || outcome === 'foreign') ?? []
  return [
    ...ignored.map((file): Problem => ({ kind: 'configPassedOver', file, origin: originIn(layer) })),
    ...(layer.repeatedProfiles ?? []).map(path => repeatedKey(originIn(layer, path), undefined))
  ]
}

function warningsOf(place: Place, replacing: Set<Place>): Problem[] {
  const { kind, holder, key, value, origin, opens, owners } = place
  const { repeatedKeys } = origin.layer
  const name = owners[0]?.option.name
  const warnings: Problem[] = []
  if (replacing.has(place) || (kind !== 'unknown' && repeatedKeys?.get(holder)?.has(key)))
    warnings.push(repeatedKey(origin, name))
  if (kind === 'option')
    for (const entry of repeatedKeys?.get(value as object) ?? [])
      warnings.push(repeatedKey({ ...origin, path: [...origin.path, entry] }, name))
  if (opens?.isOnRoute && isFormerKey(key, opens))
    warnings.push({ kind: 'renamedSection', name: opens.names[0]!, origin })
  return warnings
}

function repeatedKey(origin: ConfigOrigin, optionName: string | undefined): Problem {
  return { kind: 'repeatedConfigKey', optionName, origin }
}
