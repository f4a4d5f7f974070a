// The file that `set` and `unset` change.

import { badCommandLine, type Context } from '../../cli/add-on.js'
import { type Layer, layerOf } from '../../model/config.js'
import type { ConfigFile } from '../../model/config-call.js'
import { fileFault } from '../../text/file-fault.js'
import { printable } from '../../text/printable.js'
import { wordError } from '../../text/worded-error.js'
import { changeFile } from './change-file.js'
import type { Workspace } from './workspace.js'

export function printPath(workspace: Workspace, { stdout }: Context): void {
  const { file } = targetOf(workspace)
  stdout.write(`${stdout.isTTY ? printable(file) : file}\n`)
}

function targetOf({ target, isProject, messages }: Workspace): ConfigFile {
  if (target) return target
  const variable = process.platform === 'win32' ? 'APPDATA' : 'HOME'
  throw badCommandLine(isProject ? messages.noProjectFolder : messages.noUserFolder({ variable }))
}

export function fileToChange(workspace: Workspace): ConfigFile {
  const file = targetOf(workspace)
  if (file.hasLoader) throw badCommandLine(workspace.messages.needsLoader({ file: printable(file.label) }))
  return file
}

/** It gives the new text, or nothing if the text stays as it is. */
export async function change(
  workspace: Workspace,
  file: ConfigFile,
  context: Context,
  edit: (text: string, layer: Layer) => string
): Promise<string | undefined> {
  let changed: string | undefined
  const editText = (before: string) => {
    const text = edit(before, file.parse(before))
    changed = text === before ? undefined : text
    // Parsing also shows that it is still within the limits.
    const layer = file.parse(text)
    return { text, holdsSecret: !workspace.isProject && workspace.holdsSecret(layer) }
  }
  try {
    // Once the signal has been read, Ctrl-C waits for a write that has begun, so no lock or copy is left behind.
    await changeFile(file.file, editText, {
      isPrivate: file.kind === 'user' && !workspace.isProject,
      signal: context.signal as AbortSignal
    })
    return changed
  } catch (error) {
    throw writingFault(workspace, file, error)
  }
}

function writingFault({ messages, wordFault }: Workspace, { label }: ConfigFile, error: unknown): unknown {
  const { code, exitCode, name } = error as NodeJS.ErrnoException & { exitCode?: number }
  if (exitCode || name === 'AbortError') return error
  if (layerOf(error).file !== undefined) return badCommandLine(wordFault(error))
  const known: Record<string, string> = {
    ENOSPC: messages.diskFull,
    EDQUOT: messages.diskFull,
    EPERM: messages.permissionDenied,
    ENOTDIR: wordError(error, messages)
  }
  const fault = badCommandLine(
    messages.unwritableConfig({ file: printable(label), reason: known[code!] ?? fileFault(error, messages) })
  )
  return code ? Object.assign(fault, { exitCode: 1 }) : fault
}
