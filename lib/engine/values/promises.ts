// A setter may answer with a promise, which then is the value. Where the parse can wait, a rejection is a refusal,
// and `choices` sees the result.

import type { ValueProblem } from '../../model/problem.js'
import type { ParseState, Slot, Steps } from '../../model/state.js'
import type { Shape } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { isObject } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { isChoice } from '../definitions/choices.js'
import { unexpectedPromise } from '../definitions/definition-errors.js'
import { labelOf } from '../definitions/labels.js'
import { problemWith } from './state.js'

/** Calling `then` on some other objects, such as a query builder, would set them to work. */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  return Object.prototype.toString.call(value) === '[object Promise]'
}

export function watchPromise(
  state: ParseState,
  slot: Slot,
  promise: Promise<unknown>,
  text: string,
  token: ScannedToken | undefined
): void {
  const { option } = slot
  const { resolved } = state
  if (!resolved) {
    if (!option.choices) return
    throw unexpectedPromise(
      promise,
      `Invalid definition ${show(option.name)}: it has choices, and its setter`
    )
  }
  const check = (value: unknown) => {
    resolved.set(promise, value)
    return isChoice(option, value) ? undefined : problemWith(state, slot, token, { kind: 'notAChoice', text })
  }
  addPending(slot, [
    promise.then(check, cause => problemWith(state, slot, token, { kind: 'setterFailed', text, cause }))
  ])
}

export function addPending(slot: Slot, pending: Slot['pending']): void {
  for (const each of pending ?? []) {
    slot.pending ??= []
    slot.pending.push(each)
  }
}

/** Waits for the promises of a slot's setter, and gives the problems that they end in. */
export function* awaitSetter({ command, table }: ParseState, slot: Slot | undefined): Steps<ValueProblem[]> {
  if (!command || !slot?.pending) return []
  const outcomes = yield command.watch('setter', labelOf(slot.option, table), Promise.all(slot.pending))
  const problems = (outcomes as ValueProblem[]).filter(Boolean)
  slot.failed ||= problems.length > 0
  return problems
}

/** An option's value, with each promise from its setter replaced by the result. */
export function withResults(state: ParseState, value: unknown, shape: Shape): unknown {
  const { resolved } = state
  const { kind } = shape
  if (isNativePromise(value)) return resolved?.get(value)
  if (!resolved?.size || !isObject(value) || (kind !== 'list' && kind !== 'tuple' && kind !== 'map'))
    return value
  const itemShape: Shape = kind === 'list' ? shape.item : { kind: 'single' }
  const replace = (item: unknown) => withResults(state, item, itemShape)
  return Array.isArray(value)
    ? value.map(replace)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replace(item)]))
}
