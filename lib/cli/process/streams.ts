import type { Values } from '../../text/data.js'
import { messageOf } from '../../text/printable.js'
import type { Output, RunOptions } from '../types.js'
import { shouldBlock, writeAndWait } from './blocking-write.js'
import { nextTurn } from './signals.js'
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
  const own: Values = { write, end: endWithoutClosing(stdout, write) }
  return new Proxy(stdout, {
    get: (target, key) => (key === 'write' || key === 'end' ? own[key] : Reflect.get(target, key))
  })
}

/** `pipe` never ends the real stdout, but it does not know one that stands in for it. */
export function endWithoutClosing(
  stream: { emit(event: string): unknown },
  write: (chunk: string) => unknown
): (chunk?: unknown) => void {
  return chunk => {
    if (chunk && typeof chunk !== 'function') write(chunk as string)
    process.nextTick(() => stream.emit('finish'))
  }
}

/** Waits until all that was written has left the process. It resolves to false if some of it could not be written. */
export async function drainOutput(...others: (Output | undefined)[]): Promise<boolean> {
  const streams = [process.stdout, process.stderr, ...others] as Partial<NodeJS.WriteStream>[]
  const pending = streams.filter(stream => stream?.writableLength)
  await Promise.all(pending.map(stream => new Promise(resolve => stream.write!('', resolve))))
  // An error is emitted a moment after the write that failed.
  await nextTurn()
  return streams.every(stream => !stream || !failureOf(stream) || isClosedPipe(failureOf(stream)))
}
