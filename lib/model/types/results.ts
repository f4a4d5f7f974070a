/** Where a value came from. */
export type Source = 'argv' | 'implied' | 'env' | 'config' | 'prompt' | 'default'

/** Where exactly a value came from. */
export interface ValueOrigin {
  source: Source
  /** The place in `argv`. */
  index?: number
  variable?: string
  file?: string
  /** The line of the key, in a JSON file. */
  line?: number
  /** The weaker places that also set the option, strongest first. */
  overrides: ValueOrigin[]
}

/** The facts of an issue, as data. */
export interface IssueDetails {
  /** The allowed values, or the commands. */
  choices?: unknown[]
  /** The bounds of a number, or of how many values an option takes. */
  min?: number
  max?: number
  /** How many values it got. */
  count?: number
  /** The option that it conflicts with, or that needs it. */
  other?: string
  /** The options of which one is needed. */
  options?: string[]
  /** Where the value came from. */
  variable?: string
  file?: string
  /** The place in that file, if it is JSON. Both count from 1. */
  line?: number
  column?: number
}

/** One converted value of the command line. */
export interface Use {
  name: string
  value: unknown
  /** The place in `argv` of the word that holds the value. */
  index: number
}

export type IssueCode =
  | 'UNKNOWN_OPTION'
  | 'UNKNOWN_VALUE'
  | 'UNKNOWN_COMMAND'
  | 'ALREADY_SET'
  | 'AMBIGUOUS_OPTION'
  | 'MISSING_VALUE'
  | 'INVALID_VALUE'
  | 'MISSING_OPTION'
  | 'CONFLICT'
  | 'VALUE_COUNT'
  | 'INVALID_CONFIG'
  | 'CHECK_FAILED'
  | 'LIMIT_EXCEEDED'

/** One problem with a user's input. */
export interface Issue<Code extends string = IssueCode> {
  code: Code
  /** Printable text. It has more than one line only if the program's own message has. */
  message: string
  /** The definition's name, or the option as typed when there is none. */
  optionName?: string
  value?: unknown
  /** The place in `argv`. */
  index?: number
  /** UTF-16 offsets in that argument. */
  start?: number
  end?: number
  source?: Source
  /** What the setter threw. */
  cause?: unknown
  hint?: string
  details?: IssueDetails
}

export type Warning = Issue<'DEPRECATED' | 'DUPLICATE_KEY' | 'UNKNOWN_KEY' | 'IGNORED_FILE'>

interface Outcome<Values> {
  sources: { [Key in keyof Values]: Source }
  /** Where exactly each value came from, and what it overrode. It is built when it is first read. */
  origins: { [Key in keyof Values]: ValueOrigin }
  uses: Use[]
  issues: Issue[]
  warnings: Warning[]
}

/**
 * What `safeParse` gives. When `ok` is false, `values` holds what did parse.
 * Under `dotted`, `ByKey` has the flat keys of `sources`, and `Known` is partial at every depth.
 */
export type SafeResult<Values, ByKey = Values, Known = Partial<Values>> =
  ({ ok: true; values: Values } & Outcome<ByKey>) | ({ ok: false; values: Known } & Outcome<Partial<ByKey>>)

export type DefinitionReason =
  | 'NAME_MISSING'
  | 'INVALID_TYPE'
  | 'INVALID_ALIAS'
  | 'DUPLICATE_NAME'
  | 'DUPLICATE_ALIAS'
  | 'DUPLICATE_DEFAULT_OPTION'
  | 'BOOLEAN_DEFAULT_OPTION'
  | 'UNKNOWN_PROPERTY'
  | 'INVALID_PROPERTY'
  | 'INVALID_DEFAULT'
  | 'UNKNOWN_REFERENCE'
  | 'CONTRADICTION'

/** A piece of a command line. `start` and `end` are UTF-16 offsets in `argv[index]`. */
export type Token =
  | { kind: 'option'; index: number; start: number; end: number; raw: string; name?: string }
  | { kind: 'value'; index: number; start: number; end: number; value: string; attached: boolean }
  | { kind: 'terminator'; index: number }
