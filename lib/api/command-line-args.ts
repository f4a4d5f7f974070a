import { compileClassic } from '../engine/definitions/compile-classic.js'
import { buildClassicOutput } from '../engine/output/classic-output.js'
import { readClassicWord } from '../engine/tokenizer/classic-words.js'
import { Scanner } from '../engine/tokenizer/scanner.js'
import { convertClassic } from '../engine/values/classic-values.js'
import type * as classic from '../model/types/classic.js'
import { readArgv } from './argv.js'
import { workbench } from './hand-over.js'

const NO_OPTIONS: classic.ParseOptions = {}

/** Parses a command line as command-line-args does. Literal definitions give an exact result type. */
export function commandLineArgs<
  const Definitions extends readonly classic.ClassicDefinition[] | classic.ClassicDefinition,
  const Options extends classic.ClassicOptions = readonly string[]
>(
  definitions: classic.DefinitionsArgument<Definitions>,
  options?: classic.OptionsArgument<Options>
): classic.ClassicResult<Definitions, Options>
export function commandLineArgs(
  definitions: classic.OptionDefinition[],
  options?: classic.ParseOptions
): classic.CommandLineOptions
/**
 * Parses a command line the way the npm package command-line-args does. This is the default export.
 *
 * @param {OptionDefinition[]} definitions - The options: `name`, `type`, `alias`, `multiple`, `lazyMultiple`,
 *   `defaultOption`, `defaultValue` and `group`. Other properties are ignored.
 * @param {ParseOptions | string[]} [options] - `argv`, `partial`, `stopAtFirstUnknown`, `camelCase`,
 *   `caseInsensitive` and `endOfOptions`. An array is short for `{ argv }`.
 * @returns {object} The values by option name.
 * @throws `UNKNOWN_OPTION`, `UNKNOWN_VALUE` or `ALREADY_SET`, a setter's own error, or a `DefinitionError`.
 */
export function commandLineArgs(definitions: unknown, options?: classic.ClassicOptions): object {
  const settings = (
    Array.isArray(options) ? { argv: options } : options || NO_OPTIONS
  ) as classic.ParseOptions
  workbench()?.({ caller: 'commandLineArgs', subject: definitions, settings, argv: settings.argv })
  const table = compileClassic(definitions, settings)
  const argv = readArgv(settings.argv)
  const scanned = new Scanner(argv, table, 0, argv.length).read(readClassicWord)
  return buildClassicOutput(table, convertClassic(scanned))
}

export declare namespace commandLineArgs {
  export type OptionDefinition = classic.OptionDefinition
  export type ParseOptions = classic.ParseOptions
  export type CommandLineOptions = classic.CommandLineOptions
}
