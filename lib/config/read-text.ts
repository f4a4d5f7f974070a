import { MAX_INPUT_BYTES } from '../model/limits.js'
import { decode } from '../text/decode.js'
import { wordedError } from '../text/worded-error.js'

/** Every file that argdef reads for a program has the same encodings and the same limit. */
export function readText(path: string): string {
  // Fetched on use, which keeps it off the start-up path.
  const fs = process.getBuiltinModule('node:fs')
  const bytes = Buffer.allocUnsafe(MAX_INPUT_BYTES + 1)
  const descriptor = fs.openSync(path, 'r')
  try {
    // A pipe or a device has no size to ask for, so the reading itself stops.
    for (let size = 0, count = 0; size < bytes.length; size += count) {
      count = fs.readSync(descriptor, bytes, size, bytes.length - size, null)
      if (count === 0) return decode(bytes.subarray(0, size), true)
    }
    throw wordedError('fileTooLarge')
  } finally {
    fs.closeSync(descriptor)
  }
}

export function isMissingFile(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException
  return code === 'ENOENT' || code === 'ENOTDIR'
}
