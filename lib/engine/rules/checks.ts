// The program's own checks. They may answer with a promise, so they are steps that can wait.
import type { ParseState, Slot } from '../../model/state.js'
import type { Table } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { accumulates } from '../definitions/shape.js'
import { fail, report } from '../values/state.js'
import { callAndWait, type Steps } from '../values/steps.js'

/** Runs a definition's `check` on a value that a source gave. */
export function* checkOption(state: ParseState, slot: Slot | undefined, values: Values): Steps<void> {
  const check = slot?.option.fields.check
  if (!check || !slot.hasValue || slot.isChecked) return
  slot.isChecked = true
  const { option, value } = slot
  const subject = `Invalid definition ${show(option.name)}: its check`
  const answer = yield* callAndWait(state, subject, () => check(value as never, values as never))
  if (!answer.threw && typeof answer.value !== 'string') return
  // The check of a list is about all its values, so it is shown at the option.
  const isOneText = !accumulates(option) && option.item.kind !== 'tuple' && slot.latestText !== undefined
  const [text, token] = isOneText ? [slot.latestText, slot.latestToken] : [undefined, slot.token]
  fail(state, slot, token, { kind: 'optionCheckFailed', text, reason: answer.value, threw: answer.threw })
}

/** Runs a command's `check`, or that of `parse`, on the values under that command's keys. */
export function* runCommandCheck(state: ParseState, table: Table, values: Values): Steps<void> {
  const { value, threw } = yield* callAndWait(state, 'Invalid parse options: check', () =>
    table.settings.check!(values as never)
  )
  if (threw) report(state, { kind: 'checkThrew', cause: value })
  else if (typeof value === 'string') report(state, { kind: 'checkFailed', message: value })
}
