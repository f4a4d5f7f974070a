// Commands that share a config share its keys, so a key is unknown only if none of them has it.

import { placesIn } from '../../../engine/config/places.js'
import type { Layer } from '../../../model/config.js'
import { type Place, type Section, shownKeysOf, shownSectionsOf } from '../../../model/key-tree.js'
import { MAX_ISSUES } from '../../../model/limits.js'
import type { UnknownKey } from '../../../model/problem.js'
import { isPlainObject } from '../../../text/data.js'
import { nearest } from '../../../text/nearest.js'
import { isLazy } from '../declared.js'
import { configOwnerOf, type KeyTree, keyTreeOf } from './key-tree.js'
import type { LoadedCommands } from './loaded-commands.js'

export async function findUnknownKeys(
  loaded: LoadedCommands,
  layers: readonly Layer[]
): Promise<UnknownKey[]> {
  const owner = configOwnerOf(loaded.running)
  const reachOf = ({ keys: { section } }: Place) => (section.parent ? section.path : owner.path)
  await loaded.load([])
  const first = unknownIn(loaded, layers)
  const count = loaded.all.length
  await loaded.load(first.map(reachOf))
  return (loaded.all.length > count ? unknownIn(loaded, layers) : first).map(place => ({
    ...place,
    // Under `requireSections` no command below could read it here.
    unloaded: place.keys.section.requiresSections ? undefined : loaded.failureBelow(reachOf(place))
  }))
}

function unknownIn({ all, running }: LoadedCommands, layers: readonly Layer[]): Place[] {
  const tree = keyTreeOf(all, running)
  // The section of a lazy command is checked when that command runs.
  const isChecked = (section: Section): boolean =>
    section.isOnRoute || (!isLazy(tree.commandOf.get(section)!.entry) && isChecked(section.parent!))
  const unknown: Place[] = []
  for (const place of placesIn(layers, tree.top)) {
    if (place.kind !== 'unknown' || !isChecked(place.keys.section) || mayBeFoundCommand(place, tree, running))
      continue
    if (unknown.push(place) === MAX_ISSUES) break
  }
  return unknown
}

/** A declared command does not wait for `findCommands`, so the section of a found one is checked when that runs. */
function mayBeFoundCommand(
  { keys, key, value }: Place,
  { commandOf }: KeyTree,
  running: LoadedCommands['running']
): boolean {
  const { section } = keys
  const { spec } = section.parent ? commandOf.get(section)! : configOwnerOf(running)
  if (!spec.findCommands || !isPlainObject(value) || keys !== section.keys() || keys.refusers.has(key))
    return false
  return nearest(key, [...shownKeysOf(keys), ...shownSectionsOf(keys).keys()]) === undefined
}
