import { compile, toSettings } from '../../engine/definitions/compile.js'
import type { Checked } from '../../model/types/checked.js'
import type { Definition, Settings } from '../../model/types/definition.js'
import type { ParserOptions } from '../../model/types/parser-options.js'
import type { Loose, Modes, ParsedValues, ValuesByKey } from '../../model/types/values.js'
import { isObject } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { writeLine } from './line.js'

/** `Keys` are the flat ones, so a key that starts one of them is a branch, whose own keys may be left out too. */
type Given<Values, Keys, Above extends string = ''> = {
  readonly [Key in keyof Values]?:
    | ([Extract<Keys, `${Above}${Key & string}.${string}`>] extends [never]
        ? Values[Key] extends infer Value
          ? Value | Readonly<Value>
          : never
        : Given<Values[Key], Keys, `${Above}${Key & string}.`>)
    | undefined
}

/**
 * Writes the command line that parses back to these values. It leaves out values equal to their default,
 * includes secrets, and assumes no environment or config.
 *
 * @param {Definition[]} definitions - The options.
 * @param {object} values - The values, as `parse` gives them. A key that is left out is not written.
 * @param {ParserOptions} [options] - The parse options that will read the line, and `separateWords`
 *   to write `--name value` for programs that refuse `--name=value`.
 * @returns {string[]} The words, ready for `spawn`.
 * @throws A `TypeError` that names the option where no command line gives its value.
 */
export function unparse<
  const Definitions extends readonly Definition[],
  Camel extends boolean | undefined = false,
  Passes extends boolean | undefined = false,
  Stops extends boolean | undefined = false,
  Guesses extends Loose = false,
  Dotted extends boolean | undefined = false
>(
  definitions: Checked<Definitions>,
  values: NoInfer<
    Given<
      ParsedValues<Definitions, Modes<Camel, Passes, Stops, Guesses, Dotted>>,
      Dotted extends true
        ? keyof ValuesByKey<Definitions, Modes<Camel, Passes, Stops, Guesses, Dotted>>
        : never
    >
  >,
  options?: ParserOptions<Definitions, Camel, Passes, Stops, Guesses, Dotted> & {
    separateWords?: boolean | undefined
  }
): string[] {
  const { separateWords = false, ...settings } = toSettings(options) as Settings & { separateWords?: boolean }
  const table = compile(definitions, { ...settings, env: {}, config: undefined, check: undefined })
  if (!isObject(values)) throw new TypeError(`The values must be an object, not ${show(values)}`)
  return writeLine(table, values, { separateWords, writeLine })
}
