// Commands that share a config share its keys, so a key is unknown only if none of them has it.

import {
  addConfigKeys,
  type ConfigKeys,
  createConfigKeys,
  matchMember,
  membersOf,
  opensObject,
  toUnknownKey
} from '../../engine/sources/config-keys.js'
import type { ConfigMember, UnknownKey } from '../../model/config.js'
import { MAX_ISSUES, MAX_NESTING } from '../../model/limits.js'
import type { ConfigLayer } from '../../model/state.js'
import type { Values } from '../../text/data.js'
import type { Subcommand } from '../commands/declared.js'
import { isLazy } from '../commands/declared.js'
import { configOwnerOf, sectionKeysOf } from '../commands/sections.js'
import type { CompiledCommand } from '../commands/tree.js'
import { commandsOnPath, walkCommands } from '../commands/tree.js'

/** The keys of one command's section: the options of that command and of those below it. */
interface Scope {
  readonly onPath: readonly CompiledCommand[]
  readonly keys: ConfigKeys
  readonly sections: Map<string, readonly [parent: CompiledCommand, entry: Subcommand]>
  /** The commands whose options are not in `keys` yet. A lazy one is loaded only while a key is unaccounted for. */
  readonly unread: AsyncGenerator<CompiledCommand>
}

export async function findUnknownKeys(
  running: CompiledCommand,
  layers: readonly ConfigLayer[]
): Promise<UnknownKey[]> {
  const onPath = commandsOnPath(running)
  const scope = await scopeOf(configOwnerOf(running), onPath, onPath[0]!)
  const unknown: UnknownKey[] = []
  for (const { values, origin } of layers)
    unknown.push(...(await unknownAmong(membersOf(values, origin), scope)))
  return unknown
}

async function scopeOf(command: CompiledCommand, onPath: Scope['onPath'], root = command): Promise<Scope> {
  const keys = createConfigKeys()
  const sections: Scope['sections'] = new Map()
  for (const parent of new Set([root, command]))
    for (const [key, entry] of sectionKeysOf(parent)) sections.set(key, [parent, entry])
  addConfigKeys(keys, (onPath.includes(command) ? onPath.at(-1)! : command).table.options)
  for await (const each of walkCommands(command, entry => !isLazy(entry))) addOwnKeys(keys, each)
  for (const [, { name, hidden }] of sections.values()) if (!hidden) keys.visible.add(name)
  return { onPath, keys, sections, unread: walkCommands(command, () => true) }
}

function addOwnKeys(keys: ConfigKeys, { table, parent }: CompiledCommand): void {
  addConfigKeys(keys, table.options.slice(parent?.table.options.length))
}

async function unknownAmong(members: Iterable<ConfigMember>, scope: Scope): Promise<UnknownKey[]> {
  const unknown: UnknownKey[] = []
  for (const member of members) {
    if (unknown.length >= MAX_ISSUES) break
    const isSection = opensObject(member) && scope.sections.has(member.key)
    const asSection = isSection ? await unknownInSection(member, scope) : undefined
    if (asSection?.length === 0) continue
    let found = unknownAsOption(member, scope.keys, asSection)
    while (found.length > 0 && (await readNextCommand(scope)))
      found = unknownAsOption(member, scope.keys, asSection)
    unknown.push(...found)
  }
  return unknown
}

async function readNextCommand({ unread, keys }: Scope): Promise<boolean> {
  const { done, value } = await unread.next()
  if (!done) addOwnKeys(keys, value)
  return !done
}

/** The section of a lazy command is checked when that command runs. */
async function unknownInSection(
  { key, value, origin }: ConfigMember,
  { sections, onPath }: Scope
): Promise<UnknownKey[]> {
  const [parent, entry] = sections.get(key)!
  const running = onPath.find(command => command.parent === parent && command.entry === entry)
  if (!value || (!running && isLazy(entry)) || origin.path.length > MAX_NESTING) return []
  const scope = await scopeOf(running ?? (await parent.enter(entry)), onPath)
  return unknownAmong(membersOf(value as Values, origin), scope)
}

/** A section may have the name of an option that takes an object, or of a branch. Then either may know a key in it. */
function unknownAsOption(
  member: ConfigMember,
  keys: ConfigKeys,
  asSection: UnknownKey[] | undefined
): UnknownKey[] {
  if (asSection && !keys.forObjects.has(member.key) && !keys.branches.has(member.key)) return asSection
  const unknown: UnknownKey[] = []
  const depth = member.origin.path.length
  for (const match of matchMember(keys, member)) {
    const isInSection = asSection?.every(
      ({ origin }) => origin.path[depth] !== match.member.origin.path[depth]
    )
    if (match.kind === 'unknown' && !isInSection && unknown.push(toUnknownKey(match)) === MAX_ISSUES) break
  }
  return unknown
}
