// A reader that leaves early, such as `head`, is no error, but a handler that it cuts short ends by SIGPIPE.
// Any other failure to write is an error.

import { defaultMessages, type Messages } from '../../text/messages.js'
import { messageOf, printable } from '../../text/printable.js'
import type { RunOptions } from '../types.js'
import { whenIdle } from './idle.js'
import { raise, received, SIGNAL_CODES } from './signals.js'

type StreamName = 'stdout' | 'stderr'

/** The watched streams, each with its first error once it has failed. */
const failures = new WeakMap<object, Error | undefined>()

/** The runs that are in progress. Each can be ended with an exit code. */
const activeRuns = new Map<WatchedRun, (code: number) => void>()

/** Those of the latest run. */
let messages: Messages = defaultMessages
/** How often a write has met the closed pipe since the last run ended. */
let lateWrites = 0

export interface WatchedRun extends RunOptions {
  readonly messages: Messages
  /** Gives up on a handler that is still at work. It resolves once the cleanups have run, and is absent before and after. */
  abandon(signal?: 'SIGPIPE'): Promise<unknown> | undefined
}

export function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | null | undefined)?.code === 'EPIPE'
}

export function failureOf(stream: object): Error | undefined {
  return failures.get(stream)
}

/** Runs a program. If its output fails while it waits for a `drain` that cannot come, it still gets an exit code. */
export function whileWatchingOutput(run: WatchedRun, execute: () => Promise<number>): Promise<number> {
  const { stdout, stderr } = run
  messages = run.messages
  if (stdout) watchStream(stdout)
  if (stderr) watchStream(stderr)
  if (!stdout || !stderr) watchProcess()
  return new Promise((resolve, reject) => {
    activeRuns.set(run, resolve)
    execute()
      .finally(() => activeRuns.delete(run))
      .then(resolve, reject)
  })
}

/** `name` is given for the process's own streams. */
export function watchStream(stream: object, name?: StreamName): void {
  if (failures.has(stream)) return
  failures.set(stream, undefined)
  ;(stream as Partial<NodeJS.EventEmitter>).on?.('error', error => onWriteError(stream, error, name))
}

/**
 * A handler may write to `process.stdout` itself. Listening there would open the stream, which for a pipe takes
 * as long as loading argdef, so its first error is caught when it is about to end the process.
 * One listener serves all runs, and stays, because buffered output can fail after the run has ended.
 */
function watchProcess(): void {
  if (process.listenerCount('uncaughtExceptionMonitor', onUncaughtError) === 0) {
    process.on('uncaughtExceptionMonitor', onUncaughtError)
  }
}

function onUncaughtError(error: NodeJS.ErrnoException): void {
  if (error?.syscall !== 'write') return
  const { isErrored } = process.getBuiltinModule('node:stream')
  if (error === failures.get(process.stdout)) {
    // The context's stdout threw it where nothing could catch it, as in a timer.
    if (process.listenerCount('uncaughtException') > 0) return
    process.once('uncaughtException', () => {})
    stopWriter()
    return
  }
  const name = (['stdout', 'stderr'] as const).find(
    each => !failures.has(process[each]) && isErrored(process[each])
  )
  if (!name) return
  process.once('uncaughtException', () => {})
  watchStream(process[name], name)
  onWriteError(process[name], error, name)
}

function onWriteError(stream: object, error: Error, name: StreamName | undefined): void {
  const isClosed = isClosedPipe(error)
  if (failures.get(stream)) {
    // A program that only logs is left to finish its work, since the console ignores errors by design.
    if (isClosed && name === 'stdout' && !/\bat console\.\w+ /i.test(error.stack ?? '')) stopWriter()
    return
  }
  failures.set(stream, error)
  if (!isClosed) {
    const reason = printable(messageOf(error))
    watchStream(process.stderr, 'stderr')
    process.stderr.write(`${messages.error}: ${messages.cannotWrite({ reason })}\n`)
  }
  whenIdle(() => {
    // The signal decides how the process ends.
    if (received) return
    for (const [run, end] of activeRuns) {
      if (!isClosed) Promise.resolve(run.abandon()).then(() => end(1))
      else if (!run.abandon('SIGPIPE')) end(SIGNAL_CODES.SIGPIPE)
    }
    if (!isClosed) process.exitCode ||= 1
  })
}

/**
 * A program that goes on writing to the closed pipe would outlive its reader, and nothing can be thrown at it.
 * The first error after a run may be that of the last write of a handler which reached its end.
 */
function stopWriter(): void {
  if (received) return
  for (const run of activeRuns.keys()) run.abandon('SIGPIPE')
  if (activeRuns.size === 0 && lateWrites++ > 0) raise('SIGPIPE', SIGNAL_CODES.SIGPIPE)
}
