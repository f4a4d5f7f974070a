// The result type of `parse`. It maps over the union of the definitions, so their number costs little.

import type { CamelCase } from './camel-case.js'
import type { CheckResult, Config, Definition, Settings, StandardSchema } from './definition.js'
import type { SafeResult } from './results.js'
import type { AllOf, Field, Flat, ItemsOf, SetterResult } from './shared.js'

export type Loose = boolean | 'equals' | undefined

/** The parse options that show in the result type. */
export interface Modes<Camel = false, Passes = false, Stops = false, Guesses = false> {
  camelCase: OffIfUnset<Camel>
  partial: OffIfUnset<Passes>
  stopAtFirstUnknown: OffIfUnset<Stops>
  loose: OffIfUnset<Guesses>
}

/** While the compiler types a wrapped callback, a mode that is not written is `never` in place of its default. */
type OffIfUnset<Mode> = [Mode] extends [never] ? false : Mode

/** What the setter gives, before `choices` narrows it. */
export type Converted<D, Camel = false> = D extends { count: true }
  ? number
  : D extends { nested: { options: infer Inner } }
    ? ParsedValues<Inner, Modes<Camel, false, false, Field<D['nested'], 'loose'>>>
    : D extends { type: StandardSchema<infer Output> }
      ? Output
      : SetterResult<Field<D, 'type'>>

type Item<D, Camel> = D extends { choices: readonly (infer Choice)[] } ? Choice : Converted<D, Camel>
type PerUse<D, Camel> = D extends { arity: number } ? Item<D, Camel>[] : Item<D, Camel>

type Writable<Value> = Value extends readonly (infer Each)[] ? Each[] : Value
type Bare<D> = Exclude<Field<D, 'bareValue'>, undefined>
/** A conditional type, so that editors show the union and not this name. */
type With<Known, Extra> = unknown extends Known ? Known : Known | (Extra extends Known ? never : Extra)

export type List = { multiple: true } | { lazyMultiple: true } | { separator: string } | { rest: true }
type Flag = { type: BooleanConstructor }

type Off<D> =
  | (true extends Field<D, 'negatable'> ? (D extends { count: true } ? never : false) : never)
  | (null extends Field<D, 'defaultValue'> ? null : never)

/** A field that decides the shape, but is only known at run time. */
type IsUnsure<D> = boolean extends D[keyof D & ('multiple' | 'lazyMultiple' | 'keyed' | 'count' | 'rest')]
  ? true
  : [Field<D, 'separator'>] extends [undefined]
    ? false
    : true

/** The type of one option's value. */
export type ValueOf<D, Camel = false> = D extends { keyed: true }
  ? Record<string, With<Item<D, Camel>, Writable<Bare<D>>>>
  : D extends List
    ? With<PerUse<D, Camel>, D extends { arity: number } ? Writable<Bare<D>> : ItemsOf<Bare<D>>>[]
    : IsUnsure<D> extends true
      ? unknown
      : With<PerUse<D, Camel>, Writable<Bare<D>> | Off<D>>

type IsPresent<D> = D extends List | { required: true } | { keyed: true } | { count: true }
  ? true
  : undefined extends Field<D, 'defaultValue'>
    ? D extends Flag
      ? true extends Field<D, 'negatable'>
        ? false
        : true
      : false
    : true

type KeyOf<D, Camel> = D extends { name: infer Name extends string }
  ? Camel extends true
    ? Name extends `${infer _First}${infer Rest}`
      ? Rest extends ''
        ? Name
        : CamelCase<Name>
      : Name
    : Name
  : never

type Members<D, Camel> = {
  [Each in D as IsPresent<Each> extends true ? KeyOf<Each, Camel> : never]: ValueOf<Each, Camel>
} & {
  [Each in D as IsPresent<Each> extends true ? never : KeyOf<Each, Camel>]?: ValueOf<Each, Camel>
}

/** What a member of a `oneOf` group holds while another is given. */
type NotGiven<D, Camel> = D extends Flag & {
  keyed?: false
  count?: false
  multiple?: false
  lazyMultiple?: false
  name: string
}
  ? false
  : IsPresent<D> extends true
    ? ValueOf<D, Camel>
    : Extract<ValueOf<D, Camel>, false> | undefined

type GivenValue<D, Camel> =
  ValueOf<D, Camel> extends infer Value ? (unknown extends Value ? Value : Exclude<Value, false>) : never

/** One object type for each member of a group: that one given, and the others not. */
type Alternatives<Group, Camel, Each = Group> = Each extends unknown
  ? { [One in Each as KeyOf<One, Camel>]: GivenValue<One, Camel> } & NoneGiven<
      Exclude<Group, { name: Field<Each, 'name'> }>,
      Camel
    >
  : never

type NoneGiven<D, Camel> = {
  [Each in D as IsPresent<Each> extends true ? KeyOf<Each, Camel> : never]: NotGiven<Each, Camel>
} & {
  [Each in D as IsPresent<Each> extends true ? never : KeyOf<Each, Camel>]?: NotGiven<Each, Camel>
}

type Grouped<D, Camel, Label = Field<D, 'oneOf'>> = AllOf<
  Label extends unknown ? [Alternatives<Extract<D, { oneOf: Label }>, Camel>] : never
>

/** A label that is only known to be some string says nothing of the groups. */
type InGroup<D> = D extends { oneOf: infer Label extends string } ? (string extends Label ? never : D) : never

type AllMembers<D, Camel, Group = InGroup<D>> = [Group] extends [never]
  ? Members<D, Camel>
  : Members<Exclude<D, Group>, Camel> & Grouped<Group, Camel>

type StopsWithoutRest<D> =
  true extends Field<D, 'rest'> ? false : true extends Field<D, 'stopAfter'> ? true : false

type Unknown<D, Partial, Stops> = [Partial] extends [true]
  ? { _unknown: string[] }
  : [Stops] extends [true]
    ? { _unknown: string[] }
    : StopsWithoutRest<D> extends true
      ? { _unknown: string[] }
      : true extends Partial | Stops
        ? { _unknown?: string[] }
        : unknown

type Guessed<Guesses> = [Guesses] extends [true | 'equals']
  ? { _: (string | number)[]; [name: string]: unknown }
  : [Guesses] extends [false | undefined]
    ? unknown
    : { [name: string]: unknown }

type Build<D, M, Camel = Field<M, 'camelCase'>> =
  string extends KeyOf<D, Camel>
    ? Record<string, unknown>
    : boolean extends Camel
      ? Record<string, unknown>
      : Flat<
          AllMembers<D, Camel> &
            Unknown<D, Field<M, 'partial'>, Field<M, 'stopAtFirstUnknown'>> &
            Guessed<Field<M, 'loose'>>
        >

/** What `parse` gives for these definitions, as in `ParsedValues<typeof options, { camelCase: true }>`. */
export type ParsedValues<Definitions, Options = Modes> = 0 extends 1 & Definitions
  ? Record<string, unknown>
  : Definitions extends unknown
    ? Build<ItemsOf<Definitions>, Options>
    : never

/** The parse options, with `config` and `check` typed by the definitions. */
export interface ParserOptions<
  Definitions = readonly Definition[],
  Camel = boolean | undefined,
  Passes = boolean | undefined,
  Stops = boolean | undefined,
  Guesses = Loose
> extends Omit<Settings, keyof Modes | 'config' | 'check'> {
  camelCase?: Camel
  /** Unknown arguments go to `_unknown`. */
  partial?: Passes
  /** The first unknown argument and all after it go to `_unknown`. */
  stopAtFirstUnknown?: Stops
  /** Undefined options are guessed, and extra words go to `_`. */
  loose?: Guesses
  /** Values to fall back on after the environment, or a function that finds them. */
  config?:
    | Config
    | ((
        values: NoInfer<Partial<ParsedValues<Definitions, Modes<Camel>>>>,
        defaults: NoInfer<Partial<ParsedValues<Definitions, Modes<Camel>>>>
      ) => Config)
  /** Runs when all else holds. A string is a `CHECK_FAILED` issue. */
  check?:
    | ((values: NoInfer<ParsedValues<Definitions, Modes<Camel, Passes, Stops, Guesses>>>) => CheckResult)
    | undefined
}

/** Compiled definitions. */
export interface Parser<Values> {
  parse(argv?: readonly string[]): Values
  safeParse(argv?: readonly string[]): SafeResult<Values>
}
