import type { Option, Table } from './table.js'

export type TokenKind =
  | 'option'
  /** `--no-color` */
  | 'negation'
  /** An option that has no definition. */
  | 'unknown'
  /** An abbreviation of several options. */
  | 'ambiguous'
  /** A value in its option's word: `--port=80`, `-p80`. */
  | 'attached'
  /** A value in a word of its own. */
  | 'value'
  /** The `K` of `--define:K V`. */
  | 'key'
  /** The words from a `[` to its `]`. */
  | 'brackets'
  /** A bare word that a positional, the `defaultOption` or `rest` takes. */
  | 'positional'
  /** A bare word that nothing takes. */
  | 'extra'
  /** A word after parsing has stopped, which is handed on as typed. */
  | 'unparsed'
  | 'terminator'

/** A piece of the command line. A stage that reads a piece differently makes a new token. */
export interface ScannedToken {
  readonly kind: TokenKind
  /** The place in argv, and UTF-16 offsets in that word. */
  readonly index: number
  readonly start: number
  readonly end: number
  /** The definitions that the word was read against. */
  readonly table: Table
  /** The option that it names or belongs to. */
  readonly option: Option | undefined
  /** A value's text, or an unknown option as it is handed on. */
  readonly text: string
  /** For an option, how many of the following tokens are its values. */
  readonly valueCount: number
  /** A problem with this token would only repeat an earlier one, so it is not reported. */
  readonly muted: boolean
  /** For brackets, the place in argv of the `]`, or of the end of the words if there is none. */
  readonly closeIndex?: number
}

/** The words that one command reads. A line with no subcommand is one segment. */
export interface Segment {
  readonly table: Table
  readonly tokens: readonly ScannedToken[]
}
