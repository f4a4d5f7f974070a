// What `argdef test` prints.
import { inspect } from 'node:util'
import type { Route } from '../../cli/commands/route.js'
import { toJson } from '../../cli/process/outcomes.js'
import { labelOf } from '../../engine/definitions/labels.js'
import { holdsSecret } from '../../engine/issues/secret-words.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import { buildSources } from '../../engine/output/values.js'
import { fallbackTest } from '../../engine/sources/fallbacks.js'
import { placeWords } from '../../engine/tokenizer/place-words.js'
import { publicTokens } from '../../engine/tokenizer/public-tokens.js'
import type { ParseState } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import type { Token } from '../../model/types/results.js'
import { MASK, TextFinder } from '../../text/mask.js'
import { printable } from '../../text/printable.js'
import { displayWidth } from '../../text/width.js'

/** One very wide cell should not push every other row aside. */
const WIDEST_COLUMN = 40

function columns(rows: string[][]): string {
  const widths = rows[0]!.map((_, at) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(WIDEST_COLUMN, displayWidth(row[at]!))), 0)
  )
  const pad = (cell: string, at: number) => cell + ' '.repeat(Math.max(0, widths[at]! - displayWidth(cell)))
  return rows.map(row => `${row.map(pad).join('  ').trimEnd()}\n`).join('')
}

function inFull(value: unknown): string {
  const whole = {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
    compact: true
  }
  return printable(value instanceof URL ? value.href : inspect(value, whole))
}

export function valueRows(state: ParseState): string {
  const { values, table } = state
  const sources = buildSources(state)
  const secrets = findSecrets(state)
  const secretKeys = new Set(table.options.filter(option => holdsSecret(option)).map(option => option.key))
  // A mistyped secret may have gone to any other value, such as `_unknown`.
  const suspects = new TextFinder()
  for (const [index, word] of state.argv.entries())
    suspects.add(word.slice(secrets.startIn(index) ?? word.length))
  const masked = (text: string) => suspects.mask(secrets.mask(text))
  const rows = Object.entries(values).map(([key, value]) => [
    printable(masked(key)),
    secretKeys.has(key) ? MASK : masked(inFull(value)),
    sources[key]!
  ])
  return columns([['OPTION', 'VALUE', 'SOURCE'], ...rows])
}

export function tokenRows({ argv, segments }: Route, state: ParseState, asJson: boolean): string {
  const { startIn } = findSecrets(state)
  const hides = (index: number, end: number) => (startIn(index) ?? Infinity) < end
  if (asJson) {
    const masked = (token: Token) => {
      if (token.kind === 'terminator' || !hides(token.index, token.end)) return token
      return token.kind === 'value' ? { ...token, value: MASK } : { ...token, raw: MASK, name: undefined }
    }
    return toJson(segments.flatMap(segment => publicTokens(segment.tokens, argv)).map(masked))
  }
  const hasFallback = fallbackTest(state, undefined)
  const rows = [['INDEX', 'TEXT', 'READ AS']]
  for (const [at, segment] of segments.entries()) {
    const { scanner } = segment
    for (const token of placeWords(segment, hasFallback).tokens) {
      const [first, ...others] = publicTokens([token], argv)
      const text =
        first!.kind === 'option' ? first!.raw : first!.kind === 'value' ? inFull(first!.value) : '--'
      const shown = others.length > 0 ? `[ ${token.closeIndex! - token.index - 1} words ]` : printable(text)
      rows.push([String(token.index), hides(token.index, token.end) ? MASK : shown, roleOf(token)])
    }
    if (segments[at + 1]?.isDefault === false)
      rows.push([String(scanner.limit), printable(argv[scanner.limit]!), 'command'])
  }
  return columns(rows)
}

function roleOf({ kind, option, table }: ScannedToken): string {
  const label = option && labelOf(option, table)
  if (kind === 'terminator') return 'terminator: the options end here'
  if (kind === 'option' || kind === 'negation')
    return `option ${label}${kind === 'negation' ? ', negated' : ''}`
  if (kind === 'unknown' || kind === 'ambiguous')
    return `${kind === 'unknown' ? 'unknown' : 'ambiguous'} option`
  if (kind === 'unparsed') return 'value, handed on as typed'
  const value = kind === 'attached' || kind === 'key' ? 'attached value' : 'value'
  return label ? `${value} of ${label}` : `${value} that no definition takes`
}
