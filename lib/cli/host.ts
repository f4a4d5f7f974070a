// What a run needs from its surroundings: the process, or `invoke` in a test.

import type { Settings } from '../model/types/definition.js'
import { nextTurn, raise } from './process/signals.js'
import { drainOutput, type Streams, streamsOf } from './process/streams.js'
import type { Input, RunOptions } from './types.js'

export type EndingSignal = 'SIGINT' | 'SIGTERM'

export const SIGNAL_CODES = { SIGINT: 130, SIGTERM: 143 }

export interface Host {
  readonly streams: Streams
  /** Replaces the root's own `env`. */
  readonly env: Settings['env']
  readonly stdin: Input
  /** Where the answers to prompts come from: the terminal, a list that stands in for one, or nowhere. */
  answers(): 'terminal' | string[] | undefined
  /** Calls `listener` in place of ending the program. It returns the function that stops listening. */
  listen(listener: (signal: EndingSignal) => void): () => void
  /** Calls `listener` if the program has nothing left to do, as when a handler waits for what the abort has ended. */
  whenIdle(listener: () => void): () => void
  /** Keeps the program from ending while a handler waits for nothing but a signal. It returns the function that lets go. */
  stayAlive(): () => void
  /** Waits for the signals that came during synchronous work. */
  receiveSignals(): Promise<void>
  /** Ends the program as the signal would have, and gives the exit code in case it lives on. */
  endBy(signal: EndingSignal): Promise<number>
  /** Starts to watch `process.exitCode`. The function that it returns gives what the handler set there. */
  watchExitCode(): () => number
  /** Set while a handler runs: gives up on it, and runs its cleanups. */
  abandonHandler?: (() => Promise<unknown>) | undefined
}

export function processHost(given: RunOptions): Host {
  const streams = streamsOf(given)
  return {
    streams,
    env: given.env,
    get stdin() {
      return process.stdin
    },
    answers: () => (process.stdin.isTTY && streams.stderr.isTTY ? 'terminal' : undefined),
    listen(listener) {
      const [onInterrupt, onTerminate] = [() => listener('SIGINT'), () => listener('SIGTERM')]
      process.on('SIGINT', onInterrupt).on('SIGTERM', onTerminate)
      return () => void process.off('SIGINT', onInterrupt).off('SIGTERM', onTerminate)
    },
    whenIdle(listener) {
      process.once('beforeExit', listener)
      return () => void process.off('beforeExit', listener)
    },
    stayAlive() {
      let timer: ReturnType<typeof setInterval> | undefined
      // Only once the program is idle, since a closed pipe is noticed then too.
      const hold = () => {
        timer = setInterval(() => {}, 2 ** 30)
      }
      process.once('beforeExit', hold)
      return () => {
        process.off('beforeExit', hold)
        clearInterval(timer)
      }
    },
    receiveSignals: nextTurn,
    async endBy(signal) {
      await drainOutput()
      raise(signal, SIGNAL_CODES[signal])
      return SIGNAL_CODES[signal]
    },
    watchExitCode() {
      // What an earlier `run` left there is not this handler's.
      process.exitCode &&= 0
      return () => Number(process.exitCode ?? 0)
    }
  }
}
