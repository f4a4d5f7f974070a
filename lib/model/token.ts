import type { Option, Table } from './table.js'

interface Piece {
  /** The place in argv, and UTF-16 offsets in that word. */
  readonly index: number
  readonly start: number
  readonly end: number
  /** The definitions that the word was read against. */
  readonly table: Table
  /** A value's text, or an unknown option as it is handed on. */
  readonly text: string
  /** For an option, how many of the following tokens are its values. */
  readonly valueCount: number
  /** A problem with this token would only repeat an earlier one, so it is not reported. */
  readonly muted: boolean
}

/** A piece that names an option, or belongs to one. */
export interface OwnedToken extends Piece {
  readonly kind:
    | 'option'
    /** `--no-color` */
    | 'negation'
    /** A value in its option's word: `--port=80`, `-p80`. */
    | 'attached'
    /** A value in a word of its own. */
    | 'value'
    /** The `K` of `--define:K V`. */
    | 'key'
    /** A bare word that a positional, the `defaultOption` or `rest` takes. */
    | 'positional'
  readonly option: Option
}

/** The words from a `[` to its `]`. */
export interface BracketsToken extends Piece {
  readonly kind: 'brackets'
  readonly option: Option
  /** The place in argv of the `]`, or of the end of the words if there is none. */
  readonly closeIndex: number
}

export interface UnownedToken extends Piece {
  readonly kind: /** An option that has no definition. */
    | 'unknown'
    /** An abbreviation of several options. */
    | 'ambiguous'
    /** The value of one of those two, or of an option that takes none. */
    | 'strayValue'
    /** A bare word for a positional. Which one gets it is settled once the whole line is known. */
    | 'unplaced'
    /** A bare word that nothing takes. */
    | 'extra'
    /** A word after parsing has stopped, which is handed on as typed. */
    | 'unparsed'
    | 'terminator'
  readonly option: undefined
}

/** A piece of the command line. A stage that reads a piece differently makes a new token. */
export type ScannedToken = OwnedToken | BracketsToken | UnownedToken

export type TokenKind = ScannedToken['kind']

/** Whether it is a bare word that an option takes, or will take once the words are placed. */
export function isPositional({ kind }: ScannedToken): boolean {
  return kind === 'positional' || kind === 'unplaced'
}

/** The words that one command reads. A line with no subcommand is one segment. */
export interface Segment {
  readonly table: Table
  readonly tokens: readonly ScannedToken[]
}
