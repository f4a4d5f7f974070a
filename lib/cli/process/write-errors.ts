// A reader that leaves early, such as `head`, is no error. Any other failure to write is one.

import { defaultMessages, type Messages } from '../../text/messages.js'
import { messageOf, printable } from '../../text/printable.js'
import type { RunOptions } from '../types.js'
import { whenIdle } from './idle.js'
import { raise, received } from './signals.js'

type StreamName = 'stdout' | 'stderr'

/** The watched streams, each with its first error once it has failed. */
const failures = new WeakMap<object, Error | undefined>()

/** For each run that is in progress, the function that ends it with an exit code, once its cleanups have run. */
const activeRuns = new Set<(code: number) => Promise<void>>()

/** Those of the latest run. */
let messages: Messages = defaultMessages
let isExiting = false

export interface WatchedRun extends RunOptions {
  readonly messages: Messages
  abandon(): unknown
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
    const end = async (code: number) => {
      await run.abandon()
      resolve(code)
    }
    activeRuns.add(end)
    execute()
      .finally(() => activeRuns.delete(end))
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
    if (process.listenerCount('uncaughtException') === 0) endBySigpipe()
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
    if (isClosed && name === 'stdout' && !received) stopEndlessWriter(error)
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
    for (const end of activeRuns) end(isClosed ? 0 : 1)
    if (!isClosed) process.exitCode ||= 1
  })
}

/**
 * A program that goes on writing to a closed `process.stdout` would outlive its reader, and nothing can be thrown
 * at it. One that only logs is left to finish its work, since the console ignores errors by design.
 */
function stopEndlessWriter({ stack = '' }: Error): void {
  if (isExiting || /\bat console\.\w+ /i.test(stack)) return
  isExiting = true
  if (activeRuns.size === 0) endBySigpipe()
  else Promise.all(Array.from(activeRuns, end => end(0))).then(() => process.exit(0))
}

function endBySigpipe(): void {
  // Node ignores this signal until a listener has come and gone.
  const listener = () => {}
  process.on('SIGPIPE', listener).off('SIGPIPE', listener)
  raise('SIGPIPE', 0)
}
