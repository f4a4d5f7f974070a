/** Where a value came from. */
export type Source = 'argv' | 'implied' | 'env' | 'config' | 'default'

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
}

export type Warning = Issue<'DEPRECATED' | 'DUPLICATE_KEY'>

interface Outcome<Values> {
  sources: { [Key in keyof Values]: Source }
  uses: Use[]
  issues: Issue[]
  warnings: Warning[]
}

/** What `safeParse` gives. When `ok` is false, `values` holds what did parse. */
export type SafeResult<Values> =
  | ({ ok: true; values: Values } & Outcome<Values>)
  | ({ ok: false; values: Partial<Values> } & Outcome<Partial<Values>>)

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
