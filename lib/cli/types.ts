import type { Checked } from '../model/types/checked.js'
import type { CheckResult, Definition, Settings } from '../model/types/definition.js'
import type { Source, Use } from '../model/types/results.js'
import type { ItemsOf } from '../model/types/shared.js'
import type { Modes, ParsedValues, ParserOptions } from '../model/types/values.js'

/** Where a program prints. With `isTTY` and `columns`, it is treated as a terminal. */
export interface Output {
  write(text: string): unknown
  isTTY?: boolean | undefined
  columns?: number | undefined
}

/** A handler's second argument. */
export interface Context<Values = Record<string, unknown>> {
  sources: { [Key in keyof Values]: Source }
  uses: Use[]
  /** The subcommands' names, without the program's. */
  path: string[]
  stdout: Output
  stderr: Output
}

export interface Example {
  command: string
  description?: string | undefined
}

/** What a parent knows of a subcommand without loading it. */
interface Listing {
  name: string
  aliases?: readonly string[] | undefined
  description?: string | undefined
  /** Left out of help, suggestions and completion. */
  hidden?: boolean | undefined
}

/** A subcommand that is imported only when it is run or asked about. */
export interface LazyCommand extends Listing {
  load(): Promise<{ default: Command }> | { default: Command }
}

interface CommandFields extends Listing {
  /** Adds `--version`. */
  version?: string | undefined
  commands?: readonly (Command | LazyCommand)[] | undefined
  /** The subcommand to run when none is named. */
  defaultCommand?: string | undefined
  examples?: readonly (string | Example)[] | undefined
  footer?: string | undefined
  /** Replaces the layout of this command's help. */
  help?: ((model: HelpModel) => string) | undefined
  /** On the root: adds `--completion <shell>`. */
  completion?: boolean | undefined
  /** Prints a handler's result, text as it is and objects as JSON. Subcommands inherit it. */
  printResult?: boolean | undefined
  /** Replaces the reporting of this command's errors, and its subcommands'. A number is the exit code. */
  onError?: ((error: Error) => unknown) | undefined
}

/** A program or one of its subcommands. */
export interface Command extends CommandFields, Omit<Settings, 'check'> {
  options?: readonly Definition[] | undefined
  inherits?: readonly Definition[] | undefined
  check?(values: Record<string, unknown>): CheckResult
  run?(values: Record<string, unknown>, context: Context): unknown
}

/**
 * Stands for options that are not written. It must accept any, because the compiler also uses it for a first
 * look at options that hold a callback with no annotation.
 */
export type Unwritten = readonly (Definition & { readonly unwritten?: true })[]

type Written<Definitions> =
  ItemsOf<Definitions> extends infer Each
    ? Each extends unknown
      ? 'unwritten' extends keyof Each
        ? never
        : Each
      : never
    : never

type Both<Own, Inherited> = readonly (Written<Own> | ItemsOf<Inherited>)[]

/** A command as it is written, with its handler typed by its options. */
export interface CommandSpec<Own, Inherited, Camel, Passes, Stops, Guesses>
  extends CommandFields,
    ParserOptions<NoInfer<Both<Own, Inherited>>, Camel, Passes, Stops, Guesses> {
  options?: Checked<Own, NoInfer<ItemsOf<Inherited>>>
  /** The parents' options, for the handler's type. They are accepted with or without this. */
  inherits?: Inherited
  run?: Handler<NoInfer<ParsedValues<Both<Own, Inherited>, Modes<Camel, Passes, Stops, Guesses>>>> | undefined
}

type Handler<Values> = (values: Values, context: Context<Values>) => unknown

export interface RunOptions {
  argv?: readonly string[] | undefined
  env?: Settings['env']
  stdout?: Output | undefined
  stderr?: Output | undefined
}

export interface Appearance {
  /** In columns. The default is the terminal's, or 80. */
  width?: number | undefined
  /** The default follows the terminal, `NO_COLOR` and `FORCE_COLOR`. */
  color?: boolean | undefined
}

/** An option or a positional, as help shows it. */
export interface HelpEntry {
  name: string
  /** Short ones first: `['-c', '--[no-]color']`. A positional has none. */
  spellings: string[]
  /** What follows the spellings, with its own space or `=`: `' <port>'`, `'[=<when>]'`. */
  value: string
  description: string
  required: boolean
  repeatable: boolean
  choices?: string[]
  /** As text. Never a secret's. */
  default?: string
  env?: string
  deprecated?: string
}

/** One command's help as plain data. Hidden options and commands are not in it. */
export interface HelpModel {
  name: string
  /** The program's name and the subcommands' down to this one: `ship remote add`. */
  invocation: string
  aliases: string[]
  version?: string
  description: string
  usage: string[]
  arguments: HelpEntry[]
  /** The options by `group`. */
  groups: { title: string; inherited: boolean; options: HelpEntry[] }[]
  commands: { name: string; aliases: string[]; description: string; isDefault: boolean }[]
  examples: Example[]
  footer: string
}
