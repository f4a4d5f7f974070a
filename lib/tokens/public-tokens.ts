import { type Token as InnerToken, Kind } from '../records.js'
import type { Token } from '../types/results.js'
import { spellingAt } from './uses.js'

/** The scanner's tokens in the shape that `tokenize` promises. */
export function publicTokens(tokens: readonly InnerToken[], argv: readonly string[]): Token[] {
  const stream: Token[] = []
  const addValue = (index: number, start: number, value: string, attached: boolean) =>
    stream.push({ kind: 'value', index, start, end: start + value.length, value, attached })
  for (const { kind, index, start, end, option, text, count } of tokens) {
    if (kind === Kind.Terminator) stream.push({ kind: 'terminator', index })
    else if (
      kind === Kind.Option ||
      kind === Kind.Negation ||
      kind === Kind.Unknown ||
      kind === Kind.Ambiguous
    ) {
      const raw = spellingAt(argv[index]!, start, end)
      stream.push({ kind: 'option', index, start, end, raw, ...(option && { name: option.name }) })
    } else if (kind === Kind.Brackets) {
      for (let at = index; at <= index + count + 1 && at < argv.length; at++)
        addValue(at, 0, argv[at]!, false)
    } else addValue(index, start, text, kind === Kind.Attached || kind === Kind.Key)
  }
  return stream
}
