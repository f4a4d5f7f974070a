// What an installed script and the program say to each other. Scripts outlive the release that wrote
// them, so version 1 must be answered as docs/completion.md describes it, always.

import { printable, withoutColor } from '../../text/printable.js'
import { COMPLETION_REQUEST_PREFIX } from '../commands/built-ins.js'

export const REQUEST = `${COMPLETION_REQUEST_PREFIX}1`
export const ANSWER_START = 'argdef-answer-1'

export interface Candidate {
  text: string
  description?: string | undefined
  /** More is to be typed in the same word, so no space follows. */
  isPartial?: boolean | undefined
}

/** What may stand at the cursor. */
export interface Offer {
  /** The start of the word that stays as it is, such as `--mode=`. The candidates follow it. */
  head: string
  candidates: Candidate[]
  /** The shell adds these itself. */
  paths?: 'file' | 'directory' | undefined
}

export const NOTHING: Offer = { head: '', candidates: [] }

/** The words up to the cursor, or undefined for a request that this release cannot read. */
export function readRequest([request, ...words]: readonly string[]): string[] | undefined {
  if (request !== REQUEST || words.length === 0 || !words.every(word => word.startsWith(':')))
    return undefined
  const decode = (escapes: string) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString()
  return words.map(word => word.slice(1).replace(/(%[\da-f]{2})+/gi, decode))
}

export function writeAnswer(offer: Offer): string {
  const { head, candidates, paths } = fitsOnLine(offer.head) ? offer : NOTHING
  const lines = new Map<string, string>()
  for (const { text, description = '', isPartial } of candidates) {
    if (text === '' || lines.has(text) || !fitsOnLine(text)) continue
    // A code with no text after it colours nothing, and is shown like any other control code.
    const plain = /\x1b\[[\d;:]*m[^\x1b]/.test(description) ? withoutColor(description) : description
    const summary = printable(plain.replace(/\s+/g, ' ').trim())
    lines.set(text, `${isPartial ? 'part' : 'word'}\t${text}\t${summary}`)
  }
  // The first line break ends whatever the program has printed before.
  return ['', ANSWER_START, `head\t${head}`, ...lines.values(), ...(paths ? [paths] : []), 'end\n'].join('\n')
}

/** A control character would break the answer's lines, or be obeyed by the terminal. */
function fitsOnLine(text: string): boolean {
  return printable(text) === text
}
