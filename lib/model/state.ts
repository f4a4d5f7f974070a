import type { Values } from '../text/data.js'
import type { ConfigOrigin, Sections, UnknownKey } from './config.js'
import type { GeneralProblem, Origin, Problem, ValueProblem, WordProblem } from './problem.js'
import type { Option, Table } from './table.js'
import type { ScannedToken, Segment } from './token.js'
import type { Use } from './types/results.js'

/** What the pipeline is asked to parse. */
export interface ParseRequest {
  readonly argv: readonly string[]
  /** One for each command on the path, the root's first. */
  readonly segments: readonly Segment[]
  /** Whether to list the `uses`, which only some callers return. */
  readonly listsUses: boolean
  /** Where to list the promises that setters return, if the parse can wait for them. */
  readonly promised: PromisedValue[] | undefined
  readonly command?: CommandFacts
}

export interface PromisedValue {
  /** What to report if the promise rejects. */
  readonly problem: Promise<Problem | undefined>
  hasWon(): boolean
}

export interface ConfigEntry {
  readonly value: unknown
  /** For a number in a file, how it was written there, if JavaScript writes it differently. */
  readonly digits: string | undefined
  readonly origin: ConfigOrigin
  /** The entry of a weaker layer that this one replaced. */
  readonly earlier: ConfigEntry | undefined
}

export interface ConfigLayer {
  readonly values: Values
  readonly origin: ConfigOrigin
}

export interface LoadedConfig {
  /** The weakest first. */
  readonly layers: ConfigLayer[]
  /** By the option's id, since a subcommand's table holds copies of its parents' options. */
  readonly entries: Map<number, ConfigEntry>
  /** The keys that this table has no option for. */
  readonly unknownKeys: UnknownKey[]
  /** Whether it has a section for a command that is not running. */
  hasOtherSections: boolean
  readonly problems: GeneralProblem[]
  readonly warnings: GeneralProblem[]
}

/** The secrets of the commands that the line did not reach. */
export interface SecretsElsewhere {
  readonly spellings: readonly string[]
  /** A subcommand that is not loaded may have a secret of any name. */
  readonly mayBeAnyOption: boolean
  /** Some command of the program, on the line or not, is not loaded. */
  readonly hasLazyCommand: boolean
  /** A subcommand has a secret positional, or is not loaded. */
  readonly mayBeAnyWord: boolean
  /** Whether one of them has an option with this spelling that is no secret. */
  isOtherOption(spelling: string): boolean
}

/** What the pipeline needs to know of the command that the line leads to. */
export interface CommandFacts {
  /** The subcommands' names. */
  readonly path: readonly string[]
  readonly unknownCommand: WordProblem | undefined
  /** False if the line names an unknown command, or ends at a parent that has no handler. */
  readonly isRunnable: boolean
  /** `--show-config` needs the values, but no prompt, rule or check. */
  readonly stopsAfterSources: boolean
  readonly configSections: Sections
  /** Commands that share a config share its keys. This gives those that no command has. */
  findUnknownKeys(layers: readonly ConfigLayer[]): Promise<UnknownKey[]>
  /** Asks for the missing values that have a `prompt`, if there is a terminal to ask on. */
  prompt(state: ParseState): Promise<void>
  /** Whether a word names a subcommand of the last command that was named. */
  hasSubcommand(word: string): boolean
  /** Whether the word at this place in argv was read as a subcommand's name. */
  isCommandName(index: number): boolean
  /** The words after this place in argv, such as those after an unknown command, are in no segment. */
  readonly unreadAfter: number
  secretsElsewhere(): SecretsElsewhere
}

/** What one parse has found so far. */
export interface ParseState {
  readonly argv: readonly string[]
  /** The last segment's table, which holds the options of all of them. */
  readonly table: Table
  /** The segments of the request, with their words placed. */
  readonly segments: Segment[]
  readonly command: CommandFacts | undefined
  config: LoadedConfig | undefined
  /** By option id. An option that no source has given has none. */
  readonly slots: (Slot | undefined)[]
  /** The slots that the environment and the config have offered, in that order. */
  offered: Slot[] | undefined
  /** The slots of the default texts that were needed, by option id. */
  defaults: Map<number, Slot> | undefined
  /** Where a value was on offer, for each option that yielded to a conflicting one. By option id. */
  yielded: Map<number, { readonly origin: Origin; readonly winner: Slot }> | undefined
  readonly promised: PromisedValue[] | undefined
  readonly problems: Problem[]
  warnings: Problem[] | undefined
  readonly uses: Use[] | undefined
  /** The words for `_unknown`. */
  readonly unknown: string[]
  /** The place of the `--` that ended the options, or -1. */
  terminator: number
  /** What became of the first extra word after it. */
  afterTerminator: 'collected' | 'reported' | 'blamed' | undefined
  /** What `loose` guessed, by key. */
  guesses: Map<string, unknown[]> | undefined
  /** The result. */
  values: Values
}

/** What one source gives one option. */
export interface Slot {
  readonly option: Option
  readonly origin: Origin
  /** Its latest use on the command line. */
  token: ScannedToken | undefined
  /** A variable's text, a `defaultText` or a config's value, until it is converted. */
  input: string | ConfigEntry | undefined
  value: unknown
  hasValue: boolean
  /** How many values it was given, refused ones included. */
  count: number
  /** The first value beyond `maxValues`. */
  surplus: ScannedToken | undefined
  /** The values so far of an unfinished tuple. */
  tuple: { readonly token: ScannedToken | undefined; readonly values: unknown[] } | undefined
  /** The last text that it converted, with its place. */
  latestText: string | undefined
  latestToken: ScannedToken | undefined
  failed: boolean
  /** Whether its definition's `check` has run. */
  isChecked: boolean
  /** The problems with `input`, which wait here until it is settled that this source wins. */
  inputProblems: ValueProblem[] | undefined
  /** Whether `--no-name` has emptied it, which also drops what `merge` would add. */
  isNegated: boolean
  /** The weaker places whose values `merge` has added. */
  merged?: Origin[]
  /** For one of those places, the slots of the stronger ones, the winner first. */
  stronger?: readonly Slot[]
}
