// The one walk over JSON text. Reading, finding a place and editing are visitors of it.
// The runtimes' own messages differ, often lack the place, and quote the text, which may hold a secret.

import { visit } from 'jsonc-parser'
import type { FixedMessage } from './messages.js'
import { type Phrase, wordedError } from './worded-error.js'

/** Each gets the offsets of its token. */
export interface JsonVisitor {
  /** With `false`, nothing inside this object or array is visited. */
  open?(start: number): boolean | undefined
  close?(end: number): void
  key?(name: string, start: number, end: number): void
  scalar?(value: unknown, start: number, end: number): void
  comma?(start: number): void
}

export interface JsonSyntax {
  /** Strict JSON has a value, and no comment or trailing comma. */
  readonly isStrict: boolean
  readonly maxDepth: number
  /** What the message of a syntax error starts with. */
  readonly preface: 'expectedJson' | 'invalidJson'
}

/** By the library's codes, which it declares as a `const enum`, with no value to import. */
const FAULTS_IN_TOKEN: Record<number, FixedMessage> = {
  11: 'jsonOpenComment',
  12: 'jsonExpectedQuote',
  14: 'jsonExpectedEscape',
  15: 'jsonExpectedEscape',
  16: 'jsonExpectedQuote'
}

/** It throws at the first fault. */
export function walkJson(
  text: string,
  visitor: JsonVisitor,
  { isStrict, maxDepth, preface }: JsonSyntax
): void {
  const brackets: string[] = []
  let expected: FixedMessage = 'jsonExpectedValue'
  const beforeMember = () => (brackets.at(-1) === '{' ? 'jsonExpectedKey' : 'jsonExpectedValue')
  const afterValue = () => (brackets.length > 0 ? 'jsonExpectedComma' : 'jsonExpectedEnd')
  const unexpected = (start: number) =>
    jsonFault(text, start, commonMistakeAt(text, start) ?? expected, preface)
  const open = (start: number) => {
    if (brackets.push(text[start]!) > maxDepth)
      throw jsonFault(text, start, messages => messages.dataTooDeep({ limit: maxDepth }))
    expected = beforeMember()
    return visitor.open?.(start)
  }
  const close = (start: number) => {
    if (start === text.length) throw unexpected(start)
    brackets.pop()
    expected = afterValue()
    visitor.close?.(start + 1)
  }
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(name, start, length) {
        expected = 'jsonExpectedColon'
        visitor.key?.(name, start, start + length)
      },
      onLiteralValue(value, start, length) {
        expected = afterValue()
        visitor.scalar?.(value, start, start + length)
      },
      onSeparator(character, start) {
        expected = character === ',' ? beforeMember() : 'jsonExpectedValue'
        if (character === ',') visitor.comma?.(start)
      },
      onError(code, start) {
        throw FAULTS_IN_TOKEN[code]
          ? jsonFault(text, start, FAULTS_IN_TOKEN[code], preface)
          : unexpected(start)
      }
    },
    { disallowComments: isStrict, allowTrailingComma: !isStrict, allowEmptyContent: !isStrict }
  )
}

/** With no `preface`, the message is just the fault and its place. */
function jsonFault(
  text: string,
  offset: number,
  fault: FixedMessage | Phrase,
  preface?: JsonSyntax['preface']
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
