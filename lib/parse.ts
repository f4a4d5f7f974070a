import { readArgv } from './argv.js'
import { compileStrict, toSettings } from './definitions/compile-strict.js'
import { ParseError } from './errors.js'
import { toIssues } from './issues/issues.js'
import { runPipeline, toSafeResult } from './pipeline.js'
import type { Table, Values } from './records.js'
import type { Checked } from './types/checked.js'
import type { Definition } from './types/definition.js'
import type { SafeResult } from './types/results.js'
import type { Loose, Modes, ParsedValues, Parser, ParserOptions } from './types/values.js'

function parseWith(table: Table, argv: unknown): Values {
  const { run, values } = runPipeline(table, readArgv(argv))
  if (run.problems.length > 0) throw new ParseError(toIssues(run.problems, run.argv))
  return values
}

function safeParseWith(table: Table, argv: unknown): SafeResult<Values> {
  const { run, values } = runPipeline(table, readArgv(argv), [])
  return toSafeResult(run, values)
}

/**
 * Parses a command line strictly, and fills what it leaves open from the environment, config and defaults.
 *
 * @param {Definition[]} definitions - The options.
 * @param {ParserOptions | string[]} [options] - The parse options. An array stands for `argv`.
 * @returns {object} The values by option name.
 * @throws A `ParseError` for bad input, a `DefinitionError` for bad definitions.
 */
export function parse<
  const Definitions extends readonly Definition[],
  Camel extends boolean | undefined = false,
  Passes extends boolean | undefined = false,
  Stops extends boolean | undefined = false,
  Guesses extends Loose = false
>(
  definitions: Checked<Definitions>,
  options?: ParserOptions<Definitions, Camel, Passes, Stops, Guesses> | readonly string[]
): ParsedValues<Definitions, Modes<Camel, Passes, Stops, Guesses>> {
  const settings = toSettings(options)
  return parseWith(compileStrict(definitions, settings), settings.argv) as never
}

/**
 * Like `parse`, but returns the problems with a user's input in place of throwing them.
 *
 * @param {Definition[]} definitions - The options.
 * @param {ParserOptions | string[]} [options] - The parse options. An array stands for `argv`.
 * @returns {SafeResult} `{ ok, values, sources, uses, issues, warnings }`
 * @throws A `DefinitionError` for bad definitions.
 */
export function safeParse<
  const Definitions extends readonly Definition[],
  Camel extends boolean | undefined = false,
  Passes extends boolean | undefined = false,
  Stops extends boolean | undefined = false,
  Guesses extends Loose = false
>(
  definitions: Checked<Definitions>,
  options?: ParserOptions<Definitions, Camel, Passes, Stops, Guesses> | readonly string[]
): SafeResult<ParsedValues<Definitions, Modes<Camel, Passes, Stops, Guesses>>> {
  const settings = toSettings(options)
  return safeParseWith(compileStrict(definitions, settings), settings.argv) as never
}

/**
 * Compiles definitions once, for many command lines. The parser keeps no state between calls.
 *
 * @param {Definition[]} definitions - The options.
 * @param {ParserOptions} [options] - The parse options.
 * @returns {Parser} `{ parse(argv?), safeParse(argv?) }`
 * @throws A `DefinitionError` for bad definitions.
 */
export function createParser<
  const Definitions extends readonly Definition[],
  Camel extends boolean | undefined = false,
  Passes extends boolean | undefined = false,
  Stops extends boolean | undefined = false,
  Guesses extends Loose = false
>(
  definitions: Checked<Definitions>,
  options?: ParserOptions<Definitions, Camel, Passes, Stops, Guesses>
): Parser<ParsedValues<Definitions, Modes<Camel, Passes, Stops, Guesses>>> {
  const settings = { ...toSettings(options) }
  const table = compileStrict(definitions, settings)
  return {
    parse: (argv = settings.argv) => parseWith(table, argv) as never,
    safeParse: (argv = settings.argv) => safeParseWith(table, argv) as never
  }
}

/**
 * Keeps the literal types of definitions that stand apart from the call, and checks them at compile time.
 * It returns its argument and costs nothing: the checks at run time are made by whatever parses with it.
 *
 * @param {Definition[]} definitions - The options.
 * @returns {Definition[]} The same array.
 */
export function define<const Definitions extends readonly Definition[]>(
  definitions: Checked<Definitions>
): Definitions {
  return definitions as Definitions
}
