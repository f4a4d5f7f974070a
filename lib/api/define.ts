import type { Definition } from '../model/types/definition.js'
import type { Typed } from '../model/types/typed.js'

/**
 * Keeps the literal types of definitions that you store in a variable, and checks them at compile time.
 * It returns its argument and costs nothing: the checks at run time are made by whatever parses with it.
 *
 * @param {Definition[]} definitions - The options.
 * @returns {Definition[]} The same array.
 */
export function define<const Definitions extends readonly Definition[], const Seen = unknown>(
  definitions: Typed<Definitions, Seen>
): Definitions {
  return definitions as Definitions
}
