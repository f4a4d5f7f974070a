// The types of commands and middleware as they are written, with their callbacks typed by their options.

import type { Scope } from '../model/types/callbacks.js'
import type { Fault } from '../model/types/checked.js'
import type { CheckResult, Config, ConfigContext, Definition, Nothing } from '../model/types/definition.js'
import type { InferredModes, KeyModes, NoModes } from '../model/types/modes.js'
import type { TypedSettings } from '../model/types/parser-options.js'
import type { AllOf, Awaitable, Inferring, ItemsOf } from '../model/types/shared.js'
import type { Typed } from '../model/types/typed.js'
import type { KnownValues, ParsedValues, ValuesByKey, WrittenItems } from '../model/types/values.js'
import type { CommandFields, Context, ErrorContext, FoundCommand, Middleware, Outcome } from './types.js'

type OptionsOfUsed<Used> =
  ItemsOf<Used> extends infer Each
    ? Each extends Middleware<infer Options, unknown>
      ? ItemsOf<Options>
      : never
    : never

/** A command's or a middleware's own options, with those of the middleware that it uses. */
export type OptionsOf<Own, Used, Inherited = readonly []> = ListOf<
  WrittenItems<Own> | OptionsOfUsed<Used> | ItemsOf<Inherited>
>

/** A conditional type has no name in a user's declarations, where this file could not be imported. */
type ListOf<Item> = [Item] extends [unknown] ? readonly Item[] : never

/** What the setups of this middleware add to the context. */
export type ContextOf<Used> = AllOf<
  ItemsOf<Used> extends infer Each ? (Each extends Middleware<unknown, infer Added> ? [Added] : never) : never
>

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

type ScopeOf<Inherited, Used, M = NoModes> = Scope<ItemsOf<Inherited>, OptionsOfUsed<Used>, M>

export interface MiddlewareSpec<Own, Used, Added, Seen, Inherited> {
  /** Other middleware that this one needs, which runs first. */
  use?: Used
  /** The options of the commands that use it, for the types of its values. It adds no option. */
  inherits?: Inferring<Inherited, readonly Definition[]>
  /** Definitions that are added to each command that uses it. */
  options?: Typed<Own, Seen, ScopeOf<Inherited, Used>>
  /** Runs before the handler. What it returns joins the context. */
  setup?: ((
    values: NoInfer<ParsedValues<OptionsOf<Own, Used, Inherited>>>,
    context: NoInfer<Context<ParsedValues<OptionsOf<Own, Used, Inherited>>> & ContextOf<Used>>
  ) => Awaitable<Added>) &
    NoInfer<NoClash<Added, keyof Context | keyof ContextOf<Used>>>
  /** Runs after the handler, whether that succeeded, failed or was interrupted. */
  cleanup?: (context: NoInfer<Additions<Added> & Context & ContextOf<Used>>, outcome: Outcome) => unknown
}

/** What a command and a script share. `All` are the definitions of every value that it gets. */
interface SharedFields<All, M> extends TypedSettings<All, M, Awaitable<Config>, Awaitable<CheckResult>> {
  /** Replaces the reporting of this command's errors, and its subcommands'. A number is the exit code. */
  onError?:
    | ((error: Error, context: NoInfer<ErrorContext<unknown, KnownValues<All, KeyModes<M>>>>) => unknown)
    | undefined
}

export interface CommandSpec<Own, Inherited, M, Used, Meta, Seen>
  extends CommandFields,
    SharedFields<OptionsOf<Own, Used, Inherited>, NoInfer<M>> {
  /** The definitions of its options and positionals. */
  options?: Typed<Own, Seen, ScopeOf<Inherited, Used, M>>
  /** The parents' options, for the handler's type. They are accepted with or without this. */
  inherits?: Inferring<Inherited, readonly Definition[]>
  /** Middleware. A subcommand lists its parent's to get the types; it still runs once. */
  use?: Used
  /** The program's own data. */
  meta?: Meta
  /** The handler. It gets the values and the context. */
  run?:
    | Handler<
        NoInfer<ParsedValues<OptionsOf<Own, Used, Inherited>, M>>,
        NoInfer<ValuesByKey<OptionsOf<Own, Used, Inherited>, M>>,
        NoInfer<[Meta] extends [never] ? undefined : Meta>,
        NoInfer<ContextOf<Used>>
      >
    | undefined
  /** Gives more subcommands. It is called only for a word that names no declared one, and for help and completion. */
  findCommands?:
    | ((
        values: NoInfer<KnownValues<OptionsOf<Own, Used, Inherited>, KeyModes<M>>>,
        context: ConfigContext
      ) => Awaitable<readonly FoundCommand[]>)
    | undefined
}

type Handler<Values, ByKey, Meta, Added> = (values: Values, context: Context<ByKey, Meta> & Added) => unknown

interface ScriptSpec<Own, M, Seen>
  extends Omit<CommandFields, 'name' | 'commands' | 'defaultCommand' | 'printResult'>,
    SharedFields<NoInfer<Own>, NoInfer<M>> {
  /** The program's name. The default is the name of the script's file. */
  name?: string | undefined
  /** The definitions of its options and positionals. */
  options?: Typed<Own, Seen, Scope<never, never, M>>
  /** A script has no handler. Use `run` for that. */
  run?: Fault<'parseOrExit runs no handler; use run for that'>
  /** A script has no subcommands. Use `run` for those. */
  commands?: Fault<'parseOrExit has no subcommands; use run for those'>
}

/** Leaves only the form that the argument has, so that an error is about that one. */
type Form<Seen, IsArray> = unknown extends Seen
  ? unknown
  : (Seen extends readonly unknown[] ? true : false) extends IsArray
    ? unknown
    : never

/** What `parseOrExit` takes. Overloads would bury each mistake under "No overload matches". */
export type ScriptArgument<Own, M, Seen, SeenInSpec> =
  | (Typed<Own, Seen> & Form<NoInfer<Seen>, true>)
  | (ScriptSpec<Own, M, SeenInSpec> & InferredModes<M> & Form<NoInfer<Seen>, false>)
