// Finds out what may stand at the cursor by letting the tokenizer read trial words there.

import { scan } from '../../engine/tokenizer/scan.js'
import type { Scanner } from '../../engine/tokenizer/scanner.js'
import type { ScannedToken } from '../../model/token.js'
import type { CommandSegment, Route } from '../commands/route.js'

/** No real command line holds a NUL, so these name no command and no option. */
const ANY_BARE_WORD = '\0='
const ANY_OPTION = '--\0'

export interface Cursor {
  /** The words before the one that is being completed. */
  readonly before: readonly string[]
  /** The commands that may read the next word: the one the line has reached, then its default commands. */
  readonly segments: CommandSegment[]
}

/** How one command reads a word at the cursor. */
export interface WordAtCursor {
  /** The word's last token. */
  readonly token: ScannedToken
  /** That command's tokens before it. */
  readonly earlier: ScannedToken[]
}

export function cursorAfter({ argv, segments }: Route): Cursor {
  const reached = segments.findLastIndex(({ isDefault, tokens }) => !isDefault || tokens.length > 0)
  return { before: argv, segments: segments.slice(reached) }
}

function scanWith({ before }: Cursor, { tokens, table, scanner }: CommandSegment, word: string): Scanner {
  return scan(
    [...before, word],
    table,
    tokens[0]?.index ?? before.length,
    before.length + 1,
    scanner.isCommand
  )
}

/** The word as the first command that has a use for it reads it. There is none between brackets. */
export function readAtCursor(cursor: Cursor, word: string = ANY_BARE_WORD): WordAtCursor | undefined {
  for (const segment of cursor.segments) {
    const { tokens } = scanWith(cursor, segment, word)
    const own = tokens.filter(token => token.index === cursor.before.length)
    const isUnclaimed = own.some(({ kind }) => kind === 'unknown' || kind === 'extra')
    if (isUnclaimed && segment !== cursor.segments.at(-1)) continue
    return own.length > 0 ? { token: own.at(-1)!, earlier: tokens.slice(0, -1) } : undefined
  }
}

export function acceptsCommand(cursor: Cursor, segment: CommandSegment, name: string): boolean {
  return scanWith(cursor, segment, name).limit === cursor.before.length
}

/** No option fits after `--` or a stop, nor where another option would be left without its value. */
export function acceptsOption(cursor: Cursor): boolean {
  const { valuesNeeded, open } = cursor.segments[0]!.scanner
  if (valuesNeeded > 0 && open?.option && !open.option.valueIsOptional) return false
  return readAtCursor(cursor, ANY_OPTION)?.token.kind === 'unknown'
}
