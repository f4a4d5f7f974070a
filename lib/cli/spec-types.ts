// The types of commands and middleware as they are written, with their callbacks typed by their options.

import type { Scope } from '../model/types/callbacks.js'
import type { Fault } from '../model/types/checked.js'
import type { CheckResult, Config, ConfigContext, Definition, Nothing } from '../model/types/definition.js'
import type { AllModes, InferredModes, KeyModes, ModesOver, NoModes } from '../model/types/modes.js'
import type { TypedSettings } from '../model/types/parser-options.js'
import type { AllOf, Awaitable, Inferring, ItemsOf, Known, Plain } from '../model/types/shared.js'
import type { Typed } from '../model/types/typed.js'
import type {
  KnownValues,
  ParsedValues,
  Unwritten,
  ValuesByKey,
  WrittenItems
} from '../model/types/values.js'
import type {
  Command,
  CommandFields,
  Context,
  ErrorContext,
  FoundCommand,
  Middleware,
  Outcome
} from './types.js'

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

/** The compiler puts off a generic call that gives a function. It has then seen every field but that `type`. */
type OwnSoFar<Own, Seen> = [WrittenItems<Own>, Seen] extends [never, readonly unknown[]] ? Seen : Own

/** What the setups of this middleware add to the context. */
export type AddedBy<Used> = AllOf<
  ItemsOf<Used> extends infer Each ? (Each extends Middleware<unknown, infer Added> ? [Added] : never) : never
>

/** The context of a handler that uses this middleware, or all of these: `ContextOf<typeof output>`. */
export type ContextOf<Used extends Middleware | readonly Middleware[]> = Context & AddedBy<Used>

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

/** A middleware does not know whether the program uses `camelCase`, so it gets each value by both keys. */
type SetupValues<All> = Plain<ParsedValues<All> & ParsedValues<All, { camelCase: true }>>

export interface MiddlewareSpec<Own, Used, Added, Seen, Inherited> {
  /** Other middleware that this one needs, which runs first. */
  use?: Used
  /** The options of the commands that use it, for the types of its values. It adds no option. */
  inherits?: Inferring<Inherited, readonly Definition[]>
  /** Definitions that are added to each command that uses it. */
  options?: Typed<Own, Seen, ScopeOf<Inherited, Used>>
  /** Runs before the handler. It gets each value by its name and in camel case. What it returns joins the context. */
  setup?: ((
    values: Known<SetupValues<OptionsOf<OwnSoFar<Own, Seen>, Used, Inherited>>>,
    context: Known<Context<ParsedValues<OptionsOf<OwnSoFar<Own, Seen>, Used, Inherited>>> & AddedBy<Used>>
  ) => Awaitable<Added>) &
    NoInfer<NoClash<Added, keyof Context | keyof AddedBy<Used>>>
  /** Runs after the handler, whether that succeeded, failed or was interrupted. */
  cleanup?: (context: Known<Additions<Added> & Context & AddedBy<Used>>, outcome: Outcome) => unknown
}

/** What a command and a script share. `All` are the definitions of every value that it gets. */
interface SharedFields<All, M> extends TypedSettings<All, M, Awaitable<Config>, Awaitable<CheckResult>> {
  /** Replaces the reporting of this command's errors, and its subcommands'. A number is the exit code. */
  onError?:
    | ((error: Error, context: ErrorContext<Known<KnownValues<All, KeyModes<M>>>>) => unknown)
    | undefined
  /** On the root: `false` turns all prompts off, as for `--no-input`. It gets the root's values so far. */
  mayAsk?: ((values: Known<KnownValues<All, KeyModes<M>>>, context: ConfigContext) => boolean) | undefined
}

/** `Outer` and `AllUsed` hold what its base inherits and uses too, and `All` the definitions of every value that it gets. */
export interface CommandSpec<
  Own,
  Inherited,
  M,
  Used,
  Meta,
  Seen,
  Outer = Inherited,
  AllUsed = Used,
  All = OptionsOf<OwnSoFar<Own, Seen>, AllUsed, Outer>
> extends CommandFields,
    SharedFields<NoInfer<All>, NoInfer<M>> {
  /** The definitions of its options and positionals. */
  options?: Typed<Own, Seen, ScopeOf<Outer, AllUsed, M>>
  /** The parents' options, for the handler's type. They are accepted with or without this. */
  inherits?: Inferring<Inherited, readonly Definition[]>
  /** Middleware. A subcommand lists its parent's to get the types; it still runs once. */
  use?: Used
  /** The program's own data. */
  meta?: Meta
  /** The handler. It gets the values and the context. */
  run?:
    | ((
        values: Known<ParsedValues<All, M>>,
        context: Known<
          Context<ValuesByKey<All, M>, [Meta] extends [never] ? undefined : Meta> & AddedBy<AllUsed>
        >
      ) => unknown)
    | undefined
  /** Gives more subcommands. It is called only for a word that names no declared one, and for help and completion. */
  findCommands?:
    | ((
        values: Known<KnownValues<All, KeyModes<M>>>,
        context: ConfigContext
      ) => Awaitable<readonly FoundCommand[]>)
    | undefined
}

/** What `command.with` takes. */
interface BaseSpec<Inherited, Used, All, M>
  extends TypedSettings<NoInfer<All>, NoInfer<M>, Awaitable<Config>, Awaitable<CheckResult>> {
  /** The parents' options, for the types of the handlers. */
  inherits?: Inferring<Inherited, readonly Definition[]>
  /** Middleware for each of the commands. */
  use?: Used
}

type Joined<Base, Own> = ListOf<ItemsOf<Base> | ItemsOf<Own>>

/** The type of `command`, and of what `command.with` gives. */
export interface CommandFunction<BaseInherited = readonly [], BaseUsed = readonly [], BaseModes = NoModes> {
  /** Declares a program or a subcommand, and types its handler by its options. */
  <
    const Own extends readonly Definition[] = Unwritten,
    const Inherited extends readonly Definition[] = readonly [],
    M = BaseModes,
    const Used extends readonly Middleware[] = readonly [],
    Meta = undefined,
    const Seen = unknown
  >(
    spec: CommandSpec<
      Own,
      Inherited,
      ModesOver<BaseModes, M>,
      Used,
      Meta,
      Seen,
      BaseInherited | Inherited,
      BaseUsed | Used
    > &
      InferredModes<M>
  ): Command
  /** Gives a `command` that adds these `inherits`, `use` and parse options to each command. */
  with<
    const Inherited extends readonly Definition[] = readonly [],
    M = BaseModes,
    const Used extends readonly Middleware[] = readonly []
  >(
    base: BaseSpec<
      Inherited,
      Used,
      OptionsOf<readonly [], BaseUsed | Used, BaseInherited | Inherited>,
      ModesOver<BaseModes, M>
    > &
      InferredModes<M>
  ): CommandFunction<
    Joined<BaseInherited, Inherited>,
    Joined<BaseUsed, Used>,
    AllModes<ModesOver<BaseModes, M>>
  >
}

interface ScriptSpec<Own, M, Seen>
  extends Omit<CommandFields, 'name' | 'commands' | 'defaultCommand' | 'printResult'>,
    SharedFields<NoInfer<OwnSoFar<Own, Seen>>, NoInfer<M>> {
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
