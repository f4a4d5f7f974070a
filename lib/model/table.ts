// Compiled definitions. Nothing writes to them once they are built.

import type { Definition, Settings } from './types/definition.js'

export type Convert = (text: string) => unknown

/** What one use of an option gives. */
export type ItemShape =
  | { readonly kind: 'flag' }
  | { readonly kind: 'count' }
  | { readonly kind: 'single' }
  | { readonly kind: 'tuple'; readonly size: number }
  /** With `keysOnly`, a key stands for `key=true`, as in `--external:fs`. */
  | { readonly kind: 'map'; readonly keysOnly: boolean }
  | NestedShape

export interface NestedShape {
  readonly kind: 'nested'
  /** The grammar between the brackets. It is filled in last, since definitions may nest themselves. */
  table: Table
}

/** What an option holds in the result. */
export type Shape = ItemShape | { readonly kind: 'list'; readonly item: ItemShape }

/** Only the compiler reads these fields. Later stages read the `Option` that it makes of them. */
type CompiledField =
  'multiple' | 'lazyMultiple' | 'count' | 'arity' | 'keyed' | 'nested' | 'bareValue' | 'repeats'

export interface Fields extends Omit<Partial<Definition>, CompiledField> {
  /** The variables of its `renamedFrom`. They are read after those of `env`, with a warning, and never shown. */
  readonly formerVariables?: readonly string[]
  /** The variable with its command's path in it, which `envPrefix` gives a subcommand's option. It is read first. */
  readonly longVariable?: string
}

/** A compiled definition. */
export interface Option {
  /** Its place in `Table.options`, or `BUILT_IN`. */
  readonly id: number
  readonly name: string
  /** Its key in the result. */
  readonly key: string
  /** The caller's own object, for the fields that a plain option has. */
  readonly definition: Pick<
    Definition,
    'type' | 'alias' | 'defaultValue' | 'defaultOption' | 'group' | 'description' | 'typeLabel' | 'env'
  >
  /** A copy of the definition, or `NO_FIELDS` for a plain option, which needs none. */
  readonly fields: Fields
  readonly shape: Shape
  /** The shape of a list's items. For any other option it is `shape`. */
  readonly item: ItemShape
  readonly convert: Convert
  readonly choices: ReadonlyMap<unknown, unknown[]> | undefined
  /** False for flags and counts. */
  readonly takesValue: boolean
  /** How many following words one use waits for. */
  readonly wordsPerUse: number
  /** Whether it goes on taking words after those. */
  readonly greedy: boolean
  /** How many bare words it takes as a positional or as the `defaultOption`. */
  readonly capacity: number
  /** Whether a second use is allowed. */
  readonly mayRepeat: boolean
  /** Whether a use with no value is allowed, and gives `bareValue`. */
  readonly valueIsOptional: boolean
  /** The result of a use with no value. For a map, the value of a key that has none. */
  readonly bareValue: unknown
  /** The result when no source gives one. */
  readonly defaultValue: unknown
}

/** The id of `--help` and the like, which have spellings in a table but no place among its options. */
export const BUILT_IN = -1

export const NO_FIELDS: Fields = {}

/** The options of one command, or of one call of `parse` or `commandLineArgs`. */
export interface Table {
  readonly settings: Settings
  readonly ignoreCase: boolean
  /** What becomes of an argument that no definition takes: a problem, `_unknown`, or a guess by `loose`. */
  readonly onUnknown: 'report' | 'collect' | 'guess'
  /** A parent command's options come first. */
  readonly options: Option[]
  /** Options by spelling, without hyphens. */
  readonly long: Map<string, Option>
  readonly short: Map<string, Option>
  defaultOption: Option | undefined
  /** How many bare words the positionals or the `defaultOption` take. */
  capacity: number
  links: Links
  /** Whether camel-cased and nested values can also be read by their options' names. */
  answersToNames: boolean
  /** Whether its parents' options are only accepted on the command line, with no other source, rule or check. */
  standsAlone: boolean
  /** For a subcommand's table. */
  command?: CommandPlace
}

/** Where a subcommand stands in its program. */
export interface CommandPlace {
  readonly path: readonly string[]
  /** Whether another command may have a different option with this one's short variable. No command is loaded to tell. */
  mayShareVariable(option: Option): boolean
}

/** How the options of a table relate to each other. */
export interface Links {
  readonly byName: Map<string, Option>
  /** The keys of the result. */
  readonly keys: Set<string>
  /** The options that are more than plain, in definition order. */
  readonly extended: Option[]
  readonly positionals: Option[]
  /** What `conflicts` says, by id. Every pair is entered both ways. */
  readonly conflicts: Map<number, Option[]>
  /** The members of each `oneOf` group, by its label. They conflict too. */
  readonly groups: Map<string, Option[]>
  rest: Option | undefined
  numberShorthand: Option | undefined
}
