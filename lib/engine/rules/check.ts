import type { ParseState } from '../../model/state.js'
import type { Settings } from '../../model/types/definition.js'
import { isPromise, type Values } from '../../text/data.js'
import { unexpectedPromise } from '../definitions/definition-errors.js'
import { report } from '../values/state.js'

/** Runs the program's own `check`. */
export function runCheck(state: ParseState, check: NonNullable<Settings['check']>, values: Values): void {
  let answer: unknown
  try {
    answer = check(values as never)
  } catch (cause) {
    report(state, { kind: 'checkThrew', cause })
  }
  if (isPromise(answer)) throw unexpectedPromise(answer, 'Invalid parse options: check')
  if (typeof answer === 'string') report(state, { kind: 'checkFailed', message: answer })
}
