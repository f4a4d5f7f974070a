// What a run needs from its surroundings: the process, or `invoke` in a test.

import type { Settings } from '../model/types/definition.js'
import { defaultMessages, type Messages } from '../text/messages.js'
import { untilStalled, whenIdle } from './process/idle.js'
import { type EndingSignal, listen, nextTurn, raise, received, SIGNAL_CODES } from './process/signals.js'
import { drainOutput, type Streams, streamsOf } from './process/streams.js'
import { watchStream } from './process/write-errors.js'
import type { Input, Question, RunOptions } from './types.js'

/** How long Bun gets to send what a program wrote to `process.stdout` itself. */
const BUN_DRAIN_MS = 2000

export interface Host {
  readonly streams: Streams
  /** Replaces the root's own `env`. */
  readonly env: Settings['env']
  readonly stdin: Input
  /** The streams that are the process's own, which a child process can take over. Under `invoke` there are none. */
  readonly ownStreams: readonly ('stdin' | 'stdout' | 'stderr')[]
  /** Where the answers to prompts come from: the terminal, a function that stands in for one, or nowhere. */
  answers(): 'terminal' | ((question: Question) => string | undefined) | undefined
  /** Calls `listener` in place of ending the program. It returns the function that stops listening. */
  listen(listener: (signal: EndingSignal) => void): () => void
  /**
   * Waits for a promise of the program's. If nothing is left that could settle it, a line on stderr says so and
   * the run fails. The run ends there, and the result stays pending. With `goesOn`, the result rejects instead.
   */
  watch<T>(callback: string, owner: string, promise: PromiseLike<T>, goesOn?: boolean): Promise<T>
  /** The errors that `watch` has printed. */
  readonly stalls: unknown[]
  /** Ends a run that cannot go on. */
  fail(): void
  /** Keeps the program from ending while a handler waits for nothing but a signal. It returns the function that lets go. */
  stayAlive(): () => void
  /** Waits for the signals that came during synchronous work. */
  receiveSignals(): Promise<void>
  /** Ends the program as the signal would have, and gives the exit code in case it lives on. */
  endBy(signal: EndingSignal): Promise<number>
  /** Starts to watch `process.exitCode`. The function that it returns gives what the handler set there. */
  watchExitCode(): () => number
  /** Set until a handler and its cleanups have finished: gives up on it, runs its cleanups, and ends by the signal. */
  abandonHandler?: ((signal?: EndingSignal) => Promise<unknown>) | undefined
}

export function watch<T>(
  host: Host,
  messages: Messages,
  callback: string,
  owner: string,
  promise: PromiseLike<T>,
  goesOn?: boolean
): Promise<T> {
  return untilStalled(promise, reject => {
    const error = new Error(messages.neverFinished({ callback, owner }))
    host.stalls.push(error)
    host.streams.stderr.write(`${messages.error}: ${error.message}\n`)
    if (goesOn) reject(error)
    else if (received) host.endBy(received)
    else host.fail()
  })
}

export function processHost(given: RunOptions, messages = defaultMessages): Host {
  const streams = streamsOf(given)
  const host: Host = {
    streams,
    env: given.env,
    get ownStreams() {
      const isOwn = (name: 'stdout' | 'stderr') => !given[name] || given[name] === process[name]
      return ['stdin' as const, ...(['stdout', 'stderr'] as const).filter(isOwn)]
    },
    get stdin() {
      return process.stdin
    },
    answers: () => (process.stdin.isTTY && streams.stderr.isTTY ? 'terminal' : undefined),
    listen: listener =>
      listen(signal => {
        // The signal may have taken the terminal or the reader with it.
        for (const name of ['stdout', 'stderr'] as const) watchStream(process[name], name)
        listener(signal)
      }),
    watch: (...wait) => watch(host, messages, ...wait),
    stalls: [],
    fail: () => void drainOutput(given.stderr).then(() => process.exit(1)),
    stayAlive() {
      let timer: ReturnType<typeof setInterval> | undefined
      // Only once the program is idle, since a closed pipe is noticed then too.
      const stop = whenIdle(() => {
        timer = setInterval(() => {}, 2 ** 30)
      })
      return () => {
        stop()
        clearInterval(timer)
      }
    },
    receiveSignals: nextTurn,
    async endBy(signal) {
      const code = SIGNAL_CODES[signal]
      // A stream of the caller's has closed, which is no reason to end their process.
      if (signal === 'SIGPIPE' && !host.ownStreams.includes('stdout')) return code
      await drainOutput(given.stdout, given.stderr)
      // Bun does not tell what it still has to write, but it is not idle until that is gone.
      if (process.versions.bun && !host.abandonHandler && !(process.stdout.isTTY && process.stderr.isTTY)) {
        await new Promise<void>(resolve => {
          whenIdle(resolve)
          setTimeout(resolve, BUN_DRAIN_MS).unref()
        })
      }
      raise(signal, code)
      // The program's own listener has caught it. The handler must still not outlive its cleanups.
      if (host.abandonHandler) await nextTurn().then(() => process.exit(code))
      return code
    },
    watchExitCode() {
      // What an earlier `run` left there is not this handler's.
      process.exitCode &&= 0
      return () => Number(process.exitCode ?? 0)
    }
  }
  return host
}
