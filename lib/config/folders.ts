// Where a file is, when the working directory may be gone and the file may be a pipe.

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
