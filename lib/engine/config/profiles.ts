// The object under `profiles.NAME` in a file is a layer of its own.

import type { Layer } from '../../model/config.js'
import type { Origin } from '../../model/problem.js'
import { toText } from '../../text/printable.js'

/** A list names several profiles, of which the later wins. An empty name and `--no-profile` name none. */
export function profileNamesIn(value: unknown): string[] {
  return [value]
    .flat()
    .filter(name => name != null && name !== false && name !== '')
    .map(toText)
}

/**
 * A profile is as strong as what chose it. It follows its own file, or the layer that chose it if that is later. So one that the
 * command line or a variable chose follows the last file.
 */
export function withProfiles(layers: readonly Layer[], names: readonly string[], chosenBy: Origin): Layer[] {
  const lastFile = layers.findLastIndex(({ profiles }) => profiles)
  const earliest = Math.min(placeAmong(layers, chosenBy), lastFile)
  const waiting: Layer[] = []
  return layers.flatMap((layer, at) => {
    for (const name of names) if (layer.profiles?.has(name)) waiting.push(layer.profiles.get(name)!)
    return at < earliest ? [layer] : [layer, ...waiting.splice(0)]
  })
}

function placeAmong(layers: readonly Layer[], origin: Origin): number {
  if (origin.source === 'implied') return placeAmong(layers, origin.from)
  if (origin.source === 'config') return layers.indexOf(origin.layer)
  return origin.source === 'default' ? -1 : Infinity
}
