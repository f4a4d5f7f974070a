import type { ScannedToken } from '../../model/token.js'
import type { Token } from '../../model/types/results.js'
import { spellingAt } from './option-words.js'

/** Scanned tokens in the form that `tokenize` returns. */
export function publicTokens(tokens: readonly ScannedToken[], argv: readonly string[]): Token[] {
  const stream: Token[] = []
  const addValue = (index: number, start: number, value: string, attached: boolean) =>
    stream.push({ kind: 'value', index, start, end: start + value.length, value, attached })
  for (const token of tokens) {
    const { kind, index, start, end, option } = token
    if (kind === 'terminator') stream.push({ kind, index })
    else if (kind === 'option' || kind === 'negation' || kind === 'unknown' || kind === 'ambiguous') {
      const raw = spellingAt(argv[index]!, token)
      stream.push({ kind: 'option', index, start, end, raw, ...(option && { name: option.name }) })
    } else if (kind === 'brackets') {
      for (let at = index; at <= token.closeIndex && at < argv.length; at++) addValue(at, 0, argv[at]!, false)
    } else addValue(index, start, token.text, start > 0)
  }
  return stream
}
