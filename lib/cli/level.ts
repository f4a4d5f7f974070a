// One command on the path from the root, compiled together with what it inherits.
import { isObject } from '../data.js'
import { createOption, fold } from '../definitions/compile.js'
import { compileStrict } from '../definitions/compile-strict.js'
import { SETTINGS } from '../definitions/fields.js'
import { DefinitionError } from '../errors.js'
import type { Option, Table, Values } from '../records.js'
import { camelCase } from '../text/camel-case.js'
import { show } from '../text/printable.js'
import type { Definition, Settings } from '../types/definition.js'
import { checkCommand, refuseCommand } from './check-command.js'
import { COMPLETION_OPTION } from './completion/option.js'
import { configOptionOf } from './config-file.js'
import type { Command, LazyCommand } from './types.js'

export interface Level {
  readonly command: Command
  readonly parent: Level | undefined
  /** The subcommands' names from the root, which has none. */
  readonly path: string[]
  readonly table: Table
  /** By name and alias. */
  readonly subcommands: Map<string, Command | LazyCommand>
}

/** The id of `--help` and the like: they have spellings in a table, but no place among its options. */
export const BUILT_IN = -1

const INHERITED_SETTINGS = [
  'camelCase',
  'caseInsensitive',
  'abbreviations',
  'repeats',
  'env',
  'config',
  'singleDashLong',
  'endOfOptions'
] as const

/** An `env` given here replaces the root's own. */
export function rootLevel(root: Command, env?: Settings['env']): Level {
  checkCommand(root)
  return createLevel(root, undefined, env)
}

/** A default command stands in for its parent, so it answers that one's `--version` too. */
export async function childLevel(
  parent: Level,
  entry: Command | LazyCommand,
  isDefault = false
): Promise<Level> {
  const command = await loaded(entry)
  try {
    return createLevel(
      isDefault ? { ...command, version: command.version ?? parent.command.version } : command,
      parent,
      undefined
    )
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error
    throw new DefinitionError(
      error.reason,
      `${error.message} (in the command ${show([...parent.path, entry.name].join(' '))})`
    )
  }
}

export function isLazy(entry: Command | LazyCommand): entry is LazyCommand {
  return (entry as LazyCommand).load !== undefined
}

export async function loaded(entry: Command | LazyCommand): Promise<Command> {
  if (!isLazy(entry)) return entry
  let command: unknown = ((await entry.load()) as Values | undefined)?.default
  // A module that was compiled to CommonJS has its default export one level down.
  if (isObject(command) && command.name === undefined)
    command = command.default ?? { ...command, name: entry.name }
  if (!isObject(command))
    refuseCommand(entry.name, 'INVALID_PROPERTY', 'the module that load gives has no default export')
  checkCommand(command)
  const { name, aliases, description } = entry
  return { ...(command as Command), name, aliases, description: command.description ?? description }
}

function createLevel(command: Command, parent: Level | undefined, env: Settings['env']): Level {
  const settings: Values = {}
  if (parent) for (const key of INHERITED_SETTINGS) settings[key] = parent.table.settings[key]
  for (const [key, value] of Object.entries(command)) {
    if (value !== undefined && Object.hasOwn(SETTINGS, key)) settings[key] = value
  }
  if (env) settings.env = env
  const table = compileStrict(command.options, settings, parent?.table)
  addBuiltIn(table, { name: 'help', alias: 'h', type: Boolean, description: 'Show this help.' })
  if (command.version !== undefined) {
    addBuiltIn(table, { name: 'version', type: Boolean, description: 'Show the version.' })
  }
  if (command.completion && !parent) addBuiltIn(table, COMPLETION_OPTION)
  checkConfigOption(command, table)
  const path = parent ? [...parent.path, command.name] : []
  return { command, parent, path, table, subcommands: subcommandsOf(command, table) }
}

/** A misspelt name in `configFile` would turn the config off silently. A lazy subcommand may hold the option. */
function checkConfigOption(command: Command, { options }: Table): void {
  const name = configOptionOf(command.config)
  if (name === undefined || options.some(option => option.name === name || option.key === name)) return
  const mayDefine = (entry: Command | LazyCommand): boolean =>
    isLazy(entry) ||
    !!entry.options?.some(each => each.name === name || camelCase(each.name) === name) ||
    !!entry.commands?.some(mayDefine)
  if (!command.commands?.some(mayDefine))
    refuseCommand(
      command.name,
      'UNKNOWN_REFERENCE',
      `configFile names ${show(name)}, which is not one of its options`
    )
}

/** Each spelling yields to a definition that has it. */
function addBuiltIn({ long, short }: Table, definition: Definition): void {
  const option: Option = { ...createOption(definition, definition.name, BUILT_IN), rules: definition }
  long.claim(option.name, option)
  if (definition.alias) short.claim(definition.alias, option)
}

function subcommandsOf({ name, commands = [], defaultCommand }: Command, table: Table): Level['subcommands'] {
  const subcommands: Level['subcommands'] = new Map()
  for (const entry of commands) {
    checkCommand(entry)
    for (const word of [entry.name, ...(entry.aliases ?? [])]) {
      if (word.startsWith('-'))
        refuseCommand(entry.name, 'INVALID_PROPERTY', `${show(word)} would be read as an option`)
      if ((subcommands.get(fold(table, word)) ?? entry) !== entry) {
        refuseCommand(name, 'DUPLICATE_NAME', `two of its subcommands answer to ${show(word)}`)
      }
      subcommands.set(fold(table, word), entry)
    }
  }
  if (defaultCommand !== undefined && !subcommands.has(fold(table, defaultCommand))) {
    refuseCommand(
      name,
      'UNKNOWN_REFERENCE',
      `its defaultCommand ${show(defaultCommand)} is not one of its commands`
    )
  }
  return subcommands
}

export function findSubcommand(level: Level, word: string): Command | LazyCommand | undefined {
  return level.subcommands.get(fold(level.table, word))
}

/** From the root down to this level. */
export function lineage(level: Level): Level[] {
  return level.parent ? [...lineage(level.parent), level] : [level]
}

/** This level and every one below it that `wanted` lets through, parents first. */
export async function* descend(
  level: Level,
  wanted: (entry: Command | LazyCommand) => boolean
): AsyncGenerator<Level> {
  yield level
  for (const entry of level.command.commands ?? []) {
    if (wanted(entry)) yield* descend(await childLevel(level, entry), wanted)
  }
}
