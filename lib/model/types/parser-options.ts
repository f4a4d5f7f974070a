// The parse options and the compiled parser, typed by the definitions.

import type { CheckResult, Config, ConfigContext, Definition, Settings } from './definition.js'
import type { InferredModes, KeyModes, Modes } from './modes.js'
import type { SafeResult } from './results.js'
import type { KnownValues, ParsedValues } from './values.js'

/** The parse options, with `config` and `check` typed by the definitions. A command may give promises too. */
export interface TypedSettings<Definitions, M, Found = Config, Verdict = CheckResult>
  extends Omit<Settings, 'config' | 'check'> {
  /** Values to fall back on after the environment, or a function that finds them. */
  config?:
    | Config
    | ((
        values: KnownValues<Definitions, KeyModes<M>>,
        defaults: KnownValues<Definitions, KeyModes<M>>,
        context: ConfigContext
      ) => Found)
  /** Runs only if parsing found nothing wrong. Return `false` or a message, or throw, for a `CHECK_FAILED` issue. */
  check?: ((values: ParsedValues<Definitions, M>) => Verdict) | undefined
}

/** The type arguments of `ParserOptions` as a record. */
interface ModesInOrder<CamelCase, Partial, Stop, Loose, Dotted, Omits> {
  omitAbsent?: Omits
  camelCase?: CamelCase
  partial?: Partial
  stopAtFirstUnknown?: Stop
  loose?: Loose
  dotted?: Dotted
}

/** A `ParserOptions` of generic definitions can be passed on only if its callbacks have the very same modes. */
type Rebuilt<M> = keyof Modes extends keyof M
  ? M extends ModesInOrder<infer CamelCase, infer Partial, infer Stop, infer Loose, infer Dotted, infer Omits>
    ? ModesInOrder<CamelCase, Partial, Stop, Loose, Dotted, Omits>
    : M
  : M

/** The parse options as a parameter. */
export type SettingsFor<Definitions, M> = TypedSettings<NoInfer<Definitions>, NoInfer<Rebuilt<M>>> &
  InferredModes<M, M>

/** The parse options, with `config` and `check` typed by the definitions and the modes. */
export interface ParserOptions<
  Definitions = readonly Definition[],
  CamelCase = Modes['camelCase'],
  Partial = Modes['partial'],
  Stop = Modes['stopAtFirstUnknown'],
  Loose = Modes['loose'],
  Dotted = boolean extends CamelCase ? Modes['dotted'] : false,
  Omits = boolean extends CamelCase ? Modes['omitAbsent'] : false
> extends Omit<
    TypedSettings<Definitions, Rebuilt<ModesInOrder<CamelCase, Partial, Stop, Loose, Dotted, Omits>>>,
    keyof Modes
  > {
  /** The option `out-dir` gives the key `outDir`. */
  camelCase?: CamelCase
  /** The option `coverage.provider` gives `{ coverage: { provider } }`. */
  dotted?: Dotted
  /** Unknown arguments go to `_unknown`. */
  partial?: Partial
  /** The first unknown argument and all after it go to `_unknown`. */
  stopAtFirstUnknown?: Stop
  /** Undefined options are guessed, and extra words go to `_`. */
  loose?: Loose
  /** A flag, a count, a list or a keyed option that nothing gives is left out of the result. */
  omitAbsent?: Omits
}

/** Compiled definitions. */
export interface Parser<Values, ByKey = Values, Known = Partial<Values>> {
  /** Returns the values, or throws a `ParseError`. */
  parse(argv?: readonly string[]): Values
  /** Returns the values and the problems with the input. */
  safeParse(argv?: readonly string[]): SafeResult<Values, ByKey, Known>
}
