// The result of `parse`: flat, and in definition order.
import type { ParseState } from '../../model/state.js'
import type { Table } from '../../model/table.js'
import type { Source } from '../../model/types/results.js'
import { copyData, getOwn, isObject, setOwn, type Values } from '../../text/data.js'

/** The values of a table's options, under that table's keys. */
export function buildValues(state: ParseState, table: Table): Values {
  const values: Values = {}
  for (const { id, key, defaultValue } of table.options) {
    const slot = state.slots[id]
    if (slot === undefined) {
      if (defaultValue !== undefined)
        setOwn(values, key, isObject(defaultValue) ? copyData(defaultValue) : defaultValue)
    } else if (slot.hasValue) setOwn(values, key, slot.value)
  }
  if (table.onUnknown === 'guess' || state.guesses) addGuesses(state, values)
  if (state.unknown.length > 0 || canFillUnknown(table)) values._unknown = state.unknown
  if (table.answersToNames) addNames(values, table)
  return values
}

/** Lets each key also be read by its option's name, without listing that name. */
export function addNames(record: Values, { options }: Table): void {
  for (const { name, key } of options) {
    if (name === key || Object.hasOwn(record, name)) continue
    Object.defineProperty(record, name, {
      configurable: true,
      get: () => getOwn(record, key),
      set: value => setOwn(record, key, value)
    })
  }
}

/** A definition's `check` is typed by the options' names, wherever it is used. */
export function valuesForChecks(state: ParseState): Values {
  const values = buildValues(state, state.table)
  addNames(values, state.table)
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

export function buildSources({ table, slots, values, guesses, unknown }: ParseState): Record<string, Source> {
  const sources: Record<string, Source> = {}
  for (const { id, key } of table.options) {
    if (Object.hasOwn(values, key)) setOwn(sources, key, slots[id]?.origin.source ?? 'default')
  }
  if (values._) sources._ = 'default'
  for (const key of guesses?.keys() ?? []) setOwn(sources, key, 'argv')
  if (values._unknown) sources._unknown = unknown.length > 0 ? 'argv' : 'default'
  if (table.answersToNames) addNames(sources, table)
  return sources
}
