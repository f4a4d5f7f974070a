// Replaces the text of a file so that nothing is lost: not to a crash, to a full disk or to another writer.

import type { Stats } from 'node:fs'
import { MAX_INPUT_BYTES } from '../../model/limits.js'
import { wordedError } from '../../text/worded-error.js'
import { lockedError, tryLock, unlock } from './lock.js'
import { savedText } from './saved-text.js'

const fs = process.getBuiltinModule('node:fs')
const paths = process.getBuiltinModule('node:path')

const PATIENCE_MS = 60_000
const MOST_SLIPS = 40
const OWNER = 0o700

interface Change {
  /** There is none if the file does not exist. */
  readonly before: { readonly bytes: Buffer; readonly stats: Stats } | undefined
  readonly after: Buffer
  readonly holdsSecret: boolean
}

/** A file that holds a secret is left to its owner alone, even if its text stays the same. */
type Edit = (text: string) => { readonly text: string; readonly holdsSecret: boolean }

export interface Writing {
  /** Whether a new file and its folder are for their owner alone. */
  readonly isPrivate: boolean
  readonly signal: AbortSignal
}

/** `edit` may be called several times, each with the latest text. */
export async function changeFile(file: string, edit: Edit, writing: Writing): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS
  let change: Change | undefined
  let slips = 0
  while (Date.now() < deadline) {
    writing.signal.throwIfAborted()
    try {
      const target = finalTarget(file)
      if (!change || !isUnchanged(target, change)) change = changeOf(target, edit)
      // A change that is refused or changes nothing makes no folder, and waits for no lock.
      if (!change || tryChange(target, change, writing)) return
    } catch (error) {
      if (!isPassing(error) || slips++ === MOST_SLIPS) throw error
    }
    await new Promise(resolve => setTimeout(resolve, 10 + Math.random() * 60))
  }
  throw lockedError(finalTarget(file))
}

/** Another writer has removed the lock or the new copy. Windows also refuses a file for as long as one is using it. */
function isPassing(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException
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

function read(file: string): Change['before'] {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (!stats) return undefined
  if (!stats.isFile()) throw wordedError(stats.isDirectory() ? 'isDirectory' : 'notRegularFile')
  if (stats.size > MAX_INPUT_BYTES) throw wordedError('fileTooLarge')
  return { bytes: fs.readFileSync(file), stats }
}

function isUnchanged(file: string, { before }: Change): boolean {
  const now = read(file)
  return now && before ? now.bytes.equals(before.bytes) : now === before
}

function changeOf(file: string, edit: Edit): Change | undefined {
  const before = read(file)
  const { text, toBytes } = savedText(before?.bytes ?? Buffer.alloc(0))
  const { text: edited, holdsSecret } = edit(text)
  // Windows has no such modes.
  const isExposed = holdsSecret && process.platform !== 'win32' && (before?.stats.mode ?? 0) & ~OWNER & 0o777
  if (edited === text && !isExposed) return undefined
  const after = toBytes(edited)
  if (after.length > MAX_INPUT_BYTES) throw wordedError('fileTooLarge')
  if (before) {
    // A rename would replace even a file that its owner has made read-only.
    fs.closeSync(fs.openSync(file, 'r+'))
    if (before.stats.nlink > 1) throw wordedError('hasHardLink')
  }
  return { before, after, holdsSecret }
}

/**
 * Writes a copy and renames it, unless another writer is at work or has come first. One that stalls may have its lock taken
 * over. So each removes the copies of all others, which then cannot be renamed, and only after that makes sure that the file
 * is still the one that it read.
 */
function tryChange(file: string, change: Change, { isPrivate }: Writing): boolean {
  fs.mkdirSync(paths.dirname(file), { recursive: true, mode: isPrivate ? 0o700 : 0o777 })
  if (!tryLock(file)) return false
  const copy = `${file}.tmp-${process.getBuiltinModule('node:crypto').randomBytes(8).toString('hex')}`
  try {
    const mode = isPrivate || change.holdsSecret || change.before ? 0o600 : 0o666
    fs.writeFileSync(copy, change.after, { flag: 'wx', mode, flush: true })
    if (change.before) passOnRights(change.before.stats, copy, change.holdsSecret ? OWNER : 0o7777)
    removeOtherCopies(file, copy)
    if (!isUnchanged(file, change)) return false
    rename(copy, file)
    return true
  } finally {
    fs.rmSync(copy, { force: true })
    unlock(file)
  }
}

function passOnRights({ uid, gid, mode }: Stats, copy: string, keptBits: number): void {
  const own = fs.statSync(copy)
  try {
    if (own.uid !== uid || own.gid !== gid) fs.chownSync(copy, uid, gid)
  } catch (error) {
    throw isPassing(error) ? error : wordedError('hasOtherOwner')
  }
  fs.chmodSync(copy, mode & keptBits)
}

/** That includes those of writers that were killed. */
function removeOtherCopies(file: string, own: string): void {
  const [folder, name] = [paths.dirname(file), paths.basename(file)]
  for (const other of fs.readdirSync(folder)) {
    const isCopy = other.startsWith(name) && /^\.tmp-[\da-f]{16}$/.test(other.slice(name.length))
    if (isCopy && other !== paths.basename(own)) fs.rmSync(paths.join(folder, other), { force: true })
  }
}

function rename(copy: string, file: string): void {
  try {
    fs.renameSync(copy, file)
  } catch (error) {
    const isMounted = (error as NodeJS.ErrnoException).code === 'EBUSY' && !isPassing(error)
    throw isMounted ? wordedError('isMounted') : error
  }
}
