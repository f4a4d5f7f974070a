// A file's text, and the way to write another text as that one was written.

import { decode, type Encoding, encodingOf } from '../../text/decode.js'

export interface SavedText {
  readonly text: string
  /** The bytes of another text, with the encoding and the byte-order mark of this one. */
  toBytes(text: string): Buffer
}

const ENCODERS: Record<Encoding, (text: string) => Buffer> = {
  'utf-8': text => Buffer.from(text),
  'utf-16le': text => Buffer.from(text, 'utf16le'),
  'utf-16be': text => Buffer.from(text, 'utf16le').swap16()
}

export function savedText(bytes: Buffer): SavedText {
  const text = decode(bytes)
  const encode = ENCODERS[encodingOf(bytes)]
  const mark = bytes.subarray(0, bytes.length - encode(text).length)
  return { text, toBytes: other => Buffer.concat([mark, encode(other)]) }
}
