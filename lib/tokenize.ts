import { readArgv } from './argv.js'
import { compileStrict, toSettings } from './definitions/compile-strict.js'
import { publicTokens } from './tokens/public-tokens.js'
import { Scanner } from './tokens/scanner.js'
import type { Definition, Settings } from './types/definition.js'
import type { Token } from './types/results.js'

/**
 * Splits a command line into options, values and `--`, in the grammar of `parse`.
 * It runs no setter and refuses no argument.
 *
 * @param {string[]} argv - The words.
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
  const table = compileStrict(definitions, toSettings(options))
  return publicTokens(new Scanner(words, table, 0, words.length).read(), words)
}
