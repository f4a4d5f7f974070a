// Finds a key or a value in the text of a JSON file. Nothing is indexed until a fault or `origins` asks for it.

import type { ConfigPath, Echo, FilePlace, LayerNotes, Masking } from '../model/config.js'
import { jsonTokens } from '../text/json-file.js'
import { endOfName, LEFT_OUT, MASK } from '../text/mask.js'

/** A minified file is one line, of which a report shows far less than this. */
const QUOTED_LENGTH = 500

/** Where a member starts: at its key in an object, at its value in an array. */
type Members = Record<string | number, number>

/** `json` is valid JSON. If the file had comments, they are spaces in it, and `written` is the file. */
export function jsonLocator(
  json: string,
  written = json,
  above: ConfigPath = []
): NonNullable<LayerNotes['locate']> {
  const indexes = new Map<number, Members>()
  let lineStarts: number[] | undefined
  return (path, part) => {
    let member = json.search(/\S/)
    let value = member
    for (const key of [...above, ...path]) {
      if (!indexes.has(value)) indexes.set(value, membersAt(json, value))
      member = indexes.get(value)![key]!
      // The program may have changed the config since it was read.
      if (member === undefined) return undefined
      const [first, second] = jsonTokens(json, member)
      value = first!.isKey ? second!.start : member
    }
    lineStarts ??= findLineStarts(json)
    const start = part === 'key' || '[{'.includes(json[value]!) ? member : value
    const [fault] = jsonTokens(json, start)
    const end = start + fault!.token.length
    const [line, lineStart] = lineAt(lineStarts, start)
    const quote = (masking: Masking): Echo => {
      const isCut = start - lineStart > QUOTED_LENGTH
      const from = isCut ? (start - member > QUOTED_LENGTH || member < lineStart ? start : member) : lineStart
      const to = Math.min((lineStarts![line] ?? Infinity) - 1, end + QUOTED_LENGTH)
      const shown = (first: number, last: number) =>
        masking === 'none' ? written.slice(first, last) : maskValues(json.slice(first, last))
      const middle =
        masking !== 'none' && fault!.isKey
          ? nameOfKey(fault!.token.slice(0, QUOTED_LENGTH))
          : masking === 'all'
            ? maskValues(fault!.token)
            : fault!.token.slice(0, QUOTED_LENGTH)
      return [(isCut ? '…' : '') + shown(from, start), middle, shown(end, to)]
    }
    return { line, column: start - lineStart + 1, quote }
  }
}

/** The place of a syntax error. Broken text cannot be masked, so it is not quoted where there are secrets. */
export function placeOfOffset(written: string, offset: number): FilePlace {
  const lineStarts = findLineStarts(written)
  const [line, lineStart] = lineAt(lineStarts, offset)
  const rest = written.slice(offset, Math.min((lineStarts[line] ?? Infinity) - 1, offset + QUOTED_LENGTH))
  const [first = ''] = rest
  const echo: Echo = [
    written.slice(Math.max(lineStart, offset - QUOTED_LENGTH), offset),
    first,
    rest.slice(first.length)
  ]
  return { line, column: offset - lineStart + 1, quote: masking => (masking === 'none' ? echo : undefined) }
}

function membersAt(json: string, offset: number): Members {
  const members: Members = Object.create(null)
  let count = 0
  let depth = 0
  for (const { token, isKey, start } of jsonTokens(json, offset)) {
    if (token === '}' || token === ']') depth--
    else if (depth === 1 && isKey) members[JSON.parse(token)] = start
    else if (depth === 1 && json[offset] === '[' && token !== ',') members[count++] = start
    if (token === '{' || token === '[') depth++
    if (depth === 0) break
  }
  return members
}

function findLineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), match => match.index + match[0].length)]
}

/** The line's number, from 1, and where it starts. */
function lineAt(lineStarts: number[], offset: number): [line: number, start: number] {
  let first = 0
  for (let end = lineStarts.length; first + 1 < end; ) {
    const middle = (first + end) >>> 1
    if (lineStarts[middle]! <= offset) first = middle
    else end = middle
  }
  return [first + 1, lineStarts[first]!]
}

/** Keys and punctuation stay. */
function maskValues(json: string): string {
  if (json.length > QUOTED_LENGTH * 2) return MASK
  return json.replace(/"(?:[^"\\]|\\.?)*(?:"(\s*:)?|$)|[^\s"[\]{},:]+/g, (text, colon) =>
    colon ? nameOfKey(text.slice(0, -colon.length)) + colon : MASK
  )
}

/** A key in its quotes may hold a value too, as in `"token=abc"`. */
function nameOfKey(key: string): string {
  const end = endOfName(key)
  return end < key.length ? `${key.slice(0, end)}${LEFT_OUT}"` : key
}
