// Writers of one file take turns. The lock is a folder beside the file, since making a folder is atomic on every file system.
// The lock libraries patch `fs` or listen for signals as they load, which a parser must not do to its program.

import { printable } from '../../text/printable.js'
import { wordedError } from '../../text/worded-error.js'

const fs = process.getBuiltinModule('node:fs')

/** A lock is held for one write, so one that is this old belongs to a writer that was killed. */
const STALE_MS = 2000

function lockOf(file: string): string {
  return `${file}.lock`
}

export function lockedError(file: string): Error {
  return wordedError(messages => messages.fileLocked({ file: printable(lockOf(file)) }))
}

/** Gives false if another writer has the lock. A stale one is removed for the next try. */
export function tryLock(file: string): boolean {
  try {
    fs.mkdirSync(lockOf(file))
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
  const stats = fs.lstatSync(lockOf(file))
  const age = Date.now() - stats.mtimeMs
  // Waiting would never end these.
  if (!stats.isDirectory() || age < -STALE_MS || fs.readdirSync(lockOf(file)).length > 0)
    throw lockedError(file)
  if (age > STALE_MS) unlock(file)
  return false
}

export function unlock(file: string): void {
  try {
    fs.rmdirSync(lockOf(file))
  } catch (error) {
    // Another writer has taken it for stale.
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
  }
}
