// What `argdef test` prints.
import { inspect } from 'node:util'
import { displayWidth } from '../cli/layout/wrap.js'
import { toJson } from '../cli/outcomes.js'
import type { Route } from '../cli/route.js'
import type { SecretFinder } from '../cli/secrets.js'
import { labelOf } from '../issues/labels.js'
import { holdsSecret, MASK } from '../issues/redact.js'
import { Kind, type Table, type Token, type Values } from '../records.js'
import { printable } from '../text/printable.js'
import { publicTokens } from '../tokens/public-tokens.js'
import type { SafeResult } from '../types/results.js'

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

export function valueRows({ values, sources }: SafeResult<Values>, table: Table): string {
  const secrets = new Set(table.options.filter(option => holdsSecret(option)).map(option => option.key))
  const rows = Object.entries(values).map(([key, value]) => [
    printable(key),
    secrets.has(key) ? MASK : inFull(value),
    sources[key]!
  ])
  return columns([['OPTION', 'VALUE', 'SOURCE'], ...rows])
}

export function tokenRows(
  { legs }: Route,
  argv: readonly string[],
  secretAt: SecretFinder,
  asJson: boolean
): string {
  const hides = (index: number, end: number) => (secretAt(index) ?? Infinity) < end
  if (asJson) {
    const tokens = legs.flatMap(leg => publicTokens(leg.tokens, argv))
    return toJson(
      tokens.map(token =>
        token.kind === 'value' && hides(token.index, token.end) ? { ...token, value: MASK } : token
      )
    )
  }
  const rows = [['INDEX', 'TEXT', 'READ AS']]
  for (const [at, { tokens, level, scanner }] of legs.entries()) {
    for (const token of tokens) {
      const [first, ...others] = publicTokens([token], argv)
      const text =
        first!.kind === 'option' ? first!.raw : first!.kind === 'value' ? inFull(first!.value) : '--'
      const shown = others.length > 0 ? `[ ${token.count} words ]` : printable(text)
      rows.push([
        String(token.index),
        hides(token.index, token.end) ? MASK : shown,
        reading(token, level.table)
      ])
    }
    if (legs[at + 1]?.isDefault === false)
      rows.push([String(scanner.limit), printable(argv[scanner.limit]!), 'command'])
  }
  return columns(rows)
}

function reading({ kind, option }: Token, table: Table): string {
  const label = option && labelOf(option, table)
  if (kind === Kind.Terminator) return 'terminator: the options end here'
  if (kind === Kind.Option || kind === Kind.Negation)
    return `option ${label}${kind === Kind.Negation ? ', negated' : ''}`
  if (kind === Kind.Unknown || kind === Kind.Ambiguous)
    return `${kind === Kind.Unknown ? 'unknown' : 'ambiguous'} option`
  if (kind === Kind.Passed) return 'value, handed on as typed'
  const value = kind === Kind.Attached || kind === Kind.Key ? 'attached value' : 'value'
  return label ? `${value} of ${label}` : `${value} that no definition takes`
}
