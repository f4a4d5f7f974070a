// The compile-time checks of definitions. A faulty property is asked to be a `Fault`, whose text the error shows.

import type { CheckResult, Definition } from './definition.js'
import type { Awaitable, Field, ItemsOf } from './shared.js'
import type { List, ParsedValues, ValueOf } from './values.js'

export interface Fault<Message extends string> {
  readonly fault: Message
}

type Literal<Text> = Text extends string ? (string extends Text ? never : Text) : never
type NameOf<D> = Literal<Field<D, 'name'>>
type AliasesOf<D> = Literal<Field<D, 'alias'> | ItemsOf<Field<D, 'aliases'>>>
type Unnamed = { name: string; positional: true; named?: false } | { rest: true }

/** What no two definitions may share. A positional has a name, but no spelling. */
type Claims<D> = `name ${NameOf<D>}` | `spelling ${AliasesOf<D> | (D extends Unnamed ? never : NameOf<D>)}`
/** `'3 spelling x'` for each claim. Plain strings, since the compiler walks objects again at every step. */
type PlacedClaims<All> = ItemsOf<{ [At in keyof All]: `${At & string} ${Claims<All[At]>}` }>
type ClaimOf<Placed> = Placed extends `${infer _At} ${infer Claim}` ? Claim : never
type PlaceOf<Placed> = Placed extends `${infer At} ${string}` ? At : never
type Claimants<Placed> = { [Each in Placed & string as ClaimOf<Each>]: PlaceOf<Each> }

/** Only runs where a claim is shared, to spare the first of its holders. */
type FirstOf<Places, Passed extends unknown[] = []> = `${Passed['length']}` extends Places
  ? `${Passed['length']}`
  : FirstOf<Places, [...Passed, unknown]>

type IsUnion<Member, Whole = Member> = Member extends unknown
  ? [Whole] extends [Member]
    ? false
    : true
  : never

/** The claims that an earlier definition has made. Worked out once for the array. */
type Clashes<Holders, Claim extends keyof Holders = keyof Holders> = Claim extends unknown
  ? Holders[Claim] extends infer Places extends string
    ? true extends IsUnion<Places>
      ? `${Exclude<Places, FirstOf<Places>>} ${Claim & string}`
      : never
    : never
  : never

type Taken<Text extends string, Claim extends string, At, Clash> = [Clash] extends [never]
  ? never
  : Text extends unknown
    ? [Extract<`${At & string} ${Claim} ${Text}`, Clash>] extends [never]
      ? never
      : Text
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

type CheckFault<D> = D extends { check: (value: infer Taken, values: never) => unknown }
  ? [Taken] extends [never]
    ? never
    : unknown extends ValueOf<D>
      ? never
      : [ValueOf<D>] extends [Taken]
        ? never
        : "the check does not take the option's type"
  : never

type MissingFault<Wanted, Names> = `no option is named ${Exclude<Literal<Wanted>, Names>}`

type ImpliedFault<Implied, Targets> = {
  [Name in keyof Implied & string]: Extract<Targets, { name: Name }> extends infer Target
    ? [Target] extends [never]
      ? never
      : (
            Implied[Name] extends null
              ? null extends ValueOf<Target>
                ? true
                : false
              : Fits<Implied[Name], Target>
          ) extends true
        ? never
        : `the value implied for ${Name} is not of its type`
    : never
}[keyof Implied & string]

type FaultOf<D, Property, At, Clash, Names, Targets> = Property extends 'name'
  ? `an earlier definition has the name or alias ${Taken<NameOf<D>, 'name' | (D extends Unnamed ? never : 'spelling'), At, Clash>}`
  : Property extends 'alias' | 'aliases'
    ? `an earlier definition has the name or alias ${Taken<Literal<ItemsOf<Field<D, Property>>>, 'spelling', At, Clash>}`
    : Property extends 'defaultValue'
      ? DefaultFault<D>
      : Property extends 'conflicts' | 'requires' | 'requiredUnless'
        ? MissingFault<ItemsOf<Field<D, Property>>, Names>
        : Property extends 'implies'
          ? MissingFault<ImpliedNames<D>, Names> | ImpliedFault<Field<D, 'implies'>, Targets>
          : Property extends 'defaultText'
            ? D extends { defaultText: string; defaultValue: NonNullable<unknown> | null }
              ? 'defaultText cannot be combined with defaultValue'
              : never
            : Property extends 'check'
              ? CheckFault<D>
              : Property extends keyof Definition
                ? never
                : `${Property & string} is not a field of a definition; a program's own data goes under meta`

type Expected<D, At, Clash, Names, Targets> = D extends unknown
  ? {
      readonly [Property in keyof D]: FaultOf<
        D,
        Property,
        At,
        Clash,
        Names,
        Targets
      > extends infer Message extends string
        ? [Message] extends [never]
          ? [Property, D[Property]] extends ['nested', { options: infer Inner }]
            ? { readonly options: AllExpected<Inner>; readonly loose?: boolean | 'equals' | undefined }
            : D[Property]
          : Fault<Message>
        : never
    }
  : never

type ImpliedNames<D> = D extends { implies: infer Implied } ? keyof Implied : never

// Each definition is handed only names and the few targets of `implies`: the compiler would walk
// a union of all the definitions again for every property.
type NamesIn<All, Others> = Field<ItemsOf<All> | Others, 'name'>
type TargetsIn<All, Others> = Extract<ItemsOf<All> | Others, { name: ImpliedNames<ItemsOf<All>> }>
type ClashesIn<All> = number extends Field<All, 'length'> ? never : Clashes<Claimants<PlacedClaims<All>>>
type IsWidened<All> = string extends Field<ItemsOf<All>, 'name'> ? true : false

type EachExpected<All, Clash, Names, Targets> = {
  readonly [At in keyof All]: Expected<All[At], At, Clash, Names, Targets>
}

// Distributive, so that while the literal is being typed it resolves at once to the plain constraint.
type AllExpected<All, Others = never> = All extends unknown
  ? IsWidened<All> extends true
    ? All
    : EachExpected<All, ClashesIn<All>, NamesIn<All, Others>, TargetsIn<All, Others>>
  : never

type EachFault<D, Names, Targets> = D extends unknown
  ?
      | FaultOf<D, keyof D, never, never, Names, Targets>
      | (D extends { nested: { options: infer Inner } } ? AnyFault<Inner> : never)
  : never

/** The quick pass, over the union. Only a fault pays for finding its place in the array. */
type AnyFault<All, Others = never> =
  IsWidened<All> extends true
    ? never
    : ClashesIn<All> | EachFault<ItemsOf<All>, NamesIn<All, Others>, TargetsIn<All, Others>>

/** The definitions themselves where they are sound. Rules may also name one of `Others`. */
export type Checked<Definitions, Others = never> = [AnyFault<Definitions, Others>] extends [never]
  ? Definitions
  : NoInfer<AllExpected<Definitions, Others>>

type FieldByField<Seen> = {
  readonly [At in keyof Seen]: { readonly [Name in keyof Seen[At]]: Seen[At][Name] }
}

interface WithCheck<Name, Value, Values> extends Omit<Definition, 'name' | 'check'> {
  /** After a spread the compiler cannot count, and picks the definition by its name. */
  readonly name: Name
  readonly check?: ((value: Value, values: Values) => Awaitable<CheckResult>) | undefined
}

type WithChecks<Seen, Values> = {
  readonly [At in keyof Seen]: WithCheck<Field<Seen[At], 'name'>, ValueOf<Seen[At]>, Values>
}

/**
 * The compiler cannot infer `Definitions` while one holds a callback with no annotation, but it can infer `Seen`
 * field by field, from the first branch.
 */
type WithTypedChecks<Definitions, Seen, Others> = [Definitions] extends [never]
  ? FieldByField<Seen>
  : [IsWidened<Definitions>, IsWidened<Seen>, Seen] extends [true, false, readonly unknown[]]
    ? NoInfer<WithChecks<Seen, ParsedValues<(ItemsOf<Seen> | Others)[]>>>
    : Definitions

/** `Checked`, with the `check` of each definition typed. It has the same form, so that a `Checked` can be passed on. */
export type Typed<Definitions, Seen, Others = never> = [AnyFault<Definitions, Others>] extends [never]
  ? WithTypedChecks<Definitions, Seen, Others>
  : NoInfer<AllExpected<Definitions, Others>>
