// The result of `parse`: flat, in definition order.
import { GUESS_STRAYS, writeGuesses } from '../assign/loose.js'
import { PASS_STRAYS_ON } from '../assign/strays.js'
import { copyData, setOwn } from '../data.js'
import type { Run, Table, Values } from '../records.js'
import type { Source } from '../types/results.js'

export function strictOutput(run: Run, table: Table): Values {
  const values: Values = {}
  for (const { id, key, defaultValue } of table.options) {
    const slot = run.slots[id]
    if (slot === undefined) {
      if (defaultValue !== undefined) setOwn(values, key, copyData(defaultValue))
    } else if (slot.hasValue) setOwn(values, key, slot.value)
  }
  if (table.strays === GUESS_STRAYS || run.guesses) writeGuesses(run, values)
  if (run.unknown.length > 0 || fillsUnknown(table)) values._unknown = run.unknown
  return values
}

function fillsUnknown({ strays, extended }: Table): boolean {
  return (
    strays === PASS_STRAYS_ON ||
    (!!extended && !extended.rest && extended.ruled.some(({ rules }) => rules.stopAfter))
  )
}

export function sourcesOf(run: Run, values: Values): Record<string, Source> {
  const sources: Record<string, Source> = {}
  for (const { id, key } of run.table.options) {
    if (Object.hasOwn(values, key)) setOwn(sources, key, run.slots[id]?.source ?? 'default')
  }
  if (values._) sources._ = 'default'
  for (const key of run.guesses?.keys() ?? []) setOwn(sources, key, 'argv')
  if (values._unknown) sources._unknown = run.unknown.length > 0 ? 'argv' : 'default'
  return sources
}
