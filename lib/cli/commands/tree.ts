import { foldCase } from '../../engine/definitions/table.js'
import type { CommandPlace, Table } from '../../model/table.js'
import type { Messages } from '../../text/messages.js'
import type { Command, Middleware, Topic } from '../types.js'
import type { Subcommand } from './declared.js'
import { isAlias } from './declared.js'

/** One command on the path from the root, compiled together with what it inherits. */
export interface CompiledCommand {
  /** What the program wrote. Once `findCommands` has been called, its `commands` hold what that gave too. */
  spec: Command
  /** What `findCommands` gave, once it has been called. */
  found?: Set<Subcommand>
  /** The aliases among those whose names were taken. Only help lists them. */
  unusedAliases?: readonly Subcommand[]
  /** How its parent lists it. For a lazy command that is not `spec`. */
  readonly entry: Subcommand
  readonly parent: CompiledCommand | undefined
  /** The subcommands' names from the root, which has none. */
  readonly path: string[]
  readonly table: Table
  /** By name and alias. */
  readonly subcommands: Map<string, Subcommand>
  /** Its parents' middleware and its own, in the order of their setups. */
  readonly middleware: readonly Middleware[]
  readonly messages: Messages
  readonly mayShareVariable: CommandPlace['mayShareVariable']
  /** Loads and compiles a subcommand. It is a method, so that the files which load on use need no copy of the compiler. */
  enter(entry: Subcommand, isDefault?: boolean): Promise<CompiledCommand>
}

export function findSubcommand(
  { subcommands, table }: CompiledCommand,
  word: string
): Subcommand | undefined {
  return subcommands.get(foldCase(table, word))
}

export function hasSubcommands({ subcommands, spec }: CompiledCommand): boolean {
  return subcommands.size > 0 || !!spec.findCommands
}

export function topicsOf({ spec, parent }: CompiledCommand): readonly Topic[] {
  return (!parent && spec.topics) || []
}

export function findTopic(command: CompiledCommand, word: string): Topic | undefined {
  return topicsOf(command).find(({ name }) => foldCase(command.table, name) === foldCase(command.table, word))
}

/** The commands from the root down to this one. */
export function commandsOnPath(command: CompiledCommand): CompiledCommand[] {
  const commands = []
  for (let each: CompiledCommand | undefined = command; each; each = each.parent) commands.push(each)
  return commands.reverse()
}

/** The command itself, or the program's own command above a ready-made or external one. */
export function ownCommandOf(command: CompiledCommand): CompiledCommand {
  return command.table.standsAlone && command.parent ? ownCommandOf(command.parent) : command
}

/**
 * This command and every one below it that `wanted` lets through, parents first.
 * Where a command lists itself or a parent, the walk ends there. With `onFailure`, it goes on past one that does not load.
 */
export async function* walkCommands(
  root: CompiledCommand,
  wanted: (entry: Subcommand) => boolean,
  onFailure?: (path: string[], error: unknown) => void
): AsyncGenerator<CompiledCommand> {
  const pending: [parent: CompiledCommand, entry: Subcommand][] = []
  const addChildren = (parent: CompiledCommand) => {
    const above = new Set(parent.subcommands.size > 0 ? commandsOnPath(parent).map(each => each.entry) : [])
    for (const entry of parent.spec.commands?.toReversed() ?? [])
      if (!above.has(entry) && !isAlias(entry)) pending.push([parent, entry])
  }
  yield root
  addChildren(root)
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parent, entry] = next
    if (!wanted(entry)) continue
    const command = await parent.enter(entry).catch(error => {
      if (!onFailure) throw error
      onFailure([...parent.path, entry.name], error)
    })
    if (!command) continue
    yield command
    addChildren(command)
  }
}

/** The default command, that one's default command, and so on. */
export async function compileDefaults(command: CompiledCommand): Promise<CompiledCommand[]> {
  const defaults: CompiledCommand[] = []
  for (let parent = command; parent.spec.defaultCommand !== undefined; defaults.push(parent)) {
    parent = await parent.enter(findSubcommand(parent, parent.spec.defaultCommand)!)
  }
  return defaults
}

/** The setting of the last command on the path that has it. */
export function nearestSetting<Key extends keyof Command>(
  command: CompiledCommand,
  key: Key
): Command[Key] | undefined {
  let owner = command
  while (owner.spec[key] === undefined && owner.parent) owner = owner.parent
  return owner.spec[key]
}

/** The program's name and the subcommands' down to this one: `ship remote add`. */
export function invocationOf(command: CompiledCommand): string {
  return commandsOnPath(command)
    .map(({ spec }) => spec.name)
    .join(' ')
}
