import { hold } from '../assign/slots.js'
import { copyData } from '../data.js'
import type { Option, Run, Slot } from '../records.js'
import type { Source } from '../types/results.js'
import { type ConfigEntries, loadConfig, readConfig } from './config.js'
import { readEnvironment } from './environment.js'
import { openSlot } from './input.js'
import { isGiven, isOutranked, STRONGEST_FIRST, withdraw } from './precedence.js'

/**
 * Fills what the command line left open: implied values, then the environment, then config.
 * Options that imply others are read first, so that a value which they override is never looked at.
 */
export function fillFromSources(run: Run): void {
  const { extended, settings } = run.table
  const ruled = extended?.ruled ?? []
  const impliers = ruled.filter(option => option.rules.implies)
  imply(run, impliers, 'argv')
  readEnvironment(run, impliers)
  imply(run, impliers, 'env')
  if (typeof settings.config === 'function') readEnvironment(run, ruled)
  const entries: ConfigEntries | undefined = settings.config == null ? undefined : loadConfig(run)
  if (entries) {
    readConfig(run, entries, impliers)
    imply(run, impliers, 'config')
  }
  readEnvironment(run, ruled)
  if (entries) readConfig(run, entries, entries.keys())
  if (extended?.rivals.size) yieldToRivals(run)
}

function imply(run: Run, impliers: readonly Option[], source: Source): void {
  if (impliers.length === 0) return
  const givers = impliers
    .map(option => run.slots[option.id])
    .filter(
      (slot): slot is Slot =>
        isGiven(slot) && slot.source === source && !isOutranked(run, slot.option, source)
    )
    .sort(({ token: a }, { token: b }) => a.index - b.index || a.start - b.start)
  // Of two that disagree the later wins, and what a stronger source implied stays.
  for (const { option } of givers.reverse()) {
    for (const [name, value] of Object.entries(option.rules.implies!)) {
      const target = run.table.extended!.byName.get(name)!
      const held = run.slots[target.id]
      if (held?.source === 'argv' || held?.source === 'implied') continue
      if (held) withdraw(run, held)
      const slot = openSlot(run, target, 'implied')
      hold(slot, copyData(target.list && !Array.isArray(value) ? [value] : value))
    }
  }
}

/** Of two options that conflict, the one from the weaker source falls back to its default. */
function yieldToRivals(run: Run): void {
  for (const source of STRONGEST_FIRST.slice(1)) {
    for (const id of run.table.extended!.rivals.keys()) {
      const slot = run.slots[id]
      if (isGiven(slot) && slot.source === source && isOutranked(run, slot.option, source))
        withdraw(run, slot)
    }
  }
}
