import { messageOf, printable } from '../text/printable.js'

export function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | null | undefined)?.code === 'EPIPE'
}

export interface Watch {
  isClosed: boolean
  /** Settles if the pipe has closed and the process has nothing left to do: a `drain` will never come. */
  stranded: Promise<void>
}

const watches = new WeakMap<object, Watch>()

/** A reader that leaves early, such as `head`, is no error. Any other failure to write is one. */
export function watchOutput(stream: object): Watch {
  if (watches.has(stream)) return watches.get(stream)!
  const emitter = stream as Partial<NodeJS.EventEmitter>
  let hasFailed = false
  const watch: Watch = {
    isClosed: false,
    stranded: new Promise(resolve => {
      emitter.on?.('error', error => {
        if (hasFailed) return
        hasFailed = true
        watch.isClosed = isClosedPipe(error)
        process.once('beforeExit', () => {
          resolve()
          // After `run` has set its own code.
          if (!watch.isClosed) setImmediate(() => Object.assign(process, { exitCode: process.exitCode || 1 }))
        })
        if (!watch.isClosed)
          process.stderr.write(`error: cannot write the output: ${printable(messageOf(error))}\n`)
        else if (stream === process.stdout) stopWriters(error)
      })
    })
  }
  watches.set(stream, watch)
  return watch
}

/**
 * A handler that writes without end would outlive its reader, so the next write throws, and `run` catches it.
 * Where nothing can, as in a timer, the process ends by SIGPIPE as any Unix tool does.
 */
function stopWriters(closed: Error): void {
  process.stdout.write = () => {
    throw closed
  }
  process.on('uncaughtExceptionMonitor', error => {
    if (error !== closed || process.platform === 'win32' || process.listenerCount('uncaughtException') > 0)
      return
    // Node ignores the signal until a listener has come and gone.
    const listener = () => {}
    process.on('SIGPIPE', listener).off('SIGPIPE', listener).kill(process.pid, 'SIGPIPE')
  })
}
