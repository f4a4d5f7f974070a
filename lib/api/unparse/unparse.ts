import { compile, toSettings } from '../../engine/definitions/compile.js'
import type { Scope } from '../../model/types/callbacks.js'
import type { Definition, Settings } from '../../model/types/definition.js'
import type { Mode, NoModes } from '../../model/types/modes.js'
import type { SettingsFor } from '../../model/types/parser-options.js'
import type { Typed } from '../../model/types/typed.js'
import type { ParsedValues, ValuesByKey } from '../../model/types/values.js'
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
 * Writes the command line that parses back to these values, secrets included. It leaves out a value that equals its default,
 * unless a variable or a config could replace it.
 *
 * @param {Definition[]} definitions - The options.
 * @param {object} values - The values, as `parse` gives them. A key that is left out is not written.
 * @param {ParserOptions} [options] - The parse options that will read the line, and `separateWords`
 *   to write `--name value` for programs that refuse `--name=value`.
 * @returns {string[]} The words, ready for `spawn`.
 * @throws A `TypeError` that names the option where no command line gives its value.
 */
export function unparse<const Definitions extends readonly Definition[], M = NoModes, const Seen = unknown>(
  definitions: Typed<Definitions, Seen, Scope<never, never, M>>,
  values: NoInfer<
    Given<
      ParsedValues<Definitions, M>,
      true extends Mode<M, 'dotted'> ? keyof ValuesByKey<Definitions, M> : never
    >
  >,
  options?: SettingsFor<Definitions, M> & {
    /** Writes `--name value`, for programs that refuse `--name=value`. */
    separateWords?: boolean | undefined
  }
): string[] {
  const { separateWords = false, ...settings } = toSettings(options) as Settings & { separateWords?: boolean }
  const table = compile(definitions, {
    ...settings,
    env: {},
    config: settings.config && {},
    check: undefined
  })
  if (!isObject(values)) throw new TypeError(`The values must be an object, not ${show(values)}`)
  return writeLine(table, values, { separateWords, writeLine })
}
