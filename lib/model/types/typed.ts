// The type of a parameter that takes definitions. It infers them, checks them and types their callbacks.

import type { AnyScope, OthersIn, Scope, WithCallbacks, WithFields } from './callbacks.js'
import type { AllExpected, AnyFault, CallbackName, Checked, Fault, IsWidened } from './checked.js'
import type { Definition } from './definition.js'
import type { Field, ItemsOf } from './shared.js'
import type { Computing } from './values.js'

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

/** Plain definitions where that is enough, so that an editor offers every field and shows its comment. */
type Finished<All, In extends AnyScope> = All extends unknown
  ? [In['waits'], Promise<never>] extends [false, Promised<ItemsOf<All>>]
    ? WithoutPromises<All>
    : [Field<ItemsOf<All>, CallbackName | 'nested'>] extends [string | undefined]
      ? readonly Definition[]
      : AllExpected<All, OthersIn<In>>
  : never

/** The compiler cannot infer an array while it holds a callback with no annotation, but it can infer the other fields. */
type FieldByField<Seen> = {
  readonly [At in keyof Seen]: {
    readonly [Name in keyof Seen[At]]: Seen[At][Name] | { options: FieldByField<Seen[At][Name]> }
  }
}

/**
 * The first branch is only there to infer from, also from the `options` of what `parseOrExit` takes.
 * Its test has two parts, since with one the compiler would no longer see a bare `Definitions` in it.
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
