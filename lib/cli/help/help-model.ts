// What help says of a command, before it is laid out.

import { withHyphens } from '../../engine/definitions/labels.js'
import { isRequired } from '../../engine/definitions/results.js'
import { isNamed, namedOptions, usableSpellings } from '../../engine/definitions/spellings.js'
import { BUILT_IN, type Option } from '../../model/table.js'
import { append, toArray } from '../../text/data.js'
import { type CompiledCommand, commandsOnPath, findSubcommand } from '../commands/compile-command.js'
import type { HelpEntry, HelpModel } from '../types.js'
import { helpEntry, positionalNotation, valueNotation } from './help-entry.js'

export function helpModel(command: CompiledCommand): HelpModel {
  const { spec, table, messages } = command
  const firstOwn = command.parent?.table.options.length ?? 0
  const visible = table.options.filter(option => !option.fields.hidden)
  const own = visible.filter(option => option.id >= firstOwn)
  const inherited = visible.filter(option => option.id < firstOwn && isNamed(option))
  const builtIns = [...namedOptions(table)].filter(option => option.id === BUILT_IN)
  const defaultCommand =
    spec.defaultCommand === undefined ? undefined : findSubcommand(command, spec.defaultCommand)
  const invocation = commandsOnPath(command)
    .map(each => each.spec.name)
    .join(' ')
  const positionals = positionalsOf(own)
  return {
    name: spec.name,
    invocation,
    aliases: [...(spec.aliases ?? [])],
    ...(spec.version !== undefined && { version: spec.version }),
    description: spec.description ?? '',
    usage: usageLines(command, invocation, [...own, ...inherited], positionals),
    arguments: positionals.filter(option => !isNamed(option)).map(option => helpEntry(option, command)),
    groups: [
      ...groupsOf([...own.filter(isNamed), ...builtIns], command),
      { title: messages.globalOptionsHeading, inherited: true, options: entriesOf(inherited, command) }
    ].filter(group => group.options.length > 0),
    commands: (spec.commands ?? [])
      .filter(entry => !entry.hidden)
      .map(entry => ({
        name: entry.name,
        aliases: [...(entry.aliases ?? [])],
        description: entry.description ?? '',
        isDefault: entry === defaultCommand
      })),
    examples: (spec.examples ?? []).map(example =>
      typeof example === 'string' ? { command: example } : { ...example }
    ),
    footer: spec.footer ?? ''
  }
}

/** The options that take bare words, in the order of the command line. */
function positionalsOf(options: Option[]): Option[] {
  const first = options.filter(({ fields, definition }) => fields.positional || definition.defaultOption)
  return [...first, ...options.filter(option => option.fields.rest)]
}

function usageLines(
  { spec, table, subcommands, messages }: CompiledCommand,
  invocation: string,
  options: Option[],
  positionals: Option[]
): string[] {
  const takesBareWords = new Set(positionals)
  const required = options
    .filter(option => isRequired(option) && isNamed(option) && !takesBareWords.has(option))
    .flatMap(option =>
      usableSpellings(option, table)
        .slice(0, 1)
        .map(each => withHyphens(each, table) + valueNotation(option, messages))
    )
  const line = (...end: string[]) =>
    [invocation, `[${messages.optionsPlaceholder}]`, ...required, ...end].join(' ')
  const words = positionals.map(option => positionalNotation(option, table))
  const [needed, optional] = [`<${messages.commandPlaceholder}>`, `[${messages.commandPlaceholder}]`]
  if (subcommands.size === 0) return [line(...words)]
  if (!spec.run) return [line(...words, spec.defaultCommand ? optional : needed)]
  return words.length > 0 ? [line(...words), line(needed)] : [line(optional)]
}

function groupsOf(options: Option[], command: CompiledCommand): HelpModel['groups'] {
  const { optionsHeading } = command.messages
  const groups = new Map<string, Option[]>([[optionsHeading, []]])
  for (const option of options) {
    const titles = toArray(option.definition.group).filter(Boolean)
    for (const title of titles.length > 0 ? titles : [optionsHeading]) append(groups, title, option)
  }
  return Array.from(groups, ([title, members]) => ({
    title,
    inherited: false,
    options: entriesOf(members, command)
  }))
}

function entriesOf(options: Option[], command: CompiledCommand): HelpEntry[] {
  return options.map(option => helpEntry(option, command)).filter(entry => entry.spellings.length > 0)
}
