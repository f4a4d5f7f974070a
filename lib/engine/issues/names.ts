// A report shows the commands' names, the options' names and the argument at fault. Every other value is left out.
// This finds the names.

import { MAX_NESTING } from '../../model/limits.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import type { Definition } from '../../model/types/definition.js'
import { endOfName } from '../../text/mask.js'
import { compile } from '../definitions/compile.js'
import { nestedTable } from '../definitions/shape.js'
import { spellingsOf } from '../definitions/spellings.js'
import { placeWords } from '../tokenizer/place-words.js'
import { scan } from '../tokenizer/scan.js'

/** Its function says how much of a word is a name. A word that has no token named a command, unless it comes after `readUpTo`. */
export function namesIn(
  argv: readonly string[],
  segments: readonly Segment[],
  secrets: readonly Option[] = [],
  readUpTo = Infinity
): (index: number) => number {
  const ends = new Map<number, number>()
  const secretNames = secrets.filter(({ takesValue }) => takesValue).flatMap(spellingsOf)
  const read = (segment: Segment, depth: number) => {
    for (const token of placeWords(segment).tokens) {
      const { index } = token
      ends.set(index, Math.max(ends.get(index) ?? 0, nameEndOf(token, argv[index]!, secretNames)))
      if (token.kind !== 'brackets') continue
      if (depth < MAX_NESTING && !token.option.fields.secret)
        read(scan(argv, nestedTable(token.option)!, index + 1, token.closeIndex), depth + 1)
      else for (let inner = index + 1; inner < token.closeIndex; inner++) ends.set(inner, 0)
    }
  }
  for (const segment of segments) read(segment, 0)
  return index => (index > readUpTo ? 0 : (ends.get(index) ?? Infinity))
}

/** A muted option is the rest of a mistyped cluster, or was meant as a value. */
function nameEndOf({ kind, end, muted }: ScannedToken, word: string, secretNames: string[]): number {
  if (muted) return 0
  if (kind === 'terminator' || kind === 'brackets') return end
  if (kind === 'option' || kind === 'negation') return withSeparator(word, end)
  if (kind !== 'unknown' && kind !== 'ambiguous') return 0
  return withSeparator(word, Math.min(end, endOfName(word), endOfSecretName(word, secretNames)))
}

/** `--tokenabc` lacks its `=`, but `--tokens` and `--token-file` are names. A letter counts only after one dash. */
function endOfSecretName(word: string, names: string[]): number {
  const dashes = word.search(/[^\p{Pd}\u2212]|$/u)
  const rest = word.slice(dashes).toLowerCase()
  const isGlued = (name: string) =>
    (name.length > 1 || dashes === 1) &&
    rest.startsWith(name.toLowerCase()) &&
    /^[^-_.\s=:][^\s=:]{2}/.test(rest.slice(name.length))
  return dashes + Math.min(...names.filter(isGlued).map(name => name.length))
}

function withSeparator(word: string, end: number): number {
  return endOfName(word.slice(end)) === 0 ? end + 1 : end
}

/** For a line that no parse is at hand for. No setter runs. */
export function segmentOf(argv: readonly string[], definitions: readonly Definition[]): Segment {
  return placeWords(scan(argv, compile(definitions, {})))
}
