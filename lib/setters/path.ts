import type { Setter } from '../model/types/setter.js'
import { expandHome } from '../text/home.js'
import type { Messages } from '../text/messages.js'
import { withHint, wordedError } from '../text/worded-error.js'
import { checkArguments, createSetter, invalidSetter } from './setter.js'

export interface PathOptions {
  exists?: 'file' | 'directory' | undefined
  /** Lets `-` through as it is, for stdin or stdout. */
  stdio?: boolean | undefined
}

/**
 * An absolute path, resolved from the working directory, or from the folder of the config file that holds it. A leading `~` is the home directory.
 *
 * @param {object} [options] - With `exists: 'file'` or `'directory'`, the path must be one. With `stdio: true`,
 *   `-` gives `'-'`; without it, `-` is refused.
 * @returns {Setter<string>}
 */
export function path(options: PathOptions = {}): Setter<string> {
  checkArguments('path', options, ['exists', 'stdio'])
  const { exists, stdio = false } = options
  if (exists !== undefined && exists !== 'file' && exists !== 'directory') {
    throw invalidSetter('path', "exists must be 'file' or 'directory'")
  }
  if (typeof stdio !== 'boolean') throw invalidSetter('path', 'stdio must be true or false')
  const readFrom = (directory: string, text: string, home?: string): string => {
    if (text === '' || text.includes('\0')) throw wordedError('expectedPath')
    if (text === '-' && stdio) return text
    if (text === '-') throw withHint(wordedError('pathIsStdio'), 'writeDotSlash')
    const expanded = startingFrom(directory, expandHome(text, home))
    if (exists) checkExists(expanded, exists)
    return resolve(expanded)
  }
  const traits = {
    typeLabel: exists ?? 'path',
    resultType: 'string',
    complete: exists ?? 'file',
    stored: { name: 'path', exists, stdio: stdio || undefined },
    readFrom
  } as const
  return createSetter(text => readFrom('', text), traits)
}

/** `resolve` would drop a `..` before any link is followed. Windows does so too, and has `C:rel` and `\top` besides. */
function startingFrom(directory: string, path: string): string {
  const paths = process.getBuiltinModule('node:path')
  if (directory === '') return path
  if (paths.sep !== '/') return paths.resolve(directory, path)
  return path.startsWith('/') ? path : `${directory}/${path}`
}

/** No system opens a path of more names than this. */
const DEEPEST_PATH = 2048

// Node's modules are fetched on use, so that the other setters load without them and run in a browser.

/** As the system does it: after a symbolic link, `..` is the parent of the link's target. Windows goes by the text. */
function resolve(text: string): string {
  const paths = process.getBuiltinModule('node:path')
  if (paths.sep !== '/') return paths.resolve(text)
  let resolved = text.startsWith('/') ? [] : namesIn(workingDirectory())
  for (const name of text.split('/')) {
    if (name === '..') {
      resolved = (resolved.length < DEEPEST_PATH && targetOfLink(resolved)) || resolved
      resolved.pop()
    } else if (name !== '' && name !== '.') resolved.push(name)
  }
  // `join` gives one piece of text, where Node's `resolve` keeps every part that it was made from.
  return ['', ...resolved].join('/') || '/'
}

function workingDirectory(): string {
  try {
    return process.cwd()
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ENOENT' ? wordedError('noWorkingDirectory') : error
  }
}

function namesIn(path: string): string[] {
  return path.split('/').filter(Boolean)
}

function targetOfLink(names: string[]): string[] | undefined {
  const fs = process.getBuiltinModule('node:fs')
  const path = `/${names.join('/')}`
  try {
    return fs.lstatSync(path).isSymbolicLink() ? namesIn(fs.realpathSync.native(path)) : undefined
  } catch {
    return undefined
  }
}

function checkExists(path: string, wanted: 'file' | 'directory'): void {
  const refusal = (reason: (messages: Messages) => string) =>
    wordedError(messages =>
      messages[wanted === 'file' ? 'expectedFile' : 'expectedDirectory']({ reason: reason(messages) })
    )
  let isDirectory: boolean
  try {
    // A pipe or a device, such as `<(sort x)` or /dev/stdin, reads as a file does.
    isDirectory = process.getBuiltinModule('node:fs').statSync(path).isDirectory()
  } catch (error) {
    const code = String((error as NodeJS.ErrnoException).code)
    throw refusal(messages =>
      code === 'ENOENT' || code === 'ENOTDIR' ? messages.doesNotExist : messages.unreachable({ code })
    )
  }
  if (isDirectory !== (wanted === 'directory'))
    throw refusal(messages => (isDirectory ? messages.isDirectory : messages.isFile))
}
