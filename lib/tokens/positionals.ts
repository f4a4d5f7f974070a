// Deals the bare words out to the positionals, which needs the whole line: `cp a b dest`.
import { isRequired, wordsTaken } from '../definitions/compile.js'
import { Kind, type Option, type Table, type Token } from '../records.js'
import { variableOf } from '../sources/environment.js'

export function placePositionals(tokens: Token[], table: Table): void {
  const { positionals } = table.extended!
  const words = tokens.filter(token => token.kind === Kind.Word && !token.option)
  const needs = positionals.map(option => wordsNeeded(option, table))
  const shortfall = needs.reduce((sum, need) => sum + need) - words.length
  const all = shortfall > 0 ? words.concat(takeBack(tokens, shortfall)) : words
  const shares = deal(positionals, needs, all.length)
  let next = 0
  positionals.forEach((option, at) => {
    for (const end = next + shares[at]!; next < end; next++) all[next]!.option = option
  })
}

function wordsNeeded(option: Option, table: Table): number {
  const { arity = 1, minValues, separator } = option.rules
  if (!isRequired(option) || variableOf(option, table) !== undefined) return 0
  return arity * (separator === undefined ? minValues || 1 : 1)
}

/** The required ones first, then the other fixed ones; the one list gets what is left. */
function deal(positionals: Option[], needs: number[], count: number): number[] {
  let left = count
  const draw = (wanted: number) => {
    const drawn = Math.min(wanted, left)
    left -= drawn
    return drawn
  }
  const shares = needs.map(draw)
  const sizes = positionals.map(wordsTaken)
  sizes.forEach((size, at) => {
    if (size !== Infinity) shares[at]! += draw(Math.max(0, size - shares[at]!))
  })
  if (left > 0) shares[sizes.indexOf(Infinity)]! += left
  return shares
}

/** In `-s a b target` the list gives back its last words, but keeps its first. */
function takeBack(tokens: Token[], wanted: number): Token[] {
  const end = tokens.findLastIndex(token => token.kind !== Kind.Terminator && !token.option?.rules.rest) + 1
  const last = tokens[end - 1]
  if (last?.kind !== Kind.Value || !last.option?.greedy) return []
  const use = tokens.findLast(token => token.kind === Kind.Option)!
  const kept = last.option.rules.bareValue === undefined || last.option.rules.keyed ? 1 : 0
  const count = Math.min(wanted, use.count - (tokens[end - use.count]!.kind === Kind.Key ? 2 : kept))
  use.count -= count
  const words = tokens.slice(end - count, end)
  for (const word of words) word.kind = Kind.Word
  return words
}
