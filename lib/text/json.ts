// `JSON.parse`, with a message that gives the place. The engines' own messages differ, often lack
// the place, and quote the text, which may hold a secret.

import type { FixedMessage } from './messages.js'
import type { Phrase } from './worded-error.js'
import { wordedError } from './worded-error.js'

type Preface = 'expectedJson' | 'invalidJson'

export function parseJson(text: string, preface: Preface = 'invalidJson'): unknown {
  try {
    return JSON.parse(text)
  } catch {
    const [offset, expected] = findFault(text)
    const isInString = expected === 'jsonExpectedQuote' || expected === 'jsonExpectedEscape'
    throw jsonFault(text, offset, (!isInString && commonMistakeAt(text, offset)) || expected, preface)
  }
}

/** With no `preface`, the message is just the fault and its place. */
export function jsonFault(
  text: string,
  offset: number,
  fault: FixedMessage | Phrase,
  preface?: Preface
): Error {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
  const place = { line: lines.length, column: lines.at(-1)!.length + 1 }
  const error = wordedError(messages => {
    const found = messages.jsonPlace({
      reason: typeof fault === 'string' ? messages[fault] : fault(messages),
      ...place
    })
    const reason = offset < text.length ? found : messages.jsonEndsEarly({ reason: found })
    return preface ? messages[preface]({ reason }) : reason
  }, SyntaxError)
  return Object.defineProperty(error, 'offset', { value: offset })
}

export function offsetOfFault(error: unknown): number | undefined {
  return (error as { offset?: number }).offset
}

/** What cannot be seen, or looks like JSON's own spaces and punctuation. Web pages and word processors put them in. */
const STRAY = /[\0-\x1f\x7f-\xa0\xad\u1680\u2000-\u206f\u2212\u3000\ufeff-\uff5e]/

function nameOf(character: string): string {
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
  if (/[\xa0\u2007\u202f]/.test(character)) return `a no-break space (${code})`
  return /[\u2010-\u2027\u2212\uff01-\uff5e]/.test(character)
    ? `${character} (${code})`
    : `the character ${code}`
}

function commonMistakeAt(text: string, offset: number): FixedMessage | Phrase | undefined {
  const found = text.charAt(offset)
  if (STRAY.test(found)) return messages => messages.jsonStrayCharacter({ character: nameOf(found) })
  if (text.startsWith('//', offset) || text.startsWith('/*', offset)) return 'jsonComment'
  if (text.startsWith('```', offset)) return 'jsonFence'
  const closes = found === '}' || found === ']'
  return closes && text.slice(0, offset).trimEnd().endsWith(',') ? 'jsonTrailingComma' : undefined
}

function findFault(text: string): [offset: number, expected: FixedMessage] {
  let at = 0
  const match = (expression: RegExp): boolean => {
    expression.lastIndex = at
    const found = expression.test(text)
    if (found) at = expression.lastIndex
    return found
  }
  const take = (expression: RegExp): boolean => match(/[ \t\r\n]*/y) && match(expression)
  const takeString = (): FixedMessage | undefined => {
    while (match(/[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y));
    if (match(/"/y)) return undefined
    return text[at] === '\\' ? 'jsonExpectedEscape' : 'jsonExpectedQuote'
  }
  const closers: RegExp[] = []
  const endOfObject = /\}/y
  const endOfArray = /\]/y
  for (;;) {
    if (closers.at(-1) === endOfObject) {
      const fault = take(/"/y) ? takeString() : 'jsonExpectedKey'
      if (fault) return [at, fault]
      if (!take(/:/y)) return [at, 'jsonExpectedColon']
    }
    if (take(/[[{]/y)) {
      const closer = text[at - 1] === '{' ? endOfObject : endOfArray
      if (!take(closer) && closers.push(closer)) continue
    } else if (take(/"/y)) {
      const fault = takeString()
      if (fault) return [at, fault]
    } else if (!take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y))
      return [at, 'jsonExpectedValue']
    while (closers.length > 0 && take(closers.at(-1)!)) closers.pop()
    if (closers.length === 0) {
      take(/(?:)/y)
      return [at, 'jsonExpectedEnd']
    }
    if (!take(/,/y)) return [at, 'jsonExpectedComma']
  }
}
