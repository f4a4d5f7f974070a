// The compile-time checks of definitions. A faulty field is asked to be a `Fault`, whose text the error shows.

import type { ClashesIn } from './clashes.js'
import type { Definition, Nested } from './definition.js'
import type { Facts, FaultOf } from './faults.js'
import type { Field, ItemsOf, Literal } from './shared.js'

export interface Fault<Message extends string> {
  readonly fault: Message
  /** So that the error marks the field, and not the first key of an object in it. */
  readonly [key: string]: unknown
}

type KeysOf<Rule> = Rule extends object ? keyof Rule : never

export type FactsOf<All, Others, Clashes = ClashesIn<All>> = Facts<
  Clashes,
  Field<ItemsOf<All> | Others, 'name'>,
  Literal<Field<Others, 'name'>>,
  Extract<ItemsOf<All> | Others, { name: KeysOf<Field<ItemsOf<All>, 'implies' | 'requiredIf'>> }>
>

export type IsWidened<All> = string extends Field<ItemsOf<All>, 'name'> ? true : false

type OrFault<Message, Sound> = [Message] extends [never] ? Sound : Fault<Message & string>

/** `Fields`, with a `Fault` for each field of `D` that is wrong. It maps `Definition`, to keep the comments. */
export type Marked<D, At, Around extends Facts, Fields> = D extends unknown
  ? {
      [Name in keyof Definition]: OrFault<
        FaultOf<D, Name & keyof D, At, Around>,
        Name extends keyof Fields ? Fields[Name] : Definition[Name]
      >
    } & { [Name in keyof Omit<D, keyof Definition>]: Fault<FaultOf<D, Name, At, Around> & string> }
  : never

export type CallbackName = 'check' | 'computeDefault' | 'complete'

/**
 * After a spread the compiler cannot count, and picks the definition by its name.
 * An editor takes the types of a callback's parameters from here.
 */
type OwnFields<D> = Pick<D, keyof D & ('name' | CallbackName)> & {
  nested: D extends { nested: { options: infer Inner } } ? Nested<AllExpected<Inner>> : Definition['nested']
}

type Expected<D, At, Around extends Facts> = D extends unknown ? Marked<D, At, Around, OwnFields<D>> : never
type EachExpected<All, Around extends Facts> = { readonly [At in keyof All]: Expected<All[At], At, Around> }

// Distributive, so that while the literal is being typed it resolves at once to the plain constraint.
export type AllExpected<All, Others = never> = All extends unknown
  ? IsWidened<All> extends true
    ? All
    : EachExpected<All, FactsOf<All, Others>>
  : never

type EachFault<D, Around extends Facts> = D extends unknown
  ?
      | FaultOf<D, keyof D, never, Around>
      | (D extends { nested: { options: infer Inner } } ? AnyFault<Inner> : never)
  : never

/** The quick pass, over the union. Only a fault pays for finding its place in the array. */
export type AnyFault<All, Others = never> =
  IsWidened<All> extends true ? never : ClashesIn<All> | EachFault<ItemsOf<All>, FactsOf<All, Others, never>>

/** The definitions themselves where they are sound. Rules may also name one of `Others`. */
export type Checked<Definitions, Others = never> = [AnyFault<Definitions, Others>] extends [never]
  ? Definitions
  : NoInfer<AllExpected<Definitions, Others>>
