// Spellings that are gone, and new ones that may take a word from something else.

import { withHyphens } from '../../engine/definitions/labels.js'
import { negatableSpellings, spellingsOf } from '../../engine/definitions/spellings.js'
import { visibleSpellings } from '../../engine/tokenizer/abbreviations.js'
import type { Option, Table } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import type { Trial, Way } from './lines.js'
import { workingSpellings } from './pairs.js'
import { type Grammar, useOf, type Words } from './uses.js'

/** Tries words after the last command's name, and after that of the command at `depth`. */
export function* inBothPlaces(
  way: Way,
  depth: number,
  wordsAt: (step: Grammar) => Iterable<Words>
): Generator<Trial> {
  for (const at of new Set([way.length - 1, depth]))
    for (const words of wordsAt(way[at]!)) yield { words, depth: at }
}

/** Without hyphens, and with the `no-` forms. */
export function allSpellings(option: Option, table: Table): string[] {
  const usable = workingSpellings(option, table)
  return [...usable, ...negatableSpellings(option, table, usable).map(spelling => `no-${spelling}`)]
}

export function usesOfSpelling(step: Grammar, id: number, spelling: string): Words[] {
  const option = step.table.options[id]!
  // A one-character name is also a long spelling.
  const forms = [withHyphens(spelling, step.table), `--${spelling}`]
  return forms.map(form =>
    spellingsOf(option).includes(spelling) ? useOf(step, option, { spelling: form }) : [form]
  )
}

/** The old release may have read a new spelling as an abbreviation, a parent's option, a number or an unknown word. */
export function* usesOfNewSpellings(step: Grammar, spellings: string[]): Generator<Words> {
  const { table } = step
  for (const spelling of spellings) {
    const written = withHyphens(spelling, table)
    yield* [[written], [written, 'x'], [`${written}=1`], [`--${spelling}`], [`${written}1`]]
    const holder = (isOneCharacter(spelling) ? table.short : table.long).get(
      table.ignoreCase ? spelling.toLowerCase() : spelling
    )
    if (holder && table.options[holder.id]) yield useOf(step, holder, { spelling: written })
    if (!table.settings.abbreviations) continue
    for (const { spelling: other, option, negates } of visibleSpellings(table)) {
      const shared = sharedStart(other, table.ignoreCase ? spelling.toLowerCase() : spelling)
      if (shared === '') continue
      const prefix = (table.settings.singleDashLong ? '-' : '--') + shared
      yield negates || !table.options[option.id] ? [prefix] : useOf(step, option, { spelling: prefix })
    }
  }
}

function sharedStart(a: string, b: string): string {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return a.slice(0, length)
}
