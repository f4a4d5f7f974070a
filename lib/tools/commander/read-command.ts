// Turns a commander `Command` into argdef's own model, for `lint` and `import`.

import { camelCaseKey } from '../../engine/definitions/spellings.js'
import { MAX_COMMAND_DEPTH } from '../../model/limits.js'
import { withoutUndefined } from '../../text/data.js'
import type { CommanderArgument, CommanderCommand } from './api.js'
import { Grammar } from './grammar.js'
import type { PortedCommand, PortedOption } from './ported.js'
import { type CommandSettings, settingsOf } from './private-fields.js'
import { type Reading, readOptions } from './read-options.js'
import { readValues } from './read-values.js'
import { Spellings, withoutHyphens } from './spellings.js'

const HELP_EVENTS = ['beforeAllHelp', 'beforeHelp', 'afterHelp', 'afterAllHelp', '--help']

/** `name` is for a program that has none of its own. */
export function readProgram(root: CommanderCommand, name: string): PortedCommand {
  const ported = readCommand(root, new Spellings(), new Set(), 0)
  return { ...ported, fields: { ...ported.fields, name: ported.fields.name || name, repeats: 'last' } }
}

function readCommand(
  command: CommanderCommand,
  outer: Spellings,
  longShortFlags: Set<string>,
  depth: number
): PortedCommand {
  if (depth > MAX_COMMAND_DEPTH) throw new Error(`its commands nest more than ${MAX_COMMAND_DEPTH} deep`)
  const settings = settingsOf(command)
  const reading: Reading = { command, settings, spellings: outer.copy(), notes: [] }
  const { spellings, notes } = reading
  const builtIns = readBuiltIns(reading)
  const options = readOptions(reading)
  for (const { short = '' } of command.options) if (/^-[^-]./u.test(short)) longShortFlags.add(short)

  const children = command.commands.filter(child => settingsOf(child).name !== '*')
  const isLeaf = children.length === 0
  const defaultCommand = children.some(child => settingsOf(child).name === settings.defaultCommand)
    ? settings.defaultCommand
    : undefined
  const hasCatchAll = children.length < command.commands.length || command.listenerCount('command:*') > 0
  const takesAnyCommand =
    !isLeaf && !defaultCommand && !settings.hasAction && (hasCatchAll || settings.isEventDriven)
  const hasHandler = isLeaf || takesAnyCommand || (settings.hasAction && !defaultCommand)
  const allowsUnknown = settings.isExecutable || (hasHandler && !takesAnyCommand && settings.allowsUnknown)
  const takesAnything = settings.isExecutable || takesAnyCommand || (isLeaf && hasCatchAll)
  const declared = hasHandler && !takesAnything ? settings.arguments : []
  const takesMore = takesAnything || settings.allowsExcess
  const argumentCount = allowsUnknown ? countOf(declared, takesMore) : undefined
  options.push(...declared.map((_, at) => readArgument(declared, at, !!argumentCount && isLeaf, spellings)))
  if (hasHandler && takesMore && !allowsUnknown && !declared.at(-1)?.variadic) {
    const definition = {
      name: spellings.name('excess', 'arguments'),
      positional: true,
      multiple: true,
      hidden: true
    }
    options.push({ definition, label: 'excess arguments', notes: [] })
  }
  notes.push(
    ...notesOn(command, settings, {
      takesAnyCommand,
      allowsUnknown,
      hasOptions: !isLeaf && command.options.length > 0
    })
  )
  if (!isLeaf && argumentCount) notes.push('the number of its arguments is no longer limited')
  if (!isLeaf && declared.length > 0) notes.push('its arguments may now also stand before a subcommand')

  const inner = spellings.forSubcommand(outer, settings.hasPositionalOptions)
  const commands = withoutRepeatedNames(
    children.map(child => readCommand(child, inner, longShortFlags, depth + 1)),
    notes
  )

  const description = [...new Set([command.summary?.(), settings.description])].filter(Boolean).join('\n\n')
  const aliases = command.aliases?.() ?? [command.alias() ?? []].flat()
  const fields = withoutUndefined({
    aliases: depth > 0 && aliases.length > 0 ? aliases : undefined,
    description: description || undefined,
    hidden: settings.isHidden || undefined,
    group: command.helpGroup?.().replace(/:$/, '') || undefined,
    defaultCommand,
    partial: allowsUnknown || undefined,
    stopAtFirstPositional: settings.passesThrough || undefined
  })
  const grammar = new Grammar({
    hasPositionalOptions: settings.hasPositionalOptions,
    allowsUnknown,
    takesAnyCommand,
    // Both came with version 14.
    takesNegativeNumbers: !!command.helpGroup,
    splitsAtEquals: settings.isEventDriven,
    argumentCount,
    longShortFlags
  })
  return {
    fields: { name: settings.name, ...fields, ...builtIns },
    options,
    commands,
    hasHandler,
    grammar,
    notes
  }
}

function readBuiltIns({ settings, spellings, notes, command }: Reading): Partial<PortedCommand['fields']> {
  const { helpFlags, helpCommand, version, versionOption, hasPositionalOptions } = settings
  const more = (flags: string[], usual: string[]) =>
    flags.filter(flag => !usual.includes(flag)).map(withoutHyphens)
  const isOwn = (flag: string) => command.options.some(({ short, long }) => flag === short || flag === long)
  for (const flag of ['-h', '--help'].filter(each => !helpFlags.includes(each) && !isOwn(each)))
    notes.push(`${flag} now prints the help`)
  if (command.commands.length > 0 && helpCommand !== 'help')
    notes.push('the command that prints the help is now help')
  const helpAliases = more(helpFlags, ['-h', '--help'])
  const help = helpAliases.length > 0 ? { helpOption: { aliases: helpAliases } } : {}
  if (!versionOption) return help
  const flags = spellings.claim([versionOption.long, versionOption.short])
  if (versionOption.long !== '--version' && !isOwn('--version'))
    notes.push('--version now prints the version too')
  return {
    ...help,
    version: String(version),
    versionOption: { aliases: more(flags, ['--version']), inherited: !hasPositionalOptions }
  }
}

/** It is needed only where there is a limit. */
function countOf(declared: readonly CommanderArgument[], takesMore: boolean): Grammar['argumentCount'] {
  const min = declared.findLastIndex(({ required }) => required) + 1
  const max = takesMore || declared.at(-1)?.variadic ? Infinity : declared.length
  return min > 0 || max < Infinity ? { min, max } : undefined
}

/** Commander fills them from the left, so one before a required one is required too. */
function readArgument(
  all: readonly CommanderArgument[],
  at: number,
  isCounted: boolean,
  spellings: Spellings
): PortedOption {
  const argument = all[at]!
  const label = typeof argument.name === 'string' ? argument.name : argument.name()
  const isRequired = all.slice(at).some(({ required }) => required)
  const wanted = label.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'argument'
  const definition = {
    name: spellings.name(wanted, 'argument'),
    positional: true,
    ...withoutUndefined({
      required: (isRequired && !isCounted) || undefined,
      multiple: (argument.variadic && at === all.length - 1) || undefined,
      description: argument.description || undefined
    })
  }
  const notes =
    definition.name === wanted ? [] : [`its key is ${camelCaseKey(definition.name)}, since its name is taken`]
  const ported = { definition, label: argument.required ? `<${label}>` : `[${label}]`, notes }
  const whenAbsent = argument.defaultValue ?? (definition.multiple ? [] : undefined)
  readValues(ported, argument, isRequired ? undefined : whenAbsent)
  return ported
}

/** Old versions let the first of two commands with one name win. */
function withoutRepeatedNames(commands: PortedCommand[], notes: string[]): PortedCommand[] {
  const taken = new Set<string>()
  const claim = (word: string) => {
    const isFree = !taken.has(word) && /^[^-\s]/.test(word)
    if (!isFree)
      notes.push(`the command or alias ${word} is left out, since its name is taken or starts with a hyphen`)
    taken.add(word)
    return isFree
  }
  return commands.flatMap(each => {
    if (!claim(each.fields.name)) return []
    const aliases = each.fields.aliases?.filter(claim)
    return aliases ? { ...each, fields: { ...each.fields, aliases } } : each
  })
}

function notesOn(
  command: CommanderCommand,
  { hooks, isExecutable, hasPositionalOptions }: CommandSettings,
  {
    takesAnyCommand,
    allowsUnknown,
    hasOptions
  }: Record<'takesAnyCommand' | 'allowsUnknown' | 'hasOptions', boolean>
): string[] {
  return [
    ...hooks.map(hook => `its ${hook} hook is left out; write it as a middleware`),
    isExecutable &&
      'it was a separate executable; start that from the handler with _unknown, or use externalCommands, which also passes --help on',
    allowsUnknown &&
      !isExecutable &&
      'its unknown options and excess arguments are now in _unknown, and not among its arguments',
    takesAnyCommand &&
      'its handler gets any word that names no subcommand, and unknown options after that are now refused',
    hasPositionalOptions && hasOptions && 'its options are now also accepted after the name of a subcommand',
    HELP_EVENTS.some(event => command.listenerCount(event) > 0) &&
      'the text that it adds to its help is left out; use footer or examples'
  ].filter(note => note !== false)
}
