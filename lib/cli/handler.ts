// Runs the setups, the handler and the cleanups of a command.

import { addCamelCaseNames } from '../engine/output/names.js'
import { valuesForChecks } from '../engine/output/values.js'
import type { ParseState } from '../model/state.js'
import { isPromise } from '../text/data.js'
import { show } from '../text/printable.js'
import type { Route } from './commands/route.js'
import { nearestSetting } from './commands/tree.js'
import { cleanupContext, createContext, extendContext } from './context.js'
import type { Host } from './host.js'
import { Interruption } from './interruption.js'
import { resultText } from './process/outcomes.js'
import type { EndingSignal } from './process/signals.js'
import type { Outcome } from './types.js'

export interface Ending {
  /** What was thrown: the error of a setup or the handler first, then those of the cleanups. */
  readonly errors: unknown[]
  /** The `process.exitCode` that the handler set. */
  readonly code: number
  readonly signal: EndingSignal | undefined
}

/** A `DefinitionError` that the program's own code throws is reported. One about its middleware is thrown on. */
export async function runHandler(route: Route, state: ParseState, host: Host): Promise<Ending> {
  const { command } = route
  const interruption = new Interruption(host)
  const context = createContext({ route, state, host, interruption })
  const readExitCode = host.watchExitCode()
  const cleanups: ((outcome: Outcome) => unknown)[] = []
  const errors: unknown[] = []
  let isWorking = true
  let badMiddleware: unknown
  let hasCleanedUp = false

  const watch = (callback: string, result: unknown) =>
    isPromise(result) ? interruption.watch(callback, show(command.spec.name), result) : result

  async function work(): Promise<void> {
    const values = state.table.settings.omitAbsent ? valuesForChecks(state) : state.values
    if (command.middleware.some(({ setup }) => setup)) addCamelCaseNames(values, state.table)
    for (const { setup, cleanup } of command.middleware) {
      const added = await watch('setup', setup?.(values as never, context as never))
      if (cleanup) cleanups.push(outcome => cleanup(cleanupContext(added, context), outcome))
      try {
        extendContext(context, added, command)
      } catch (error) {
        badMiddleware = error
        throw error
      }
      if (!interruption.reason) continue
      // A setup that was not waited for may still finish, as under `invoke`, where the process lives on.
      if (hasCleanedUp) await runCleanups()
      return
    }
    const result = await watch('handler', command.spec.run?.(state.values, context))
    // The handler has reached its end, whoever reads its result.
    isWorking = false
    host.streams.isCleaningUp = true
    if (result !== undefined && nearestSetting(command, 'printResult'))
      host.streams.stdout.write(resultText(result))
  }

  async function runCleanups(): Promise<void> {
    const outcome = { error: errors.length > 0 ? errors[0] : interruption.reason }
    host.streams.isCleaningUp = true
    for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
      try {
        await host.watch('cleanup', show(command.spec.name), Promise.resolve(cleanup(outcome)), true)
      } catch (error) {
        errors.push(error)
      }
    }
    host.streams.isCleaningUp = false
    hasCleanedUp = true
  }

  if (command.middleware.some(({ cleanup }) => cleanup)) interruption.listen()
  const finished = interruption
    .waitFor(() => work().finally(() => (isWorking = false)))
    .catch(error => {
      errors.push(error)
      if (host.streams.isClosedBy(error)) interruption.signal ??= 'SIGPIPE'
    })
    .then(runCleanups)
  host.abandonHandler = signal => {
    if (isWorking) interruption.signal ??= signal
    if (isWorking || !signal) interruption.abandon()
    return finished
  }
  await finished
  const code = readExitCode()
  await interruption.end()
  if (!isWorking) host.abandonHandler = undefined
  if (badMiddleware) throw badMiddleware
  const unexplained = errors.filter(error => !interruption.explains(error) && !host.stalls.includes(error))
  return { errors: unexplained, code, signal: interruption.signal }
}
