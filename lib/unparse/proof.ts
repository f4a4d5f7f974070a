// Parses a written line, and finds the values that did not come back.
import { getOwn, isSameData } from '../data.js'
import { toIssues } from '../issues/issues.js'
import { runPipeline } from '../pipeline.js'
import type { Option, Table, Values } from '../records.js'
import { show } from '../text/printable.js'

/** A key whose value the words do not give. */
export interface Miss {
  name: string
  option?: Option | undefined
  reason?: string | undefined
}

export function refuse({ name, option, reason }: Miss): never {
  const why = reason && !option?.rules.secret ? `: ${reason}` : ''
  throw new TypeError(`No command line gives this value of ${show(name)}${why}`)
}

export function missesOf(table: Table, wanted: Values, words: string[]): Miss[] {
  const { run, values: parsed } = runPipeline(table, words)
  const misses: Miss[] = run.problems
    .filter(problem => problem.option)
    .map(problem => ({
      name: problem.option!.name,
      option: problem.option,
      reason: problem === run.problems[0] ? toIssues([problem], words)[0]!.message : undefined
    }))
  const byKey = new Map(table.options.map(option => [option.key, option]))
  for (const [key, value] of Object.entries(wanted)) {
    if (value === undefined || isSameData(value, getOwn(parsed, key))) continue
    // What stands between brackets was proven on its own, where keys may be left out.
    if (byKey.get(key)?.nested && run.slots[byKey.get(key)!.id]?.count === [value].flat().length) continue
    const isEmptyExtra = (key === '_' || key === '_unknown') && isSameData(value, [])
    if (!isEmptyExtra) misses.push({ name: byKey.get(key)?.name ?? key, option: byKey.get(key) })
  }
  // A word that slid to an earlier positional which the caller left out.
  for (const { option } of run.used) {
    if (!Object.hasOwn(wanted, option.key)) misses.push({ name: option.name, option })
  }
  if (misses.length === 0 && run.problems.length > 0)
    misses.push({ name: run.problems[0]!.token?.text ?? '' })
  return misses
}
