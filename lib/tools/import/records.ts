// What the stages of the help reader hand to each other.

export type Scalar = string | number | boolean

/** A definition as JSON holds it: `type` is a name. */
export interface ImportedDefinition {
  name: string
  alias?: string
  aliases?: string[]
  type?: 'Boolean' | 'Number'
  positional?: true
  rest?: true
  defaultOption?: true
  count?: true
  negatable?: true
  multiple?: true
  lazyMultiple?: true
  repeats?: 'last'
  keyed?: true
  separator?: string
  arity?: number
  attachedOnly?: true
  bareValue?: true
  dashValue?: true
  numberShorthand?: true
  choices?: Scalar[]
  defaultValue?: Scalar | Scalar[] | Scalar[][] | Record<string, Scalar>
  implies?: Record<string, true>
  required?: true
  env?: string
  typeLabel?: string
  group?: string | string[]
  description?: string
  deprecated?: string
}

/** A line that looks like an option and was not imported as it stands. */
export interface Note {
  line: number
  text: string
  reason: string
}

export interface Line {
  /** From 1. */
  number: number
  indent: number
  /** Without the indent. Empty for a blank line. */
  text: string
}

export type Report = (line: Line, reason: string) => void

/** One way to write an option, such as `-o FILE` or `--color[=WHEN]`. */
export interface Spelling {
  /** Without hyphens. */
  name: string
  /** `single-dash` is `-name`, and `number` is `-NUM`. */
  kind: 'short' | 'long' | 'single-dash' | 'number'
  negatable: boolean
  /** What is written in the same word after the name: `=FILE`, `[=WHEN]`, `...`. */
  suffix: string
  /** The placeholders that follow as words of their own. */
  words: string[]
  /** It stands after the slash of `--upper / --lower`. */
  opposite: boolean
}

/** An option or argument with its description. */
export interface Entry {
  line: Line
  spellings: Spelling[]
  description: string[]
  group: string | undefined
}

/** The parts of a help text. */
export interface Outline {
  /** The lines of the usage section, without the word "usage". */
  usage: Line[]
  options: Entry[]
  /** The entries under a heading such as "Arguments", by the name that each starts with. */
  operands: Map<string, Entry>
  hasCommands: boolean
}

/** What the placeholders of a spelling say about its value. */
export interface Value {
  label: string
  optional: boolean
  /** An optional value that must be in the option's own word. */
  attached: boolean
  /** Written `--name=LABEL`. */
  afterEquals: boolean
  /** `greedy` is `FILE [FILE ...]`; `lazy` is one value for each use. */
  list: 'greedy' | 'lazy' | undefined
  arity: number
  keyed: boolean
}

export const PLAIN_VALUE: Value = {
  label: '',
  optional: false,
  attached: false,
  afterEquals: false,
  list: undefined,
  arity: 1,
  keyed: false
}

/** An option whose spellings are settled but whose description is still to be read. */
export interface Draft {
  entry: Entry
  /** Without hyphens, in the text's order. */
  names: string[]
  value: Value | undefined
  negatable: boolean
  count: boolean
  numberShorthand: boolean
  /** The text lists it with different values, so that no one entry says all that it takes. */
  varies: boolean
  /** The option that this letter stands for when that is given no value. */
  standsFor?: string | undefined
}
