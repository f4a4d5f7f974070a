// The types of commands and middleware as they are written, with their callbacks typed by their options.

import type { Fault, Typed } from '../model/types/checked.js'
import type { CheckResult, Config, Definition } from '../model/types/definition.js'
import type { ParserOptions } from '../model/types/parser-options.js'
import type { AllOf, Awaitable, ItemsOf } from '../model/types/shared.js'
import type { KeyModes, KnownValues, Modes, ParsedValues, ValuesByKey } from '../model/types/values.js'
import type { CommandFields, Context, ErrorContext, Middleware, Outcome } from './types.js'

/**
 * Stands for options that are not written. It must accept any, because the compiler also uses it for a first
 * look at options that hold a callback with no annotation.
 */
export type Unwritten = readonly (Definition & { readonly unwritten?: true })[]

type WrittenItems<Each> = Each extends unknown ? ('unwritten' extends keyof Each ? never : Each) : never

type OptionsOfUsed<Used> =
  ItemsOf<Used> extends infer Each
    ? Each extends Middleware<infer Options, unknown>
      ? ItemsOf<Options>
      : never
    : never

/** A command's or a middleware's own options, with those of the middleware that it uses. */
export type OptionsOf<Own, Used, Inherited = readonly []> = ListOf<
  WrittenItems<ItemsOf<Own>> | OptionsOfUsed<Used> | ItemsOf<Inherited>
>

/** A conditional type has no name in a user's declarations, where this file could not be imported. */
type ListOf<Item> = [Item] extends [unknown] ? readonly Item[] : never

/** What the setups of this middleware add to the context. */
export type ContextOf<Used> = AllOf<
  ItemsOf<Used> extends infer Each ? (Each extends Middleware<unknown, infer Added> ? [Added] : never) : never
>

// biome-ignore lint/suspicious/noConfusingVoidType: a setup with no `return` gives void
export type Nothing = undefined | void

/** A setup that may return nothing may add nothing. */
export type Additions<Added> = [Added] extends [Nothing]
  ? unknown
  : [Added] extends [object]
    ? Added
    : Partial<Extract<Added, object>>

type NoClash<Added, Taken> = [Extract<keyof Extract<Added, object>, Taken>] extends [never]
  ? unknown
  : [Extract<Added, object>] extends [never]
    ? unknown
    : Fault<`the context already has ${Extract<keyof Extract<Added, object>, Taken> & string}`>

export interface MiddlewareSpec<Own, Used, Added, Seen> {
  use?: Used
  options?: Typed<Own, Seen, NoInfer<OptionsOfUsed<Used>>>
  /** Runs before the handler. What it returns joins the context. */
  setup?: ((
    values: NoInfer<ParsedValues<OptionsOf<Own, Used>>>,
    context: NoInfer<Context<ParsedValues<OptionsOf<Own, Used>>> & ContextOf<Used>>
  ) => Awaitable<Added>) &
    NoInfer<NoClash<Added, keyof Context | keyof ContextOf<Used>>>
  /** Runs after the handler, whether that succeeded, failed or was interrupted. */
  cleanup?: (context: NoInfer<Additions<Added> & Context & ContextOf<Used>>, outcome: Outcome) => unknown
}

interface OptionFields<Own, Others, All, Camel, Passes, Stops, Guesses, Seen, Dotted>
  extends Omit<ParserOptions<NoInfer<All>, Camel, Passes, Stops, Guesses, Dotted>, 'config' | 'check'> {
  options?: Typed<Own, Seen, NoInfer<Others>>
  /** Values to fall back on after the environment, or a function that finds them. */
  config?:
    | Config
    | ((
        values: NoInfer<KnownValues<All, KeyModes<Camel, Dotted>>>,
        defaults: NoInfer<KnownValues<All, KeyModes<Camel, Dotted>>>
      ) => Awaitable<Config>)
  /** Runs only if parsing found nothing wrong. Return a message, or throw, for a `CHECK_FAILED` issue. */
  check?:
    | ((
        values: NoInfer<ParsedValues<All, Modes<Camel, Passes, Stops, Guesses, Dotted>>>
      ) => Awaitable<CheckResult>)
    | undefined
  /** Replaces the reporting of this command's errors, and its subcommands'. A number is the exit code. */
  onError?:
    | ((
        error: Error,
        context: NoInfer<ErrorContext<unknown, KnownValues<All, KeyModes<Camel, Dotted>>>>
      ) => unknown)
    | undefined
}

export interface CommandSpec<Own, Inherited, Camel, Passes, Stops, Guesses, Used, Meta, Seen, Dotted>
  extends CommandFields,
    OptionFields<
      Own,
      ItemsOf<Inherited> | OptionsOfUsed<Used>,
      OptionsOf<Own, Used, Inherited>,
      Camel,
      Passes,
      Stops,
      Guesses,
      Seen,
      Dotted
    > {
  /** The parents' options, for the handler's type. They are accepted with or without this. */
  inherits?: Inherited
  /** Middleware. A subcommand lists its parent's to get the types; it still runs once. */
  use?: Used
  /** The program's own data. */
  meta?: Meta
  run?:
    | Handler<
        NoInfer<ParsedValues<OptionsOf<Own, Used, Inherited>, Modes<Camel, Passes, Stops, Guesses, Dotted>>>,
        NoInfer<ValuesByKey<OptionsOf<Own, Used, Inherited>, Modes<Camel, Passes, Stops, Guesses, Dotted>>>,
        NoInfer<[Meta] extends [never] ? undefined : Meta>,
        NoInfer<ContextOf<Used>>
      >
    | undefined
}

type Handler<Values, ByKey, Meta, Added> = (values: Values, context: Context<ByKey, Meta> & Added) => unknown

/** What `parseOrExit` takes. */
export interface ScriptSpec<Own, Camel, Passes, Stops, Guesses, Seen, Dotted>
  extends Omit<CommandFields, 'name' | 'commands' | 'defaultCommand' | 'printResult'>,
    OptionFields<Own, never, OptionsOf<Own, readonly []>, Camel, Passes, Stops, Guesses, Seen, Dotted> {
  /** The default is the name of the script's file. */
  name?: string | undefined
  run?: Fault<'parseOrExit runs no handler; use run for that'>
  commands?: Fault<'parseOrExit has no subcommands; use run for those'>
}
