// The result type of `parse`. It maps over the union of the definitions, so their number costs little.

import type { CamelCase } from './camel-case.js'
import type { StandardSchema } from './definition.js'
import type { AllOf, Field, Flat, ItemsOf, SetterResult } from './shared.js'

export type Loose = boolean | 'equals' | undefined

/** The parse options that show in the result type. */
export interface Modes<Camel = false, Passes = false, Stops = false, Guesses = false, Dotted = false> {
  dotted: OffIfUnset<Dotted>
  camelCase: OffIfUnset<Camel>
  partial: OffIfUnset<Passes>
  stopAtFirstUnknown: OffIfUnset<Stops>
  loose: OffIfUnset<Guesses>
}

/** Only the modes that decide the keys. */
export type KeyModes<Camel, Dotted> = Modes<Camel, false, false, false, Dotted>

/** While the compiler types a wrapped callback, a mode that is not written is `never` in place of its default. */
type OffIfUnset<Mode> = [Mode] extends [never] ? false : Mode

/** How names become keys. Below, the parameter `Camel` may also be one of the two dotted styles. */
type KeyStyle<M> = [Field<M, 'dotted'>] extends [true]
  ? [Field<M, 'camelCase'>] extends [true]
    ? 'dottedCamel'
    : 'dotted'
  : Field<M, 'camelCase'>

type IsCamel<Style> = Style extends true | 'dottedCamel' ? true : false
type IsDotted<Style> = Style extends string ? true : false

/** What the setter gives, before `choices` narrows it. */
export type Converted<D, Camel = false> = D extends { count: true }
  ? number
  : D extends { nested: { options: infer Inner } }
    ? ParsedValues<Inner, Modes<IsCamel<Camel>, false, false, Field<D['nested'], 'loose'>, IsDotted<Camel>>>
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

type IsPresent<D> = D extends
  | List
  | { required: true }
  | { keyed: true }
  | { count: true }
  | { defaultText: string }
  ? true
  : undefined extends Field<D, 'defaultValue'>
    ? D extends Flag
      ? true extends Field<D, 'negatable'>
        ? false
        : true
      : false
    : true

type CamelKey<Name extends string> = Name extends `${infer _First}${infer Rest}`
  ? Rest extends ''
    ? Name
    : CamelCase<Name>
  : Name

type CamelParts<Name extends string> = Name extends `${infer Part}.${infer Rest}`
  ? `${CamelKey<Part>}.${CamelParts<Rest>}`
  : CamelKey<Name>

type KeyOf<D, Camel> = D extends { name: infer Name extends string }
  ? Camel extends true
    ? CamelKey<Name>
    : Camel extends 'dottedCamel'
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

/** The result itself, what is known of it while the parse is unfinished, or its flat keys. */
type Form = 'result' | 'known' | 'byKey'

type InForm<Values, Camel, In> = Camel extends string
  ? In extends 'result'
    ? Nest<Values>
    : In extends 'known'
      ? Nest<Partial<Values>>
      : Values
  : Values

type Build<D, M, In extends Form = 'result', Camel = KeyStyle<M>> =
  string extends KeyOf<D, Camel>
    ? Record<string, unknown>
    : true extends
          | (boolean extends Field<M, 'camelCase'> ? true : false)
          | (boolean extends Field<M, 'dotted'> ? true : false)
      ? Record<string, unknown>
      : Flat<
          InForm<AllMembers<D, Camel>, Camel, In> &
            Unknown<D, Field<M, 'partial'>, Field<M, 'stopAtFirstUnknown'>> &
            Guessed<Field<M, 'loose'>>
        >

/** What a `config` function sees, and what is left of a failed parse. */
export type KnownValues<Definitions, M> = [Field<M, 'dotted'>] extends [true]
  ? Build<ItemsOf<Definitions>, M, 'known'>
  : Partial<ParsedValues<Definitions, M>>

/** The keys of `sources` and `origins`. */
export type ValuesByKey<Definitions, M> = [Field<M, 'dotted'>] extends [true]
  ? Build<ItemsOf<Definitions>, M, 'byKey'>
  : ParsedValues<Definitions, M>

/** What `parse` gives for these definitions, as in `ParsedValues<typeof options, { camelCase: true }>`. */
export type ParsedValues<Definitions, Options = Modes> = 0 extends 1 & Definitions
  ? Record<string, unknown>
  : Definitions extends unknown
    ? Build<ItemsOf<Definitions>, Options>
    : never
