import type { Messages } from '../text/messages.js'
import { wordedError } from '../text/worded-error.js'
import { checkArguments, createSetter, invalidSetter, type Setter } from './setter.js'

/**
 * An absolute path, resolved from the working directory. A leading `~` is the home directory.
 *
 * @param {object} [options] - With `exists: 'file'` or `'directory'`, the path must be one.
 * @returns {Setter<string>}
 */
export function path(options: { exists?: 'file' | 'directory' | undefined } = {}): Setter<string> {
  checkArguments('path', options, ['exists'])
  const { exists } = options
  if (exists !== undefined && exists !== 'file' && exists !== 'directory') {
    throw invalidSetter('path', "exists must be 'file' or 'directory'")
  }
  const read = (text: string): string => {
    if (text === '' || text.includes('\0')) throw wordedError('expectedPath')
    const resolved = resolve(text)
    if (exists) checkExists(resolved, exists)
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

function checkExists(resolved: string, wanted: 'file' | 'directory'): void {
  const refusal = (reason: (messages: Messages) => string) =>
    wordedError(messages =>
      messages[wanted === 'file' ? 'expectedFile' : 'expectedDirectory']({ reason: reason(messages) })
    )
  let isDirectory: boolean
  try {
    // A pipe or a device, such as `<(sort x)` or /dev/stdin, reads as a file does.
    isDirectory = process.getBuiltinModule('node:fs').statSync(resolved).isDirectory()
  } catch (error) {
    const code = String((error as NodeJS.ErrnoException).code)
    throw refusal(messages =>
      code === 'ENOENT' || code === 'ENOTDIR' ? messages.doesNotExist : messages.unreachable({ code })
    )
  }
  if (isDirectory !== (wanted === 'directory'))
    throw refusal(messages => (isDirectory ? messages.isDirectory : messages.isFile))
}
