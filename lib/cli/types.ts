import type { CheckResult, ConfigContext, Definition, Settings } from '../model/types/definition.js'
import type { Source, Use, ValueOrigin } from '../model/types/results.js'
import type { Awaitable } from '../model/types/shared.js'

/** Where a program prints. With `isTTY` and `columns`, it is treated as a terminal. */
export interface Output {
  write(text: string): unknown
  isTTY?: boolean | undefined
  columns?: number | undefined
}

/** The type of `process.stdin`, also for programs that are compiled without Node's types. */
export type Input = typeof globalThis extends { process: { stdin: infer Stream } }
  ? Stream
  : AsyncIterable<Uint8Array> & { isTTY?: boolean }

/** `AbortSignal`, also for programs that are compiled with neither the DOM's types nor Node's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Instance } }
  ? Instance
  : {
      readonly aborted: boolean
      readonly reason: unknown
      throwIfAborted(): void
      addEventListener(type: 'abort', listener: () => void): void
    }

/** A handler's second argument. Middleware adds to it. */
export interface Context<Values = Record<string, unknown>, Meta = unknown> {
  sources: { [Key in keyof Values]: Source }
  /** Where exactly each value came from, and what it overrode. */
  origins: { [Key in keyof Values]: ValueOrigin }
  uses: Use[]
  /** The subcommands' names, without the program's. */
  path: string[]
  /** The running command's `meta`. */
  meta: Meta
  env: NonNullable<Settings['env']>
  stdin: Input
  stdout: Output
  stderr: Output
  /** Aborted by SIGINT, SIGTERM and SIGHUP. Once your code has read it, argdef waits for the handler before it ends the process. */
  signal: Signal
}

/** The second argument of `onError`. State the values that it reads: `ErrorContext<{ json: boolean }>`. */
export interface ErrorContext<Values = Record<string, unknown>>
  extends Pick<Context, 'path' | 'stdout' | 'stderr'> {
  /** What did parse. */
  values: Partial<Values>
  /** Prints what `run` would have printed for this error, if there were no `onError`. */
  report(error: unknown): void
  /** Replaces the secrets of this run in a text by `***`. */
  mask(text: string): string
}

/** The second argument of a cleanup. */
export interface Outcome {
  /** What a setup or the handler threw, or the reason of the aborted signal. It is `undefined` after success. */
  error: unknown
}

declare const TYPES: unique symbol

/** Work that runs before a handler, and is cleaned up after it. */
export interface Middleware<Options = unknown, Added = unknown> {
  readonly options?: readonly Definition[] | undefined
  readonly inherits?: readonly Definition[] | undefined
  readonly use?: readonly Middleware[] | undefined
  setup?(values: Record<string, unknown>, context: Context): unknown
  cleanup?(context: Context, outcome: Outcome): unknown
  /** It exists only for the compiler. */
  readonly [TYPES]?: { options: Options; added: Added }
}

/** What `ask` is asked. */
export interface Question {
  /** The option's name, or `answer` for a question of a handler. */
  name: string
  question: string
  /** For a flag, the words for yes and no. */
  choices: string[] | undefined
  /** What the definition says of its choices, if it does. */
  choiceDescriptions?: Record<string, string>
  /** Whether the answer must not be echoed. */
  secret: boolean
  /** Why the last answer was refused. */
  problem: string | undefined
}

export interface Example {
  /** The command line. `$0` at its start is the program's name. */
  command: string
  /** What the line does. */
  description?: string | undefined
}

/** What a parent knows of a subcommand without loading it. */
interface Listing {
  /** What the user types to run it. */
  name: string
  /** More words that run it. */
  aliases?: readonly string[] | undefined
  /** Former names. Their words and config sections still work, with a warning. */
  renamedFrom?: string | readonly string[] | undefined
  /** What help and completion say of it. */
  description?: string | undefined
  /** Left out of help, suggestions and completion. */
  hidden?: boolean | undefined
  /** Its heading in its parent's list of commands. */
  group?: string | undefined
  /** Running it prints a warning with this message. */
  deprecated?: string | undefined
}

/** A subcommand that is imported only when it is run or asked about. */
export interface LazyCommand extends Listing {
  /** Gives the module whose default export is the command. */
  load(): Promise<{ default: Command }> | { default: Command }
}

/** A word that stands for other words. */
export interface CommandAlias extends Pick<Listing, 'name' | 'description' | 'group'> {
  /** They replace the name, and the line is read on from there. */
  expandsTo: readonly string[]
}

/** What `findCommands` may give. */
export type FoundCommand = Command | LazyCommand | CommandAlias

/** A page of help that is about no command. */
export interface Topic {
  /** The word after `help`. */
  name: string
  /** Its line in the root's help. */
  description?: string | undefined
  /** What `help NAME` prints. */
  text: string
}

interface BuiltInOption {
  /** More spellings: one character is short, more is long. */
  aliases?: readonly string[] | undefined
}

interface VersionOption extends BuiltInOption {
  /** Every subcommand answers it too. */
  inherited?: boolean | undefined
}

export interface CommandFields extends Listing {
  /** Adds `--version`. */
  version?: string | undefined
  /** Its subcommands. */
  commands?: readonly (Command | LazyCommand)[] | undefined
  /** The subcommand to run when none is named. */
  defaultCommand?: string | undefined
  /** Replaces the usage lines. `$0` at the start of one, or of an example, is the program's name. */
  usage?: string | readonly string[] | undefined
  /** Command lines that help shows, each with a description if you like. */
  examples?: readonly (string | Example)[] | undefined
  /** The text at the end of its help. */
  footer?: string | undefined
  /** Replaces this command's help. `text` is the usual help, so it can add to that. */
  help?: ((model: HelpModel, usual: { text: string; width: number; color: boolean }) => string) | undefined
  /** On the root: pages that `help NAME` prints. */
  topics?: readonly Topic[] | undefined
  /** On the root: adds `--completion <shell>`. */
  completion?: boolean | undefined
  /** On the root: adds `--show-config` to every command. */
  showConfig?: boolean | undefined
  /** Prints a handler's result, text as it is and objects as JSON. Subcommands inherit it. */
  printResult?: boolean | undefined
  /** On the root: more spellings of `--help`. */
  helpOption?: BuiltInOption | undefined
  /** On the root: more spellings of `--version`. With `inherited`, every subcommand answers it too. */
  versionOption?: VersionOption | undefined
  /** On the root: replaces the built-in prompt. A symbol, as clack gives for Ctrl-C, cancels. */
  ask?: ((question: Question) => Awaitable<string | symbol>) | undefined
}

/** A program or one of its subcommands. */
export interface Command extends CommandFields, Omit<Settings, 'check'> {
  /** The definitions of its options and positionals. */
  options?: readonly Definition[] | undefined
  /** The parents' options, for the handler's type. They are accepted with or without this. */
  inherits?: readonly Definition[] | undefined
  /** Its middleware, which also applies to its subcommands. */
  use?: readonly Middleware[] | undefined
  /** The program's own data. */
  meta?: unknown
  /** Runs only if parsing found nothing wrong. Return `false` or a message, or throw, for a `CHECK_FAILED` issue. */
  check?(values: Record<string, unknown>): Awaitable<CheckResult>
  /** The handler. Wrap the command in `command()` to give its values their types. */
  run?(values: Record<string, unknown>, context: Context): unknown
  /** Gives more subcommands. It is called only for a word that names no declared one, and for help and completion. */
  findCommands?(values: Record<string, unknown>, context: ConfigContext): Awaitable<readonly FoundCommand[]>
  /** On the root: `false` turns all prompts off, as for `--no-input`. It gets the root's values so far. */
  mayAsk?(values: Record<string, unknown>, context: ConfigContext): boolean
  /** Replaces the reporting of this command's errors, and its subcommands'. A number is the exit code. */
  onError?: ((error: Error, context: ErrorContext) => unknown) | undefined
}

export interface RunOptions {
  /** The words to parse. The default is the running script's arguments. */
  argv?: readonly string[] | undefined
  /** The default is `process.env`. */
  env?: Settings['env']
  /** Where help and results are printed. The default is `process.stdout`. */
  stdout?: Output | undefined
  /** Where errors and warnings are printed. The default is `process.stderr`. */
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
  /** By the text of a choice. */
  choiceDescriptions?: Record<string, string>
  /** The condition of `requiredIf`, in words. */
  requiredIf?: string
  /** As text. Never a secret's. */
  default?: string
  /** Several variables are joined by commas. */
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
  deprecated?: string
  /** The options by `group`. Those of a parent, and those of the default command, count as `inherited`. */
  groups: { title: string; inherited: boolean; options: HelpEntry[] }[]
  commands: {
    name: string
    aliases: string[]
    description: string
    isDefault: boolean
    group?: string
    deprecated?: string
  }[]
  /** Only a root with `topics` has them. */
  topics?: Topic[]
  examples: Example[]
  footer: string
}
