import type { Definition } from '../../model/types/definition.js'
import type { InferredModes, NoModes } from '../../model/types/modes.js'
import type { Unwritten } from '../../model/types/values.js'
import type { CommandSpec } from '../spec-types.js'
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
  M = NoModes,
  const Used extends readonly Middleware[] = readonly [],
  Meta = undefined,
  const Seen = unknown
>(spec: CommandSpec<Own, Inherited, M, Used, Meta, Seen> & InferredModes<M>): Command {
  return spec as never
}
