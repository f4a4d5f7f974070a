// Gives the bare words to the positionals. That needs the whole line, as in `cp a b dest`.

import type { Option, Table } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { isRequired } from '../definitions/results.js'
import { itemSize } from '../definitions/shape.js'

/** A positional for which `hasFallback` is true can do without a word, even if it is required. */
export function placePositionals(
  scanned: readonly ScannedToken[],
  { links }: Table,
  hasFallback: (option: Option) => boolean
): readonly ScannedToken[] {
  const positionals = withoutThoseNamed(links.positionals, scanned)
  const needs = positionals.map(option =>
    (isRequired(option) || option.fields.trailing) && !hasFallback(option) ? wordsNeeded(option) : 0
  )
  const total = (counts: number[]) => counts.reduce((sum, need) => sum + need, 0)
  const shortfall = total(needs) - scanned.filter(isUnplaced).length
  const mayTakeBack =
    shortfall > 0 && shortfall <= total(needs.filter((_, at) => positionals[at]!.fields.trailing))
  const tokens = mayTakeBack ? takeBack(scanned, shortfall) : scanned
  const shares = shareOut(positionals, needs, tokens.filter(isUnplaced).length)
  let at = 0
  return tokens.map(token => {
    if (token.kind !== 'unplaced') return token
    while (shares[at] === 0) at++
    const option = positionals[at]
    if (!option) return { ...token, kind: 'extra' }
    shares[at]!--
    return { ...token, kind: 'positional', option }
  })
}

/** A positional that was given by its name takes no bare word. */
export function withoutThoseNamed(positionals: Option[], tokens: readonly ScannedToken[]): Option[] {
  if (!positionals.some(({ fields }) => fields.named)) return positionals
  const named = new Set(tokens.map(({ option }) => option))
  return positionals.filter(option => !named.has(option))
}

export function isUnplaced({ kind }: ScannedToken): boolean {
  return kind === 'unplaced'
}

function wordsNeeded(option: Option): number {
  const { minValues, separator } = option.fields
  return itemSize(option) * (separator === undefined ? minValues || 1 : 1)
}

/** How many words each positional gets: the required ones first, then the other fixed ones, then the list. */
function shareOut(positionals: Option[], needs: number[], count: number): number[] {
  let left = count
  const take = (wanted: number) => {
    const taken = Math.min(wanted, left)
    left -= taken
    return taken
  }
  const shares = needs.map(take)
  positionals.forEach(({ capacity }, at) => {
    if (capacity !== Infinity) shares[at]! += take(Math.max(0, capacity - shares[at]!))
  })
  const list = positionals.findIndex(({ capacity }) => capacity === Infinity)
  if (list >= 0) shares[list]! += left
  return shares
}

/** In `-s a b target` the greedy list gives its last words to a trailing positional, but keeps its first. */
function takeBack(tokens: readonly ScannedToken[], wanted: number): readonly ScannedToken[] {
  const end = tokens.findLastIndex(token => token.kind !== 'terminator' && !token.option?.fields.rest) + 1
  const last = tokens[end - 1]
  if (last?.kind !== 'value' || !last.option.greedy) return tokens
  const use = tokens.findLast(token => token.kind === 'option')!
  const kept = tokens[end - use.valueCount]!.kind === 'key' ? 2 : last.option.valueIsOptional ? 0 : 1
  const count = Math.min(wanted, use.valueCount - kept)
  return tokens.map((token, at) => {
    if (token === use) return { ...use, valueCount: use.valueCount - count }
    return at >= end - count && at < end ? { ...token, kind: 'unplaced', option: undefined } : token
  })
}
