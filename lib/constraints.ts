// The rules that can only be judged once every source has spoken.
import { failGroup } from './assign/shapes.js'
import { fail, report } from './assign/slots.js'
import { toArray } from './data.js'
import { isPromise, refusePromise } from './definitions/strict-setter.js'
import { labelOf } from './issues/labels.js'
import { redacted } from './issues/redact.js'
import type { Extended, Option, Run, Slot, Values } from './records.js'
import { isGiven } from './sources/precedence.js'
import { messageOf } from './text/printable.js'

export function checkConstraints(run: Run, extended: Extended): void {
  // The config that could not be read may well hold what is missing.
  const missesCount = !run.problems.some(
    ({ code, cause }) => code === 'INVALID_CONFIG' && cause !== undefined
  )
  const missing = new Set<Option>()
  for (const option of extended.ruled) {
    const slot = run.slots[option.id]
    if (slot) {
      checkCount(run, slot)
      noteDeprecation(run, slot)
      if (missesCount && isGiven(slot)) checkRequires(run, slot, missing)
    } else if (missesCount) checkRequired(run, option, missing)
  }
  for (const [id, rivals] of extended.rivals) checkConflicts(run, run.slots[id], rivals)
}

function named(run: Run, names: string | readonly string[] | undefined): Option[] {
  return toArray(names).map(name => run.table.extended!.byName.get(name)!)
}

/** A bad value is not also missing. */
function mayBeGiven({ slots }: Run, { id }: Option): boolean {
  return !!slots[id]?.failed || isGiven(slots[id])
}

function checkRequired(run: Run, option: Option, missing: Set<Option>): void {
  const { required, requiredUnless, defaultValue } = option.rules
  if ((!required && requiredUnless === undefined) || defaultValue !== undefined || missing.has(option)) return
  const others = named(run, requiredUnless)
  if (others.some(other => mayBeGiven(run, other))) return
  missing.add(option)
  const shown = others.filter(other => !other.rules.hidden).map(other => labelOf(other, run.table))
  report(run, {
    code: 'MISSING_OPTION',
    option,
    hint: shown.length > 0 ? `or give ${shown.join(' or ')}` : undefined
  })
}

function checkRequires(run: Run, slot: Slot, missing: Set<Option>): void {
  for (const option of named(run, slot.option.rules.requires)) {
    if (mayBeGiven(run, option) || missing.has(option)) continue
    missing.add(option)
    const detail = `${labelOf(slot.option, run.table)} needs ${labelOf(option, run.table)}`
    report(run, { code: 'MISSING_OPTION', option, token: slot.token, detail })
  }
}

/** Each pair is reported once, on the later of the two. */
function checkConflicts(run: Run, slot: Slot | undefined, rivals: Option[]): void {
  if (!isGiven(slot)) return
  const { option, token, source } = slot
  for (const rival of new Set(rivals)) {
    const other = run.slots[rival.id]
    if (!isGiven(other) || other.token.muted) continue
    const order = token.index - other.token.index || token.start - other.token.start || option.id - rival.id
    const detail = `cannot be used with ${labelOf(rival, run.table)}`
    if (order > 0) report(run, { code: 'CONFLICT', option, token, source, detail })
  }
}

function checkCount(run: Run, slot: Slot): void {
  const { minValues, maxValues } = slot.option.rules
  const { count, pending, surplus, token } = slot
  const refuse = (bound: string, limit: number, at = token) => {
    const detail = `takes ${bound} ${limit} ${limit === 1 ? 'value' : 'values'}, but got ${count}`
    fail(run, slot, { code: 'VALUE_COUNT', token: at, detail })
  }
  if (pending) failGroup(run, slot, pending.token, pending.values.length)
  else if (surplus) refuse('at most', maxValues!, surplus)
  else if (count < minValues! && slot.source !== 'implied' && (count > 0 || !slot.failed))
    refuse('at least', minValues!)
}

function noteDeprecation(run: Run, { option, token, source }: Slot): void {
  const detail = option.rules.deprecated
  if (detail === undefined || source === 'implied') return
  run.warnings ??= []
  run.warnings.push({ code: 'DEPRECATED', option, token, source, detail, table: run.table })
}

/** The program's own `check`, which runs when all else holds. */
export function runCheck(run: Run, check: unknown, values: Values): void {
  if (run.problems.length > 0) return
  let verdict: unknown
  try {
    verdict = (check as (values: Values) => unknown)(values)
  } catch (cause) {
    report(run, { code: 'CHECK_FAILED', ...redacted(run, messageOf(cause), cause) })
  }
  if (isPromise(verdict)) refusePromise(verdict, 'Invalid parse options: check')
  if (typeof verdict === 'string') report(run, { code: 'CHECK_FAILED', ...redacted(run, verdict) })
}
