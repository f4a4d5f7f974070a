// The commands of `argdef/commands` must work whatever else is wrong with a program's settings.

import type { ParseState } from '../../model/state.js'
import type { Messages } from '../../text/messages.js'
import type { Host } from '../host.js'
import type { Interruption } from '../interruption.js'
import type { Command, Context } from '../types.js'
import { STANDS_ALONE } from './declared.js'
import type { Route } from './route.js'

/** What such a command may know of its run, beyond the context. */
export interface RunInternals {
  readonly route: Route
  readonly state: ParseState
  readonly host: Host
  readonly interruption: Interruption
}

// Registered, so that both module formats share them. The internals are behind a function, so that logging a context shows no secret.
export const INTERNALS: unique symbol = /* @__PURE__ */ Symbol.for('argdef.internals')
export const REWORD: unique symbol = /* @__PURE__ */ Symbol.for('argdef.reword')

/** A ready-made command is made before the program's `messages` are known. This gives it again, described by those. */
export interface Rewordable {
  [REWORD]?(messages: Messages): Command
}

/**
 * It and its subcommands accept their parents' options on the command line, but get none of their values, so their
 * own options may have any name. No config, variable, rule, prompt, check or middleware of a parent applies.
 */
export function standalone(spec: Command): Command {
  return { ...spec, [STANDS_ALONE]: true } as Command
}

/** A command that stands alone, and reads none of the words after its name. They are another program's. */
export function external(spec: Command): Command {
  return { ...spec, [STANDS_ALONE]: 'external' } as Command
}

/** The line that a `complete` function gets has only the route. */
export function internalsOf(context: Context): RunInternals
export function internalsOf(from: object): Pick<RunInternals, 'route'> & Partial<RunInternals>
export function internalsOf(from: object): unknown {
  const read = (from as { [INTERNALS]?: () => unknown } | undefined)?.[INTERNALS]
  if (!read) throw new TypeError('This needs the context that a handler or a setup gets')
  return read()
}
