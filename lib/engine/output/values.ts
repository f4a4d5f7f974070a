// The result of `parse`, in definition order.

import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import type { Source } from '../../model/types/results.js'
import { copyData, isObject, setOwn, type Values } from '../../text/data.js'
import { valueWhenAbsent } from '../definitions/results.js'
import { winningSlot } from '../values/state.js'
import { addNames, nestValues } from './names.js'

/** The values of a table's options, under that table's keys. */
export function buildValues(state: ParseState, table: Table, nests = !!table.settings.dotted): Values {
  let values: Values = {}
  for (const { id, key, defaultValue } of table.options) {
    const slot = winningSlot(state, id)
    if (slot === undefined) {
      if (defaultValue !== undefined)
        setOwn(values, key, isObject(defaultValue) ? copyData(defaultValue) : defaultValue)
    } else if (slot.hasValue) setOwn(values, key, slot.value)
  }
  if (nests) values = nestValues(values, table)
  if (table.onUnknown === 'guess' || state.guesses) addGuesses(state, values)
  if (state.unknown.length > 0 || canFillUnknown(table)) values._unknown = state.unknown
  if (table.answersToNames) addNames(values, table, nests)
  return values
}

/** A definition's `check` and a middleware are typed by their options alone, whatever the parse options are. */
export function valuesForChecks(state: ParseState): Values {
  const { table } = state
  const withEmpty = (option: Option) =>
    option.defaultValue !== undefined || option.fields.computeDefault
      ? option
      : { ...option, defaultValue: valueWhenAbsent(option) }
  const values = buildValues(
    state,
    table.settings.omitAbsent ? { ...table, options: table.options.map(withEmpty) } : table
  )
  addNames(values, table)
  return values
}

function canFillUnknown({ onUnknown, links }: Table): boolean {
  return onUnknown === 'collect' || (!links.rest && links.extended.some(({ fields }) => fields.stopAfter))
}

function addGuesses({ guesses }: ParseState, values: Values): void {
  for (const [key, uses] of guesses ?? []) if (key !== '_') setOwn(values, key, combineGuesses(uses))
  values._ = guesses?.get('_') ?? []
}

/** A repeated flag is a count, flags that disagree keep the last, and anything else is a list. */
function combineGuesses(uses: unknown[]): unknown {
  if (uses.length === 1) return uses[0]
  if (uses.every(use => use === true)) return uses.length
  return uses.every(use => typeof use === 'boolean') ? uses.at(-1) : uses
}

/** Flat, also under `dotted`. It does not look at the result, which the program may have changed. */
export function buildSources(state: ParseState): Record<string, Source> {
  const { table, guesses, unknown } = state
  const sources: Record<string, Source> = {}
  for (const { id, key, defaultValue } of table.options) {
    const slot = winningSlot(state, id)
    if (slot ? slot.hasValue : defaultValue !== undefined)
      setOwn(sources, key, slot?.origin.source ?? 'default')
  }
  if (table.onUnknown === 'guess' || guesses) sources._ = 'default'
  for (const key of guesses?.keys() ?? []) setOwn(sources, key, 'argv')
  if (unknown.length > 0 || canFillUnknown(table)) sources._unknown = unknown.length > 0 ? 'argv' : 'default'
  if (table.answersToNames) addNames(sources, table, false)
  return sources
}
