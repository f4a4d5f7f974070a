import { compile, toSettings } from '../engine/definitions/compile.js'
import { publicTokens } from '../engine/tokenizer/public-tokens.js'
import { scan } from '../engine/tokenizer/scan.js'
import type { Definition, Settings } from '../model/types/definition.js'
import type { Token } from '../model/types/results.js'
import { readArgv } from './argv.js'

/**
 * Splits a command line into options, values and `--`, in the grammar of `parse`.
 * It runs no setter and refuses no argument.
 *
 * @param {string[]} argv - The arguments.
 * @param {Definition[]} [definitions] - Without them, `-ofile` is five options.
 * @param {ParserOptions} [options] - The parse options.
 * @returns {Token[]} Plain objects, in command-line order.
 */
export function tokenize(
  argv: readonly string[],
  definitions: readonly Definition[] = [],
  options?: Settings
): Token[] {
  const words = readArgv(argv)
  const table = compile(definitions, toSettings(options))
  return publicTokens(scan(words, table).tokens, words)
}
