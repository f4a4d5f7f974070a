import { buildOrigins } from '../engine/output/origins.js'
import { buildSources } from '../engine/output/values.js'
import { invalidCommand } from '../model/errors.js'
import { isObject, type Values } from '../text/data.js'
import { show } from '../text/printable.js'
import type { RunInternals } from './commands/standalone.js'
import { INTERNALS } from './commands/standalone.js'
import type { CompiledCommand } from './commands/tree.js'
import type { Context } from './types.js'

/** A handler's second argument. Its getters make sure that nothing is opened or built unless the program uses it. */
export function createContext(internals: RunInternals): Context {
  const { route, state, host, interruption } = internals
  const { path, spec } = route.command
  let origins: Context['origins'] | undefined
  const context = {
    [INTERNALS]: () => internals,
    sources: buildSources(state),
    uses: state.uses!,
    path,
    meta: spec.meta,
    env: state.table.settings.env ?? process.env,
    get origins() {
      origins ??= buildOrigins(state)
      return origins
    },
    get stdin() {
      return host.stdin
    },
    get stdout() {
      return host.streams.stdout
    },
    get stderr() {
      return host.streams.stderr
    }
  }
  // The signal is not enumerable, because reading it changes what Ctrl-C does, and spreading the context should not.
  return Object.defineProperty(context, 'signal', { get: () => interruption.readSignal() }) as never
}

/** Adds what a setup returned. A short arrow function may return a number or the like, which adds nothing. */
export function extendContext(context: Context, added: unknown, command: CompiledCommand): void {
  if (!isObject(added)) return
  const invalid = (fault: string) =>
    invalidCommand(command.spec.name, 'CONTRADICTION', `the setup of its middleware returns ${fault}`)
  if (Array.isArray(added)) throw invalid('an array, where it must return an object or nothing')
  for (const [key, descriptor] of membersOf(added)) {
    if (Object.hasOwn(context, key)) throw invalid(`${show(key)}, which the context already has`)
    Object.defineProperty(context, key, descriptor)
  }
}

/** Its own properties, and for an instance also the methods and getters of its class, as its type has them. */
function membersOf(added: Values): Map<string, PropertyDescriptor> {
  const members = new Map(Object.keys(added).map(key => [key, Object.getOwnPropertyDescriptor(added, key)!]))
  for (
    let above = Object.getPrototypeOf(added);
    above && Object.getPrototypeOf(above);
    above = Object.getPrototypeOf(above)
  ) {
    for (const key of Object.getOwnPropertyNames(above)) {
      const get = () => (typeof added[key] === 'function' ? added[key].bind(added) : added[key])
      if (key !== 'constructor' && !members.has(key)) members.set(key, { get })
    }
  }
  return members
}

/** A cleanup's first argument: what its setup returned, from which the rest of the context can be read too. */
export function cleanupContext(added: unknown, context: Context): never {
  const own = isObject(added) ? { ...added } : {}
  // A copy of the context for each cleanup would take quadratic time.
  return new Proxy(own, {
    get: (_, key) => Reflect.get(Object.hasOwn(own, key) ? own : context, key),
    has: (_, key) => key in own || key in context
  }) as never
}
