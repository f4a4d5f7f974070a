import type { Values } from '../../text/data.js'
import { messageOf } from '../../text/printable.js'
import type { Output, RunOptions } from '../types.js'
import { shouldBlock, writeAndWait } from './blocking-write.js'
import { nextTurn, received } from './signals.js'
import { failureOf, isClosedPipe, watchStream } from './write-errors.js'

export interface Streams {
  readonly stdout: Output
  readonly stderr: Output
  /** While it is set, a closed pipe does not make `write` throw, since that would cut a cleanup short. */
  isCleaningUp?: boolean
  /** Whether an error only says that the reader of these streams has gone. */
  isClosedBy(error: unknown): boolean
}

/** The caller's streams, or else the process's own, which are opened on first use. */
export function streamsOf(given: RunOptions): Streams {
  let { stdout, stderr } = given
  const streams: Streams = {
    get stdout() {
      stdout ??= guardedStdout(streams)
      return stdout
    },
    get stderr() {
      stderr ??= watchedStderr()
      return stderr
    },
    isClosedBy(error) {
      // A socket or a child process can close too, and that is a failure.
      if (!isClosedPipe(error)) return false
      // A caller's stream and `fs.writeSync(1)`, whose message starts with the code, report only by throwing.
      if (given.stdout || messageOf(error).startsWith('EPIPE:')) return true
      const { isErrored } = process.getBuiltinModule('node:stream')
      const both = [process.stdout, given.stderr ?? process.stderr] as NodeJS.WriteStream[]
      return both.some(each => failureOf(each) || each.errored || isErrored(each))
    }
  }
  return streams
}

function watchedStderr(): Output {
  const { stderr } = process
  watchStream(stderr, 'stderr')
  if (!process.versions.bun) return stderr
  return withWrite(stderr, (chunk, ...more) => writeQueued(stderr, chunk, more))
}

/** The last write that Bun has queued for each stream, since its `writableLength` is always 0. */
const backlogs = new Map<object, Promise<void>>()

function writeQueued(stream: NodeJS.WriteStream, chunk: string | Uint8Array, more: unknown[]): boolean {
  if (!process.versions.bun) return stream.write(chunk, ...(more as []))
  let done: () => void
  const written = new Promise<void>(resolve => (done = resolve))
  const isWritten = stream.write(chunk, encodingIn(more), error => {
    done()
    // Bun gives an error to the callback in place of the stream.
    if (error) stream.destroy(error)
    callbackIn(more)?.(error)
  })
  if (!isWritten) backlogs.set(stream, written)
  return isWritten
}

const encodingIn = (more: unknown[]) => more.find(each => typeof each === 'string') as BufferEncoding
const callbackIn = (more: unknown[]) =>
  more.find(each => typeof each === 'function') as ((error?: unknown) => void) | undefined

/** `process.stdout`, except that `write` throws once the pipe has closed. That ends a handler which writes without end. */
function guardedStdout(streams: Streams): Output {
  const { stdout } = process
  watchStream(stdout, 'stdout')
  if (stdout.isTTY) return stdout
  return withWrite(stdout, (chunk, ...more) => {
    const failure = failureOf(stdout) ?? stdout.errored
    if (isClosedPipe(failure) && !streams.isCleaningUp) throw failure
    // After a signal, waiting for the reader would keep a second signal from being heard.
    if (failure || received || !shouldBlock(stdout, chunk)) return writeQueued(stdout, chunk, more)
    try {
      writeAndWait(stdout.fd, typeof chunk === 'string' ? Buffer.from(chunk, encodingIn(more)) : chunk)
    } catch {
      // The stream meets the same error, and reports it as it does any other.
      return stdout.write(chunk, ...(more as []))
    }
    const callback = callbackIn(more)
    if (callback) process.nextTick(callback)
    return true
  })
}

function withWrite(
  stream: NodeJS.WriteStream,
  write: (chunk: string | Uint8Array, ...more: unknown[]) => boolean
): Output {
  const own: Values = { write, end: endWithoutClosing(stream, write) }
  return new Proxy(stream, {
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
  await Promise.all(backlogs.values())
  // An error is emitted a moment after the write that failed.
  await nextTurn()
  return streams.every(stream => !stream || !failureOf(stream) || isClosedPipe(failureOf(stream)))
}
