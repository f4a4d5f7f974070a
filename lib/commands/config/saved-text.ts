// A file's text, and the way to write another text as that one was written.

import { decode } from '../../text/decode.js'

export interface SavedText {
  readonly text: string
  /** The byte-order marks that `decode` has dropped. */
  readonly marks: Buffer
  encode(text: string): Buffer
}

const ENCODERS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(text, 'utf16le').swap16()
]

/** The encoding is the one that gives the same bytes again. */
export function savedText(bytes: Buffer): SavedText {
  const text = decode(bytes, true)
  const candidates = ENCODERS.map(encode => {
    const [mark, body] = [encode('\ufeff'), encode(text)]
    const count = Math.max(0, Math.floor((bytes.length - body.length) / mark.length))
    const marks = encode('\ufeff'.repeat(count))
    return { text, marks, encode, fits: Buffer.concat([marks, body]).equals(bytes) }
  })
  return candidates.find(({ fits }) => fits)!
}
