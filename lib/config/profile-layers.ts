// The profiles of the files that `configFiles` has read.

import { profileNamesIn, withProfiles } from '../engine/config/profiles.js'
import { type ConfigFileName, type ConfigPath, knownProfiles, type Layer, originIn } from '../model/config.js'
import type { ConfigCall } from '../model/config-call.js'
import type { Origin } from '../model/problem.js'
import { getOwn, isPlainObject, type Values } from '../text/data.js'
import { excerpt, show } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'
import { unreadable } from './json-layer.js'
import { valueOfOption } from './reader-call.js'

/** Moves the key `profiles` out of a file's values, and makes a layer of each. */
export function splitProfiles(layer: Layer): Layer {
  const { values, locate, repeatedKeys } = layer
  const holder = getOwn(values, 'profiles') ?? {}
  const notAnObject = (path: ConfigPath) => {
    const reason = wordedError(messages => messages.keyNotAnObject({ key: show(path.join('.')) }))
    return unreadable(layer as ConfigFileName, reason, { locate: () => locate?.(path, 'key') })
  }
  // It stays among the values, so that the config command can remove it.
  if (!isPlainObject(holder)) return { ...layer, fault: notAnObject(['profiles']), profiles: new Map() }
  delete values.profiles
  const profiles = Object.entries(holder).map(([profile, given]): [string, Layer] => {
    // A profile with nothing in it is `null` in YAML.
    const fault = isPlainObject(given ?? {}) ? undefined : notAnObject(['profiles', profile])
    // A loader may give the same object again, or a frozen one.
    const own = fault ? {} : locate ? ((given ?? {}) as Values) : { ...(given as Values) }
    return [profile, { ...layer, values: own, searched: [], profile, fault }]
  })
  const repeatedProfiles = [
    ...(repeatedKeys?.get(values)?.has('profiles') ? [['profiles']] : []),
    ...Array.from(repeatedKeys?.get(holder) ?? [], name => ['profiles', name])
  ]
  return { ...layer, profiles: new Map(profiles), repeatedProfiles }
}

/**
 * The layers for a caller that reads them itself. Its profile is named by its values, by the top of a file or by its defaults.
 * A parse chooses from all its sources, and checks the name.
 */
export function withNamedProfiles(
  layers: Layer[],
  option: string,
  values: object,
  defaults: object,
  call: ConfigCall | undefined
): Layer[] {
  const nameIn = (holder: object) => valueOfOption(holder, option, call)
  const sources: [object, Origin][] = [
    [values, { source: 'argv' }],
    ...layers.toReversed().map((layer): [object, Origin] => [layer.values, originIn(layer)]),
    [defaults, { source: 'default' }]
  ]
  const [holder = {}, origin = sources[0]![1]] = sources.find(([each]) => nameIn(each) != null) ?? []
  const names = profileNamesIn(nameIn(holder))
  if (!call) checkNames(names, [...knownProfiles(layers), ...profileNamesIn(nameIn(defaults))], option)
  return withProfiles(layers, names, origin)
}

function checkNames(names: string[], known: string[], option: string): void {
  const missing = names.find(name => !known.includes(name))
  if (missing === undefined) return
  throw wordedError(messages => {
    const choices = excerpt(known.join(', '), 200)
    const reason = known.length > 0 ? messages.expectedChoice({ choices }) : messages.noProfiles
    return messages.invalidValue({ value: show(missing), option, reason })
  })
}
