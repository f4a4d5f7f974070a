// What the stages of the help reader hand to each other.

export type Scalar = string | number | boolean

/** The name of a setter, or a pattern as JSON holds it. */
export type ImportedType = string | { name: 'pattern'; regexp: string }

/** A definition as JSON holds it: `type` is a name. */
export interface ImportedDefinition {
  name: string
  alias?: string
  aliases?: string[]
  type?: ImportedType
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
  defaultLabel?: string
  implies?: Record<string, true>
  required?: true
  env?: string | string[]
  typeLabel?: string
  group?: string | string[]
  description?: string
  deprecated?: string
}

/** What a text needs beyond its definitions. */
export interface ImportedParseOptions {
  singleDashLong?: true
  stopAtFirstPositional?: true
}

export interface ImportedCommand {
  /** The program that the usage names. */
  name: string | undefined
  parseOptions: ImportedParseOptions
  definitions: ImportedDefinition[]
}

/** A line that was not imported as it stands, or whose reading is a guess. */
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
  /** `-D<name>=<value>`, where only a keyed option can read it. */
  attachedKey?: true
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
  /** `greedy` is `FILE [FILE ...]`; `lazy` is one value for each use; programs write `<FILE>...` for `either`. */
  list: 'greedy' | 'lazy' | 'either' | undefined
  arity: number
  keyed: boolean
  /** It is mostly used as a flag, so its result is no list. */
  once?: true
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

/** A word that ends in the name of a kind of value, as `file` and `out-dir` do. */
export const KIND_OF_VALUE =
  /(?:file|name|path|dir|directory|folder|url|uri|host|port|addr|address|user|num|number|count|size|level|depth|time|timeout|date|format|type|mode|style|string|str|text|word|char|pattern|regexp?|glob|expr|list|key|value|val|arg|command|cmd|program|config|output|input|\b(?:[a-z]|id|int|out|when))s?\d?$/

/** An option whose spellings are settled but whose description is still to be read. */
export interface Draft {
  entry: Entry
  /** Without hyphens, in the text's order. */
  names: string[]
  value: Value | undefined
  negatable: boolean
  count: boolean
  /** The usage shows it repeated, as in `[-v]...`. */
  repeats?: true
  /** The usage shows it with no value. */
  isBareInUsage?: true
  numberShorthand: boolean
  /** The text lists it with different values, so that no one entry says all that it takes. */
  varies: boolean
  /** The option that this letter stands for when that is given no value. */
  standsFor?: string | undefined
}
