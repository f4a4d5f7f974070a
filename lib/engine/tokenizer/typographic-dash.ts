// Word processors and web pages turn `--` into a dash of another kind.

import type { Table } from '../../model/table.js'
import type { FixedMessage } from '../../text/messages.js'
import { foldCase } from '../definitions/table.js'
import { abbreviated } from './abbreviations.js'

const DASH_NAMES: Record<string, FixedMessage> = {
  '\u2010': 'typographicHyphen',
  '\u2011': 'nonBreakingHyphen',
  '\u2012': 'figureDash',
  '\u2013': 'enDash',
  '\u2014': 'emDash',
  '\u2015': 'horizontalBar',
  '\u2212': 'minusSign',
  '\uff0d': 'fullWidthHyphen'
}

/** The option that a word would be with plain hyphens, and the dash that it has instead. */
export function pastedOption(
  table: Table,
  word: string
): { meant: string; dash: string; dashName: FixedMessage } | undefined {
  const [, dashes, typed] = /^([-\u2010-\u2015\u2212\uff0d]{1,2})([^=]+)/.exec(word) ?? []
  const dash = dashes?.replaceAll('-', '')[0]
  if (!dash || !typed) return undefined
  const name = foldCase(table, typed)
  const isLong =
    table.long.get(name) ||
    table.long.get(name.replace(/^no-/, ''))?.fields.negatable ||
    (table.settings.abbreviations && name.length > 1 && abbreviated(table, name, 1).length > 0)
  // Only whole clusters, with a number at most: `—often` is prose even where -o takes a value.
  const letters = [...name.replace(/(?<=\D)\d+$/, '')]
  const isShort = letters.every((letter, at) => {
    const option = table.short.get(letter)
    return option && (!option.takesValue || at === letters.length - 1)
  })
  if (!isLong && !isShort) return undefined
  const hyphens = (isShort && (!isLong || letters.length === 1)) || table.settings.singleDashLong ? '-' : '--'
  return { meant: hyphens + typed, dash, dashName: DASH_NAMES[dash]! }
}
