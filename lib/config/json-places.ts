// Finds a key or a value in the text of a JSON file. Nothing is outlined until a fault or `origins` asks for it.

import type { ConfigPath, Echo, FilePlace, Layer } from '../model/config.js'
import { type JsonNode, nodeAt, rootOf } from '../text/json-outline.js'
import { endOfName, LEFT_OUT, MASK } from '../text/mask.js'

/** A minified file is one line, of which a report shows far less than this. */
const QUOTED_LENGTH = 500

export function jsonLocator(text: string, above: ConfigPath): NonNullable<Layer['locate']> {
  let root: JsonNode | undefined
  let lineStarts: number[] | undefined
  return (path, part) => {
    root ??= rootOf(text)
    const node = nodeAt(text, root, [...above, ...path])
    // The program may have changed the config since it was read.
    if (!node) return undefined
    lineStarts ??= findLineStarts(text)
    const isScalar = !'[{'.includes(text[node.start]!)
    const { start, end } = (part === 'value' && isScalar ? node : node.key) ?? {
      start: node.start,
      end: isScalar ? node.end : node.start + 1
    }
    const [line, lineStart] = lineAt(lineStarts, start)
    const quote = (isSecret: boolean): Echo => {
      const from = [lineStart, node.key?.start ?? start, start].find(
        at => at >= lineStart && start - at <= QUOTED_LENGTH
      )!
      const to = Math.min((lineStarts![line] ?? Infinity) - 1, end + QUOTED_LENGTH)
      const token = text.slice(start, Math.min(end, start + QUOTED_LENGTH))
      const fault = start === node.key?.start ? nameOfKey(token) : isSecret && isScalar ? MASK : token
      return [
        (from > lineStart ? '…' : '') + withoutValues(text.slice(from, start)),
        fault,
        withoutValues(text.slice(end, to))
      ]
    }
    return { line, column: start - lineStart + 1, quote }
  }
}

/** The place of a syntax error. From there on, a value cannot be told from a key. */
export function placeOfOffset(text: string, offset: number): FilePlace {
  const [line, lineStart] = lineAt(findLineStarts(text), offset)
  const before = offset - lineStart > QUOTED_LENGTH ? '…' : withoutValues(text.slice(lineStart, offset))
  const [fault] = /^[[\]{},:]|^/.exec(text.charAt(offset))!
  return {
    line,
    column: offset - lineStart + 1,
    quote: () => [before, fault || (offset < text.length ? LEFT_OUT : ''), '']
  }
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

/** Keys and punctuation stay. A comment may hold an old secret, so it goes too. */
function withoutValues(json: string): string {
  return json.replace(
    /"(?:[^"\\]|\\.?)*(?:"(\s*:)?|$)|\/\/.*|\/\*.*?(?:\*\/|$)|[^\s"[\]{},:]+/g,
    (text, colon) => (colon ? nameOfKey(text.slice(0, -colon.length)) + colon : LEFT_OUT)
  )
}

/** A key in its quotes may hold a value too, as in `"token=abc"`. */
function nameOfKey(key: string): string {
  const end = endOfName(key)
  return end < key.length ? `${key.slice(0, end)}${LEFT_OUT}"` : key
}
