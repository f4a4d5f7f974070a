// Which source wins.
import { isPlainObject } from '../data.js'
import type { Option, Run, Slot } from '../records.js'
import type { Source } from '../types/results.js'

export const STRONGEST_FIRST: readonly Source[] = ['argv', 'implied', 'env', 'config']

/** Given means switched on: not the default, and not what `--no-name` gives. A refused value counts,
 * except a flag's, which may have meant either. */
export function isGiven(slot: Slot | undefined): slot is Slot {
  if (!slot) return false
  if (slot.failed || !slot.hasValue) return !slot.option.flag
  const { value, option } = slot
  if (option.list) return (value as unknown[]).length > 0
  if (option.rules.keyed && isPlainObject(value)) return Object.keys(value).length > 0
  return value !== false && !(value === 0 && option.rules.count)
}

/** Whether a conflicting option is given by a stronger source. */
export function isOutranked(run: Run, option: Option, source: Source): boolean {
  const rank = STRONGEST_FIRST.indexOf(source)
  return !!run.table.extended?.rivals.get(option.id)?.some(rival => {
    const slot = run.slots[rival.id]
    return isGiven(slot) && STRONGEST_FIRST.indexOf(slot.source) < rank
  })
}

/** Forgets a value from a weaker source, and any problem with it. */
export function withdraw(run: Run, slot: Slot): void {
  run.slots[slot.option.id] = undefined
  if (!slot.failed) return
  const kept = run.problems.filter(({ option, source }) => option !== slot.option || source !== slot.source)
  run.problems.length = 0
  for (const problem of kept) run.problems.push(problem)
}
