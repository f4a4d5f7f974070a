// The plain records that the stages hand to each other. docs/design.md has the glossary.
import type { SpellingIndex } from './definitions/spelling-index.js'
import type { Scanner } from './tokens/scanner.js'
import type { Definition, Settings } from './types/definition.js'
import type { IssueCode, Source, Use } from './types/results.js'

export type Values = Record<string, unknown>
export type Convert = (text: string) => unknown
/** Puts one value's text into a slot. */
export type Take = (run: Run, slot: Slot, token: Token) => void

/** A compiled definition. */
export interface Option {
  /** Its place in `Table.options` and `Run.slots`. */
  readonly id: number
  readonly name: string
  readonly definition: Definition
  /** The extended fields. One shared empty record where there are none, or the door ignores them. */
  rules: Partial<Definition>
  key: string
  convert: Convert
  take: Take
  /** Complete without a value: a `Boolean` or a count. */
  flag: boolean
  list: boolean
  greedy: boolean
  /** A second use is `ALREADY_SET`. */
  once: boolean
  /** How many following words one use waits for. */
  waitsFor: number
  defaultValue: unknown
  /** The grammar between its brackets. */
  nested: Table | undefined
}

/** Compiled definitions. Nothing writes to a table once it is built. */
export interface Table {
  readonly dialect: Dialect
  readonly settings: Settings
  readonly foldsCase: boolean
  readonly options: Option[]
  readonly long: SpellingIndex
  readonly short: SpellingIndex
  defaultOption: Option | undefined
  /** How many bare words have a place. */
  room: number
  strays: Strays
  /** Only built when an extended field needs it, so its absence skips the stages that read it. */
  extended: Extended | undefined
}

export interface Extended {
  readonly byName: Map<string, Option>
  /** The keys of the result. */
  readonly keys: Set<string>
  /** The options that have rules, in definition order. */
  readonly ruled: Option[]
  readonly positionals: Option[]
  /** Conflicts by option id, entered both ways. */
  readonly rivals: Map<number, Option[]>
  rest: Option | undefined
  numberShorthand: Option | undefined
}

/** All that differs between `commandLineArgs` and `parse`. */
export interface Dialect {
  /** Gives a new option its setter and whichever fields this door reads. */
  define(option: Option, table: Table): void
  /** Reads a word that is, or may be, more than a value. Returns false to leave it a value. */
  readWord(scanner: Scanner, word: string): boolean
  /** Settles a use that brings no value, or too few. */
  bare: Take
  /** Throws a problem, or collects it. */
  report(run: Run, problem: Problem): void
}

/** What becomes of arguments that no definition takes. */
export interface Strays {
  option(run: Run, token: Token, next: Token | undefined): void
  word(run: Run, token: Token): void
}

export const enum Kind {
  Option,
  /** `--no-color` */
  Negation,
  /** An option that has no definition. */
  Unknown,
  /** An abbreviation of several options. */
  Ambiguous,
  /** A value in its option's word: `--port=80`, `-p80`. */
  Attached,
  /** A value in a word of its own. */
  Value,
  /** The `K` of `--define:K V`. */
  Key,
  /** The words from a `[` to its `]`. */
  Brackets,
  /** A bare word that has a place. */
  Word,
  /** A bare word that has none. */
  Spare,
  /** A word after a stop, handed on as typed. */
  Passed,
  Terminator
}

export interface Token {
  kind: Kind
  /** The place in argv, or -1 for a value from the environment or config. */
  readonly index: number
  readonly start: number
  readonly end: number
  /** The option that it names or belongs to. */
  option: Option | undefined
  /** A value's text, or an unknown option as it is handed on. */
  readonly text: string
  /** For an option, how many value tokens follow it. For brackets, how many words they hold. */
  count: number
  /** A problem with this token would only repeat an earlier one. */
  muted: boolean
}

/** What one option has gathered in one run. */
export interface Slot {
  readonly option: Option
  readonly source: Source
  /** Its latest use. */
  token: Token
  value: unknown
  hasValue: boolean
  /** How many values it was offered, refused ones included. */
  count: number
  failed: boolean
  /** The first value beyond `maxValues`. */
  surplus: Token | undefined
  /** The values so far of an unfinished `arity` group, or the key that waits for its value. */
  pending: { token: Token; values: unknown[] } | undefined
}

/** An issue before it is worded. */
export interface Problem {
  code: IssueCode | 'DEPRECATED'
  option?: Option | undefined
  token?: Token | undefined
  source?: Source | undefined
  value?: unknown
  cause?: unknown
  /** The part of the message that the code alone does not give. */
  detail?: string | undefined
  hint?: string | undefined
  configName?: string | undefined
  /** The definitions that the user's word was held against. */
  table?: Table
}

/** The state of one parse. */
export interface Run {
  readonly argv: readonly string[]
  table: Table
  readonly slots: (Slot | undefined)[]
  /** The command line's slots in order of first use. */
  readonly used: Slot[]
  readonly unknown: string[]
  readonly problems: Problem[]
  warnings: Problem[] | undefined
  /** Kept only for callers that return them. */
  readonly uses: Use[] | undefined
  /** The place of the `--` that ended the options, or -1. */
  terminator: number
  /** Whether `unknown` already holds that `--`. */
  terminatorPassed: boolean
  /** The file that the config came from, where it is one. */
  configName: string | undefined
  /** What `loose` guessed, by key. */
  guesses: Map<string, unknown[]> | undefined
}
