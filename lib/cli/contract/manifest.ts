// A tree of commands as JSON.

import { isNamed, spellingsOf, usableSpellings } from '../../engine/definitions/spellings.js'
import { variablesOf } from '../../engine/definitions/variables.js'
import { readerOf } from '../../model/config-call.js'
import type { Manifest, StoredDefinition } from '../../model/stored.js'
import type { Option } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { toArray } from '../../text/data.js'
import { isLazy, STANDS_ALONE } from '../commands/declared.js'
import { sharedVariableTest } from '../commands/shared-variables.js'
import type { CompiledCommand } from '../commands/tree.js'
import { commandsOnPath, findSubcommand, nearestSetting, walkCommands } from '../commands/tree.js'
import type { Command } from '../types.js'
import type { Storing } from './stored-definition.js'
import { type StoreOptions, storedDefinition, storedFields, UNSHOWN } from './stored-definition.js'

type NotStored =
  | 'options'
  | 'commands'
  | 'inherits'
  | 'use'
  | 'argv'
  | 'env'
  | 'messages'
  | 'run'
  | 'onError'
  | 'help'
  | 'ask'
  | 'mayAsk'
  | 'printResult'

/** In the order in which they are written. `options` and `commands` follow them. */
const FIELDS: Record<
  | Exclude<keyof Command, NotStored>
  | 'handler'
  | 'standalone'
  | 'profileOption'
  | 'configName'
  | 'configLoaders',
  Storing
> = {
  name: 'value',
  aliases: 'value',
  renamedFrom: 'value',
  description: 'prose',
  version: 'prose',
  hidden: 'value',
  deprecated: 'prose',
  group: 'prose',
  usage: 'prose',
  examples: 'prose',
  footer: 'prose',
  topics: 'prose',
  handler: 'value',
  standalone: 'value',
  defaultCommand: 'value',
  findCommands: 'value',
  completion: 'value',
  showConfig: 'value',
  helpOption: 'value',
  versionOption: 'value',
  camelCase: 'value',
  dotted: 'value',
  omitAbsent: 'value',
  caseInsensitive: 'value',
  abbreviations: 'value',
  singleDashLong: 'value',
  endOfOptions: 'value',
  flagValues: 'value',
  repeats: 'value',
  partial: 'value',
  stopAtFirstUnknown: 'value',
  stopAtFirstPositional: 'value',
  loose: 'value',
  envPrefix: 'value',
  config: 'value',
  profileOption: 'value',
  configName: 'value',
  configLoaders: 'value',
  unknownConfigKeys: 'value',
  requireSections: 'value',
  check: 'value',
  meta: 'value'
}

const INHERITED_FIELDS = ['showConfig', 'helpOption', 'versionOption'] as const

/** `isPublic` leaves out what help does: hidden options and commands, and `meta`. */
export async function manifestOf(top: CompiledCommand, isPublic: boolean): Promise<Manifest> {
  const parentsWordsOnly = new Set(
    top.parent?.table.options.filter(option => !isReachable(option, top)).map(({ name }) => name)
  )
  const commands: CompiledCommand[] = []
  for await (const command of walkCommands(top, entry => !(isPublic && entry.hidden))) commands.push(command)
  const above = commandsOnPath(top)
  const loaded = new Map(
    [...above, ...commands].flatMap(({ entry, spec }) => (isLazy(entry) ? [[entry, spec]] : []))
  )
  const how: StoreOptions = {
    mayShareVariable: sharedVariableTest(above[0]!.spec, loaded),
    isListed: option => !(isPublic && option.fields.hidden) && !parentsWordsOnly.has(option.name),
    isPublic
  }
  const manifests = new Map<CompiledCommand, Manifest>()
  for (const command of commands) {
    const manifest = storedCommand(command, command === top, how)
    manifests.set(command, manifest)
    if (command !== top) manifests.get(command.parent!)!.commands.push(manifest)
  }
  for (const [command, manifest] of manifests) {
    const { name } = findSubcommand(command, command.spec.defaultCommand ?? '') ?? {}
    if (!manifest.commands.some(each => each.name === name)) delete manifest.defaultCommand
  }
  return manifests.get(top)!
}

/** The first command of a manifest also holds what it inherits, so that it can be read alone. */
function storedCommand(command: CompiledCommand, isTop: boolean, how: StoreOptions): Manifest {
  const { spec, entry, table, parent } = command
  const reader = readerOf(spec.config)
  const fields: Values = {
    ...spec,
    ...(isTop && inheritedFields(command)),
    hidden: entry.hidden || undefined,
    group: entry.group,
    handler: spec.run && true,
    profileOption: reader?.profile,
    configName: reader?.name,
    configLoaders: reader?.name && reader.extensions,
    standalone: STANDS_ALONE in spec || undefined,
    check: spec.check && true,
    findCommands: spec.findCommands && true,
    // Its values are input, as those of the environment are, and may hold secrets.
    config: (isTop ? table.settings.config : spec.config) == null ? undefined : {},
    ...(how.isPublic && UNSHOWN)
  }
  const firstOwn = parent?.table.options.length ?? 0
  const own = table.options.slice(firstOwn).filter(how.isListed)
  const inherited = isTop ? table.options.slice(0, firstOwn).filter(how.isListed) : []
  return {
    ...storedFields(FIELDS, fields),
    name: spec.name,
    options: [
      ...own.map(option => storedDefinition(option, table, how)),
      ...inherited.map(option => inheritedDefinition(option, command, how))
    ],
    commands: []
  }
}

function inheritedFields(command: CompiledCommand): Values {
  const fields: Values = { ...command.table.settings }
  for (const { spec } of commandsOnPath(command))
    for (const field of INHERITED_FIELDS) fields[field] = spec[field] ?? fields[field]
  if (nearestSetting(command, 'versionOption')?.inherited) fields.version = nearestSetting(command, 'version')
  return fields
}

/** A parent's option can follow a subcommand's name, unless it is positional or the subcommand has taken its name. */
function isReachable({ id, name }: Option, { table }: CompiledCommand): boolean {
  return isNamed(table.options[id]!) && usableSpellings(table.options[id]!, table).includes(name)
}

function inheritedDefinition(
  option: Option,
  { table }: CompiledCommand,
  how: StoreOptions
): StoredDefinition {
  const usable = usableSpellings(option, table, spellingsOf(option))
  const { positional, named, trailing, defaultOption, ...stored } = storedDefinition(option, table, how)
  if (!usable.includes(stored.alias as string)) delete stored.alias
  for (const field of ['aliases', 'hiddenAliases', 'renamedFrom'])
    if (stored[field])
      stored[field] = toArray(stored[field] as string[]).filter(each => usable.includes(each))
  if (table.links.numberShorthand !== option) delete stored.numberShorthand
  if (table.settings.envPrefix && variablesOf(option).length === 0) stored.env = false
  return stored as StoredDefinition
}
