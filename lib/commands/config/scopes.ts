// Which keys each object of a config may have, by the tables that the parse itself reads.

import { isAlias } from '../../cli/commands/declared.js'
import { declaredSecrets } from '../../cli/commands/declared-secrets.js'
import { sectionKeysOf, sharesConfig } from '../../cli/commands/sections.js'
import { type CompiledCommand, commandsOnPath, walkCommands } from '../../cli/commands/tree.js'
import { addConfigKeys, type ConfigKeys, createConfigKeys, takesConfig } from '../../engine/config/keys.js'
import { configSpellings } from '../../engine/definitions/spellings.js'
import type { UnknownKey } from '../../model/config.js'
import { fileFinderOf } from '../../model/file-finder.js'
import type { DeclaredSecrets } from '../../model/state.js'
import type { Option } from '../../model/table.js'

/** The current names of the sections, of the parts of an option's name and of an entry. All spellings of a key share it. */
export type Id = readonly string[]

/** The keys of one command's own options. */
interface Keys {
  readonly command: CompiledCommand
  readonly keys: ConfigKeys
}

/** The top of a file, a section, or an object that sets dotted names. */
export interface Scope {
  readonly id: Id
  /** The part of `id` that names sections. */
  readonly section: Id
  readonly tables: Keys[]
  /** Those of the commands below it that have `requireSections`. */
  readonly misplaced: Keys[]
  readonly sections: Map<string, Scope>
  readonly command: CompiledCommand | undefined
}

/** An option that a key sets. Commands may share a key, and each define it in its own way. */
export interface Owner {
  readonly option: Option
  readonly command: CompiledCommand
  readonly isFormer: boolean
}

export interface Program {
  readonly top: Scope
  readonly secrets: DeclaredSecrets
  /** The first lazy command that could not be loaded. */
  readonly unloaded: UnknownKey['unloaded']
}

/** `parent` is the command that lists `config`. Lazy commands are loaded, since any of them may have the key or a secret. */
export async function readProgram(parent: CompiledCommand, files: object): Promise<Program> {
  let unloaded: Program['unloaded']
  const scopes = new Map<CompiledCommand, Scope>()
  const ownKeys = new Map<CompiledCommand, Keys>()
  const sectionKeys = new Map<CompiledCommand, Map<unknown, string[]>>()
  const commands = walkCommands(
    commandsOnPath(parent)[0]!,
    entry => sharesConfig(entry) && !isAlias(entry),
    (path, error) => {
      unloaded ??= { path, error }
    }
  )
  let top: Scope | undefined
  for await (const command of commands) {
    const { path, table, spec, entry } = command
    const onPath = commandsOnPath(command)
    const options = table.options.slice(command.parent?.table.options.length)
    const own = { command, keys: addConfigKeys(createConfigKeys(), options) }
    ownKeys.set(command, own)
    const isReader = readsFiles(command, parent, files)
    const tables = isReader ? onPath.map(each => ownKeys.get(each)!) : []
    const scope: Scope = { id: path, section: path, tables, misplaced: [], sections: new Map(), command }
    top ??= scope
    scopes.set(command, scope)
    sectionKeys.set(command, keysByEntry(command))
    if (!command.parent) continue
    // The top of a file is also the section of a subcommand that has the config.
    for (const key of sectionKeys.get(command.parent)!.get(entry) ?? []) {
      scopes.get(command.parent)!.sections.set(key, scope)
      if (isReader && command.parent.spec.config && !top.sections.has(key)) top.sections.set(key, scope)
    }
    if (!isReader) continue
    for (const above of onPath.slice(0, -1).map(each => scopes.get(each)!)) {
      const isRead = !table.settings.requireSections || (above === top && !!spec.config)
      ;(isRead ? above.tables : above.misplaced).push(own)
    }
    if (spec.config) top.tables.push(...tables.filter(each => !top!.tables.includes(each)))
  }
  return { top: top!, secrets: declaredSecrets([...scopes.keys()]), unloaded }
}

/** A function that is not `configFiles`' own may pass these files on. */
function readsFiles(command: CompiledCommand, parent: CompiledCommand, files: object): boolean {
  const { config } = command.table.settings
  return (
    config === files || config === parent.table.settings.config || (config != null && !fileFinderOf(config))
  )
}

function keysByEntry(command: CompiledCommand): Map<unknown, string[]> {
  const keys = new Map<unknown, string[]>()
  for (const [key, entry] of sectionKeysOf(command)) keys.set(entry, [...(keys.get(entry) ?? []), key])
  return keys
}

export function ownersOf(tables: Keys[], key: string): Owner[] {
  return tables.flatMap(({ command, keys }) => {
    const option = keys.options.get(key)
    return option && takesConfig(option) ? { option, command, isFormer: keys.former.has(key) } : []
  })
}

/** A key that is one option's name, and another's alias or former name, is the first one's. */
export function idOf({ section }: Scope, owners: Owner[], key: string): Id {
  const hasName = ({ option }: Owner) =>
    configSpellings(option.name).some(name => `.${name}`.endsWith(`.${key}`))
  return [...section, ...(owners.find(hasName) ?? owners[0]!).option.name.split('.')]
}

export function isKeyed({ option }: Owner): boolean {
  return option.shape.kind === 'map'
}

/** The scopes of an object under this key. A section may have the name of a branch, whose keys then come first. */
export function scopesAt(scope: Scope, key: string): Scope[] {
  const inBranch = (tables: Keys[]) =>
    tables.flatMap(({ command, keys }) =>
      keys.branches.has(key) ? { command, keys: keys.branches.get(key)! } : []
    )
  const section = scope.sections.get(key) ?? []
  const branches = [...scope.tables, ...scope.misplaced].find(({ keys }) => keys.branches.has(key))?.keys
    .branches
  if (!branches) return [section].flat()
  const [name] = [...branches].find(([, branch]) => branch === branches.get(key))!
  const branch: Scope = {
    id: [...scope.id, name],
    section: scope.section,
    tables: inBranch(scope.tables),
    misplaced: inBranch(scope.misplaced),
    sections: new Map(),
    command: undefined
  }
  return [branch, section].flat()
}

/** Whether a section's key comes from `renamedFrom`. */
export function isFormerSection({ command }: Scope, key: string): boolean {
  const names = command ? [command.entry.name, ...(command.entry.aliases ?? [])] : [key]
  return !names.some(name => configSpellings(name).includes(key))
}

export function startsWith(id: Id, start: Id): boolean {
  return start.length <= id.length && start.every((part, at) => part === id[at])
}

export function isSameId(a: Id, b: Id): boolean {
  return a.length === b.length && startsWith(a, b)
}
