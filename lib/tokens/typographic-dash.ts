// Word processors and web pages turn `--` into a dash of another kind.
import { fold } from '../definitions/compile.js'
import type { Table } from '../records.js'
import { abbreviated } from './abbreviations.js'

const DASH_NAMES: Record<string, string> = {
  '\u2010': 'a typographic hyphen',
  '\u2011': 'a non-breaking hyphen',
  '\u2012': 'a figure dash',
  '\u2013': 'an en dash',
  '\u2014': 'an em dash',
  '\u2015': 'a horizontal bar',
  '\u2212': 'a minus sign',
  '\uff0d': 'a full-width hyphen'
}

/** The option that a word would be with plain hyphens, and the dash that it has instead. */
export function pastedOption(table: Table, word: string): { dash: string; meant: string } | undefined {
  const [, dashes, typed] = /^([-\u2010-\u2015\u2212\uff0d]{1,2})([^=]+)/.exec(word) ?? []
  const dash = dashes?.replaceAll('-', '')[0]
  if (!dash || !typed) return undefined
  const name = fold(table, typed)
  const isLong =
    table.long.get(name) ||
    table.long.get(name.replace(/^no-/, ''))?.rules.negatable ||
    (table.settings.abbreviations && name.length > 1 && abbreviated(table, name, 1).length > 0)
  // Only whole clusters, with a number at most: `—often` is prose even where -o takes a value.
  const letters = [...name.replace(/(?<=\D)\d+$/, '')]
  const isShort = letters.every((letter, at) => {
    const option = table.short.get(letter)
    return option && (option.flag || at === letters.length - 1)
  })
  if (!isLong && !isShort) return undefined
  const hyphens = (isShort && (!isLong || letters.length === 1)) || table.settings.singleDashLong ? '-' : '--'
  return { dash: `${DASH_NAMES[dash]} (${dash})`, meant: hyphens + typed }
}
