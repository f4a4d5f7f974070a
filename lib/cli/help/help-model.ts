// What help says of a command, before it is laid out.

import { withHyphens } from '../../engine/definitions/labels.js'
import { isRequired } from '../../engine/definitions/results.js'
import { isNamed, namedOptions, usableSpellings } from '../../engine/definitions/spellings.js'
import { BUILT_IN, type Option } from '../../model/table.js'
import { append, toArray, withoutUndefined } from '../../text/data.js'
import type { CompiledCommand } from '../commands/tree.js'
import { commandsOnPath, findSubcommand, hasSubcommands, invocationOf, topicsOf } from '../commands/tree.js'
import type { HelpEntry, HelpModel } from '../types.js'
import { helpEntry, positionalEntry, positionalNotation, valueNotation } from './help-entry.js'

/** `defaults` are the commands that run when none is named. */
export function helpModel(command: CompiledCommand, defaults: CompiledCommand[] = []): HelpModel {
  const { spec, table, messages } = command
  const firstOwn = command.parent?.table.options.length ?? 0
  const own = ownOptions(command)
  const inherited = table.options
    .slice(0, firstOwn)
    .filter(option => !option.fields.hidden && isNamed(option))
  const builtIns = [...namedOptions(table)].filter(option => option.id === BUILT_IN)
  const isGlobal = ({ name }: Option) => name === 'show-config' && !!command.parent
  const defaultCommand =
    spec.defaultCommand === undefined ? undefined : findSubcommand(command, spec.defaultCommand)
  const invocation = invocationOf(command)
  const positionals = positionalsOf(own)
  const program = commandsOnPath(command)[0]!.spec.name
  const withName = (text: string) => text.replace(/^\$0(?=\s|$)/gm, () => program)
  return {
    name: spec.name,
    invocation,
    aliases: [...(spec.aliases ?? [])],
    ...(spec.version !== undefined && { version: spec.version }),
    description: spec.description ?? '',
    ...(spec.deprecated !== undefined && { deprecated: spec.deprecated }),
    usage: spec.usage?.length
      ? toArray(spec.usage).flatMap(lines => withName(lines).split('\n'))
      : usageLines(command, invocation, [...own, ...inherited], positionals),
    arguments: positionals
      .filter(option => !option.definition.defaultOption)
      .map(option => positionalEntry(option, command)),
    groups: [
      ...groupsOf([...own.filter(isNamed), ...builtIns.filter(option => !isGlobal(option))], command),
      {
        title: messages.defaultCommandHeading,
        inherited: true,
        options: defaults.flatMap(each => entriesOf(ownOptions(each).filter(isNamed), each))
      },
      {
        title: messages.globalOptionsHeading,
        inherited: true,
        options: entriesOf([...inherited, ...builtIns.filter(isGlobal)], command)
      }
    ].filter(group => group.options.length > 0),
    commands: [...(spec.commands ?? []), ...(command.unusedAliases ?? [])]
      .filter(entry => !entry.hidden)
      .map(entry => ({
        name: entry.name,
        aliases: [...(entry.aliases ?? [])],
        description: entry.description ?? '',
        isDefault: entry === defaultCommand,
        ...withoutUndefined({ group: entry.group, deprecated: entry.deprecated })
      })),
    ...(topicsOf(command).length > 0 && { topics: topicsOf(command).map(topic => ({ ...topic })) }),
    examples: (spec.examples ?? []).map(example =>
      typeof example === 'string'
        ? { command: withName(example) }
        : { ...example, command: withName(example.command) }
    ),
    footer: spec.footer ?? ''
  }
}

function ownOptions({ table, parent }: CompiledCommand): Option[] {
  return table.options.slice(parent?.table.options.length).filter(option => !option.fields.hidden)
}

/** The options that take bare words, in the order of the command line. */
function positionalsOf(options: Option[]): Option[] {
  const first = options.filter(({ fields, definition }) => fields.positional || definition.defaultOption)
  return [...first, ...options.filter(option => option.fields.rest)]
}

function usageLines(
  command: CompiledCommand,
  invocation: string,
  options: Option[],
  positionals: Option[]
): string[] {
  const { spec, table, messages } = command
  const takesBareWords = new Set(positionals)
  const notationsOf = (option: Option) =>
    usableSpellings(option, table)
      .slice(0, 1)
      .map(each => withHyphens(each, table) + valueNotation(option, messages))
  const groups = new Map<string, string[]>()
  for (const option of options) {
    const { oneOf } = option.fields
    if (oneOf === undefined) continue
    if (takesBareWords.has(option)) append(groups, oneOf, positionalNotation(option, table, true))
    else for (const notation of notationsOf(option)) append(groups, oneOf, notation)
  }
  const required = options
    .filter(option => isRequired(option) && !takesBareWords.has(option))
    .flatMap(notationsOf)
  const notationOf = (group: string) => {
    const members = groups.get(group)!
    groups.delete(group)
    return members.length > 1 ? `(${members.join(' | ')})` : members[0]!
  }
  // A group with a positional stands where that is read.
  const words = positionals.flatMap(option => {
    const { oneOf } = option.fields
    if (oneOf === undefined) return positionalNotation(option, table)
    return groups.has(oneOf) ? notationOf(oneOf) : []
  })
  const alternatives = [...groups.keys()].map(notationOf)
  const line = (...end: string[]) =>
    [invocation, `[${messages.optionsPlaceholder}]`, ...required, ...alternatives, ...end].join(' ')
  const [needed, optional] = [`<${messages.commandPlaceholder}>`, `[${messages.commandPlaceholder}]`]
  if (!hasSubcommands(command)) return [line(...words)]
  if (!spec.run) return [line(...words, spec.defaultCommand ? optional : needed)]
  return words.length > 0 ? [line(...words), line(needed)] : [line(optional)]
}

function groupsOf(options: Option[], command: CompiledCommand): HelpModel['groups'] {
  const { optionsHeading } = command.messages
  const groups = new Map<string, Option[]>([[optionsHeading, []]])
  for (const option of options) {
    const titles = toArray(option.definition.group).filter(Boolean)
    if (titles.length === 0) append(groups, optionsHeading, option)
    for (const title of titles) append(groups, title, option)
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
