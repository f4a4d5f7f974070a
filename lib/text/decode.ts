import { defaultMessages, type Messages } from './messages.js'
import { wordError, wordedError } from './worded-error.js'

/**
 * Text as editors and PowerShell save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * With `fatal`, other bytes are refused rather than replaced.
 */
export function decode(bytes: Uint8Array, fatal = false): string {
  try {
    // A file that was converted twice may have two marks; the decoder drops only one.
    return new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes).replace(/^\ufeff+/, '')
  } catch {
    throw wordedError('unknownEncoding')
  }
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  // With no mark, an ASCII first character gives the order away.
  if (first && second === 0) return 'utf-16le'
  return first === 0 && second ? 'utf-16be' : 'utf-8'
}

/** Why a file could not be read, in plain words. */
export function fileFault(error: unknown, messages: Messages = defaultMessages): string {
  const { code } = error as NodeJS.ErrnoException
  if (code === 'ENOENT' || code === 'ENOTDIR') return messages.noSuchFile
  if (code === 'EISDIR') return messages.isDirectory
  return code === 'EACCES' ? messages.permissionDenied : wordError(error, messages)
}
