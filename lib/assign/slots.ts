import { MAX_ISSUES } from '../limits.js'
import type { Option, Problem, Run, Slot, Token } from '../records.js'
import type { Source } from '../types/results.js'

/** Stands for a value that its setter refused. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol()

export function createSlot(option: Option, source: Source, token: Token): Slot {
  return {
    option,
    source,
    token,
    value: undefined,
    hasValue: false,
    count: 0,
    failed: false,
    surplus: undefined,
    pending: undefined
  }
}

export function slotFor(run: Run, option: Option, token: Token): Slot {
  let slot = run.slots[option.id]
  if (slot === undefined) {
    slot = run.slots[option.id] = createSlot(option, 'argv', token)
    run.used.push(slot)
  }
  return slot
}

export function report(run: Run, problem: Problem): void {
  run.table.dialect.report(run, problem)
}

/** Reports a problem with a slot's value. */
export function fail(run: Run, slot: Slot, problem: Problem): void {
  slot.failed = true
  problem.option = slot.option
  problem.source = slot.source
  report(run, problem)
}

/** Runs the setter. Gives `REFUSED` once its error is reported. */
export function convert(run: Run, slot: Slot, token: Token, text: string): unknown {
  // A million refusals would build a million stack traces that nobody is shown.
  if (slot.failed && run.problems.length >= MAX_ISSUES) return REFUSED
  const setter = slot.option.convert
  if (setter === String) return text
  try {
    return setter(text)
  } catch (cause) {
    fail(run, slot, { code: 'INVALID_VALUE', token, value: text, cause })
    return REFUSED
  }
}

export function hold(slot: Slot, value: unknown): void {
  slot.value = value
  slot.hasValue = true
}

export function noteUse(run: Run, slot: Slot, token: Token, value: unknown): void {
  if (run.uses && token.index >= 0) run.uses.push({ name: slot.option.name, value, index: token.index })
}

/** Sets a single option's value, or adds to a list. */
export function store(run: Run, slot: Slot, token: Token, value: unknown): void {
  const { list, rules } = slot.option
  if (slot.count++ === rules.maxValues) slot.surplus = token
  if (value === REFUSED) return
  if (list && slot.hasValue) (slot.value as unknown[]).push(value)
  else hold(slot, list ? [value] : value)
  noteUse(run, slot, token, value)
}

export function takeValue(run: Run, slot: Slot, token: Token): void {
  store(run, slot, token, convert(run, slot, token, token.text))
}

/** A flag alone means `--flag=true`. */
export function takeFlag(run: Run, slot: Slot, token: Token): void {
  if (slot.option.take === takeValue) store(run, slot, token, convert(run, slot, token, 'true'))
  else slot.option.take(run, slot, token)
}
