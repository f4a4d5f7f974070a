// A setter may answer with a promise, which then is the value. Where the parse can wait, a rejection is a refusal.

import type { ParseState, Slot } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import { problemWith, report, winningSlot } from './state.js'

export function watchPromise(
  state: ParseState,
  slot: Slot,
  value: unknown,
  text: string,
  token: ScannedToken | undefined
): void {
  // Calling `then` on some other objects, such as a query builder, would set them to work.
  if (Object.prototype.toString.call(value) !== '[object Promise]') return
  const problem = (value as Promise<unknown>).then(
    () => undefined,
    cause => problemWith(state, slot, token, { kind: 'setterFailed', text, cause })
  )
  state.promised!.push({
    problem,
    hasWon: () => winningSlot(state, slot.option.id) === (slot.mergedInto ?? slot)
  })
}

export async function reportRejections(state: ParseState): Promise<void> {
  for (const { problem, hasWon } of state.promised!) {
    const found = hasWon() && (await problem)
    if (found) report(state, found)
  }
}
