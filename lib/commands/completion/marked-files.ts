// Writes and removes scripts. A file without the mark is never touched, and a failure leaves all as it was.

import { fileFault } from '../../text/file-fault.js'
import type { Messages } from '../../text/messages.js'
import { printable } from '../../text/printable.js'

export interface ScriptFile {
  readonly path: string
  readonly text: string
}

// Later releases must know these, so they never change.
const MARK = '# Installed by argdef, which may replace or remove this file.'
const LAUNCHERS_MARK = `${MARK} With launchers.`

const fs = () => process.getBuiltinModule('node:fs')
const paths = () => process.getBuiltinModule('node:path')

/** A link is the user's own, wherever it leads. */
export function isMarked(path: string, forLaunchers = false): boolean {
  try {
    if (!fs().lstatSync(path).isFile()) return false
    const lines = fs().readFileSync(path, 'utf8').split(/\r?\n/, 2)
    return lines.includes(LAUNCHERS_MARK) || (!forLaunchers && lines.includes(MARK))
  } catch {
    return false
  }
}

export function writeMarked(files: readonly ScriptFile[], forLaunchers: boolean, messages: Messages): void {
  existing(files, messages)
  const mark = forLaunchers ? LAUNCHERS_MARK : MARK
  allOrNothing(undo => {
    for (const { path, text } of files) {
      changing(path, messages, () => {
        makeFolder(paths().dirname(path), undo)
        undo.push(() => fs().unlinkSync(sparePath(path)))
        // The first line is left to zsh's `#compdef`.
        fs().writeFileSync(sparePath(path), text.replace('\n', `\n${mark}\n`), { flag: 'wx', mode: 0o644 })
      })
    }
    for (const { path } of files) changing(path, messages, () => fs().renameSync(sparePath(path), path))
  })
}

/** It gives the paths that it has removed. `ownFolder` goes too, if that leaves it empty. */
export function removeMarked(
  files: readonly ScriptFile[],
  ownFolder: string | undefined,
  messages: Messages
): string[] {
  const found = existing(files, messages)
  allOrNothing(undo => {
    for (const path of found) {
      changing(path, messages, () => fs().renameSync(path, sparePath(path)))
      undo.push(() => fs().renameSync(sparePath(path), path))
    }
    for (const path of found) changing(path, messages, () => fs().unlinkSync(sparePath(path)))
  })
  if (found.some(path => paths().dirname(path) === ownFolder))
    ignoringFailure(() => fs().rmdirSync(ownFolder!))
  return found
}

/** A name in the same folder that no shell loads. */
function sparePath(path: string): string {
  return paths().join(paths().dirname(path), `.argdef-${process.pid}-${paths().basename(path)}~`)
}

function allOrNothing(change: (undo: (() => void)[]) => void): void {
  const undo: (() => void)[] = []
  try {
    change(undo)
  } catch (error) {
    for (const step of undo.reverse()) ignoringFailure(step)
    throw error
  }
}

/** The paths at which there is a file. It throws if one of them lacks the mark, or is read-only. */
function existing(files: readonly ScriptFile[], messages: Messages): string[] {
  const found = files.map(({ path }) => path).filter(path => changing(path, messages, () => exists(path)))
  const foreign = found.find(path => !isMarked(path))
  if (foreign) throw new Error(messages.foreignFile({ file: printable(foreign) }))
  // A rename would replace even a file that its owner has made read-only.
  const readOnly = found.find(path => (fs().statSync(path).mode & 0o200) === 0)
  if (readOnly)
    throw new Error(messages.cannotChange({ file: printable(readOnly), reason: messages.readOnlyFile }))
  return found
}

function exists(path: string): boolean {
  try {
    return !!fs().lstatSync(path, { throwIfNoEntry: false })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return false
    throw error
  }
}

/** One level at a time, so that each can be taken back. Zsh distrusts a folder that the group may write. */
function makeFolder(folder: string, undo: (() => void)[]): void {
  if (exists(folder)) {
    if (!fs().statSync(folder).isDirectory()) throw Object.assign(new Error(), { fileInTheWay: folder })
    return
  }
  if (folder !== paths().dirname(folder)) makeFolder(paths().dirname(folder), undo)
  fs().mkdirSync(folder, 0o755)
  undo.push(() => fs().rmdirSync(folder))
}

function changing<T>(path: string, messages: Messages, change: () => T): T {
  try {
    return change()
  } catch (error) {
    const { fileInTheWay } = error as { fileInTheWay?: string }
    const reason = fileInTheWay ? messages.notAFolder({ file: fileInTheWay }) : fileFault(error, messages)
    throw new Error(messages.cannotChange({ file: printable(path), reason: printable(reason) }))
  }
}

function ignoringFailure(step: () => void): void {
  try {
    step()
  } catch {
    // A draft may never have been written, and a folder may hold another file by now.
  }
}
