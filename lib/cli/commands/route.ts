// Follows a command line down the tree of commands. It only tokenizes: no setter runs.

import { foldCase } from '../../engine/definitions/table.js'
import { scan } from '../../engine/tokenizer/scan.js'
import type { CommandTest, Scanner } from '../../engine/tokenizer/scanner.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import { isPositional } from '../../model/token.js'
import type { Subcommand } from './declared.js'
import { isAlias, isExternal } from './declared.js'
import type { ExpandedLine } from './found-aliases.js'
import type { CompiledCommand } from './tree.js'
import { findSubcommand, findTopic, hasSubcommands, topicsOf } from './tree.js'

export interface CommandSegment extends Segment {
  readonly command: CompiledCommand
  /** The scanner as it stood at the end of the segment. */
  readonly scanner: Scanner
  /** Whether the command was entered as the `defaultCommand`, and not by name. */
  readonly isDefault: boolean
  /** The word that named the command. */
  readonly word?: string | undefined
}

export interface Route {
  readonly argv: readonly string[]
  readonly segments: CommandSegment[]
  /** The command that the line ends at. */
  readonly command: CompiledCommand
  /** Whether the word `help` stood where a subcommand's name could. */
  readonly hasHelpCommand: boolean
  /** The aliases that were replaced by their words in `argv`. */
  readonly aliases: readonly string[]
  /** The tokens of an alias that the user's own options replace. */
  readonly overridden?: ReadonlySet<ScannedToken>
  /** The text of each config file that has been read for it. */
  readonly texts: Map<string, string>
  /** A word that should have named a subcommand of `parent`. */
  readonly unknownCommand: { readonly parent: CompiledCommand; readonly token: ScannedToken } | undefined
}

/** How a route gets from one command to the next. */
export interface Guide {
  /** A caller that follows many lines compiles each subcommand once here. */
  enter?(parent: CompiledCommand, entry: Subcommand, isDefault?: boolean): Promise<CompiledCommand>
  /** Adds what `findCommands` gives to the last command of the route so far. Without it, that is never called. */
  search?(route: Route): Promise<void>
}

/** It fills `segments` as it goes, so that a caller knows how far it came if a command fails to load. */
export async function followRoute(
  root: CompiledCommand,
  typed: readonly string[],
  segments: CommandSegment[] = [],
  { enter = (parent, entry, isDefault) => parent.enter(entry, isDefault), search }: Guide = {}
): Promise<Route> {
  let line: ExpandedLine = { argv: typed, givers: [], expansions: [] }
  let command = root
  let from = 0
  let word: string | undefined
  let isDefault = false
  let hasHelpCommand = false
  const texts = new Map<string, string>()
  const routeOf = (segments: CommandSegment[], unknownCommand?: Route['unknownCommand']): Route => {
    const aliases = [...new Set(line.expansions.map(({ alias }) => alias.name))]
    return { argv: line.argv, segments, command, hasHelpCommand, aliases, texts, unknownCommand }
  }
  for (;;) {
    const { argv } = line
    const { table, spec } = command
    const end = isExternal(command) ? from : argv.length
    const takesCommands = hasSubcommands(command) || topicsOf(command).length > 0
    const scanner = scan(argv, table, from, end, takesCommands ? commandTest(command) : undefined)
    const upTo = (index = Infinity): CommandSegment => {
      const tokens = index === Infinity ? scanner.tokens : scanner.tokens.filter(token => token.index < index)
      return { command, table, tokens, scanner, isDefault, word }
    }
    const undeclared =
      search && spec.findCommands && !command.found && scanner.limit === end
        ? firstBareWord(scanner.tokens, token => isExtra(token) || isPositional(token))
        : undefined
    if (undeclared && !(hasHelpCommand && findTopic(command, undeclared.text))) {
      await search!(routeOf([...segments, upTo(undeclared.index)]))
      continue
    }
    const defaultCommand = hasHelpCommand ? undefined : spec.defaultCommand
    // The default command gets the arguments from the first one that its parent does not recognise.
    const handedOver =
      defaultCommand === undefined ? undefined : scanner.tokens.find(isUnrecognisedWord)?.index
    const name = handedOver === undefined && scanner.limit < end ? argv[scanner.limit] : undefined
    const entry = name === undefined ? undefined : findSubcommand(command, name)
    segments.push(upTo(handedOver))
    if (entry && isAlias(entry)) {
      line = (await import('./found-aliases.js')).expand(line, scanner.limit, entry, command.messages)
      segments.pop()
      continue
    }
    word = entry && name
    isDefault = name === undefined
    if (name !== undefined) {
      if (entry) command = await enter(command, entry)
      else hasHelpCommand = true
      from = scanner.limit + 1
    } else if (defaultCommand !== undefined) {
      from = handedOver ?? argv.length
      command = await enter(command, findSubcommand(command, defaultCommand)!, true)
    } else {
      const route = routeOf(segments, findUnknownCommand(segments.at(-1)!, from, hasHelpCommand))
      if (line.expansions.length === 0) return route
      const { checkProjectAliases, overriddenTokens } = await import('./found-aliases.js')
      checkProjectAliases(line, segments)
      return { ...route, overridden: overriddenTokens(line, segments) }
    }
  }
}

/** The last command that the line names itself. After it come only default commands. */
export function lastNamedCommand({ segments }: Route): CompiledCommand {
  return segments.findLast(({ isDefault }) => !isDefault)!.command
}

function commandTest(command: CompiledCommand): CommandTest {
  let isTooLate = false
  return (word, { tokens, capacity }) => {
    if (isTooLate || !(findSubcommand(command, word) || foldCase(command.table, word) === 'help'))
      return false
    // In `app biuld test`, and in `app file.txt build` with a list of files, the last word is an argument.
    isTooLate = tokens.length > 0 && !!firstBareWord(tokens, capacity === Infinity ? isPositional : isExtra)
    return !isTooLate
  }
}

/** The first such word before any `--`, unless it may be an unknown option's value. */
function firstBareWord(
  tokens: readonly ScannedToken[],
  isWanted: (token: ScannedToken) => boolean
): ScannedToken | undefined {
  for (let at = 0; at < tokens.length && tokens[at]!.kind !== 'terminator'; at++) {
    const before = tokens[at - 1]?.kind
    if (isWanted(tokens[at]!) && before !== 'unknown' && before !== 'ambiguous') return tokens[at]
  }
  return undefined
}

function isExtra({ kind }: ScannedToken): boolean {
  return kind === 'extra'
}

function isUnrecognisedWord({ kind }: ScannedToken): boolean {
  return kind === 'unknown' || kind === 'ambiguous' || kind === 'extra' || kind === 'terminator'
}

function findUnknownCommand(
  { command, tokens, isDefault, scanner }: CommandSegment,
  from: number,
  hasHelpCommand: boolean
): Route['unknownCommand'] {
  // After `help`, a word can only be a command, even if the handler has a positional.
  const isHelpTopic = hasHelpCommand && (command.spec.run || !hasSubcommands(command)) && !!scanner.isCommand
  const token = (isHelpTopic && firstBareWord(tokens, isPositional)) || firstBareWord(tokens, isExtra)
  const takesExtraWords = command.table.onUnknown !== 'report' && command.spec.run && !hasHelpCommand
  if (!token || takesExtraWords) return undefined
  if (hasSubcommands(command) || (hasHelpCommand && scanner.isCommand)) return { parent: command, token }
  // `app biuld`, where the default command takes no word.
  return isDefault && token.index === from ? { parent: command.parent!, token } : undefined
}
