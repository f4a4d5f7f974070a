// What is wrong with one field of a definition, in words, or `never` if nothing is.

import type { Taken, Unnamed } from './clashes.js'
import type { Definition, StandardSchema } from './definition.js'
import type { Fits } from './fits.js'
import type { TypeNameFault, UnknownFieldFault } from './remedies.js'
import type { Field, ItemsOf, Literal } from './shared.js'
import type { Computed, ValueOf } from './values.js'

/** What a definition must know of the others. It is little, since the compiler walks it again for each field. */
export interface Facts<Clashes = unknown, Names = unknown, OuterNames = unknown, Targets = unknown> {
  clashes: Clashes
  names: Names
  /** The names of the options from outside the array. */
  outerNames: OuterNames
  /** The definitions that an `implies` or a `requiredIf` names. */
  targets: Targets
}

/** The fields that a field cannot be combined with. */
interface Excluded {
  defaultText: 'defaultValue'
  computeDefault: 'defaultValue' | 'defaultText' | 'oneOf'
  requiredIf: 'required' | 'oneOf'
}

type IsWritten<Value, Name> = undefined extends Value
  ? false
  : Name extends 'defaultValue'
    ? true
    : false extends Value
      ? false
      : true

type Written<D, Name extends string> = Name extends unknown
  ? IsWritten<Field<D, Name>, Name> extends true
    ? Name
    : never
  : never

type CombinationFault<
  D,
  Name extends keyof Excluded
> = `${Written<D, Name>} cannot be combined with ${Written<D, Excluded[Name]>}`

type NameFault<D, Names, At, Around extends Facts> = `an earlier definition has the name or alias ${Taken<
  Literal<Names>,
  'name' | (D extends Unnamed ? never : 'spelling'),
  At,
  Around['clashes']
>}`

type AliasFault<
  Aliases,
  At,
  Around extends Facts
> = `an earlier definition has the name or alias ${Taken<Literal<Aliases>, 'spelling', At, Around['clashes']>}`

type RepeatFault<
  D,
  Name extends string,
  Others extends string
> = `the option already has the spelling ${Literal<ItemsOf<Field<D, Name>>> & Literal<ItemsOf<Field<D, Others>>>}`

type OuterNameFault<
  Name,
  Around extends Facts
> = `a parent command or a middleware already has the option ${Extract<
  Literal<Name>,
  Around['outerNames']
>}; use that one, or choose another name`

type DefaultFault<D, Value> =
  Fits<Value, D> extends true
    ? never
    : D extends { choices: unknown }
      ? 'the default is not one of the choices'
      : [Value, Field<D, 'type'>] extends [string, object]
        ? "the default is not of the option's type; write defaultText for text that the setter should read"
        : "the default is not of the option's type"

type ComputedFault<D> =
  Fits<Exclude<Computed<D>, void>, D> extends true
    ? never
    : D extends { choices: unknown }
      ? 'the computed default is not one of the choices'
      : "the computed default is not of the option's type; it is not passed to the setter"

type CheckFault<D> = D extends { check: (value: infer Taken, values: never) => unknown }
  ? [Taken] extends [never]
    ? never
    : unknown extends ValueOf<D>
      ? never
      : [ValueOf<D>] extends [Taken]
        ? never
        : "the check does not take the option's type"
  : never

type MissingFault<
  Wanted,
  Around extends Facts
> = `no option is named ${Exclude<Literal<Wanted>, Around['names']>}`

type CanBe<Value, Target> = Value extends null
  ? null extends ValueOf<Target>
    ? true
    : false
  : Fits<Value, Target>

/** The keys of an `implies` or a `requiredIf` whose options cannot have these values. */
type Misfits<Values, Targets> = {
  [Name in keyof Values & string]: Extract<Targets, { name: Name }> extends infer Target
    ? [Target] extends [never]
      ? never
      : false extends CanBe<Values[Name], Target>
        ? Name
        : never
    : never
}[keyof Values & string]

type ImpliedFault<Implied, Around extends Facts> = Implied extends object
  ?
      | MissingFault<keyof Implied, Around>
      | `the value implied for ${Misfits<Implied, Around['targets']>} is not of its type`
  : never

type ConditionFault<D, Condition, Around extends Facts> = Condition extends object
  ?
      | ([ItemsOf<Condition[keyof Condition]>] extends [never]
          ? 'requiredIf needs an option and a value'
          : never)
      | MissingFault<keyof Condition, Around>
      | `${Literal<keyof Condition> & Literal<Field<D, 'name'>>} cannot be required by its own value`
      | `the option ${Misfits<{ [Name in keyof Condition]: ItemsOf<Condition[Name]> }, Around['targets']>} cannot have this value`
  : never

/** The text of a choice that is an object, or of any choice under a `format`, is known only at run time. */
type TextOf<Choice> = Choice extends string | number | boolean | bigint | null ? `${Choice}` : string

type DescriptionsFault<D, Descriptions> = Descriptions extends object
  ? 'choices' extends keyof D
    ? 'format' extends keyof D
      ? never
      : `${Exclude<
          Literal<`${keyof Descriptions & (string | number)}`>,
          TextOf<ItemsOf<NonNullable<D['choices']>>>
        >} is not one of the choices`
    : D extends { type: StandardSchema }
      ? never
      : 'choiceDescriptions needs choices'
  : never

/** The compiler works out a member only for a definition that has the field. */
interface FieldFaults<D, At, Around extends Facts> {
  name: NameFault<D, Field<D, 'name'>, At, Around> | OuterNameFault<Field<D, 'name'>, Around>
  renamedFrom:
    | NameFault<D, ItemsOf<Field<D, 'renamedFrom'>>, At, Around>
    | RepeatFault<D, 'renamedFrom', 'name' | 'alias' | 'aliases'>
  alias: AliasFault<Field<D, 'alias'>, At, Around>
  aliases: AliasFault<ItemsOf<Field<D, 'aliases'>>, At, Around>
  hiddenAliases:
    | AliasFault<ItemsOf<Field<D, 'hiddenAliases'>>, At, Around>
    | RepeatFault<D, 'hiddenAliases', 'name' | 'alias' | 'aliases' | 'renamedFrom'>
  type: D extends { type: infer Name extends string } ? TypeNameFault<Name> : never
  defaultValue: D extends { defaultValue: infer Value } ? DefaultFault<D, Value> : never
  defaultText: CombinationFault<D, 'defaultText'>
  computeDefault: CombinationFault<D, 'computeDefault'> | ComputedFault<D>
  choiceDescriptions: DescriptionsFault<D, Field<D, 'choiceDescriptions'>>
  check: CheckFault<D>
  conflicts: MissingFault<ItemsOf<Field<D, 'conflicts'>>, Around>
  requires: MissingFault<ItemsOf<Field<D, 'requires'>>, Around>
  requiredUnless: MissingFault<ItemsOf<Field<D, 'requiredUnless'>>, Around>
  requiredIf: CombinationFault<D, 'requiredIf'> | ConditionFault<D, Field<D, 'requiredIf'>, Around>
  implies: ImpliedFault<Field<D, 'implies'>, Around>
}

export type FaultOf<D, Name, At, Around extends Facts> = Name extends keyof FieldFaults<never, never, Facts>
  ? FieldFaults<D, At, Around>[Name]
  : Name extends keyof Definition
    ? never
    : UnknownFieldFault<Name & string>
