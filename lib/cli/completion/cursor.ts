// Finds out what may stand at the cursor by letting the tokenizer read trial words there.
import { Kind, type Token } from '../../records.js'
import { Scanner } from '../../tokens/scanner.js'
import type { Leg, Route } from '../route.js'

/** No real command line holds a NUL, so these name no command and no option. */
const ANY_BARE_WORD = '\0='
const ANY_OPTION = '--\0'

export interface Cursor {
  /** The words before the one that is being completed. */
  readonly before: readonly string[]
  /** The commands that may read the next word: the one the line has reached, then its default commands. */
  readonly legs: Leg[]
}

/** How one command reads a word at the cursor. */
export interface Reading {
  readonly leg: Leg
  /** The word's last token. */
  readonly token: Token
  /** That command's tokens before it. */
  readonly earlier: Token[]
}

export function cursorAfter(before: readonly string[], { legs }: Route): Cursor {
  return { before, legs: legs.slice(legs.findLastIndex(leg => !leg.isDefault || leg.tokens.length > 0)) }
}

function scanWith({ before }: Cursor, leg: Leg, word: string): Scanner {
  const from = leg.tokens[0]?.index ?? before.length
  const scanner = new Scanner([...before, word], leg.level.table, from, before.length + 1)
  scanner.isCommand = leg.scanner.isCommand
  scanner.read()
  return scanner
}

/** The reading of the first command that has a use for the word. There is none between brackets. */
export function readAtCursor(cursor: Cursor, word: string = ANY_BARE_WORD): Reading | undefined {
  for (const leg of cursor.legs) {
    const { tokens } = scanWith(cursor, leg, word)
    const own = tokens.filter(token => token.index === cursor.before.length)
    const isForeign = own.some(({ kind }) => kind === Kind.Unknown || kind === Kind.Spare)
    if (isForeign && leg !== cursor.legs.at(-1)) continue
    return own.length > 0 ? { leg, token: own.at(-1)!, earlier: tokens.slice(0, -1) } : undefined
  }
}

export function acceptsCommand(cursor: Cursor, leg: Leg, name: string): boolean {
  return scanWith(cursor, leg, name).limit === cursor.before.length
}

/** Not after `--` or a stop, nor where an option would be left without its value. */
export function acceptsOption(cursor: Cursor): boolean {
  const { owed, open } = cursor.legs[0]!.scanner
  const rules = open?.option?.rules
  if (owed > 0 && rules && (rules.bareValue === undefined || rules.keyed)) return false
  return readAtCursor(cursor, ANY_OPTION)?.token.kind === Kind.Unknown
}
