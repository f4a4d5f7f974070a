// The program's own checks. They may answer with a promise, so they are steps that can wait.

import type { ValueProblem } from '../../model/problem.js'
import type { ParseState, Slot, Steps } from '../../model/state.js'
import type { Table } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { wordedError } from '../../text/worded-error.js'
import { messagesOf } from '../definitions/messages.js'
import { accumulates } from '../definitions/shape.js'
import { problemWith, report } from '../values/state.js'
import { type Answer, callAndWait } from '../values/steps.js'

/** What a definition's `check` finds wrong with a value that a source gave. */
export function* checkOption(state: ParseState, slot: Slot, values: Values): Steps<ValueProblem | undefined> {
  const { option, value } = slot
  const { check } = option.fields
  if (!check || !slot.hasValue || slot.isChecked) return undefined
  const answer = yield* callAndWait(state, 'check', option, () => check(value as never, values as never))
  if (!isRefusal(answer)) return undefined
  // The check of a list is about all its values, so it is shown at the option.
  const isOneText = !accumulates(option) && option.item.kind !== 'tuple' && slot.latestText !== undefined
  const [text, token] = isOneText ? [slot.latestText, slot.latestToken] : [undefined, slot.token]
  const { threw } = answer
  const reason = answer.value === false && !threw ? wordedError('refusedByCheck') : answer.value
  return problemWith(state, slot, token, { kind: 'optionCheckFailed', text, reason, threw })
}

/** Runs a command's `check`, or that of `parse`, on the values under that command's keys. */
export function* runCommandCheck(state: ParseState, table: Table, values: Values): Steps<void> {
  const { value, threw } = yield* callAndWait(state, 'check', undefined, () =>
    table.settings.check!(values as never)
  )
  if (threw) report(state, { kind: 'checkThrew', cause: value })
  else if (value === false)
    report(state, { kind: 'checkFailed', message: messagesOf(table.settings).valuesRefused })
  else if (typeof value === 'string') report(state, { kind: 'checkFailed', message: value })
}

function isRefusal({ value, threw }: Answer): boolean {
  return threw || value === false || typeof value === 'string'
}
