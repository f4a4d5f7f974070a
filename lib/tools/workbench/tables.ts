// What `argdef test` prints.

import type { Route } from '../../cli/commands/route.js'
import { toJson } from '../../cli/process/outcomes.js'
import { maskedData, placeText, weakerPlaceNotes } from '../../cli/settings/origin-notes.js'
import { labelOf } from '../../engine/definitions/labels.js'
import { messagesOf } from '../../engine/definitions/messages.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import { buildSources, buildValues } from '../../engine/output/values.js'
import { hasFallback } from '../../engine/sources/precedence.js'
import { placeWords } from '../../engine/tokenizer/place-words.js'
import { publicTokens } from '../../engine/tokenizer/public-tokens.js'
import { createSlot, FROM_ARGV } from '../../engine/values/state.js'
import type { ParseState } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import type { Token } from '../../model/types/results.js'
import { columns } from '../../text/columns.js'
import { MASK } from '../../text/mask.js'
import { printable } from '../../text/printable.js'
import { inFull } from '../in-full.js'

export function valueRows(state: ParseState): string {
  const { table } = state
  const messages = messagesOf(table.settings)
  const sources = buildSources(state)
  const { mask } = findSecrets(state)
  const notesOf = weakerPlaceNotes(state, messages, mask)
  const options = new Map(table.options.map(option => [option.key, option]))
  let hasNews = false
  const rows = Object.entries(buildValues(state, table, false)).map(([key, value]) => {
    const option = options.get(key)
    const origin = option && state.slots[option.id]?.origin
    const place = origin?.source === 'env' || origin?.source === 'config' ? [placeText(origin, messages)] : []
    const notes = [...place, ...(option ? notesOf(option) : [])]
    hasNews ||= notes.some(note => note !== option?.definition.env)
    return [
      printable(mask(key)),
      option && holdsSecret(option) ? MASK : mask(inFull(value)),
      sources[key]!,
      notes.join('; ')
    ]
  })
  // The last column is left out where it would only repeat the definitions.
  return columns([['OPTION', 'VALUE', 'SOURCE', 'ORIGIN'], ...rows].map(row => row.slice(0, hasNews ? 4 : 3)))
}

export function valuesAsJson(state: ParseState): string {
  const { table, slots, defaults } = state
  const secrets = table.options.filter(
    option =>
      holdsSecret(option) &&
      (slots[option.id] ?? defaults?.get(option.id) ?? option.definition.defaultValue) != null
  )
  const masked = [...slots]
  for (const option of secrets)
    masked[option.id] = { ...createSlot(option, FROM_ARGV), value: MASK, hasValue: true }
  return toJson(maskedData(buildValues({ ...state, slots: masked }, table), findSecrets(state).mask))
}

export function tokenRows({ argv, segments }: Route, state: ParseState, asJson: boolean): string {
  const { mask } = findSecrets(state)
  // A secret's value may be one that no setter has seen, as that of a repeated option is.
  const secretWords = new Set(
    state.segments
      .flatMap(({ tokens }) => tokens)
      .flatMap(({ kind, option, index }) => (option?.fields.secret && kind !== 'option' ? index : []))
  )
  const markOf = ({ index, start, end }: { index: number; start: number; end: number }, isValue: boolean) => {
    const text = argv[index]!.slice(start, end)
    return (isValue && secretWords.has(index)) || mask(text) !== text ? MASK : undefined
  }
  if (asJson) {
    const masked = (token: Token) => {
      const mark = token.kind !== 'terminator' && markOf(token, token.kind === 'value')
      if (!mark) return token
      return token.kind === 'value' ? { ...token, value: mark } : { ...token, raw: mark, name: undefined }
    }
    return toJson(segments.flatMap(segment => publicTokens(segment.tokens, argv)).map(masked))
  }
  const rows = [['INDEX', 'TEXT', 'READ AS']]
  for (const [at, segment] of segments.entries()) {
    const { scanner } = segment
    for (const token of placeWords(segment, option => hasFallback(state, option)).tokens) {
      const [first] = publicTokens([token], argv)
      const text =
        first!.kind === 'option' ? first!.raw : first!.kind === 'value' ? inFull(first!.value) : '--'
      const shown =
        token.kind === 'brackets' ? `[ ${token.closeIndex - token.index - 1} words ]` : printable(text)
      rows.push([String(token.index), markOf(token, first!.kind === 'value') ?? shown, roleOf(token)])
    }
    if (segments[at + 1]?.isDefault === false)
      rows.push([String(scanner.limit), printable(argv[scanner.limit]!), 'command'])
  }
  return columns(rows)
}

function roleOf({ kind, option, table, start }: ScannedToken): string {
  const label = option && labelOf(option, table)
  if (kind === 'terminator') return 'terminator: the options end here'
  if (kind === 'option' || kind === 'negation')
    return `option ${label}${kind === 'negation' ? ', negated' : ''}`
  if (kind === 'unknown' || kind === 'ambiguous')
    return `${kind === 'unknown' ? 'unknown' : 'ambiguous'} option`
  if (kind === 'unparsed') return 'value, handed on as typed'
  const value = start > 0 ? 'attached value' : 'value'
  return label ? `${value} of ${label}` : `${value} that no definition takes`
}
