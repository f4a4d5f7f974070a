// Loads a module without starting its program. The call that would start it hands the program over, and throws.

import Module from 'node:module'
import { type HandedOver, WORKBENCH } from '../../api/hand-over.js'
import { whenIdle } from '../../cli/process/idle.js'
import { nextTurn } from '../../cli/process/signals.js'
import { excerpt, messageOf } from '../../text/printable.js'
import { exitProcess } from './exit.js'

/** How long a module that exports nothing gets to make its call, if something keeps it busy. */
const PATIENCE_MS = 10_000

/** A module that is loaded a second time throws this again, so it carries the program. */
class Stop extends Error {
  constructor(readonly taken: unknown) {
    super('the workbench has taken this program, and does not run it')
  }
}

/** What a module finds in `process.argv`. A slice of it is of this class too, so a parse of that is known for the program's own. */
class NoArguments extends Array<string> {}

/** Called with what the module that is being loaded hands over. */
let onTaken: ((stop: Stop) => void) | undefined

/** Ends the module here. It is also for a call that comes once the module has been loaded. */
export function take(program: unknown): never {
  const stop = new Stop(program)
  onTaken?.(stop)
  throw stop
}

/** It gives what was handed over, or else what `pick` finds among the exports. */
export async function intercept<Exported>(
  load: () => Promise<unknown>,
  pick: (exported: unknown) => Exported
): Promise<{ taken: unknown } | Exported> {
  shieldProcess()
  const restoreListeners = noteListeners()
  // What a module prints is no part of a document or a program that the workbench writes.
  const restoreStdout = replace([[process.stdout, 'write']], process.stderr.write.bind(process.stderr))
  let stop: Stop | undefined
  let unmute: (() => void) | undefined
  const taken = new Promise<void>(resolve => {
    onTaken = first => {
      stop ??= first
      // The module may catch the error, to print it and exit.
      unmute ??= mute()
      restoreListeners()
      resolve()
    }
  })
  // A module's exit must not pass for the workbench's own.
  process.exit = (code): never => {
    throw stop ?? new Error(`it exits${code ? ` with code ${code}` : ''} before it parses its arguments`)
  }
  // Deno does not implement it.
  if (!process.versions.deno) Module.syncBuiltinESMExports()
  try {
    const exported = await Promise.race([load(), taken])
    return stop
      ? { taken: stop.taken }
      : await pickOrWait(
          () => pick(exported),
          taken,
          () => stop
        )
  } catch (error) {
    if (stop || error instanceof Stop) return { taken: (stop ?? (error as Stop)).taken }
    throw error
  } finally {
    await nextTurn()
    unmute?.()
    restoreStdout()
    onTaken = undefined
    process.exit = exitProcess
    process.exitCode = undefined
  }
}

/** A `main` function may wait for something before it parses. */
async function pickOrWait<Exported>(
  pick: () => Exported,
  taken: Promise<void>,
  stopOf: () => Stop | undefined
): Promise<Exported> {
  try {
    return pick()
  } catch (error) {
    let stopWaiting = () => {}
    const idle = new Promise<void>(resolve => {
      stopWaiting = whenIdle(resolve, true)
      setTimeout(resolve, PATIENCE_MS).unref()
    })
    await Promise.race([taken, idle]).finally(stopWaiting)
    throw stopOf() ?? error
  }
}

/** It stays so, since a lazy command is loaded later, and a timer may start the program at any time. */
function shieldProcess(): void {
  if (process.argv instanceof NoArguments) return
  process.argv = NoArguments.from(process.argv.slice(0, 2))
  Object.assign(console, { log: console.error, info: console.error })
  const onCall = (call: HandedOver) => {
    if (!call.argv || call.argv instanceof NoArguments) take(call)
  }
  Object.assign(globalThis, { [WORKBENCH]: onCall })
  const ignoreStop = (error: unknown) => {
    if (error instanceof Stop) return
    process.stderr.write(`error: the program's own code failed: ${excerpt(messageOf(error), 400)}\n`)
    exitProcess(2)
  }
  process.on('uncaughtException', ignoreStop).on('unhandledRejection', ignoreStop)
}

/** Its function removes the listeners that a module has added since, which would report the stop as a crash. */
function noteListeners(): () => void {
  const events = ['uncaughtException', 'unhandledRejection', 'exit'] as const
  const emitter: NodeJS.EventEmitter = process
  const known = new Set(events.flatMap(event => emitter.listeners(event)))
  return () => {
    for (const event of events)
      for (const listener of emitter.listeners(event))
        if (!known.has(listener)) emitter.off(event, listener as never)
  }
}

/** The console of Deno and Bun does not write through the streams. */
function mute(): () => void {
  const ofConsole = ['log', 'info', 'warn', 'error'].map((name): [object, string] => [console, name])
  return replace([[process.stdout, 'write'], [process.stderr, 'write'], ...ofConsole], () => true)
}

/** It returns the function that undoes it. */
function replace(methods: [holder: object, key: string][], replacement: unknown): () => void {
  const before = methods.map(([holder, key]) => Object.getOwnPropertyDescriptor(holder, key))
  for (const [holder, key] of methods) Reflect.set(holder, key, replacement)
  return () => {
    for (const [at, [holder, key]] of methods.entries()) {
      if (before[at]) Object.defineProperty(holder, key, before[at])
      else Reflect.deleteProperty(holder, key)
    }
  }
}
