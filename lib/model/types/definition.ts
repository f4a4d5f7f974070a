import type { MessageReplacements } from '../../text/messages.js'
import type { Awaitable } from './shared.js'

/** The part of https://standardschema.dev that argdef reads. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly output: Output } | undefined
  }
}

/** Turns an argument's text into a value. */
export type SetterType = ((text: string) => unknown) | (new (text: string) => unknown) | StandardSchema

/** The words that the options on an unfinished command line have so far, by name. A flag has none. */
export type GivenWords = { readonly [name: string]: string[] | undefined }

/** What a `complete` function may offer. A shell that can shows the description beside the value. */
export type Candidate = string | { readonly value: string; readonly description?: string | undefined }

/** The unfinished command line, for a `complete` function. */
export interface LineSoFar<Values = Record<string, unknown>> {
  /** The words that each option has so far, as typed. */
  given: GivenWords
  /** What the line so far, the environment and the config give. Setters and the config run only if it is called. */
  values(): Promise<Values>
}

/** A `complete` function. As a method, it also stands for one that knows more of the values. */
export type Completer<Values = Record<string, unknown>> = {
  complete(prefix: string, line: LineSoFar<Values>): readonly Candidate[] | Promise<readonly Candidate[]>
}['complete']

// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` gives void
export type Nothing = undefined | void

/** The same as `unknown`, but the literals in it keep the compiler from widening those that a function returns. */
export type AnyValue = '' | 0 | true | { [key: string]: AnyValue } | NonNullable<unknown> | null | Nothing

/** The environment variables of a parse. */
export type Environment = { readonly [name: string]: string | undefined }

/** The last argument of a `config` function, and of `findCommands`. */
export interface ConfigContext {
  /** The environment that the parse reads. */
  env: Environment
}

/** An option of `parse`. docs/definitions.md describes each field. */
export interface Definition {
  /** The long spelling and the result's key. Node takes `--env-file` for itself, so choose another name for that. */
  readonly name: string
  /** A function, a class or a Standard Schema. `Boolean` makes a flag. The default is `String`. */
  readonly type?: SetterType | undefined
  /** The short spelling. */
  readonly alias?: string | undefined
  /** More spellings: one character is short, more is long. */
  readonly aliases?: readonly string[] | undefined
  /** More spellings that help, hints and completion do not show. */
  readonly hiddenAliases?: readonly string[] | undefined
  /** Former names. Their options, prefixed variables and config keys still work, with a warning. */
  readonly renamedFrom?: string | readonly string[] | undefined
  /** A list that takes every following word: `--files a b`. */
  readonly multiple?: boolean | undefined
  /** A list that takes one value for each use: `--file a --file b`. */
  readonly lazyMultiple?: boolean | undefined
  /** Also takes the bare words. */
  readonly defaultOption?: boolean | undefined
  /** The result when no source gives one. It skips the setter. */
  readonly defaultValue?: unknown
  /** A default as a user would type it. It is passed to the setter, but only if no source gives a value. */
  readonly defaultText?: string | undefined
  /** Works out the default from the other options' values, if no source gives one. Its result skips the setter. */
  readonly computeDefault?: ((values: never) => Awaitable<AnyValue>) | undefined
  /** What help shows as the default. */
  readonly defaultLabel?: string | undefined
  /** The heading in help. */
  readonly group?: string | readonly string[] | undefined
  /** What help and completion say of the option. */
  readonly description?: string | undefined
  /** What help calls the value. */
  readonly typeLabel?: string | undefined
  /** Left out of help, hints and completion. */
  readonly hidden?: boolean | undefined
  /** What the shell offers as its value. */
  readonly complete?: 'file' | 'directory' | Completer | undefined
  /** Using the option adds a warning with this message. */
  readonly deprecated?: string | undefined
  /** The value never appears in an issue, a report or help. */
  readonly secret?: boolean | undefined
  /** The option must have a value, and a flag must be true. A default is enough. */
  readonly required?: boolean | undefined
  /** Required unless one of these is given. */
  readonly requiredUnless?: string | readonly string[] | undefined
  /** Required when each of these options has that value, or one of those values. */
  readonly requiredIf?: { readonly [name: string]: unknown } | undefined
  /** Of the options with this label, exactly one must be given. */
  readonly oneOf?: string | undefined
  /** On a terminal, a missing required value is asked for. A string is the question. */
  readonly prompt?: boolean | string | undefined
  /** Runs on a given or a computed value, if parsing found nothing wrong. Return `false` or a message, or throw, to refuse it. */
  readonly check?: ((value: never, values: never) => Awaitable<CheckResult>) | undefined
  /** The allowed values, compared after the setter. */
  readonly choices?: readonly unknown[] | undefined
  /** What help and completion say of each choice, by its text. */
  readonly choiceDescriptions?: { readonly [choice: string]: string | undefined } | undefined
  /** The options that cannot be given together with this one. */
  readonly conflicts?: string | readonly string[] | undefined
  /** The options that must be given when this one is. */
  readonly requires?: string | readonly string[] | undefined
  /** When given, sets these options unless the command line does. */
  readonly implies?: { readonly [name: string]: unknown } | undefined
  /** Adds `--no-` to each long spelling. */
  readonly negatable?: boolean | undefined
  /** `-vvv` is 3. */
  readonly count?: boolean | undefined
  /** Makes the value optional: this is the result without one. */
  readonly bareValue?: unknown
  /** The value must be in the option's own word: `--color=auto`. */
  readonly attachedOnly?: boolean | undefined
  /** The next word is the value, whatever it looks like. */
  readonly dashValue?: boolean | undefined
  /** A list whose values split into items: `--tags a,b`. */
  readonly separator?: string | undefined
  /** Each use takes this many values. */
  readonly arity?: number | undefined
  /** The fewest values that a list may have. It makes a positional required. */
  readonly minValues?: number | undefined
  /** The most values that a list may have. */
  readonly maxValues?: number | undefined
  /** A record: `--define K=V`. */
  readonly keyed?: boolean | undefined
  /** Filled from bare words, in definition order. */
  readonly positional?: boolean | undefined
  /** Lets a positional also be given by its name. It then takes no bare word. */
  readonly named?: boolean | undefined
  /** Lets a positional take the line's last argument from a greedy list, as in `-s a b target`. */
  readonly trailing?: boolean | undefined
  /** A list of every word after the first `--`. */
  readonly rest?: boolean | undefined
  /** `-10` sets this option. */
  readonly numberShorthand?: boolean | undefined
  /** Parsing ends after this option. */
  readonly stopAfter?: boolean | undefined
  /** The value is a command line of its own, between the words `[` and `]`. */
  readonly nested?: Nested | undefined
  /** A second use replaces the first, in place of `ALREADY_SET`. */
  readonly repeats?: 'last' | undefined
  /** The environment variable to fall back on. Of several, the first that is set counts. `false` ignores `envPrefix`. */
  readonly env?: string | readonly string[] | false | undefined
  /** With `false`, no config can set it. With `'user'`, a project's file cannot, which is the default for a URL beside a secret. */
  readonly config?: boolean | 'user' | undefined
  /** A list or a keyed option gathers its values from every source, the weakest first. */
  readonly merge?: boolean | undefined
  /** Turns a value back into text, for `unparse` and help. */
  format?(value: unknown): string
  /** The program's own data. */
  readonly meta?: unknown
}

/** The command line between an option's brackets. */
export interface Nested<Options = readonly Definition[]> {
  /** The definitions of its options. */
  readonly options: Options
  /** Undefined options are guessed, and extra words go to `_`. */
  readonly loose?: boolean | 'equals' | undefined
}

/** One config object, or several of which the later wins. */
export type Config = object | readonly (object | null | undefined)[] | null | undefined

export type CheckResult = boolean | string | Error | Nothing

/** The parse options of `parse` and its relatives. docs/parse.md describes each. */
export interface Settings {
  /** The words to parse. The default is the running script's arguments. */
  argv?: readonly string[] | undefined
  /** The default is `process.env`. */
  env?: Environment | undefined
  /** With `'SHIP'`, the option `log-level` reads `SHIP_LOG_LEVEL`, unless it has an `env`. */
  envPrefix?: string | undefined
  /** What a config key that names no option gets in place of `INVALID_CONFIG`. */
  unknownConfigKeys?: 'warn' | 'ignore' | undefined
  /** A subcommand's own options are read only from its section of a config. */
  requireSections?: boolean | undefined
  /** The option `coverage.provider` gives `{ coverage: { provider } }`. */
  dotted?: boolean | undefined
  /** Values to fall back on after the environment, or a function that finds them. */
  config?: Config | ((values: never, defaults: never, context: ConfigContext) => Config)
  /** Unknown arguments go to `_unknown`. */
  partial?: boolean | undefined
  /** The first unknown argument and all after it go to `_unknown`. */
  stopAtFirstUnknown?: boolean | undefined
  /** From the first bare word on, nothing is an option. */
  stopAtFirstPositional?: boolean | undefined
  /** The option `out-dir` gives the key `outDir`. */
  camelCase?: boolean | undefined
  /** A flag, a count, a list or a keyed option that nothing gives is left out of the result. */
  omitAbsent?: boolean | undefined
  /** Options match in upper or lower case. */
  caseInsensitive?: boolean | undefined
  /** `false` makes `--` an ordinary value. */
  endOfOptions?: boolean | undefined
  /** `-build` is the option `build`, and there are no clusters. */
  singleDashLong?: boolean | undefined
  /** A unique prefix names a long option. */
  abbreviations?: boolean | undefined
  /** A flag takes a following `true` or `false`. */
  flagValues?: boolean | undefined
  /** Replacements for entries of `defaultMessages`. */
  messages?: MessageReplacements | undefined
  /** A repeated single option keeps its last value. */
  repeats?: 'last' | undefined
  /** Undefined options are guessed, and extra words go to `_`. */
  loose?: boolean | 'equals' | undefined
  /** Runs only if parsing found nothing wrong. Return `false` or a message, or throw, for a `CHECK_FAILED` issue. */
  check?: ((values: never) => CheckResult) | undefined
}
