// Commands that share a config share its keys, so a key is unknown only if none of them has it.

import {
  addConfigKeys,
  type ConfigKeys,
  createConfigKeys,
  matchMember,
  membersOf,
  opensObject,
  toUnknownKey
} from '../../engine/config/keys.js'
import type { ConfigMember, UnknownKey } from '../../model/config.js'
import { MAX_ISSUES, MAX_NESTING } from '../../model/limits.js'
import type { ConfigLayer } from '../../model/state.js'
import type { Values } from '../../text/data.js'
import { isPlainObject } from '../../text/data.js'
import { nearest } from '../../text/nearest.js'
import type { Subcommand } from './declared.js'
import { isLazy } from './declared.js'
import { configOwnerOf, sectionKeysOf, sharesConfig } from './sections.js'
import type { CompiledCommand } from './tree.js'
import { commandsOnPath, walkCommands } from './tree.js'

/** The keys of one command's section: the options of that command and of those below it. */
interface Scope {
  readonly command: CompiledCommand
  readonly onPath: readonly CompiledCommand[]
  readonly keys: ConfigKeys
  readonly sections: Map<string, readonly [parent: CompiledCommand, entry: Subcommand]>
  /** The commands whose options are not in `keys` yet. A lazy one is loaded only while a key is unaccounted for. */
  readonly unread: AsyncGenerator<CompiledCommand>
  /** The keys of the commands below it that have `requireSections`, which count only in their own sections. */
  readonly misplaced: Map<string, ConfigKeys>
  /** The first of those commands that could not be loaded. */
  unloaded?: UnknownKey['unloaded']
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
  const scope: Scope = {
    command,
    onPath,
    keys,
    sections,
    misplaced: new Map(),
    unread: walkCommands(command, sharesConfig, (path, error) => {
      scope.unloaded ??= { path, error }
    })
  }
  const { table } = onPath.includes(command) ? onPath.at(-1)! : command
  addConfigKeys(keys, (table.settings.requireSections ? command.table : table).options)
  for await (const each of walkCommands(command, entry => sharesConfig(entry) && !isLazy(entry)))
    addOwnKeys(scope, each)
  for (const [, { name, hidden }] of sections.values()) if (!hidden) keys.visible.add(name)
  return scope
}

function addOwnKeys({ command, keys, misplaced }: Scope, each: CompiledCommand): void {
  const { table, parent, path } = each
  const own = table.options.slice(parent?.table.options.length)
  if (each === command || !table.settings.requireSections) addConfigKeys(keys, own)
  else misplaced.set(path.slice(command.path.length).join('.'), addConfigKeys(createConfigKeys(), own))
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
    if (isPlainObject(member.value) && mayBeFoundCommand(member.key, scope)) continue
    unknown.push(...found.map(key => (asSection?.includes(key) ? key : explained(key, member, scope))))
  }
  return unknown
}

/** A declared command does not wait for `findCommands`, so the section of a found one is checked when that runs. */
function mayBeFoundCommand(key: string, { command, keys, sections }: Scope): boolean {
  const isTaken = sections.has(key) || keys.options.has(key) || keys.branches.has(key)
  return !!command.spec.findCommands && !isTaken && nearest(key, keys.visible) === undefined
}

/** A key that this section does not take may be one of a section below it, or of a command that does not load. */
function explained(
  unknown: UnknownKey,
  member: ConfigMember,
  { misplaced, unloaded, command }: Scope
): UnknownKey {
  const above = member.origin.path.slice(0, -1)
  const sections = [...misplaced]
    .filter(([, keys]) => [...matchMember(keys, member)].some(({ kind }) => kind === 'option'))
    .map(([section]) => [...above, section].join('.'))
  if (sections.length > 0) return { ...unknown, sections }
  const { key } = member
  const refusing = [...misplaced.values()].find(keys => keys.options.has(key))
  if (refusing) return { ...unknown, optionAt: each => refusing.options.get(each) }
  // Under `requireSections` no command below could read it here.
  return unloaded && !command.table.settings.requireSections ? { ...unknown, unloaded } : unknown
}

async function readNextCommand(scope: Scope): Promise<boolean> {
  const { done, value } = await scope.unread.next()
  if (!done) addOwnKeys(scope, value)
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
