// The types of a definition's callbacks, worked out from what the compiler has seen of the array so far.

import type { FactsOf, Marked } from './checked.js'
import type { AnyValue, CheckResult, Completer, Definition, Nested } from './definition.js'
import type { Facts } from './faults.js'
import type { KeyModes, Mode, NoModes } from './modes.js'
import type { Awaitable, Field, ItemsOf, Plain } from './shared.js'
import type { KnownValues, ParsedValues, ValueOf } from './values.js'

/** What stands around an array of definitions. */
export interface Scope<Inherited = never, Used = never, M = NoModes, Waits = true> {
  /** The definitions of the parents come before those of the array, and those of middleware after them. */
  inherited: Inherited
  used: Used
  modes: M
  /** Whether a `computeDefault` may give a promise. */
  waits: Waits
}

export type AnyScope = Scope<unknown, unknown, unknown, boolean>
export type OthersIn<In extends AnyScope> = In['inherited'] | In['used']

/** `'0' | '1'` for `'2'`. */
type Before<At, Passed extends 0[] = []> = `${Passed['length']}` extends At
  ? keyof Passed & `${number}`
  : Before<At, [...Passed, 0]>

/** Until its default is computed, even a flag or a list may have no value. */
type NotYetComputed<D> = D extends { name: infer Name; computeDefault: unknown }
  ? { name: Name; type: () => ValueOf<D> }
  : D

type Computes = { computeDefault: unknown }

/** `[place, definition]` for each that computes its default. */
type Computers<Seen> = ItemsOf<{ [At in keyof Seen]: WithPlace<At, Extract<Seen[At], Computes>> }>
type WithPlace<At, D> = D extends unknown ? [At, D] : never

type AsFoundAt<Placed, At, Earlier = At extends `${number}` ? Before<At> : never> = Placed extends [
  infer Place,
  infer D
]
  ? Place extends At
    ? never
    : Place extends Earlier
      ? D
      : NotYetComputed<D>
  : never

/** What the `computeDefault` at `At` gets. The first part is the same for all, so it is worked out once. */
type ValuesAt<Seen, At, In extends AnyScope> = Plain<
  ValuesOf<Exclude<ItemsOf<Seen>, Computes> | In['inherited'] | NotYetComputed<In['used']>, In> &
    ValuesOf<AsFoundAt<Computers<Seen>, At>, In>
>

/** The values are there by their names too, since an array from `define` does not know the modes. */
type ValuesOf<D, In extends AnyScope> = ParsedValues<D[]> &
  (true extends Mode<In['modes'], 'camelCase' | 'dotted'>
    ? ParsedValues<D[], KeyModes<In['modes']>>
    : unknown)

/** A callback with annotations is left as it is. One without them is `unknown` in `Seen`. */
type Unannotated<D, Name extends keyof Definition, Callback> =
  unknown extends Field<D, Name> ? Callback : Definition[Name]

type EntriesOf<D, Name extends keyof D = keyof D> = Name extends unknown ? Entry<Name, D[Name]> : never
type Entry<Name, Value> = [Name, Value]
type FromEntries<Entries extends [PropertyKey, unknown]> = { [Each in Entries as Each[0]]: Each[1] }
type Copy<D> = D extends unknown ? FromEntries<EntriesOf<D>> : never

/** Copies, since each definition in `Seen` refers to all the others, and the compiler would walk them at every step. */
type Copies<Seen> = { readonly [At in keyof Seen]: Copy<Seen[At]> }

/** A `nested` that holds a callback with no annotation is seen as the array of its options. */
type InnerOf<Seen> = Seen extends { options: infer Inner } ? Inner : Seen

interface Callbacks<D, Seen, At, In extends AnyScope> {
  /** After a spread the compiler cannot count, and picks the definition by its name. */
  name: Field<D, 'name'> & string
  check: Unannotated<
    D,
    'check',
    (value: ValueOf<D>, values: Plain<ValuesOf<ItemsOf<Seen> | OthersIn<In>, In>>) => Awaitable<CheckResult>
  >
  computeDefault: Unannotated<D, 'computeDefault', (values: ValuesAt<Seen, At, In>) => Awaitable<AnyValue>>
  complete: Unannotated<
    D,
    'complete',
    Completer<KnownValues<(ItemsOf<Seen> | OthersIn<In>)[], KeyModes<In['modes']>>>
  >
  nested: D extends { nested: object }
    ? Nested<WithCallbacks<InnerOf<D['nested']>, Scope<never, never, In['modes']>>>
    : Definition['nested']
}

/** A definition with other types for these fields. It maps `Definition`, to keep the comments. */
export type WithFields<Fields> = {
  [Name in keyof Definition]: Name extends keyof Fields ? Fields[Name] : Definition[Name]
}

/** A field that does not exist or a type in quotes, which the compiler would refuse in its own words. */
type Blunder<D> = D extends { type: string } ? 'type' : Exclude<keyof D, keyof Definition>

type EachTyped<Seen, In extends AnyScope> = {
  readonly [At in keyof Seen]: WithFields<Callbacks<Seen[At], Seen, At, In>>
}

type EachMarked<Seen, In extends AnyScope, Around extends Facts> = {
  readonly [At in keyof Seen]: Marked<Seen[At], At, Around, Callbacks<Seen[At], Seen, At, In>>
}

/** Until `Seen` is known, the `infer` keeps the compiler from working out a type for each place in the array. */
export type WithCallbacks<Seen, In extends AnyScope> = [Seen, Copies<Seen>] extends [unknown, infer Known]
  ? [Blunder<ItemsOf<Known>>] extends [never]
    ? EachTyped<Known, In>
    : EachMarked<Known, In, FactsOf<Known, OthersIn<In>>>
  : never
