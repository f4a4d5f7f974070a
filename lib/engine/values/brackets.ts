// `--plugin [ a -x ]`: the words between the brackets are a command line of their own.

import { MAX_NESTING } from '../../model/limits.js'
import type { Problem, ValueFault } from '../../model/problem.js'
import type { ParseState, Slot } from '../../model/state.js'
import type { Table } from '../../model/table.js'
import type { BracketsToken } from '../../model/token.js'
import { holdsSecret } from '../definitions/secrets.js'
import { nestedTable } from '../definitions/shape.js'
import { addItem, REFUSED } from './add-value.js'
import { convertOnce } from './conversions.js'
import { addPending } from './promises.js'
import { fail, noteSecrets, report, warn, winningSlot } from './state.js'

/** The whole pipeline. It is passed in, since it also calls this stage. */
export type NestedParser = (outer: ParseState, table: Table, from: number, limit: number) => ParseState

export function addBrackets(
  state: ParseState,
  slot: Slot,
  token: BracketsToken,
  parseNested: NestedParser
): void {
  const fault = bracketFault(state.argv, token)
  if (fault) {
    fail(state, slot, token, fault)
    addItem(state, slot, REFUSED, token)
    return
  }
  const parseInside = () => parseNested(state, nestedTable(slot.option)!, token.index + 1, token.closeIndex)
  const inner = convertOnce(state, token, parseInside, token.text)
  if (holdsSecret(slot.option)) noteSecrets(state, slot.option.fields.secret ? inner.values : inner.secrets)
  for (const { id } of inner.table.options) addPending(slot, winningSlot(inner, id)?.pending)
  for (const warning of inner.warnings ?? []) warn(state, warning)
  if (inner.problems.length > 0) reportInner(state, slot, token, inner.problems)
  addItem(state, slot, inner.problems.length > 0 ? REFUSED : inner.values, token)
}

function bracketFault(
  argv: readonly string[],
  { index, closeIndex, text }: BracketsToken
): ValueFault | undefined {
  let depth = 0
  for (let at = index; at < closeIndex; at++) {
    if (argv[at] === ']') depth--
    else if (argv[at] === '[' && ++depth > MAX_NESTING) return { kind: 'nestedTooDeep' }
  }
  return argv[closeIndex] === ']' ? undefined : { kind: 'unclosedBracket', text }
}

function reportInner(state: ParseState, slot: Slot, token: BracketsToken, problems: Problem[]): void {
  if (slot.option.fields.secret) {
    fail(state, slot, token, { kind: 'invalidSecretBrackets' })
    return
  }
  slot.failed = true
  for (const problem of problems) {
    // A missing option has no place of its own, so it is shown at the bracket.
    report(
      state,
      (problem.kind === 'missingOption' || problem.kind === 'missingOneOf') && !problem.token
        ? { ...problem, token }
        : problem
    )
  }
}
