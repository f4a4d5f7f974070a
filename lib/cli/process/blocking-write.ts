// Node queues in memory what a full pipe does not take, and sends it only once the program yields. A loop that never
// yields would fill the memory, and never learn that its reader has left. So such a loop waits for the reader.

/** These fit into any pipe or socket that is empty. */
const QUEUED_WRITES = 64
const QUEUED_LENGTH = 16_384

let writes = 0
let length = 0

/** Whether the program has written so much without yielding that this chunk should be written directly. */
export function shouldBlock(
  stream: NodeJS.WriteStream & { fd?: number },
  chunk: string | Uint8Array
): boolean {
  if (writes === 0) {
    setImmediate(() => {
      writes = length = 0
    })
  }
  writes++
  length += chunk?.length
  // A worker's stream has no descriptor, and a test may have replaced `write`.
  const isDirect = stream.fd !== undefined && !Object.hasOwn(stream, 'write') && stream.writableLength === 0
  return isDirect && (writes > QUEUED_WRITES || length > QUEUED_LENGTH)
}

export function writeAndWait(descriptor: number, bytes: Uint8Array): void {
  const { writeSync } = process.getBuiltinModule('node:fs')
  for (let written = 0, pause = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written)
      pause = 0
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      pause = Math.min(pause * 2 + 0.05, 20)
      sleep(pause)
    }
  }
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}
