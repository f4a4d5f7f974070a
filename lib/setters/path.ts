import { checkKeys, createSetter, refuseArgument, type Setter } from './setter.js'

/**
 * An absolute path, resolved from the working directory. A leading `~` is the home directory.
 *
 * @param {object} [options] - With `exists: 'file'` or `'directory'`, the path must be one.
 * @returns {Setter<string>}
 */
export function path(options: { exists?: 'file' | 'directory' | undefined } = {}): Setter<string> {
  checkKeys('path', options, ['exists'])
  const { exists } = options
  if (exists !== undefined && exists !== 'file' && exists !== 'directory') {
    refuseArgument('path', "exists must be 'file' or 'directory'")
  }
  const read = (text: string): string => {
    if (text === '' || text.includes('\0')) throw new Error('expected a path')
    const resolved = resolve(text)
    const fault = exists && existenceFault(resolved, exists)
    if (fault) throw new Error(`expected an existing ${exists}, but ${fault}`)
    return resolved
  }
  return createSetter(read, { typeLabel: exists ?? 'path', resultType: 'string', complete: exists ?? 'file' })
}

// Node's modules are fetched on use, so that the other setters load without them and run in a browser.
function resolve(text: string): string {
  const { resolve, sep } = process.getBuiltinModule('node:path')
  const isInHome = text === '~' || text.startsWith('~/') || text.startsWith(`~${sep}`)
  return resolve(isInHome ? process.getBuiltinModule('node:os').homedir() + text.slice(1) : text)
}

function existenceFault(resolved: string, wanted: 'file' | 'directory'): string | undefined {
  try {
    // A pipe or a device, such as `<(sort x)` or /dev/stdin, reads as a file does.
    const isDirectory = process.getBuiltinModule('node:fs').statSync(resolved).isDirectory()
    if (isDirectory === (wanted === 'directory')) return undefined
    return isDirectory ? 'it is a directory' : 'it is a file'
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    return code === 'ENOENT' || code === 'ENOTDIR' ? 'it does not exist' : `it cannot be reached (${code})`
  }
}
