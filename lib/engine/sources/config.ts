// Finds the config's value for each option.
import { type ConfigMember, type ConfigOrigin, layerNotesOf, type Sections } from '../../model/config.js'
import { MAX_ISSUES } from '../../model/limits.js'
import type { LoadedConfig, ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isObject, kindOf, type Values } from '../../text/data.js'
import { digitsOf, jsonNotesOf } from '../../text/json-notes.js'
import {
  addConfigKeys,
  type ConfigKeys,
  createConfigKeys,
  matchMember,
  membersOf,
  opensObject,
  toUnknownKey
} from './config-keys.js'

interface Reader {
  readonly loaded: LoadedConfig
  readonly byName: Map<string, Option>
  /** Built only if some key is not a plain name. */
  allKeys(): ConfigKeys
}

/** `config` is one layer, or an array of layers of which the later wins. */
export function readConfigLayers({ table, command }: ParseState, config: unknown): LoadedConfig {
  const loaded: LoadedConfig = {
    layers: [],
    entries: new Map(),
    unknownKeys: [],
    hasOtherSections: false,
    problems: [],
    warnings: []
  }
  let keys: ConfigKeys | undefined
  const reader: Reader = {
    loaded,
    byName: new Map(table.options.map(option => [option.name, option])),
    allKeys: () => (keys ??= addConfigKeys(createConfigKeys(), table.options))
  }
  for (const values of Array.isArray(config) ? config : [config]) {
    if (values == null) continue
    if (!isObject(values) || Array.isArray(values) || values instanceof Map) {
      loaded.problems.push({ kind: 'configNotAnObject', type: kindOf(values) })
      continue
    }
    const layer = layerNotesOf(values)
    const origin: ConfigOrigin = { source: 'config', layer, path: [] }
    if (layer.fault) loaded.problems.push({ kind: 'configFailed', cause: layer.fault })
    for (const file of layer.searched ?? [])
      if (file.outcome === 'passedOver') loaded.warnings.push({ kind: 'configPassedOver', file, origin })
    loaded.layers.push({ values, origin })
    readSection(reader, membersOf(values, origin), command?.configSections)
  }
  return loaded
}

/** Reads the top of a layer or a command's section, and then the section in it, which wins. */
function readSection(reader: Reader, members: Iterable<ConfigMember>, sections: Sections | undefined): void {
  const { loaded } = reader
  const seen = new Set<Option>()
  const inner: [ConfigMember, Sections][] = []
  for (const member of members) {
    const { key } = member
    const isPlainValue = !opensObject(member)
    if (isPlainValue && reader.byName.has(key)) {
      addEntry(loaded, member, reader.byName.get(key)!, seen)
      continue
    }
    const keys = reader.allKeys()
    const section = isPlainValue || keys.forObjects.has(key) ? undefined : sections?.(key)
    if (section === 'other') loaded.hasOtherSections = true
    else if (section) inner.push([member, section])
    if (!section || keys.branches.has(key)) readMember(loaded, keys, member, seen)
    else warnIfRepeated(loaded, member)
  }
  for (const [{ key, value, origin }, section] of inner) {
    // A section may have the name of a branch, whose options come first.
    const branch = reader.allKeys().branches.get(key)
    const isOwn = ({ key }: ConfigMember) => !branch?.options.has(key) && !branch?.branches.has(key)
    readSection(reader, [...membersOf((value ?? {}) as Values, origin)].filter(isOwn), section)
  }
}

function readMember(loaded: LoadedConfig, keys: ConfigKeys, outer: ConfigMember, seen: Set<Option>): void {
  for (const match of matchMember(keys, outer)) {
    const { member, kind } = match
    if (kind === 'option') addEntry(loaded, member, match.keys.options.get(member.key)!, seen)
    else if (kind === 'branch') warnIfRepeated(loaded, member)
    else if (loaded.unknownKeys.length < MAX_ISSUES) loaded.unknownKeys.push(toUnknownKey(match))
  }
}

/** `seen` holds the options that this section has set so far. */
function addEntry(loaded: LoadedConfig, member: ConfigMember, option: Option, seen: Set<Option>): void {
  const { entries } = loaded
  const { holder, key, value, origin } = member
  const optionName = option.name
  const isOtherSpelling = value != null && seen.has(option)
  if (isOtherSpelling) warnOfRepeat(loaded, origin, optionName)
  else warnIfRepeated(loaded, member, optionName)
  for (const inner of jsonNotesOf(value)?.repeatedKeys ?? [])
    warnOfRepeat(loaded, { ...origin, path: [...origin.path, inner] }, optionName)
  if (value == null) return
  const earlier = isOtherSpelling ? entries.get(option.id)!.earlier : entries.get(option.id)
  entries.set(option.id, { value, digits: digitsOf(holder, key), origin, earlier })
  seen.add(option)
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
