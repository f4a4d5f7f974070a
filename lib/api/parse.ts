import { configStage } from '../engine/config/stage.js'
import { compile, toSettings } from '../engine/definitions/compile.js'
import { issuesOf, warningsOf } from '../engine/issues/issues.js'
import { buildOrigins } from '../engine/output/origins.js'
import { buildSources } from '../engine/output/values.js'
import { parseWords } from '../engine/pipeline.js'
import { ParseError } from '../model/errors.js'
import type { Table } from '../model/table.js'
import type { Scope } from '../model/types/callbacks.js'
import type { Definition, Settings } from '../model/types/definition.js'
import type { NoModes, Settled } from '../model/types/modes.js'
import type { Parser, SettingsFor } from '../model/types/parser-options.js'
import type { SafeResult, ValueOrigin } from '../model/types/results.js'
import type { Typed } from '../model/types/typed.js'
import type { KnownValues, ParsedValues, ValuesByKey } from '../model/types/values.js'
import type { Values } from '../text/data.js'
import { readArgv } from './argv.js'
import { workbench } from './hand-over.js'

function offerToWorkbench(subject: unknown, settings: Settings, argv = settings.argv): void {
  workbench()?.({ caller: 'parse', subject, settings, argv })
}

function parseWith(table: Table, given: unknown): Values {
  const state = parseWords(readArgv(given), table, false, configStage)
  if (state.problems.length > 0) throw new ParseError(issuesOf(state))
  return state.values
}

function safeParseWith(table: Table, given: unknown): SafeResult<Values> {
  const state = parseWords(readArgv(given), table, true, configStage)
  const issues = issuesOf(state)
  let origins: Record<string, ValueOrigin> | undefined
  return {
    ok: issues.length === 0,
    values: state.values,
    sources: buildSources(state),
    get origins() {
      origins ??= buildOrigins(state)
      return origins
    },
    uses: state.uses!,
    issues,
    warnings: warningsOf(state)
  }
}

/**
 * Parses a command line strictly. Options that it does not set come from the environment, the config or their defaults.
 *
 * @param {Definition[]} definitions - The options.
 * @param {ParserOptions | string[]} [options] - The parse options. An array is short for `{ argv }`.
 * @returns {object} The values by option name.
 * @throws A `ParseError` for bad input, a `DefinitionError` for bad definitions.
 */
export function parse<const Definitions extends readonly Definition[], M = NoModes, const Seen = unknown>(
  definitions: Typed<Definitions, Seen, Scope<never, never, M, false>>,
  options?: SettingsFor<Definitions, M> | readonly string[]
): ParsedValues<Definitions, Settled<M>> {
  const settings = toSettings(options)
  offerToWorkbench(definitions, settings)
  return parseWith(compile(definitions, settings), settings.argv) as never
}

/**
 * Like `parse`, but returns the problems with a user's input in place of throwing them.
 *
 * @param {Definition[]} definitions - The options.
 * @param {ParserOptions | string[]} [options] - The parse options. An array is short for `{ argv }`.
 * @returns {SafeResult} `{ ok, values, sources, origins, uses, issues, warnings }`
 * @throws A `DefinitionError` for bad definitions.
 */
export function safeParse<const Definitions extends readonly Definition[], M = NoModes, const Seen = unknown>(
  definitions: Typed<Definitions, Seen, Scope<never, never, M, false>>,
  options?: SettingsFor<Definitions, M> | readonly string[]
): SafeResult<
  ParsedValues<Definitions, Settled<M>>,
  ValuesByKey<Definitions, Settled<M>>,
  KnownValues<Definitions, Settled<M>>
> {
  const settings = toSettings(options)
  offerToWorkbench(definitions, settings)
  return safeParseWith(compile(definitions, settings), settings.argv) as never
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
  M = NoModes,
  const Seen = unknown
>(
  definitions: Typed<Definitions, Seen, Scope<never, never, M, false>>,
  options?: SettingsFor<Definitions, M>
): Parser<
  ParsedValues<Definitions, Settled<M>>,
  ValuesByKey<Definitions, Settled<M>>,
  KnownValues<Definitions, Settled<M>>
> {
  const settings = { ...toSettings(options) }
  const table = compile(definitions, settings)
  return {
    parse(argv = settings.argv) {
      offerToWorkbench(definitions, settings, argv)
      return parseWith(table, argv) as never
    },
    safeParse(argv = settings.argv) {
      offerToWorkbench(definitions, settings, argv)
      return safeParseWith(table, argv) as never
    }
  }
}
