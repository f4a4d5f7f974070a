import type { Definition } from '../../model/types/definition.js'
import type { Loose } from '../../model/types/values.js'
import type { CommandSpec, Unwritten } from '../spec-types.js'
import type { Command, Middleware } from '../types.js'

/**
 * Declares a program or a subcommand, and types its handler by its options. It returns its argument:
 * a command is checked when it is run or asked about, so the others cost nothing at start-up.
 *
 * @param {Command} spec - `name`, `options`, `run` and the other fields of [a command](commands.md#commandspec).
 * @returns {Command}
 */
export function command<
  const Own extends readonly Definition[] = Unwritten,
  const Inherited extends readonly Definition[] = readonly [],
  Camel extends boolean | undefined = false,
  Passes extends boolean | undefined = false,
  Stops extends boolean | undefined = false,
  Guesses extends Loose = false,
  const Used extends readonly Middleware[] = readonly [],
  Meta = undefined,
  const Seen = unknown,
  Dotted extends boolean | undefined = false
>(spec: CommandSpec<Own, Inherited, Camel, Passes, Stops, Guesses, Used, Meta, Seen, Dotted>): Command {
  return spec as never
}
