// Parses a written line, and finds the values that did not come back.

import { toIssues } from '../../engine/issues/issues.js'
import { buildValues } from '../../engine/output/values.js'
import { parseWords } from '../../engine/pipeline.js'
import { optionOf, tokenOf } from '../../model/problem.js'
import type { Option, Table } from '../../model/table.js'
import { getOwn, isSameData, type Values } from '../../text/data.js'
import { show } from '../../text/printable.js'

/** A key whose value the words do not give. */
export interface Miss {
  name: string
  option?: Option | undefined
  reason?: string | undefined
}

export function noCommandLine({ name, option, reason }: Miss): TypeError {
  const why = reason && !option?.fields.secret ? `: ${reason}` : ''
  return new TypeError(`No command line gives this value of ${show(name)}${why}`)
}

export function missesOf(table: Table, wanted: Values, words: string[], skipsComputed: boolean): Miss[] {
  const state = parseWords(words, table, false, undefined, skipsComputed)
  const { problems, slots } = state
  const parsed = buildValues(state, table, false)
  const misses: Miss[] = problems.flatMap((problem, at) => {
    const option = optionOf(problem)
    return option
      ? { name: option.name, option, reason: at === 0 ? toIssues(state, [problem])[0]!.message : undefined }
      : []
  })
  const byKey = new Map(table.options.map(option => [option.key, option]))
  for (const [key, value] of Object.entries(wanted)) {
    if (value === undefined || isSameData(value, getOwn(parsed, key))) continue
    const option = byKey.get(key)
    // What stands between brackets was checked on its own, where keys may be left out.
    if (option?.item.kind === 'nested' && slots[option.id]?.count === [value].flat().length) continue
    const isEmptyExtra = (key === '_' || key === '_unknown') && isSameData(value, [])
    if (!isEmptyExtra) misses.push({ name: option?.name ?? key, option })
  }
  // A word may have gone to an earlier positional, which the caller left out.
  for (const option of table.options) {
    if (slots[option.id]?.origin.source === 'argv' && !Object.hasOwn(wanted, option.key))
      misses.push({ name: option.name, option })
  }
  if (misses.length === 0 && problems.length > 0) misses.push({ name: tokenOf(problems[0]!)?.text ?? '' })
  return misses
}
