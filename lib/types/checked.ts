// The compile-time checks of definitions. A faulty property is asked to be a `Fault`, whose text the error shows.
import type { Definition } from './definition.js'
import type { Field, ItemsOf } from './shared.js'
import type { List, ValueOf } from './values.js'

export interface Fault<Message extends string> {
  readonly fault: Message
}

type Literal<Text> = Text extends string ? (string extends Text ? never : Text) : never
type NameOf<D> = Literal<Field<D, 'name'>>
type AliasesOf<D> = Literal<Field<D, 'alias'> | ItemsOf<Field<D, 'aliases'>>>
type Unnamed = { positional: true } | { rest: true }

/** What no two definitions may share. A positional has a name, but no spelling. */
type Claims<D> = `name ${NameOf<D>}` | `spelling ${AliasesOf<D> | (D extends Unnamed ? never : NameOf<D>)}`
type Claimants<All> = { [At in keyof All & `${number}` as Claims<All[At]>]: At }

/** Only runs where a claim is shared, to spare the first of its holders. */
type FirstOf<Places, Passed extends unknown[] = []> = `${Passed['length']}` extends Places
  ? `${Passed['length']}`
  : FirstOf<Places, [...Passed, unknown]>

type Taken<Text extends string, Claim extends string, At, Holders> = Text extends unknown
  ? `${Claim} ${Text}` extends infer Key extends keyof Holders
    ? [Holders[Key]] extends [At]
      ? never
      : FirstOf<Holders[Key]> extends At
        ? never
        : Text
    : never
  : never

/** The same type as it is written in a literal that `const` has made read-only. */
type Written<Value> = Value extends (infer Item)[]
  ? readonly Written<Item>[]
  : Value extends Record<string, unknown>
    ? { readonly [Key in keyof Value]: Written<Value[Key]> }
    : Value

type Accepted<D> =
  ValueOf<Omit<D, 'defaultValue'>> extends infer Value
    ? D extends { nested: object }
      ? unknown
      :
          | Value
          | Written<Value>
          | (D extends List
              ? Written<ItemsOf<Value>>
              : D extends { choices: unknown } | { keyed: true }
                ? never
                : null)
    : never

/** A value that is only known to be some string may be one of the choices: that is left to run time. */
type Fits<Value, D> = unknown extends Value
  ? true
  : [Value] extends [Accepted<D> | undefined]
    ? true
    : [IsWide<ItemsOf<Value>>, Value] extends [true, Accepted<Omit<D, 'choices'>> | undefined]
      ? true
      : false

type IsWide<Value> = string extends Value ? true : number extends Value ? true : false

type DefaultFault<D> = D extends { defaultValue: infer Value }
  ? Fits<Value, D> extends true
    ? never
    : D extends { choices: unknown }
      ? 'the default is not one of the choices'
      : "the default is not of the option's type"
  : never

type Missing<Names, Known> = string extends Known ? never : Exclude<Literal<Names>, Known>
type MissingFault<Names, Known> = `no option is named ${Missing<Names, Known>}`

type ImpliedFault<Implied, Known> = {
  [Name in keyof Implied & string]: Extract<Known, { name: Name }> extends infer Target
    ? [Target] extends [never]
      ? never
      : Fits<Implied[Name], Target> extends true
        ? never
        : `the value implied for ${Name} is not of its type`
    : never
}[keyof Implied & string]

type FaultOf<D, Property, At, Holders, Known> = Property extends 'name'
  ? `an earlier definition has the name or alias ${
      | Taken<NameOf<D>, 'name', At, Holders>
      | (D extends Unnamed ? never : Taken<NameOf<D>, 'spelling', At, Holders>)}`
  : Property extends 'alias' | 'aliases'
    ? `an earlier definition has the name or alias ${Taken<Literal<ItemsOf<Field<D, Property>>>, 'spelling', At, Holders>}`
    : Property extends 'defaultValue'
      ? DefaultFault<D>
      : Property extends 'conflicts' | 'requires' | 'requiredUnless'
        ? MissingFault<ItemsOf<Field<D, Property>>, Field<Known, 'name'>>
        : Property extends 'implies'
          ?
              | MissingFault<keyof Field<D, 'implies'>, Field<Known, 'name'>>
              | ImpliedFault<Field<D, 'implies'>, Known>
          : Property extends keyof Definition
            ? never
            : `${Property & string} is not a field of a definition; a program's own data goes under meta`

type Expected<D, At, Holders, Known> = {
  readonly [Property in keyof D]: FaultOf<D, Property, At, Holders, Known> extends infer Message extends
    string
    ? [Message] extends [never]
      ? Property extends 'nested'
        ? D[Property] extends { options: infer Inner }
          ? { readonly options: AllExpected<Inner>; readonly loose?: boolean | 'equals' | undefined }
          : D[Property]
        : D[Property]
      : Fault<Message>
    : never
}

type AllExpected<All, Others = never, Holders = Claimants<All>> =
  string extends Field<ItemsOf<All>, 'name'>
    ? All
    : { readonly [At in keyof All]: Expected<All[At], At, Holders, ItemsOf<All> | Others> }

/** The definitions themselves where they are sound. Rules may also name one of `Others`. */
export type Checked<Definitions, Others = never> = [Definitions] extends [AllExpected<Definitions, Others>]
  ? Definitions
  : NoInfer<AllExpected<Definitions, Others>>
