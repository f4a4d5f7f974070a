import type { Definition } from '../../model/types/definition.js'
import type { Loose } from '../../model/types/values.js'
import type { Command, CommandSpec, Unwritten } from '../types.js'

/**
 * Declares a program or a subcommand, and types its handler by its options. It returns its argument:
 * a command is checked when it is run or asked about, so the others cost nothing at start-up.
 *
 * @param {Command} spec - `name`, `aliases`, `description`, `version`, `options`, `inherits`, `commands`,
 *   `defaultCommand`, `examples`, `footer`, `hidden`, `help`, `run`, `printResult`, `onError` and the parse
 *   options; on the root also `completion`.
 * @returns {Command}
 */
export function command<
  const Own extends readonly Definition[] = Unwritten,
  const Inherited extends readonly Definition[] = readonly [],
  Camel extends boolean | undefined = false,
  Passes extends boolean | undefined = false,
  Stops extends boolean | undefined = false,
  Guesses extends Loose = false
>(spec: CommandSpec<Own, Inherited, Camel, Passes, Stops, Guesses>): Command {
  return spec as never
}
