// The type of a parameter that takes definitions. It infers them, checks them and types their callbacks.

import type { AllExpected, AnyFault, Checked, FactsOf, Fault, IsWidened, Marked } from './checked.js'
import type { AnyValue, CheckResult, Completer, Definition, Nested } from './definition.js'
import type { Facts } from './faults.js'
import type { KeyModes, Mode, NoModes } from './modes.js'
import type { Awaitable, Field, ItemsOf } from './shared.js'
import type { Computing, KnownValues, ParsedValues, ValueOf } from './values.js'

/** What stands around an array of definitions. */
export interface Scope<Inherited = never, Used = never, M = NoModes, Waits = true> {
  /** The definitions of the parents come before those of the array, and those of middleware after them. */
  inherited: Inherited
  used: Used
  modes: M
  /** Whether a `computeDefault` may give a promise. */
  waits: Waits
}

type AnyScope = Scope<unknown, unknown, unknown, boolean>
type OthersIn<In extends AnyScope> = In['inherited'] | In['used']

/** `'0' | '1'` for `'2'`. */
type Before<At, Passed extends unknown[] = [], Found = never> = `${Passed['length']}` extends At
  ? Found
  : Before<At, [...Passed, unknown], Found | `${Passed['length']}`>

type NotYetComputed<D> = D extends { computeDefault: unknown } ? Omit<D, 'computeDefault' | 'required'> : D

/** The other definitions, as the `computeDefault` at `At` finds them. */
type Beside<Seen, At, Earlier = At extends `${number}` ? Before<At> : never> = ItemsOf<{
  [Each in keyof Seen]: Each extends At
    ? never
    : Each extends Earlier
      ? Seen[Each]
      : NotYetComputed<Seen[Each]>
}>

type ValuesOf<D, In extends AnyScope> = ParsedValues<D[], KeyModes<In['modes']>>

/** A `check` may also read the values by their names, as it must in an array that does not know the modes. */
type CheckedValues<D, In extends AnyScope> = ValuesOf<D, In> &
  (true extends Mode<In['modes'], 'camelCase' | 'dotted'> ? ParsedValues<D[]> : unknown)

/** A callback with annotations is left as it is. One without them is `unknown` in `Seen`. */
type Unannotated<D, Name extends keyof Definition, Callback> =
  unknown extends Field<D, Name> ? Callback : Definition[Name]

interface Callbacks<D, Seen, At, In extends AnyScope> {
  /** After a spread the compiler cannot count, and picks the definition by its name. */
  name: Field<D, 'name'> & string
  check: Unannotated<
    D,
    'check',
    (value: ValueOf<D>, values: CheckedValues<ItemsOf<Seen> | OthersIn<In>, In>) => Awaitable<CheckResult>
  >
  computeDefault: Unannotated<
    D,
    'computeDefault',
    (
      values: ValuesOf<Beside<Seen, At> | In['inherited'] | NotYetComputed<In['used']>, In>
    ) => Awaitable<AnyValue>
  >
  complete: Unannotated<
    D,
    'complete',
    Completer<KnownValues<(ItemsOf<Seen> | OthersIn<In>)[], KeyModes<In['modes']>>>
  >
  nested: D extends { nested: { options: infer Inner } }
    ? Nested<WithCallbacks<Inner, Scope<never, never, In['modes']>>>
    : Definition['nested']
}

type WithFields<Fields> = {
  [Name in keyof Definition]: Name extends keyof Fields ? Fields[Name] : Definition[Name]
}

/** A field that does not exist or a type in quotes, which the compiler would refuse in its own words. */
type Blunder<D> = D extends { nested: { options: infer Inner } }
  ? Exclude<keyof D, keyof Definition> | Blunder<ItemsOf<Inner>>
  : D extends { type: string }
    ? 'type'
    : Exclude<keyof D, keyof Definition>

type EachMarked<Seen, In extends AnyScope, Around extends Facts> = {
  readonly [At in keyof Seen]: Marked<Seen[At], At, Around, Callbacks<Seen[At], Seen, At, In>>
}

type WithCallbacks<Seen, In extends AnyScope> = [Blunder<ItemsOf<Seen>>] extends [never]
  ? { readonly [At in keyof Seen]: WithFields<Callbacks<Seen[At], Seen, At, In>> }
  : EachMarked<Seen, In, FactsOf<Seen, OthersIn<In>>>

type Promised<D> =
  D extends Computing<infer Result>
    ? unknown extends Result
      ? never
      : Extract<Result, Promise<unknown>>
    : never

type WithoutPromises<All> = {
  readonly [At in keyof All]: [Promised<All[At]>] extends [never]
    ? Definition
    : WithFields<{ computeDefault: Fault<'parse cannot wait for a promise; use parseOrExit or run'> }>
}

type Finished<Definitions, In extends AnyScope> = [In['waits'], Promise<never>] extends [
  false,
  Promised<ItemsOf<Definitions>>
]
  ? WithoutPromises<Definitions>
  : readonly Definition[]

type FieldByField<Seen> = {
  readonly [At in keyof Seen]: { readonly [Name in keyof Seen[At]]: Seen[At][Name] }
}

/**
 * The first branch is only there to infer from. The compiler cannot infer `Definitions` while one holds a callback
 * with no annotation, but it can infer `Seen` field by field. The last is the plain type, so that an editor offers
 * every field and shows its comment.
 */
type Sound<Definitions, Seen, In extends AnyScope> = [Definitions, Seen] extends [never, unknown]
  ? [Seen] extends [never]
    ? Definitions | { options: Definitions | Checked<Definitions> }
    : FieldByField<Seen>
  : [IsWidened<Seen>, Seen] extends [false, readonly unknown[]]
    ? NoInfer<IsWidened<Definitions> extends true ? WithCallbacks<Seen, In> : Finished<Definitions, In>>
    : readonly Definition[]

/** It has the form of `Checked`, so that a `Checked` can be passed on. */
export type Typed<Definitions, Seen, In extends AnyScope = Scope> = [
  AnyFault<Definitions, OthersIn<In>>
] extends [never]
  ? Sound<Definitions, Seen, In>
  : NoInfer<AllExpected<Definitions, OthersIn<In>>>
