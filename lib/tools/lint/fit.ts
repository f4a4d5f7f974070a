// Settles what each placeholder of a line stands for: a value, a command, or arguments that are left out.

import type { Route } from '../../cli/commands/route.js'
import { nestedTable } from '../../engine/definitions/shape.js'
import { scan } from '../../engine/tokenizer/scan.js'
import { MAX_NESTING } from '../../model/limits.js'
import type { ScannedToken } from '../../model/token.js'
import { isPositional } from '../../model/token.js'
import { hasPlaceholder, reveal } from './placeholders.js'
import type { Program } from './program.js'
import type { Word } from './words.js'

export interface FittedLine {
  readonly route: Route
  /** The words of the route. Those that stand for any arguments are taken out. */
  readonly words: readonly Word[]
  /** Whether arguments are left out, so that nothing can be called missing. */
  readonly isPartial: boolean
  /** From this place on, a bare word may belong to a later positional than it seems to. */
  readonly shiftedFrom: number
}

const NAMES_A_COMMAND = /command|cmd/i

export async function fit(program: Program, args: readonly Word[]): Promise<FittedLine> {
  const follow = (words: readonly Word[]) => program.follow(words.map(word => word.text))
  const whole = await follow(args)
  if (!args.some(word => hasPlaceholder(word.text)))
    return { route: whole, words: args, isPartial: false, shiftedFrom: Infinity }

  const tokens = tokensByPlace(whole)
  const hasExtraWords = [...tokens.values()].some(({ kind }) => kind === 'extra')
  const words: Word[] = []
  /** The places in `words` before which any arguments may stand. */
  const gaps: number[] = []
  let isPartial = false
  for (const [at, word] of args.entries()) {
    const { extent } = word
    const token = tokens.get(at)
    const isValue = token?.kind === 'value' || token?.kind === 'option'
    const isOpenEnded = extent === 'any' || extent === 'options'
    const isLeftOut = !isValue && (isOpenEnded || (extent === 'expansion' && hasExtraWords))
    isPartial ||= isLeftOut || (isOpenEnded && !!token?.option?.greedy) || hidesOptionName(token)
    if (!isLeftOut) words.push(word)
    else if (extent !== 'options') gaps.push(words.length)
  }

  const route = await follow(words)
  const shiftedFrom = gaps[0] ?? Infinity
  const end = placeOfAnyCommand(route, gaps)
  if (end === undefined) return { route, words, isPartial, shiftedFrom }
  // What follows is meant for a command that could be any.
  const known = words.slice(0, end)
  return { route: await follow(known), words: known, isPartial: true, shiftedFrom }
}

/** The first token of each word, also of those between the brackets of a nested option. */
function tokensByPlace({ argv, segments }: Route): Map<number, ScannedToken> {
  const places = new Map<number, ScannedToken>()
  const add = (tokens: readonly ScannedToken[], depth: number): void => {
    for (const token of tokens) {
      const { kind, index, option } = token
      if (!places.has(index)) places.set(index, token)
      if (kind === 'brackets' && depth < MAX_NESTING)
        add(scan(argv, nestedTable(option)!, index + 1, token.closeIndex).tokens, depth + 1)
    }
  }
  for (const { tokens } of segments) add(tokens, 0)
  return places
}

/** `--<option>`, `--[no-]cache` */
export function hidesOptionName(token: ScannedToken | undefined): boolean {
  return token?.kind === 'unknown' && hasPlaceholder(token.text.slice(token.start, token.end))
}

/** Where a placeholder stands for the name of a subcommand, if one does. */
function placeOfAnyCommand({ segments, unknownCommand }: Route, gaps: number[]): number | undefined {
  const last = segments.findLastIndex(({ isDefault }) => !isDefault)
  if (segments[last]!.command.subcommands.size === 0) return undefined
  const start = last === 0 ? 0 : segments[last - 1]!.scanner.limit + 1
  const bare = segments
    .slice(last)
    .flatMap(({ tokens }) => tokens)
    .find(token => isPositional(token) || token.kind === 'extra')
  const gap = gaps.find(at => at >= start && at <= (bare?.index ?? Infinity))
  if (gap !== undefined || !bare || !hasPlaceholder(bare.text)) return gap
  // Where a positional could take it too, its name decides.
  return unknownCommand?.token === bare || NAMES_A_COMMAND.test(reveal(bare.text)) ? bare.index : undefined
}
