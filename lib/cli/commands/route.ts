// Follows a command line down the tree of commands. It only tokenizes: no setter runs.

import { foldCase } from '../../engine/definitions/table.js'
import { scan } from '../../engine/tokenizer/scan.js'
import type { CommandTest, Scanner } from '../../engine/tokenizer/scanner.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import { isPositional } from '../../model/token.js'
import type { Subcommand } from './declared.js'
import type { CompiledCommand } from './tree.js'
import { findSubcommand } from './tree.js'

export interface CommandSegment extends Segment {
  readonly command: CompiledCommand
  /** The scanner as it stood at the end of the segment. */
  readonly scanner: Scanner
  /** Whether the command was entered as the `defaultCommand`, and not by name. */
  readonly isDefault: boolean
}

export interface Route {
  readonly argv: readonly string[]
  readonly segments: CommandSegment[]
  /** The command that the line ends at. */
  readonly command: CompiledCommand
  /** Whether the word `help` stood where a subcommand's name could. */
  readonly hasHelpCommand: boolean
  /** A word that should have named a subcommand of `parent`. */
  readonly unknownCommand: { readonly parent: CompiledCommand; readonly token: ScannedToken } | undefined
}

/**
 * It fills `segments` as it goes, so that a caller knows how far it came if a command fails to load.
 * A caller that follows many lines gives an `enter` that compiles each subcommand once.
 */
export async function followRoute(
  root: CompiledCommand,
  argv: readonly string[],
  segments: CommandSegment[] = [],
  enter = (parent: CompiledCommand, entry: Subcommand, isDefault?: boolean) => parent.enter(entry, isDefault)
): Promise<Route> {
  let command = root
  let from = 0
  let isDefault = false
  let hasHelpCommand = false
  for (;;) {
    const { table, subcommands } = command
    const scanner = scan(
      argv,
      table,
      from,
      argv.length,
      subcommands.size > 0 ? commandTest(command) : undefined
    )
    const defaultCommand = hasHelpCommand ? undefined : command.spec.defaultCommand
    // The default command gets the arguments from the first one that its parent does not recognise.
    const handedOver =
      defaultCommand === undefined ? undefined : scanner.tokens.find(isUnrecognisedWord)?.index
    const tokens =
      handedOver === undefined ? scanner.tokens : scanner.tokens.filter(token => token.index < handedOver)
    segments.push({ command, table, tokens, scanner, isDefault })
    const name = handedOver === undefined ? argv[scanner.limit] : undefined
    isDefault = name === undefined
    if (name !== undefined) {
      const entry = findSubcommand(command, name)
      if (entry) command = await enter(command, entry)
      else hasHelpCommand = true
      from = scanner.limit + 1
    } else if (defaultCommand !== undefined) {
      from = handedOver ?? argv.length
      command = await enter(command, findSubcommand(command, defaultCommand)!, true)
    } else {
      const unknownCommand = findUnknownCommand(segments.at(-1)!, from, hasHelpCommand)
      return { argv, segments, command, hasHelpCommand, unknownCommand }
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
  { command, tokens, isDefault }: CommandSegment,
  from: number,
  hasHelpCommand: boolean
): Route['unknownCommand'] {
  // After `help`, a word can only be a command, even if the handler has a positional.
  const isHelpTopic = hasHelpCommand && command.spec.run && command.subcommands.size > 0
  const token = (isHelpTopic && firstBareWord(tokens, isPositional)) || firstBareWord(tokens, isExtra)
  const takesExtraWords = command.table.onUnknown !== 'report' && command.spec.run && !hasHelpCommand
  if (!token || takesExtraWords) return undefined
  if (command.subcommands.size > 0) return { parent: command, token }
  // `app biuld`, where the default command takes no word.
  return isDefault && token.index === from ? { parent: command.parent!, token } : undefined
}
