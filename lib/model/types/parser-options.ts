// The parse options and the compiled parser, typed by the definitions.

import type { CheckResult, Config, Definition, Settings } from './definition.js'
import type { SafeResult } from './results.js'
import type { KeyModes, KnownValues, Loose, Modes, ParsedValues } from './values.js'

/** The parse options, with `config` and `check` typed by the definitions. */
export interface ParserOptions<
  Definitions = readonly Definition[],
  Camel = boolean | undefined,
  Passes = boolean | undefined,
  Stops = boolean | undefined,
  Guesses = Loose,
  Dotted = boolean extends Camel ? boolean | undefined : false
> extends Omit<Settings, keyof Modes | 'config' | 'check'> {
  camelCase?: Camel
  /** The option `coverage.provider` gives `{ coverage: { provider } }`. */
  dotted?: Dotted
  /** Unknown arguments go to `_unknown`. */
  partial?: Passes
  /** The first unknown argument and all after it go to `_unknown`. */
  stopAtFirstUnknown?: Stops
  /** Undefined options are guessed, and extra words go to `_`. */
  loose?: Guesses
  /** Values to fall back on after the environment, or a function that finds them. */
  config?:
    | Config
    | ((
        values: NoInfer<KnownValues<Definitions, KeyModes<Camel, Dotted>>>,
        defaults: NoInfer<KnownValues<Definitions, KeyModes<Camel, Dotted>>>
      ) => Config)
  /** Runs only if parsing found nothing wrong. Return a message, or throw, for a `CHECK_FAILED` issue. */
  check?:
    | ((
        values: NoInfer<ParsedValues<Definitions, Modes<Camel, Passes, Stops, Guesses, Dotted>>>
      ) => CheckResult)
    | undefined
}

/** Compiled definitions. */
export interface Parser<Values, ByKey = Values, Known = Partial<Values>> {
  parse(argv?: readonly string[]): Values
  safeParse(argv?: readonly string[]): SafeResult<Values, ByKey, Known>
}
