import { defaultMessages, type Messages } from './messages.js'
import { wordError } from './worded-error.js'

/** Why a file could not be read, in plain words. */
export function fileFault(error: unknown, messages: Messages = defaultMessages): string {
  const { code } = error as NodeJS.ErrnoException
  if (code === 'ENOENT' || code === 'ENOTDIR') return messages.noSuchFile
  if (code === 'EISDIR') return messages.isDirectory
  return code === 'EACCES' ? messages.permissionDenied : wordError(error, messages)
}
