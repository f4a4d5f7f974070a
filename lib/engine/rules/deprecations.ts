// The warnings for `deprecated` and `renamedFrom`.

import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { isObject, toArray } from '../../text/data.js'
import { shownSpellings } from '../definitions/spellings.js'
import { foldCase } from '../definitions/table.js'
import { mergedOffers } from '../sources/merge.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { problemWith, warn } from '../values/state.js'

export function warnOfDeprecations(state: ParseState): void {
  const { slots, table, segments, argv } = state
  const warned = new Set<string>()
  for (const { tokens } of table.links.extended.some(({ fields }) => fields.renamedFrom) ? segments : []) {
    for (const token of tokens) {
      const slot = token.option?.fields.renamedFrom && slots[token.option.id]
      const spelling =
        slot &&
        (token.kind === 'option' || token.kind === 'negation') &&
        spellingAt(argv[token.index]!, token)
      if (!spelling || warned.has(spelling) || !isFormerSpelling(spelling, token, slot.option)) continue
      warned.add(spelling)
      warn(state, problemWith(state, slot, token, { kind: 'renamed' }))
    }
  }
  for (const { id, fields } of table.links.extended) {
    const slot = slots[id]
    if (!slot) continue
    for (const { origin, input } of fields.renamedFrom ? [slot, ...mergedOffers(state, slot)] : []) {
      const isFormer =
        origin.source === 'env'
          ? fields.renamedVariables?.includes(origin.variable)
          : isObject(input) && input.hasFormerKey
      if (isFormer) warn(state, problemWith(state, { ...slot, origin }, undefined, { kind: 'renamed' }))
    }
    if (fields.deprecated !== undefined && slot.origin.source !== 'implied')
      warn(state, problemWith(state, slot, slot.token, { kind: 'deprecated', note: fields.deprecated }))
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
