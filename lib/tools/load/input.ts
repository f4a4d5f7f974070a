import { createReadStream } from 'node:fs'
import { folderOf } from '../../config/read-text.js'
import { MAX_INPUT_BYTES } from '../../model/limits.js'
import { fileFault } from '../../text/file-fault.js'

/** A fault of what the user gave a binary. It is shown without a stack. */
export class InputError extends Error {
  readonly exitCode = 2
}

export function nameOf(file: string): string {
  return file === '-' ? 'the piped input' : file
}

/** Such input has no folder, and can be read only once. */
export function isPiped(file: string): boolean {
  return file === '-' || folderOf(file) === undefined
}

/** Reads a file, or the pipe for `-`, and stops as soon as it is too large. */
export async function readInput(file: string): Promise<Uint8Array> {
  if (file === '-' && process.stdin.isTTY)
    throw new InputError('nothing is piped in: name a file, or pipe its text')
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      size += chunk.length
      if (size > MAX_INPUT_BYTES) break
      chunks.push(chunk)
    }
  } catch (error) {
    throw new InputError(`cannot read ${nameOf(file)}: ${fileFault(error)}`)
  }
  if (size > MAX_INPUT_BYTES) throw new InputError(`${nameOf(file)} is over the limit of 10 MB`)
  return Buffer.concat(chunks)
}
