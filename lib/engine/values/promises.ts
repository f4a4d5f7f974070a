// A setter may answer with a promise, which then is the value. Where the parse can wait, a rejection is a refusal.

import type { ParseState, Slot } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import { problemWith, report, winningSlot } from './state.js'

/** Calling `then` on some other objects, such as a query builder, would set them to work. */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  return Object.prototype.toString.call(value) === '[object Promise]'
}

export function watchPromise(
  state: ParseState,
  slot: Slot,
  value: unknown,
  text: string,
  token: ScannedToken | undefined
): void {
  if (!isNativePromise(value)) return
  const problem = value.then(
    () => undefined,
    cause => problemWith(state, slot, token, { kind: 'setterFailed', text, cause })
  )
  state.promised!.push({
    problem,
    hasWon: () => winningSlot(state, slot.option.id) === (slot.stronger?.[0] ?? slot)
  })
}

export async function reportRejections(state: ParseState): Promise<void> {
  for (const { problem, hasWon } of state.promised!) {
    const found = hasWon() && (await problem)
    if (found) report(state, found)
  }
}
