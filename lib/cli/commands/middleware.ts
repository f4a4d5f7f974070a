import type { Definition, Nothing } from '../../model/types/definition.js'
import type { Unwritten } from '../../model/types/values.js'
import type { AddedBy, Additions, MiddlewareSpec, OptionsOf } from '../spec-types.js'
import type { Middleware } from '../types.js'

/**
 * Declares work that runs before a handler and is cleaned up after it. It returns its argument.
 *
 * @param {Middleware} spec - `options`, `inherits`, `use`, `setup` and `cleanup`, each optional.
 * @returns {Middleware} For the `use` of a command or of another middleware.
 */
export function middleware<
  const Own extends readonly Definition[] = Unwritten,
  const Used extends readonly Middleware[] = readonly [],
  Added extends object | Nothing = Nothing,
  const Seen = unknown,
  const Inherited extends readonly Definition[] = readonly []
>(
  spec: MiddlewareSpec<Own, Used, Added, Seen, Inherited>
): Middleware<OptionsOf<Own, Used>, AddedBy<Used> & Additions<Added>> {
  return spec as never
}
