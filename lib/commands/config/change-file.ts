// Replaces the text of a file so that nothing is lost: not to a crash, to a full disk or to another writer.

import { writeFile } from 'atomically'
import lockfile from 'proper-lockfile'
import { MAX_INPUT_BYTES } from '../../model/limits.js'
import { printable } from '../../text/printable.js'
import { wordedError } from '../../text/worded-error.js'
import { savedText } from './saved-text.js'

const fs = process.getBuiltinModule('node:fs')
const paths = process.getBuiltinModule('node:path')

/** A lock that has not been renewed for this long belongs to a writer that was killed. */
const STALE_MS = 2000
const PATIENCE_MS = 60_000
const MOST_SLIPS = 40

/** Another writer came between this one's reading and its writing. */
const OVERTAKEN = Object.assign(new Error(), { code: 'ELOCKED' })

interface Change {
  /** There are none if the file does not exist. */
  readonly before: Buffer | undefined
  readonly after: Buffer
  /** One space in the file's encoding. */
  readonly space: Buffer
}

export interface Writing {
  /** Whether a new file and its folder are for their owner alone. */
  readonly isPrivate: boolean
  readonly signal: AbortSignal
}

/** `edit` may be called several times, each with the latest text. It gives whether the file was changed. */
export async function changeFile(
  file: string,
  edit: (text: string) => string,
  writing: Writing
): Promise<boolean> {
  const deadline = Date.now() + PATIENCE_MS
  let change: Change | undefined
  let target = file
  for (let slips = 0; ; ) {
    writing.signal.throwIfAborted()
    try {
      target = finalTarget(file)
      // A change that is refused or changes nothing makes no folder, and waits for no lock.
      change ??= changeOf(target, edit)
      return !!change && (await changeUnderLock(target, change, edit, writing))
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code !== 'ELOCKED' && !(isPassing(code) && slips++ < MOST_SLIPS)) throw error
      if (Date.now() > deadline)
        throw wordedError(messages => messages.fileLocked({ file: printable(`${target}.lock`) }))
    }
    await new Promise(resolve => setTimeout(resolve, 10 + Math.random() * 60))
  }
}

/** Another writer has removed the lock or the new copy. Windows also refuses a file for as long as one is using it. */
function isPassing(code: string | undefined): boolean {
  return code === 'ENOENT' || (process.platform === 'win32' && (code === 'EPERM' || code === 'EBUSY'))
}

/** Where the links lead, even if nothing is there yet. */
function finalTarget(file: string): string {
  try {
    return fs.realpathSync.native(file)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || file === paths.dirname(file)) throw error
  }
  const folder = finalTarget(paths.dirname(file))
  const path = paths.join(folder, paths.basename(file))
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? finalTarget(paths.resolve(folder, fs.readlinkSync(path))) : path
}

function bytesOf(file: string): Buffer | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (stats && !stats.isFile()) throw wordedError(stats.isDirectory() ? 'isDirectory' : 'notRegularFile')
  if (stats && stats.size > MAX_INPUT_BYTES) throw wordedError('fileTooLarge')
  return stats && fs.readFileSync(file)
}

function changeOf(file: string, edit: (text: string) => string): Change | undefined {
  const before = bytesOf(file)
  const { text, marks, encode } = savedText(before ?? Buffer.alloc(0))
  const edited = edit(text)
  if (edited === text) return undefined
  const after = Buffer.concat([marks, encode(edited)])
  if (after.length > MAX_INPUT_BYTES) throw wordedError('fileTooLarge')
  // A rename would replace even a file that its owner has made read-only.
  if (before) fs.accessSync(file, fs.constants.W_OK)
  return { before, after, space: encode(' ') }
}

async function changeUnderLock(
  file: string,
  earlier: Change,
  edit: (text: string) => string,
  { isPrivate }: Writing
): Promise<boolean> {
  fs.mkdirSync(paths.dirname(file), { recursive: true, mode: isPrivate ? 0o700 : 0o777 })
  // Losing the lock loses nothing: see `replace`.
  const release = lockfile.lockSync(file, { realpath: false, stale: STALE_MS, onCompromised() {} })
  try {
    const change = isUnchanged(file, earlier) ? earlier : changeOf(file, edit)
    if (!change) return false
    if (change.before && fs.statSync(file).nlink > 1) overwrite(file, change)
    else await replace(file, change, isPrivate)
    return true
  } finally {
    try {
      release()
    } catch {
      // It has been taken over, or will be.
    }
  }
}

/**
 * Writes a copy and renames it. A writer that stalls may have its lock taken over. So each removes the copies of all
 * others, which then cannot be renamed, and only after that makes sure that the file is still the one that it read.
 */
async function replace(file: string, change: Change, isPrivate: boolean): Promise<void> {
  let copy: string | undefined
  try {
    await writeFile(file, undefined, {
      ...(!change.before && isPrivate && { mode: 0o600 }),
      timeout: STALE_MS,
      tmpCreated(path) {
        copy = path
        // The library would write once, and not notice if a full disk took only a part.
        fs.writeFileSync(path, change.after, { flag: 'r+' })
        removeCopies(file, path)
        if (!isUnchanged(file, change)) throw OVERTAKEN
      }
    })
  } catch (error) {
    if (copy) fs.rmSync(copy, { force: true })
    // A file that is mounted on its own, as in a container, cannot be replaced.
    if ((error as NodeJS.ErrnoException).code !== 'EBUSY' || process.platform === 'win32') throw error
    overwrite(file, change)
  }
}

/** That includes those of writers that were killed. */
function removeCopies(file: string, own: string): void {
  const [folder, name] = [paths.dirname(file), paths.basename(file)]
  for (const other of fs.readdirSync(folder)) {
    const isCopy = other.startsWith(name) && /^\.tmp-\d{10}[\da-f]{6}$/.test(other.slice(name.length))
    if (isCopy && other !== paths.basename(own)) fs.rmSync(paths.join(folder, other), { force: true })
  }
}

function isUnchanged(file: string, { before }: Change): boolean {
  const now = bytesOf(file)
  return now && before ? now.equals(before) : now === before
}

/**
 * A rename would part a file from its hard links. So the room is taken first, with spaces, and then one write changes
 * the text. Before and after each step the file is valid.
 */
function overwrite(file: string, change: Change): void {
  const { before, after, space } = change
  const size = Math.max(before!.length, after.length)
  const descriptor = fs.openSync(file, 'r+')
  const write = (bytes: Buffer, position: number) => {
    for (let done = 0; done < bytes.length; )
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done)
    fs.fsyncSync(descriptor)
  }
  try {
    if (!isUnchanged(file, change)) throw OVERTAKEN
    try {
      write(Buffer.alloc(size - before!.length, space), before!.length)
    } catch (error) {
      fs.ftruncateSync(descriptor, before!.length)
      throw error
    }
    write(Buffer.concat([after, Buffer.alloc(size - after.length, space)]), 0)
    fs.ftruncateSync(descriptor, after.length)
  } finally {
    fs.closeSync(descriptor)
  }
}
