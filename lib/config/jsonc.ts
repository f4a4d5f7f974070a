// JSON with comments and trailing commas. Both become spaces, so the strict reader finds everything in its place.

import { createScanner } from 'jsonc-parser'
import { MAX_NESTING } from '../model/limits.js'
import { findTooDeep } from '../text/depth.js'
import { jsonFault } from '../text/json.js'

/** The scanner's kinds of token. The library declares them as a `const enum`, which has no value to import. */
const [LINE_COMMENT, BLOCK_COMMENT, LINE_BREAK, WHITE_SPACE, END] = [12, 13, 14, 15, 17]

const SPACE = 0x20

/** Most files need no change, and the runtime finds that out much faster than the scanner. */
export function toStrictJson(text: string): string {
  try {
    if (!findTooDeep(JSON.parse(text), MAX_NESTING)) return text
  } catch {
    // It has a comment, a trailing comma or a fault.
  }
  return withSpaces(text)
}

export function* scan(text: string): Generator<[start: number, end: number]> {
  const scanner = createScanner(text)
  for (let kind: number = scanner.scan(); kind !== END; kind = scanner.scan())
    if (kind !== LINE_BREAK && kind !== WHITE_SPACE) yield [scanner.getTokenOffset(), scanner.getPosition()]
}

function withSpaces(text: string): string {
  const scanner = createScanner(text)
  const units = Buffer.from(text, 'utf16le')
  const blank = (start: number, end: number) => {
    for (let at = start; at < end; at++) if (!'\r\n'.includes(text[at]!)) units.writeUInt16LE(SPACE, at * 2)
  }
  let depth = 0
  let previous = '['
  let comma: number | undefined
  for (let kind: number = scanner.scan(); kind !== END; kind = scanner.scan()) {
    const start = scanner.getTokenOffset()
    const first = text[start]!
    if (kind === LINE_COMMENT || kind === BLOCK_COMMENT) {
      if (scanner.getTokenError()) throw jsonFault(text, start, 'jsonOpenComment')
      blank(start, scanner.getPosition())
    } else if (kind !== LINE_BREAK && kind !== WHITE_SPACE) {
      if ('[{'.includes(first) && ++depth > MAX_NESTING)
        throw jsonFault(text, start, messages => messages.dataTooDeep({ limit: MAX_NESTING }))
      if (']}'.includes(first)) depth--
      if (']}'.includes(first) && comma) blank(comma, comma + 1)
      comma = first === ',' && !'[{,:'.includes(previous) ? start : undefined
      previous = first
    }
  }
  return units.toString('utf16le')
}
