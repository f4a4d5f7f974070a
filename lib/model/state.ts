import type { Values } from '../text/data.js'
import type { Origin, Problem, WordProblem } from './problem.js'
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
  readonly command?: CommandFacts
}

/** What the pipeline needs to know of the command that the line leads to. */
export interface CommandFacts {
  /** The subcommands' names. */
  readonly path: readonly string[]
  readonly unknownCommand: WordProblem | undefined
  /** False if the line names an unknown command, or ends at a parent that has no handler. */
  readonly isRunnable: boolean
  /** Commands that share a config share its keys. This gives those that no command has. */
  findUnknownKeys(keys: readonly string[]): Promise<Set<string>>
}

/** What one parse has found so far. */
export interface ParseState {
  readonly argv: readonly string[]
  /** The last segment's table, which holds the options of all of them. */
  readonly table: Table
  readonly path: readonly string[]
  /** By option id. An option that no source has given has none. */
  readonly slots: (Slot | undefined)[]
  /** The slots that the environment and the config have offered, in that order. */
  offered: Slot[] | undefined
  readonly problems: Problem[]
  warnings: Problem[] | undefined
  readonly uses: Use[] | undefined
  /** The words for `_unknown`. */
  readonly unknown: string[]
  /** Whether a `--` has ended the options, and whether `unknown` holds it yet. */
  terminator: 'none' | 'seen' | 'collected'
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
  /** A variable's text or a config's value, until it is converted. */
  input: unknown
  value: unknown
  hasValue: boolean
  /** How many values it was given, refused ones included. */
  count: number
  /** The first value beyond `maxValues`. */
  surplus: ScannedToken | undefined
  /** The values so far of an unfinished tuple. */
  tuple: { readonly token: ScannedToken | undefined; readonly values: unknown[] } | undefined
  failed: boolean
  /** The problems with `input`, which wait here until it is settled that this source wins. */
  inputProblems: Problem[] | undefined
}
