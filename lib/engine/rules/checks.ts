// The program's own checks. They may answer with a promise, so they are steps that can wait.
import type { ParseState, Slot } from '../../model/state.js'
import type { Table } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { accumulates } from '../definitions/shape.js'
import { buildValues, valuesForChecks } from '../output/values.js'
import { fail, report } from '../values/state.js'
import { callAndWait, type Steps } from '../values/steps.js'

/** Runs each definition's `check`, then each command's from the root down, as long as all holds. */
export function* runChecks(state: ParseState): Steps<void> {
  const { table } = state
  const checked = table.links.extended.filter(({ fields }) => fields.check)
  const values = checked.length > 0 ? valuesForChecks(state) : {}
  for (const { id } of checked) yield* checkOption(state, state.slots[id], values)
  for (const { table: own } of state.segments) {
    if (state.problems.length > 0) return
    if (!own.settings.check) continue
    const hasSameKeys = own.settings.camelCase === table.settings.camelCase
    yield* runCommandCheck(state, own, hasSameKeys ? state.values : buildValues(state, own))
  }
}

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
function* runCommandCheck(state: ParseState, table: Table, values: Values): Steps<void> {
  const { value, threw } = yield* callAndWait(state, 'Invalid parse options: check', () =>
    table.settings.check!(values as never)
  )
  if (threw) report(state, { kind: 'checkThrew', cause: value })
  else if (typeof value === 'string') report(state, { kind: 'checkFailed', message: value })
}
