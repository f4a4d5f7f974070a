import { MAX_INPUT_BYTES } from '../model/limits.js'
import { decode } from '../text/decode.js'
import { fileFault } from '../text/file-fault.js'
import { wordedError } from '../text/worded-error.js'

/** Room for the whole limit would take a millisecond to get. */
const FIRST_READ = 16_384

/** Every file that argdef reads for a program has the same encodings and the same limit. */
export function readText(path: string): string {
  return decode(readBytes(path))
}

export function readBytes(path: string): Uint8Array {
  // Fetched on use, which keeps it off the start-up path.
  const fs = process.getBuiltinModule('node:fs')
  const descriptor = fs.openSync(path, 'r')
  try {
    // A pipe or a device has no size to ask for, so the reading itself stops.
    let bytes = new Uint8Array(FIRST_READ)
    for (let size = 0, count = 0; size <= MAX_INPUT_BYTES; size += count) {
      if (size === bytes.length) bytes = Buffer.concat([bytes], Math.min(size * 8, MAX_INPUT_BYTES + 1))
      count = fs.readSync(descriptor, bytes, size, bytes.length - size, null)
      if (count === 0) return bytes.subarray(0, size)
    }
    throw wordedError('fileTooLarge')
  } finally {
    fs.closeSync(descriptor)
  }
}

/** A link that leads nowhere exists, so that reading it reports the fault. In a closed folder there is no telling. */
export function exists(file: string): boolean | undefined {
  try {
    return !!process.getBuiltinModule('node:fs').lstatSync(file, { throwIfNoEntry: false })
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR') return false
    // By the system, by Node's `--permission` or by Deno.
    if (/^(EACCES|EPERM|ERR_ACCESS_DENIED|NotCapable|PermissionDenied)$/.test(code ?? name)) return undefined
    const folder = process.getBuiltinModule('node:path').dirname(file)
    throw wordedError(messages => messages.unreadableFolder({ folder, reason: fileFault(error, messages) }))
  }
}

/** A relative path has no absolute form once the working directory is deleted. */
export function absolute(...parts: string[]): string | undefined {
  try {
    return process.getBuiltinModule('node:path').resolve(...parts)
  } catch {
    return undefined
  }
}

/** The names of open descriptors. They lead to a regular file after `< file`, but do not tell where that is. */
const DESCRIPTOR = /^\/(dev\/stdin|(dev|proc\/[^/]+)\/fd\/\d+)$/

/** The folder that a file's relative paths start from. A pipe or a device has none. */
export function folderOf(file: string): string | undefined {
  const path = absolute(file)
  if (path === undefined || DESCRIPTOR.test(path)) return undefined
  try {
    const stats = process.getBuiltinModule('node:fs').statSync(path)
    if (!stats.isFile() && !stats.isDirectory()) return undefined
  } catch {
    // The file that `configLayer` is told of need not exist.
  }
  return process.getBuiltinModule('node:path').dirname(path)
}
