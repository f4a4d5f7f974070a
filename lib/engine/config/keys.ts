// Which option each key of a config stands for.

import type { ConfigMember, ConfigOrigin, UnknownKey } from '../../model/config.js'
import type { Option } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { isPlainObject, toArray, type Values } from '../../text/data.js'
import { setterTraits } from '../definitions/setter.js'
import { camelCaseKey, configSpellings } from '../definitions/spellings.js'

/** The keys that one object of a config may have. */
export interface ConfigKeys {
  readonly options: Map<string, Option>
  /** The keys of the options that take an object. */
  readonly forObjects: Set<string>
  /** The objects that set dotted names, by the next part of those names. */
  readonly branches: Map<string, ConfigKeys>
  /** The keys that come from `renamedFrom`. */
  readonly former: Set<string>
  /** What a hint may suggest. */
  readonly visible: Set<string>
}

export function createConfigKeys(): ConfigKeys {
  return {
    options: new Map(),
    forObjects: new Set(),
    branches: new Map(),
    former: new Set(),
    visible: new Set()
  }
}

/** Where two options would share a key, a name wins over its camel case, and that over any other spelling. */
export function addConfigKeys(keys: ConfigKeys, options: readonly Option[]): ConfigKeys {
  // The last one goes first, since a subcommand's own spelling shadows its parent's.
  const ordered = options.toReversed()
  for (const option of ordered) addKey(keys, option.name, option)
  for (const option of ordered) addKey(keys, camelCaseKey(option.name), option)
  for (const option of options)
    addName(keys, option.name, option, !option.fields.hidden && takesConfig(option) ? 'visible' : 'hidden')
  for (const option of ordered)
    for (const alias of [...(option.fields.aliases ?? []), ...(option.fields.hiddenAliases ?? [])])
      if (!isOneCharacter(alias)) addName(keys, alias, option, 'hidden')
  for (const option of ordered)
    for (const name of toArray(option.fields.renamedFrom)) addName(keys, name, option, 'former')
  return keys
}

export function takesConfig(option: Option | undefined): boolean {
  return !!option && option.fields.config !== false
}

/** An option with `config: false` holds its key only until another has it, so that the message can say why it is refused. */
function addKey(keys: ConfigKeys, key: string, option: Option): void {
  if (!takesConfig(keys.options.get(key))) keys.options.set(key, option)
  if (!takesConfig(option)) return
  if (option.shape.kind === 'map' || setterTraits(option.definition.type)?.readData) keys.forObjects.add(key)
}

/** `a.b.c` can be set by that key, by `b.c` in the object `a`, and by `c` in the object `b` in that. */
function addName(
  root: ConfigKeys,
  name: string,
  option: Option,
  standing: 'visible' | 'hidden' | 'former'
): void {
  const isVisible = standing === 'visible'
  let keys = root
  for (let rest = name; ; rest = rest.slice(rest.indexOf('.') + 1)) {
    for (const key of configSpellings(rest)) {
      if (standing === 'former' && !keys.options.has(key)) keys.former.add(key)
      addKey(keys, key, option)
    }
    if (isVisible) keys.visible.add(rest)
    if (!rest.includes('.')) return
    const part = rest.slice(0, rest.indexOf('.'))
    const spellings = configSpellings(part)
    const { branches } = keys
    if (isVisible) keys.visible.add(part)
    keys = branches.get(part) ?? branches.get(spellings[1]!) ?? createConfigKeys()
    for (const key of spellings) if (!branches.has(key)) branches.set(key, keys)
  }
}

export function* membersOf(holder: Values, { layer, path }: ConfigOrigin): Generator<ConfigMember> {
  for (const key of Object.keys(holder))
    yield { holder, key, value: holder[key], origin: { source: 'config', layer, path: [...path, key] } }
}

/** A section or a branch with nothing in it is `null` in YAML. */
export function opensObject({ value }: ConfigMember): boolean {
  return value == null || isPlainObject(value)
}

export interface Match {
  readonly member: ConfigMember
  /** The keys of the object that the member stands in. */
  readonly keys: ConfigKeys
  readonly kind: 'option' | 'branch' | 'unknown'
}

/** What a member is, and if it is a branch, what each member inside it is. */
export function* matchMember(keys: ConfigKeys, member: ConfigMember): Generator<Match> {
  const { key, value, origin } = member
  const branch = opensObject(member) && !keys.forObjects.has(key) ? keys.branches.get(key) : undefined
  const kind = branch ? 'branch' : takesConfig(keys.options.get(key)) ? 'option' : 'unknown'
  // Editors read `$schema`.
  if (kind === 'unknown' && key === '$schema') return
  yield { member, keys, kind }
  if (branch && value)
    for (const inner of membersOf(value as Values, origin)) yield* matchMember(branch, inner)
}

export function toUnknownKey({ member, keys }: Match): UnknownKey {
  const { origin, value } = member
  return { origin, value, candidates: () => [...keys.visible], optionAt: key => keys.options.get(key) }
}
