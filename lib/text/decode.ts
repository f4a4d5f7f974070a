import { defaultMessages, type Messages } from './messages.js'
import { wordError, wordedError } from './worded-error.js'

/**
 * Text as editors and PowerShell save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * With `fatal`, other bytes are refused rather than replaced.
 */
export function decode(bytes: Uint8Array, fatal = false): string {
  const encoding = encodingOf(bytes)
  // `Buffer` decodes, because some test environments, such as Jest's jsdom, have no `TextDecoder`.
  const buffer = Buffer.from(bytes.subarray(0, encoding === 'utf-8' ? bytes.length : bytes.length & ~1))
  if (encoding === 'utf-16be') buffer.swap16()
  const text = buffer.toString(encoding === 'utf-8' ? 'utf8' : 'utf16le')
  const isValid =
    encoding === 'utf-8'
      ? !text.includes('\ufffd') || buffer.equals(Buffer.from(text))
      : buffer.length === bytes.length && !/[\ud800-\udfff]/u.test(text)
  if (fatal && !isValid) throw wordedError('unknownEncoding')
  // A file that was converted twice may have two marks.
  return text.replace(/^\ufeff+/, '')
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
