// The types of `commandLineArgs`. The first three match @types/command-line-args, `any` included.
// biome-ignore-all lint/suspicious/noExplicitAny: programs written for those types rely on it

import type { CamelCase } from './camel-case.js'
import type { Field, Flat, Inferring, ItemsOf, SetterResult } from './shared.js'

/** An option of `commandLineArgs`. */
export interface OptionDefinition {
  /** The long spelling and the result's key. */
  name: string
  /** Turns the text into a value. `Boolean` makes a flag. The default is `String`. */
  type?: ((input: string) => any) | undefined
  /** The short spelling: one character, neither a digit nor a hyphen. */
  alias?: string | undefined
  /** A list that takes every following word. */
  multiple?: boolean | undefined
  /** A list that takes one value for each use. */
  lazyMultiple?: boolean | undefined
  /** Also takes the words that belong to no option. */
  defaultOption?: boolean | undefined
  /** The result when the option is absent. It skips the setter. */
  defaultValue?: any
  /** The part or parts of the result that hold this option. */
  group?: string | string[] | undefined
}

/** The second argument of `commandLineArgs`. */
export interface ParseOptions {
  /** The words to parse. The default is the running script's arguments. */
  argv?: string[] | undefined
  /** Unknown arguments go to `_unknown`. */
  partial?: boolean | undefined
  /** The first unknown argument and all after it go to `_unknown`. */
  stopAtFirstUnknown?: boolean | undefined
  /** The option `out-dir` gives the key `outDir`. */
  camelCase?: boolean | undefined
  /** Options match in upper or lower case. */
  caseInsensitive?: boolean | undefined
  /** `false` makes `--` an ordinary value. */
  endOfOptions?: boolean | undefined
}

/** The result where the definitions are not known at compile time. */
export interface CommandLineOptions {
  _unknown?: string[] | undefined
  [name: string]: any
}

/** An interface fits the first form, and a literal with properties of its own the second. */
export type ClassicDefinition = KnownFields | (KnownFields & { [property: string]: unknown })

/** `OptionDefinition`, and also classes and what `as const` makes of it. */
interface KnownFields extends Omit<OptionDefinition, 'type' | 'group'> {
  /** Turns the text into a value. `Boolean` makes a flag. The default is `String`. */
  type?: ((input: string) => unknown) | (new (input: string) => unknown) | undefined
  /** The part or parts of the result that hold this option. */
  group?: string | readonly string[] | undefined
}

interface KnownOptions extends Omit<ParseOptions, 'argv'> {
  /** The words to parse. The default is the running script's arguments. */
  argv?: readonly string[] | undefined
}

export type ClassicOptions = KnownOptions | readonly string[] | undefined

/** Other properties are ignored. Only with `any` does an interface fit too, and an editor explains no union. */
interface Others {
  [property: string]: any
}

export type DefinitionsArgument<Given> = Inferring<
  Given,
  readonly (KnownFields & Others)[] | KnownFields | Exclude<Given, readonly unknown[]>
>
export type OptionsArgument<Given> = Inferring<Given, (KnownOptions & Others) | readonly string[] | undefined>

/** A default of `8080` stands for any number, and `[]` for any list. */
type Widen<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends readonly (infer Item)[]
        ? Widen<Item>[]
        : Value

type Item<D> = SetterResult<Field<D, 'type'>>
type Default<D> = Exclude<Field<D, 'defaultValue'>, undefined>
type Beside<Known, Value> = Value extends Known ? never : Widen<Value>

type IsList<D> =
  Field<D, 'multiple'> extends infer Greedy ? (Greedy extends true ? true : Field<D, 'lazyMultiple'>) : never

type Value<D, List = IsList<D>> = List extends true
  ? (Item<D> | Beside<Item<D>, ItemsOf<Default<D>>>)[]
  : Item<D> | Beside<Item<D>, Default<D>> | (Field<D, 'type'> extends BooleanConstructor ? never : null)

type Key<D, Camel> = D extends { name: infer Name extends string }
  ? Camel extends true
    ? CamelCase<Name>
    : Name
  : never

type Members<D, Camel> = Flat<
  { [Each in D as undefined extends Field<Each, 'defaultValue'> ? never : Key<Each, Camel>]: Value<Each> } & {
    [Each in D as undefined extends Field<Each, 'defaultValue'> ? Key<Each, Camel> : never]?: Value<Each>
  }
>

type GroupsOf<D> = Exclude<ItemsOf<Field<D, 'group'>>, undefined | ''> & string
type InGroup<D, Group> = D extends unknown ? (Group extends GroupsOf<D> ? D : never) : never
type Ungrouped<D> = D extends unknown ? ([GroupsOf<D>] extends [never] ? D : never) : never
type Defaulted<D> = D extends unknown ? (undefined extends Field<D, 'defaultValue'> ? never : D) : never

type Groups<D, Camel> = { _all: Members<D, Camel> } & {
  [Group in GroupsOf<D>]: Members<InGroup<D, Group>, Camel>
} & ([Defaulted<Ungrouped<D>>] extends [never]
    ? { _none?: Members<Ungrouped<D>, Camel> }
    : { _none: Members<Ungrouped<D>, Camel> })

type Unknown<Options> =
  true extends Field<Options, 'partial' | 'stopAtFirstUnknown'> ? { _unknown?: string[] } : unknown

type Result<D, Options, Camel = Field<Options, 'camelCase'>> = string extends Key<D, Camel> | GroupsOf<D>
  ? CommandLineOptions
  : boolean extends Camel
    ? CommandLineOptions
    : Flat<([GroupsOf<D>] extends [never] ? Members<D, Camel> : Groups<D, Camel>) & Unknown<Options>>

/** Exact for literal definitions, `CommandLineOptions` for widened ones. */
export type ClassicResult<Definitions, Options> = 0 extends 1 & (Definitions | Options | ItemsOf<Definitions>)
  ? CommandLineOptions
  : Definitions extends never[]
    ? CommandLineOptions
    : Result<ItemsOf<Definitions>, Options>
