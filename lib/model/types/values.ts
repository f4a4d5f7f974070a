// The result type of `parse`. It maps over the union of the definitions, so their number costs little.

import type { CamelCase } from './camel-case.js'
import type { Definition, StandardSchema } from './definition.js'
import type { Mode, NoModes } from './modes.js'
import type { AllOf, Field, Flat, ItemsOf, SetterResult } from './shared.js'

/**
 * Stands for options that are not written. It must accept any, because the compiler also uses it for a first
 * look at options that hold a callback with no annotation.
 */
export type Unwritten = readonly (Definition & { readonly unwritten?: true })[]

export type WrittenItems<All, Each = ItemsOf<All>> = Each extends unknown
  ? 'unwritten' extends keyof Each
    ? never
    : Each
  : never

/** How names become keys. */
type KeyStyle<M> = [Mode<M, 'dotted'>] extends [true]
  ? [Mode<M, 'camelCase'>] extends [true]
    ? 'dottedCamel'
    : 'dotted'
  : [Mode<M, 'camelCase'>] extends [true]
    ? 'camel'
    : 'plain'

type Dotted = 'dotted' | 'dottedCamel'

/** The words between brackets have the same style of keys as those outside. */
type NestedModes<Style, Loose, Omits> = {
  omitAbsent: Omits
  camelCase: Style extends 'camel' | 'dottedCamel' ? true : false
  dotted: Style extends Dotted ? true : false
  loose: Loose
}

/** What the setter gives, before `choices` narrows it. */
type Converted<D, Style = 'plain'> = D extends { count: true }
  ? number
  : D extends { nested: { options: infer Inner } }
    ? ParsedValues<Inner, NestedModes<Style, Field<D['nested'], 'loose'>, D extends Omitted ? true : false>>
    : D extends { type: StandardSchema<infer Output> }
      ? Output
      : D extends { nested: object }
        ? unknown
        : SetterResult<Field<D, 'type'>>

/** `choices` sees what a setter's promise resolves to, but the value stays a promise. */
type Chosen<Value, Choice> = unknown extends Value
  ? Choice
  : Value extends Promise<unknown>
    ? Promise<Choice>
    : Choice

/** A default skips the setter, so it is no promise even if the setter gives one. */
type OrResolved<Value> = Value | (Value extends Promise<infer Result> ? Result : never)

type Item<D, Style> = D extends { choices: readonly (infer Choice)[] }
  ? D extends Computing | { defaultValue: Choice | readonly Choice[] }
    ? OrResolved<Chosen<Converted<D, Style>, Choice>>
    : Chosen<Converted<D, Style>, Choice>
  : D extends Computing
    ? OrResolved<Converted<D, Style>>
    : Converted<D, Style>

type PerUse<D, Style> = D extends { arity: number } ? Item<D, Style>[] : Item<D, Style>

type Writable<Value> = Value extends readonly (infer Each)[] ? Each[] : Value
type Bare<D> = Exclude<Field<D, 'bareValue'>, undefined>
/** A conditional type, so that editors show the union and not this name. */
type With<Known, Extra> = unknown extends Known ? Known : Known | (Extra extends Known ? never : Extra)

export type List = { multiple: true } | { lazyMultiple: true } | { separator: string } | { rest: true }
type Flag = { type: BooleanConstructor }

export type Computing<Result = unknown> = { computeDefault: (values: never) => Result }

/** What `computeDefault` gives once it is awaited, or `undefined` if there is none. */
export type Computed<D> = D extends Computing<infer Result> ? Awaited<Result> : undefined

type Off<D> =
  | (true extends Field<D, 'negatable'> ? (D extends { count: true } ? never : false) : never)
  | (null extends Field<D, 'defaultValue'> ? null : never)
  | (unknown extends Computed<D> ? never : Extract<Computed<D>, null>)

/** A field that decides the shape, but is only known at run time. */
type IsUnsure<D> = boolean extends D[keyof D & ('multiple' | 'lazyMultiple' | 'keyed' | 'count' | 'rest')]
  ? true
  : [Field<D, 'separator'>] extends [undefined]
    ? false
    : true

/** The type of one option's value. */
export type ValueOf<D, Style = 'plain'> = D extends { keyed: true }
  ? Record<string, With<Item<D, Style>, Writable<Bare<D>>>>
  : D extends List
    ? With<PerUse<D, Style>, D extends { arity: number } ? Writable<Bare<D>> : ItemsOf<Bare<D>>>[]
    : IsUnsure<D> extends true
      ? unknown
      : With<PerUse<D, Style>, Writable<Bare<D>> | Off<D>>

/** Marks each definition under `omitAbsent`. */
type Omitted = { omitAbsent: true }

type HasEmptyValue<D> = D extends Omitted
  ? false
  : D extends List | { keyed: true } | { count: true }
    ? true
    : D extends Flag
      ? true extends Field<D, 'negatable'>
        ? false
        : true
      : false

type IsPresent<D> = D extends { required: true } | { defaultText: string }
  ? true
  : [undefined, undefined] extends [Field<D, 'defaultValue'>, Computed<D>]
    ? HasEmptyValue<D>
    : true

type CamelKey<Name extends string> = Name extends `${infer _First}${infer Rest}`
  ? Rest extends ''
    ? Name
    : CamelCase<Name>
  : Name

type CamelParts<Name extends string> = Name extends `${infer Part}.${infer Rest}`
  ? `${CamelKey<Part>}.${CamelParts<Rest>}`
  : CamelKey<Name>

type KeyOf<D, Style> = D extends { name: infer Name extends string }
  ? Style extends 'camel'
    ? CamelKey<Name>
    : Style extends 'dottedCamel'
      ? CamelParts<Name>
      : Name
  : never

type BranchOf<Key> = Key extends `${infer Branch}.${string}` ? Branch : never

/** Dotted keys as objects. A branch is always there. */
type Nest<Values> = Values extends unknown
  ? Flat<
      { [Key in keyof Values as Key extends `${string}.${string}` ? never : Key]: Values[Key] } & {
        [Branch in BranchOf<keyof Values>]: Nest<{
          [Key in keyof Values as Key extends `${Branch}.${infer Rest}` ? Rest : never]: Values[Key]
        }>
      }
    >
  : never

type Members<D, Style> = {
  [Each in D as IsPresent<Each> extends true ? KeyOf<Each, Style> : never]: ValueOf<Each, Style>
} & {
  [Each in D as IsPresent<Each> extends true ? never : KeyOf<Each, Style>]?: ValueOf<Each, Style>
}

/** What a member of a `oneOf` group holds while another is given. */
type NotGiven<D, Style> = D extends Flag & {
  keyed?: false
  count?: false
  multiple?: false
  lazyMultiple?: false
  name: string
}
  ? false
  : IsPresent<D> extends true
    ? ValueOf<D, Style>
    : Extract<ValueOf<D, Style>, false> | undefined

type GivenValue<D, Style> =
  ValueOf<D, Style> extends infer Value ? (unknown extends Value ? Value : Exclude<Value, false>) : never

/** One object type for each member of a group: that one given, and the others not. */
type Alternatives<Group, Style, Each = Group> = Each extends unknown
  ? { [One in Each as KeyOf<One, Style>]: GivenValue<One, Style> } & NoneGiven<
      Exclude<Group, { name: Field<Each, 'name'> }>,
      Style
    >
  : never

type NoneGiven<D, Style> = {
  [Each in D as IsPresent<Each> extends true ? KeyOf<Each, Style> : never]: NotGiven<Each, Style>
} & {
  [Each in D as IsPresent<Each> extends true ? never : KeyOf<Each, Style>]?: NotGiven<Each, Style>
}

type Grouped<D, Style, Label = Field<D, 'oneOf'>> = AllOf<
  Label extends unknown ? [Alternatives<Extract<D, { oneOf: Label }>, Style>] : never
>

/** A label that is only known to be some string says nothing of the groups. */
type InGroup<D> = D extends { oneOf: infer Label extends string } ? (string extends Label ? never : D) : never

type AllMembers<D, Style, Group = InGroup<D>> = [Group] extends [never]
  ? Members<D, Style>
  : Members<Exclude<D, Group>, Style> & Grouped<Group, Style>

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

type Guessed<Loose> = [Loose] extends [true | 'equals']
  ? { _: (string | number)[]; [name: string]: unknown }
  : [Loose] extends [false]
    ? unknown
    : { [name: string]: unknown }

/** The result itself, what is known of it while the parse is unfinished, or its flat keys. */
type Form = 'result' | 'known' | 'byKey'

type InForm<Values, Style, In> = Style extends Dotted
  ? In extends 'result'
    ? Nest<Values>
    : In extends 'known'
      ? Nest<Partial<Values>>
      : Values
  : Values

type Build<D, M, In extends Form = 'result', Style = KeyStyle<M>> =
  string extends KeyOf<D, Style>
    ? Record<string, unknown>
    : true extends
          | (boolean extends Mode<M, 'camelCase'> ? true : false)
          | (boolean extends Mode<M, 'dotted'> ? true : false)
      ? Record<string, unknown>
      : Flat<
          InForm<AllMembers<true extends Mode<M, 'omitAbsent'> ? D & Omitted : D, Style>, Style, In> &
            Unknown<D, Mode<M, 'partial'>, Mode<M, 'stopAtFirstUnknown'>> &
            Guessed<Mode<M, 'loose'>>
        >

/** What a `config` function sees, and what is left of a failed parse. */
export type KnownValues<Definitions, M> = [Mode<M, 'dotted'>] extends [true]
  ? Build<WrittenItems<Definitions>, M, 'known'>
  : Partial<ParsedValues<Definitions, M>>

/** The keys of `sources` and `origins`. */
export type ValuesByKey<Definitions, M> = [Mode<M, 'dotted'>] extends [true]
  ? Build<WrittenItems<Definitions>, M, 'byKey'>
  : ParsedValues<Definitions, M>

/** What `parse` gives for these definitions, as in `ParsedValues<typeof options, { camelCase: true }>`. */
export type ParsedValues<Definitions, Options = NoModes> = 0 extends 1 & Definitions
  ? Record<string, unknown>
  : Definitions extends unknown
    ? Build<WrittenItems<Definitions>, Options>
    : never
