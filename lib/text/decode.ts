import { wordedError } from './worded-error.js'

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** UTF-16 is known only by its byte-order mark. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'
}

/** The text of a file, without its byte-order mark. Bytes that are not text are refused. */
export function decode(bytes: Uint8Array): string {
  // Jest's jsdom has no global `TextDecoder`.
  const { TextDecoder } = process.getBuiltinModule('node:util')
  let text: string
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
  } catch {
    throw wordedError('unknownEncoding')
  }
  // UTF-16 with no mark can be valid UTF-8, with a NUL beside each letter.
  const nul = text.indexOf('\0')
  if (nul >= 0) throw wordedError(messages => messages.nulCharacter({ line: lineAt(text, nul) }))
  // A file that was converted twice has a second mark.
  return text.replace(/^\ufeff+/, '')
}

/** The number of the line that holds an offset, from 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|\r|\n/).length
}
