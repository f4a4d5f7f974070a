import { MAX_ISSUES } from '../../model/limits.js'
import {
  type Origin,
  type Problem,
  tokenOf,
  type ValueFault,
  type ValueProblem
} from '../../model/problem.js'
import type { ParseRequest, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import type { Values } from '../../text/data.js'

export const FROM_ARGV: Origin = { source: 'argv' }

const NO_VALUES: Values = {}

export function createState({
  argv,
  segments,
  listsUses,
  resolved,
  command,
  skipsComputed
}: ParseRequest): ParseState {
  const { table } = segments[segments.length - 1]!
  return {
    argv,
    table,
    segments,
    command,
    skipsComputed,
    config: undefined,
    slots: new Array(table.options.length),
    variables: undefined,
    defaults: undefined,
    yielded: undefined,
    resolved,
    conversions: undefined,
    secrets: undefined,
    problems: [],
    warnings: undefined,
    uses: listsUses ? [] : undefined,
    unknown: [],
    terminator: -1,
    afterTerminator: undefined,
    guesses: undefined,
    values: NO_VALUES
  }
}

/** Gives an option a new, empty slot, in place of any that it had. */
export function openSlot(state: ParseState, option: Option, origin: Origin, token?: ScannedToken): Slot {
  const slot = createSlot(option, origin, token)
  state.slots[option.id] = slot
  return slot
}

/** The slot whose value is in the result, unless that is a `defaultValue`. */
export function winningSlot({ slots, defaults }: ParseState, id: number): Slot | undefined {
  return slots[id] ?? defaults?.get(id)
}

export function createSlot(
  option: Option,
  origin: Origin,
  token?: ScannedToken,
  input?: Slot['input']
): Slot {
  return {
    option,
    origin,
    token,
    input,
    value: undefined,
    hasValue: false,
    count: 0,
    latestText: undefined,
    latestToken: undefined,
    failed: false
  }
}

export function setValue(slot: Slot, value: unknown): void {
  slot.value = value
  slot.hasValue = true
}

export function noteSecrets(state: ParseState, secrets: unknown): void {
  state.secrets ??= []
  state.secrets.push(secrets)
}

export function report({ problems }: ParseState, problem: Problem): void {
  const token = tokenOf(problem)
  if (token?.muted) return
  // A problem that stands behind the last one that can be shown is not worth its memory.
  const last = token && problems.length >= MAX_ISSUES ? tokenOf(problems[MAX_ISSUES - 1]!) : undefined
  if (!last || token!.index < last.index) problems.push(problem)
}

export function warn(state: ParseState, warning: Problem): void {
  state.warnings ??= []
  if (state.warnings.length < MAX_ISSUES) state.warnings.push(warning)
}

export function problemWith(
  state: ParseState,
  slot: Slot,
  token: ScannedToken | undefined,
  fault: ValueFault
): ValueProblem {
  return { ...fault, option: slot.option, table: token?.table ?? state.table, origin: slot.origin, token }
}

/** Marks a slot's value as bad, and says why. */
export function fail(
  state: ParseState,
  slot: Slot,
  token: ScannedToken | undefined,
  fault: ValueFault
): void {
  const problem = problemWith(state, slot, token, fault)
  slot.failed = true
  if (slot.inputProblems) slot.inputProblems.push(problem)
  else report(state, problem)
}
