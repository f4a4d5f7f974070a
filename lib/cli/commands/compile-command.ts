import { addBuiltIn, compile, inheritedSettings } from '../../engine/definitions/compile.js'
import { SETTINGS } from '../../engine/definitions/fields.js'
import { messagesOf } from '../../engine/definitions/messages.js'
import { readerOf } from '../../model/config-call.js'
import { DefinitionError, invalidCommand } from '../../model/errors.js'
import { MAX_COMMAND_DEPTH } from '../../model/limits.js'
import type { Table } from '../../model/table.js'
import type { Settings } from '../../model/types/definition.js'
import { camelCase } from '../../text/camel-case.js'
import { isObject, type Values } from '../../text/data.js'
import { show } from '../../text/printable.js'
import type { Command, LazyCommand } from '../types.js'
import { checkCommand } from './check-command.js'
import type { Subcommand } from './declared.js'
import { declaredCommands, declaredOptions, isLazy, STANDS_ALONE } from './declared.js'
import { sharedVariableTest } from './shared-variables.js'
import { REWORD, type Rewordable } from './standalone.js'
import { checkHyphenAliases, subcommandsByWord } from './subcommand-names.js'
import type { CompiledCommand } from './tree.js'
import { findSubcommand, nearestSetting } from './tree.js'
import { addedMiddleware, namingMiddleware } from './used-middleware.js'

export const SHELLS = ['bash', 'zsh', 'fish', 'powershell', 'nushell'] as const

export type Shell = (typeof SHELLS)[number]

/** An `env` given here replaces the root's own. */
export function compileRoot(root: Command, env?: Settings['env']): CompiledCommand {
  checkCommand(root)
  return compileCommand(root, root, undefined, env)
}

/** A default command stands in for its parent, so it answers that one's `--version` too. */
async function compileSubcommand(
  parent: CompiledCommand,
  entry: Subcommand,
  isDefault = false
): Promise<CompiledCommand> {
  if (parent.path.length === MAX_COMMAND_DEPTH) {
    throw invalidCommand(
      entry.name,
      'CONTRADICTION',
      `it is more than ${MAX_COMMAND_DEPTH} commands deep, so some command must list itself`
    )
  }
  const spec = isLazy(entry) ? await loadCommand(entry) : entry
  try {
    return compileCommand(
      isDefault ? { ...spec, version: spec.version ?? parent.spec.version } : spec,
      entry,
      parent
    )
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error
    throw new DefinitionError(
      error.reason,
      `${error.message} (in the command ${show([...parent.path, entry.name].join(' '))})`
    )
  }
}

/** The command as its module has it. */
export async function loadModuleOf(entry: LazyCommand): Promise<Command> {
  let spec: unknown = ((await entry.load()) as Values | undefined)?.default
  // A module that was compiled to CommonJS has its default export one level down.
  if (isObject(spec) && spec.name === undefined) spec = spec.default ?? { ...spec, name: entry.name }
  if (!isObject(spec))
    throw invalidCommand(entry.name, 'INVALID_PROPERTY', 'the module that load gives has no default export')
  checkCommand(spec)
  return spec as Command
}

async function loadCommand(entry: LazyCommand): Promise<Command> {
  const spec = await loadModuleOf(entry)
  const { name, aliases, renamedFrom, description, deprecated } = entry
  return {
    ...spec,
    name,
    aliases,
    renamedFrom,
    description: spec.description ?? description,
    deprecated: deprecated ?? spec.deprecated
  }
}

function compileCommand(
  spec: Command,
  entry: Subcommand,
  parent: CompiledCommand | undefined,
  env?: Settings['env']
): CompiledCommand {
  // The commands of `command.with` may repeat their parent's config, which they share as if they had none.
  if (spec.config && spec.config === parent?.table.settings.config) spec = { ...spec, config: undefined }
  const standsAlone = STANDS_ALONE in spec || !!parent?.table.standsAlone
  const settings = (parent ? inheritedSettings(parent.table.settings) : {}) as Values
  if (standsAlone)
    for (const key of ['config', 'envPrefix', 'camelCase', 'dotted', 'omitAbsent']) delete settings[key]
  for (const key of Object.keys(spec) as (keyof Command)[]) {
    if (spec[key] !== undefined && Object.hasOwn(SETTINGS, key)) settings[key] = spec[key]
  }
  if (env) settings.env = env
  const inherited = (!standsAlone && parent?.middleware) || []
  const added = spec.use ? addedMiddleware(spec, inherited) : []
  const middleware = [...inherited, ...added]
  // TypeScript cannot see the `camelCase` or `dotted` of a parent, or of the command that uses a middleware, so it types values by their names.
  const answersToNames = !!(settings.camelCase || settings.dotted) && (!!parent || middleware.length > 0)
  const options = added.length > 0 ? [spec, ...added].flatMap(each => each.options ?? []) : spec.options
  const path = parent ? [...parent.path, spec.name] : []
  const above = parent && {
    table: parent.table,
    hasHandler: !!parent.spec.run,
    standsAlone,
    command: { path, mayShareVariable: parent.mayShareVariable }
  }
  const table = namingMiddleware(middleware, () => compile(options, settings, above, answersToNames))
  const messages = messagesOf(settings)
  if (settings.messages)
    spec = {
      ...spec,
      commands: spec.commands?.map(each => (each as Rewordable)?.[REWORD]?.(messages) ?? each)
    }
  const command: CompiledCommand = {
    spec,
    entry,
    parent,
    path,
    table,
    subcommands: subcommandsByWord(spec, table),
    middleware,
    messages,
    mayShareVariable: parent?.mayShareVariable ?? sharedVariableTest(spec),
    enter(entry, isDefault) {
      return compileSubcommand(this, entry, isDefault)
    }
  }
  addBuiltIns(command)
  // The options of a default command can stand where its siblings' names do.
  if (parent && entry === findSubcommand(parent, parent.spec.defaultCommand ?? '')) {
    for (const sibling of parent.spec.commands!) checkHyphenAliases(sibling, table)
  }
  const { option, directory, profile } = readerOf(spec.config) ?? {}
  for (const name of [option, directory, profile]) checkConfigOption(spec, table, name)
  return command
}

function addBuiltIns(command: CompiledCommand): void {
  const { spec, parent, table, messages } = command
  const helpAliases = nearestSetting(command, 'helpOption')?.aliases ?? []
  addBuiltIn(table, {
    name: 'help',
    aliases: ['h', ...helpAliases],
    type: Boolean,
    description: messages.helpDescription
  })
  const { aliases, inherited } = nearestSetting(command, 'versionOption') ?? {}
  if ((inherited ? nearestSetting(command, 'version') : spec.version) !== undefined) {
    addBuiltIn(table, { name: 'version', aliases, type: Boolean, description: messages.versionDescription })
  }
  if (nearestSetting(command, 'showConfig') && !table.standsAlone)
    addBuiltIn(table, { name: 'show-config', type: Boolean, description: messages.showConfigDescription })
  if (spec.completion && !parent) {
    const { shellPlaceholder: typeLabel, completionDescription: description } = messages
    addBuiltIn(table, { name: 'completion', choices: SHELLS, typeLabel, description })
  }
}

/** A misspelt name in `configFile` or `configFiles` would turn the config off silently. A lazy subcommand may hold the option. */
function checkConfigOption(spec: Command, { options }: Table, name: string | undefined): void {
  if (name === undefined || options.some(option => option.name === name || option.key === name)) return
  const mayDefine = (entry: Subcommand) =>
    isLazy(entry) || declaredOptions(entry).some(each => each.name === name || camelCase(each.name) === name)
  if (!declaredCommands(spec).slice(1).some(mayDefine)) {
    throw invalidCommand(
      spec.name,
      'UNKNOWN_REFERENCE',
      `configFile names ${show(name)}, which is not one of its options`
    )
  }
}
