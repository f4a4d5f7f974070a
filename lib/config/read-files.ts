// One call of the function that `configFiles` makes.

import { profileNamesIn } from '../engine/config/profiles.js'
import { type Layer, withLayer } from '../model/config.js'
import type { CallContext, ConfigCall, ConfigFile, Reading } from '../model/config-call.js'
import { type FindOptions, type Found, fileOf, findFiles } from './find-files.js'
import { type FileFacts, jsonLayer } from './json-layer.js'
import { callLoader, type Loader } from './loaded-layer.js'
import { splitProfiles, withNamedProfiles } from './profile-layers.js'
import { folderOf } from './read-text.js'
import { textOf, valueOfOption } from './reader-call.js'
import { isPackageJson } from './search.js'

/** The weakest first. It is a promise only if a loader gave one. */
export function readFiles(
  options: FindOptions,
  values: object,
  defaults: object,
  context: CallContext
): object[] | Promise<object[]> {
  const { call } = context
  const { profile } = options
  if (call?.mayRead(options) === false) return []
  const { found, targets } = findFiles(options, values, defaults, context)
  const finish = (files: Layer[]): object[] => {
    const layers = profile === undefined ? files : files.map(splitProfiles)
    const fault = layers.find(layer => layer.fault)?.fault
    if (fault && !call?.toleratesFaults) throw fault
    const given = valueOfOption(values, profile, call)
    call?.readings.push({
      reader: options,
      layers,
      // With no file to read, no profile is missing.
      profiles: found.length === 0 ? [] : given === undefined ? undefined : profileNamesIn(given),
      targets: () => openFiles(targets(), options)
    })
    const all =
      profile === undefined || found.length === 0
        ? layers
        : withNamedProfiles(layers, profile, values, defaults, call)
    return all.map(layer => withLayer(layer.values, layer))
  }
  const layers = found.map(each => layerOf(each, options, call))
  return layers.some(layer => layer instanceof Promise)
    ? Promise.all(layers).then(finish)
    : finish(layers as Layer[])
}

/** A fault goes into the layer, so that no promise is left unhandled when another file is broken. */
function layerOf(found: Found, options: FindOptions, call: ConfigCall | undefined): Layer | Promise<Layer> {
  const file = fileOf(found)
  if (!file) return { ...found, values: {} }
  const facts = { ...file, directory: folderOf(file.file) }
  const broken = (fault: unknown): Layer => ({ ...facts, values: {}, fault })
  const { key, loader } = formatOf(facts, options)
  try {
    if (!loader) return jsonLayer(facts, textOf(facts, call), key)
    const layer = callLoader(loader, facts, textOf(facts, call, true))
    return layer instanceof Promise ? layer.catch(broken) : layer
  } catch (fault) {
    return broken(fault)
  }
}

/** In a `package.json`, `key` holds the config. Of the loaders, the one with the longest extension counts. */
function formatOf(
  { file }: FileFacts,
  { name, loaders = {} }: FindOptions
): { key?: string; loader?: Loader } {
  if (isPackageJson(file)) return { key: name }
  const [[, loader] = []] = Object.entries(loaders)
    .filter(([extension]) => file.toLowerCase().endsWith(extension.toLowerCase()))
    .sort(([a], [b]) => b.length - a.length)
  return { loader }
}

function openFiles(
  targets: Record<string, FileFacts | undefined>,
  options: FindOptions
): ReturnType<Reading['targets']> {
  const open = (facts: FileFacts | undefined): ConfigFile | undefined => {
    if (!facts) return undefined
    const { key, loader } = formatOf(facts, options)
    const parse = (text: string) => {
      const layer = jsonLayer(facts, text, key)
      return options.profile === undefined ? layer : splitProfiles(layer)
    }
    return { ...facts, kind: facts.kind!, hasLoader: !!loader, above: key === undefined ? [] : [key], parse }
  }
  return { user: open(targets.user), named: open(targets.named), project: open(targets.project) }
}
