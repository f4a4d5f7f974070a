import type { Values } from '../text/data.js'
import type { Layer } from './config.js'
import type { Reading } from './config-call.js'
import type { Place, Section } from './key-tree.js'
import type { ListedCommand, Origin, Problem, UnknownKey, ValueProblem, WordProblem } from './problem.js'
import type { Option, Table } from './table.js'
import type { ScannedToken, Segment } from './token.js'
import type { Use } from './types/results.js'

/** A part of a parse. It yields a promise where it has to wait, and is resumed with that promise's result. */
export type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>

/** What the pipeline is asked to parse. */
export interface ParseRequest {
  readonly argv: readonly string[]
  /** One for each command on the path, the root's first. */
  readonly segments: readonly Segment[]
  /** Whether to list the `uses`, which only some callers return. */
  readonly listsUses: boolean
  /** Where to keep the results of the promises that setters return, if the parse can wait for them. */
  readonly resolved?: Map<unknown, unknown> | undefined
  /** Needed only where there is a `config`. It is passed in, so that a program with none does not load it. */
  readonly configStage?: ConfigStage | undefined
  readonly command?: CommandFacts
  /** No `computeDefault` is called. Such an option then has no value, and is not missing. */
  readonly skipsComputed?: boolean | undefined
}

export interface ConfigStage {
  /** Gives the layers in their order. A `config` function sees the values of `preview`, a first reading of the line. */
  load(request: ParseRequest, preview: ParseState | undefined): Steps<LoadedConfig>
  reportFaults(state: ParseState, config: LoadedConfig): Steps<void>
  warnIfFileIsUnread(state: ParseState, config: LoadedConfig): void
}

/** What the environment or the config holds for an option, whether or not that wins. */
export interface Offer {
  readonly origin: Origin
  readonly input: string | Place
}

/** The profiles that are in use. */
export interface ProfileChoice {
  readonly option: Option
  readonly names: readonly string[]
  readonly origin: Origin
  /** Those that the files have. */
  readonly known: readonly string[]
  /** What is wrong with a name that none has. */
  readonly problem: ValueProblem | undefined
}

export interface LoadedConfig {
  /** The weakest first, with the profiles among them. */
  readonly layers: readonly Layer[]
  /** The weakest first. By the option's id, since a subcommand's table holds copies of its parents' options. */
  readonly candidates: ReadonlyMap<number, readonly Place[]>
  /** Converts one of them into a slot. */
  addValue(state: ParseState, slot: Slot, place: Place): void
  /** The keys that no command on the route has, and the sections of other commands. */
  readonly unread: readonly Place[]
  readonly problems: readonly Problem[]
  readonly warnings: readonly Problem[]
  readonly readings: readonly Reading[]
  readonly profile: ProfileChoice | undefined
  /** The options that choose its files, each with the slot that it had when they were read. */
  readonly fileOptions: ReadonlyMap<Option, Slot | undefined>
}

/** A subcommand's own option, with a key or a variable that is about to set it and may reach other commands too. */
export interface Claim extends Offer {
  readonly slot: Slot
}

/** What the pipeline needs to know of the command that the line leads to. */
export interface CommandFacts {
  readonly name: string
  /** The subcommands' names. */
  readonly path: readonly string[]
  readonly unknownCommand: WordProblem | undefined
  /** False if the line names an unknown command, or ends at a parent that has no handler. */
  readonly isRunnable: boolean
  /** `--show-config` needs the values, but no prompt, rule or check. */
  readonly stopsAfterSources: boolean
  readonly skipsComputed?: boolean
  /** The config command needs only the layers, and those of a broken file too. */
  readonly stopsAfterLoading?: boolean
  /** The key tree of the commands on the route. */
  readonly keyTree: Section | undefined
  /** The text of each config file that this run has read. */
  readonly texts: Map<string, string>
  /** Commands that share a config share its keys. This gives those that no command has. */
  findUnknownKeys(layers: readonly Layer[]): Promise<UnknownKey[]>
  /** Gives a problem for each claim that may be meant for another command. */
  findAmbiguities(state: ParseState, claims: readonly Claim[]): Promise<ValueProblem[]>
  /** Asks for the missing values that have a `prompt`, or for just one, if there is a terminal to ask on. */
  prompt(state: ParseState, only?: Option): Promise<void>
  /** Waits for the program's own promise, and says whose it was if it never settles. */
  watch<Result>(callback: string, owner: string, promise: PromiseLike<Result>): PromiseLike<Result>
  /** Those of the last command that was named. */
  readonly subcommands: ReadonlyMap<string, ListedCommand>
  /** Whether the line ends at a `defaultCommand` that it does not name. */
  readonly isDefault: boolean
  /** The words after this place in argv, such as those after an unknown command, were read by no command. */
  readonly unreadAfter: number
  /** All the words of the line, since a parse reads only some of them. */
  readonly wholeLine: readonly Segment[]
  /** The secret options that the program's commands declare, on the line or not. */
  findSecrets(): readonly Option[]
}

/** What one parse has found so far. */
export interface ParseState {
  readonly argv: readonly string[]
  /** The last segment's table, which holds the options of all of them. */
  readonly table: Table
  /** The segments of the request, with their words placed. */
  segments: readonly Segment[]
  readonly command: CommandFacts | undefined
  readonly skipsComputed: boolean | undefined
  config: LoadedConfig | undefined
  /** The source that wins, by option id. An option that no source has given has none. */
  readonly slots: (Slot | undefined)[]
  /** The slots of the variables, by option id. They outlast a change of the winner, so that none is converted twice. */
  variables: Map<number, Slot> | undefined
  /** The slots of the defaults that had to be worked out, by option id. */
  defaults: Map<number, Slot> | undefined
  /** Where a value was on offer, for each option that yielded to a conflicting one. By option id. */
  yielded: Map<number, { readonly origin: Origin; readonly winner: Slot }> | undefined
  readonly resolved: Map<unknown, unknown> | undefined
  /** What came of each word, where the line is read twice for a `config` function. */
  conversions: Map<string, { value: unknown } | { error: unknown }> | undefined
  /** What the setters of secret options were given, and what they gave. */
  secrets: unknown[] | undefined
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

/** What one source gives one option. Every parse makes several, so the fields that few of them need are optional. */
export interface Slot {
  readonly option: Option
  readonly origin: Origin
  /** Its latest use on the command line. */
  token: ScannedToken | undefined
  /** A variable's text, an answer, a `defaultText` or a config's value. */
  readonly input: Offer['input'] | undefined
  value: unknown
  hasValue: boolean
  /** How many values it was given, refused ones included. */
  count: number
  /** The first value beyond `maxValues`. */
  surplus?: ScannedToken | undefined
  /** The values so far of an unfinished tuple. */
  tuple?: { readonly token: ScannedToken | undefined; readonly values: unknown[] } | undefined
  /** The last text that it converted, with its place. */
  latestText: string | undefined
  latestToken: ScannedToken | undefined
  failed: boolean
  /** Set once `input` is converted. Its problems wait here until it is settled that this source wins. */
  inputProblems?: ValueProblem[] | undefined
  /** Whether `--no-name` has emptied it, which also drops what `merge` would add. */
  isNegated?: boolean
  /** For each promise that its setter returned, the problem that it ends in, if any. */
  pending?: Promise<ValueProblem | undefined>[]
  /** Whether its definition's `check` has accepted it. */
  isChecked?: boolean
  /** For a default: whether `computeDefault` gave none. */
  isAbsent?: boolean
  /** The slots that its `implies` replaced, by option id. */
  displaced?: Map<number, Slot | undefined>
  /** How many of the weaker places `merge` has added to it. */
  mergedCount?: number
  /** For one of those places, the keys that the stronger ones have set. */
  replacedKeys?: ReadonlySet<string>
}
