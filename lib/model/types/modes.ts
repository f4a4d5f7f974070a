// The parse options that show in the result's type. Other types take them as one record, `M`.

import type { Settings } from './definition.js'
import type { Field, Plain } from './shared.js'

export type Modes = Pick<
  Settings,
  'camelCase' | 'dotted' | 'partial' | 'stopAtFirstUnknown' | 'loose' | 'omitAbsent'
>

/** The modes of a call that writes none, or that gives only some of its type arguments. */
export type NoModes = { [Name in keyof Modes]?: false | undefined }

/**
 * Infers `M` from the object that it types. `Whole` may be `M` too, which lets it be a choice of objects.
 * Where a call states its type arguments nothing is inferred, so the object may switch no mode on.
 */
export type InferredModes<M, Whole = unknown> = [M, unknown] extends [never, unknown]
  ? ModesIn<M> & Whole
  : [keyof Modes, NoModes] extends [keyof M, M]
    ? ModesIn<NoInfer<M>>
    : unknown

type ModesIn<M> = { [Name in keyof M & keyof Modes]?: M[Name] }

/** One mode, or `false` if it is not written. While the compiler types a wrapped callback, that is `never`. */
export type Mode<M, Name extends keyof Modes> = [Written<M, Name>] extends [never] ? false : Written<M, Name>

type Written<M, Name extends string> = Exclude<Field<M, Name>, undefined>

/** With every mode off, the result is the very type `ParsedValues<D>`, which matters where `D` is generic. */
export type Settled<M> = [Mode<M, keyof Modes>] extends [false] ? NoModes : M

/** The modes of a command, and those of its base that it does not write. */
export type ModesOver<Base, M> = [Mode<Base, keyof Modes>] extends [false]
  ? M
  : { [Name in keyof Modes]-?: [Written<M, Name>] extends [never] ? Mode<Base, Name> : Written<M, Name> }

/** A plain object, which a user's declarations can write out. */
export type AllModes<M> = Plain<{ [Name in keyof Modes]-?: Mode<M, Name> }>

/** Only the modes that decide the keys. */
export type KeyModes<M> = { camelCase: Mode<M, 'camelCase'>; dotted: Mode<M, 'dotted'> }
