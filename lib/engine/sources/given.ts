import type { Slot } from '../../model/state.js'
import type { Values } from '../../text/data.js'

/**
 * Whether an option is switched on: set by a source, and not to what `--no-name` gives.
 * A refused value counts, except a flag's, which may have meant either.
 */
export function isGiven(slot: Slot | undefined): slot is Slot {
  if (!slot) return false
  const { value, option } = slot
  if (slot.failed || !slot.hasValue) return option.takesValue
  switch (option.shape.kind) {
    case 'list':
      return (value as unknown[]).length > 0
    case 'map':
      return Object.keys(value as Values).length > 0
    case 'count':
      return value !== 0
    case 'flag':
    case 'single':
    case 'tuple':
    case 'nested':
      return value !== false
  }
}

/** Orders slots by their latest use on the command line, and those that have none by definition. */
export function compareUses(a: Slot, b: Slot): number {
  const byPlace =
    (a.token?.index ?? -1) - (b.token?.index ?? -1) || (a.token?.start ?? 0) - (b.token?.start ?? 0)
  return byPlace || a.option.id - b.option.id
}
