// The warnings for `deprecated` and `renamedFrom`.

import type { ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { toArray } from '../../text/data.js'
import { shownSpellings } from '../definitions/spellings.js'
import { foldCase } from '../definitions/table.js'
import { mergedOffers } from '../sources/merge.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { problemWith, warn } from '../values/state.js'

export function warnOfDeprecations(state: ParseState): void {
  const { extended } = state.table.links
  if (extended.some(({ fields }) => fields.renamedFrom)) warnOfFormerSpellings(state)
  for (const { id, fields } of extended) {
    const slot = state.slots[id]
    if (!slot) continue
    if (fields.renamedFrom) warnOfFormerPlaces(state, slot)
    if (fields.deprecated !== undefined && slot.origin.source !== 'implied')
      warn(state, problemWith(state, slot, slot.token, { kind: 'deprecated', note: fields.deprecated }))
  }
}

function warnOfFormerSpellings(state: ParseState): void {
  const warned = new Set<string>()
  for (const token of state.segments.flatMap(({ tokens }) => tokens)) {
    if (token.kind !== 'option' && token.kind !== 'negation') continue
    const slot = state.slots[token.option.id]
    if (!slot || !token.option.fields.renamedFrom) continue
    const spelling = spellingAt(state.argv[token.index]!, token)
    if (warned.has(spelling) || !isFormerSpelling(spelling, token, slot.option)) continue
    warned.add(spelling)
    warn(state, problemWith(state, slot, token, { kind: 'renamed' }))
  }
}

/** The variables and the config keys that gave a value under a former name. */
function warnOfFormerPlaces(state: ParseState, slot: Slot): void {
  for (const { origin, input } of [slot, ...mergedOffers(state, slot)]) {
    const isFormer =
      origin.source === 'env'
        ? slot.option.fields.formerVariables?.includes(origin.variable)
        : typeof input === 'object' && input.owners[0]!.spelling === 'former'
    if (isFormer) warn(state, problemWith(state, { ...slot, origin }, undefined, { kind: 'renamed' }))
  }
}

/** An abbreviation stands for a former name only if it fits no current one. */
function isFormerSpelling(spelling: string, { table, kind }: ScannedToken, option: Option): boolean {
  const typed = foldCase(table, spelling).replace(kind === 'negation' ? /^--?no-?/ : /^--?/, '')
  const folded = (names: readonly string[]) => names.map(name => foldCase(table, name))
  const former = folded(toArray(option.fields.renamedFrom))
  const current = folded([...shownSpellings(option), ...(option.fields.hiddenAliases ?? [])])
  return former.includes(typed) || (typed !== '' && !current.some(each => each.startsWith(typed)))
}
