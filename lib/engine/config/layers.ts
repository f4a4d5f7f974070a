// Finds what each place of a config holds for each option. `sources/precedence.ts` says which of them wins.

import { type ConfigMember, type ConfigOrigin, layerNotesOf, type Section } from '../../model/config.js'
import { MAX_ISSUES } from '../../model/limits.js'
import type { LoadedConfig, ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { append, isObject, isPromise, kindOf } from '../../text/data.js'
import { digitsOf, jsonNotesOf } from '../../text/json-notes.js'
import { unexpectedPromise } from '../definitions/definition-errors.js'
import type { ConfigKeys } from './keys.js'
import {
  addConfigKeys,
  createConfigKeys,
  matchMember,
  membersOf,
  opensObject,
  takesConfig,
  toUnknownKey
} from './keys.js'
import { addConfigValue } from './values.js'

interface Reader {
  readonly loaded: LoadedConfig
  readonly byName: Map<string, Option>
  /** The keys of the options below this id. They are built only if some key is not a plain name. */
  keysWithin(reach: number): ConfigKeys
  /** The place that is being read. */
  place: number
}

const WITHOUT_COMMANDS: Section = { reach: Infinity, open: () => undefined }

/** `config` is one layer, or an array of layers. */
export function readLayers({ table, command }: ParseState, config: unknown): LoadedConfig {
  if (isPromise(config)) throw unexpectedPromise(config, 'Invalid parse options: config')
  const loaded: LoadedConfig = {
    layers: [],
    entries: new Map(),
    unknownKeys: [],
    hasOtherSections: false,
    problems: [],
    warnings: [],
    fileOptions: new Map()
  }
  const keys: Record<number, ConfigKeys> = {}
  const reader: Reader = {
    loaded,
    byName: new Map(table.options.map(option => [option.name, option])),
    keysWithin: reach => (keys[reach] ??= addConfigKeys(createConfigKeys(), table.options.slice(0, reach))),
    place: 0
  }
  for (const values of [config].flat()) {
    if (values == null) continue
    if (!isObject(values) || Array.isArray(values) || values instanceof Map) {
      loaded.problems.push({ kind: 'configNotAnObject', type: kindOf(values) })
      continue
    }
    const layer = layerNotesOf(values)
    const origin: ConfigOrigin = { source: 'config', layer, path: layer.path ?? [] }
    if (layer.fault) loaded.problems.push({ kind: 'configFailed', cause: layer.fault })
    for (const file of layer.searched ?? [])
      if (file.outcome === 'passedOver') loaded.warnings.push({ kind: 'configPassedOver', file, origin })
    loaded.layers.push({ values, origin })
    readSection(reader, membersOf(values, origin), command?.configTop ?? WITHOUT_COMMANDS)
  }
  return loaded
}

/** Reads the top of a layer or a command's section, and then the section in it. */
function readSection(reader: Reader, members: Iterable<ConfigMember>, { reach, open }: Section): void {
  const { loaded } = reader
  const inner: [ConfigMember, Section][] = []
  reader.place++
  for (const member of members) {
    const { key } = member
    const isPlainValue = !opensObject(member)
    const named = reader.byName.get(key)
    if (isPlainValue && named && takesConfig(named) && named.id < reach) {
      addEntry(reader, member, named)
      continue
    }
    const keys = reader.keysWithin(reach)
    const section = isPlainValue || keys.forObjects.has(key) ? undefined : open(key)
    if (section === 'other') loaded.hasOtherSections = true
    else if (section) inner.push([member, section])
    if (!section || keys.branches.has(key)) readMember(reader, keys, member)
    else warnIfRepeated(loaded, member)
  }
  // A section under a former name is the weaker.
  inner.sort(([, a], [, b]) => Number(!a.renamedTo) - Number(!b.renamedTo))
  for (const [{ key, value, origin }, section] of inner) {
    if (section.renamedTo) loaded.warnings.push({ kind: 'renamedSection', name: section.renamedTo, origin })
    // A section may have the name of a branch, whose options come first.
    const branch = reader.keysWithin(reach).branches.get(key)
    const isOwn = ({ key }: ConfigMember) => !branch?.options.has(key) && !branch?.branches.has(key)
    readSection(reader, [...membersOf((value ?? {}) as Values, origin)].filter(isOwn), section)
  }
}

function readMember(reader: Reader, keys: ConfigKeys, outer: ConfigMember): void {
  const { loaded } = reader
  for (const match of matchMember(keys, outer)) {
    const { member, kind } = match
    if (kind === 'option')
      addEntry(reader, member, match.keys.options.get(member.key)!, match.keys.former.has(member.key))
    else if (kind === 'branch') warnIfRepeated(loaded, member)
    else if (loaded.unknownKeys.length < MAX_ISSUES) loaded.unknownKeys.push(toUnknownKey(match))
  }
}

/** In one place, a later spelling of an option replaces an earlier one, but a former name never replaces the current one. */
function addEntry(
  { loaded, place }: Reader,
  member: ConfigMember,
  { id, name }: Option,
  hasFormerKey = false
): void {
  const { holder, key, value, origin } = member
  const earlier = loaded.entries.get(id)
  const rival = earlier?.at(-1)
  if (value != null && rival?.place === place) {
    if (hasFormerKey && !rival.hasFormerKey) return
    earlier!.pop()
    if (hasFormerKey === rival.hasFormerKey) warnOfRepeat(loaded, origin, name)
  } else warnIfRepeated(loaded, member, name)
  for (const inner of jsonNotesOf(value)?.repeatedKeys ?? [])
    warnOfRepeat(loaded, { ...origin, path: [...origin.path, inner] }, name)
  if (value != null)
    append(loaded.entries, id, {
      value,
      digits: digitsOf(holder, key),
      origin,
      place,
      hasFormerKey,
      addTo: addConfigValue
    })
}

function warnIfRepeated(
  loaded: LoadedConfig,
  { holder, key, origin }: ConfigMember,
  optionName?: string
): void {
  if (jsonNotesOf(holder)?.repeatedKeys.has(key)) warnOfRepeat(loaded, origin, optionName)
}

function warnOfRepeat(
  { warnings }: LoadedConfig,
  origin: ConfigOrigin,
  optionName: string | undefined
): void {
  if (warnings.length < MAX_ISSUES) warnings.push({ kind: 'repeatedConfigKey', optionName, origin })
}
