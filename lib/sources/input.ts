// Environment and config values are input: they pass the same setter and checks as the command line's.
import { failGroup, itemTaker } from '../assign/shapes.js'
import { createSlot, hold } from '../assign/slots.js'
import { Kind, type Option, type Run, type Slot, type Token } from '../records.js'
import { createToken } from '../tokens/scanner.js'
import type { Source } from '../types/results.js'
import { isOutranked } from './precedence.js'

export function inputToken(option: Option, text: string): Token {
  return createToken(Kind.Value, -1, 0, 0, option, text)
}

export function openSlot(run: Run, option: Option, source: Source): Slot {
  const slot = createSlot(option, source, inputToken(option, ''))
  run.slots[option.id] = slot
  return slot
}

/** A flag is read even when outranked, because it may turn out `false`, which conflicts with nothing. */
export function wantsInput(run: Run, option: Option, source: Source): boolean {
  return !run.slots[option.id] && (option.flag || !isOutranked(run, option, source))
}

export function takeInput(run: Run, slot: Slot, texts: readonly string[]): void {
  const { option } = slot
  const { arity } = option.rules
  if (arity && (option.list ? texts.length % arity !== 0 : texts.length !== arity)) {
    failGroup(run, slot, slot.token, texts.length)
    return
  }
  if (texts.length === 0) hold(slot, [])
  const take = itemTaker(option)
  for (const text of texts) take(run, slot, inputToken(option, text))
}
