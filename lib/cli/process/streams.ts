import type { Values } from '../../text/data.js'
import { messageOf } from '../../text/printable.js'
import type { Output, RunOptions } from '../types.js'
import { shouldBlock, writeAndWait } from './blocking-write.js'
import { failureOf, isClosedPipe, watchStream } from './write-errors.js'

export interface Streams {
  readonly stdout: Output
  readonly stderr: Output
  /** Whether an error only says that the reader of these streams has gone. */
  isClosedBy(error: unknown): boolean
}

/** The caller's streams, or else the process's own, which are opened on first use. */
export function streamsOf(given: RunOptions): Streams {
  let stdout = given.stdout
  return {
    get stdout() {
      stdout ??= guardedStdout()
      return stdout
    },
    get stderr() {
      if (!given.stderr) watchStream(process.stderr, 'stderr')
      return given.stderr ?? process.stderr
    },
    isClosedBy(error) {
      // A socket or a child process can close too, and that is a failure.
      if (!isClosedPipe(error)) return false
      // A caller's stream and `fs.writeSync(1)`, whose message starts with the code, report only by throwing.
      if (given.stdout || messageOf(error).startsWith('EPIPE:')) return true
      const { isErrored } = process.getBuiltinModule('node:stream')
      const streams = [process.stdout, given.stderr ?? process.stderr] as NodeJS.WriteStream[]
      return streams.some(each => failureOf(each) || each.errored || isErrored(each))
    }
  }
}

/** `process.stdout`, except that `write` throws once the pipe has closed. That ends a handler which writes without end. */
function guardedStdout(): Output {
  const { stdout } = process
  watchStream(stdout, 'stdout')
  if (stdout.isTTY) return stdout
  const write = (chunk: string | Uint8Array, ...more: unknown[]): boolean => {
    const failure = failureOf(stdout) ?? stdout.errored
    if (isClosedPipe(failure)) throw failure
    if (failure || !shouldBlock(stdout, chunk)) return stdout.write(chunk, ...(more as []))
    const encoding = more.find(each => typeof each === 'string') as BufferEncoding | undefined
    const callback = more.find(each => typeof each === 'function')
    try {
      writeAndWait(stdout.fd, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)
    } catch {
      // The stream meets the same error, and reports it as it does any other.
      return stdout.write(chunk, ...(more as []))
    }
    if (callback) process.nextTick(callback as () => void)
    return true
  }
  // `pipe` never ends the real stdout, but it does not know this one for what it is.
  const end = (chunk?: unknown): void => {
    if (chunk && typeof chunk !== 'function') write(chunk as string)
    process.nextTick(() => stdout.emit('finish'))
  }
  const own: Values = { write, end }
  return new Proxy(stdout, {
    get: (target, key) => (key === 'write' || key === 'end' ? own[key] : Reflect.get(target, key))
  })
}
