import type { Strays } from '../records.js'
import { report } from './slots.js'

export const REFUSE_STRAYS: Strays = {
  option(run, token) {
    report(run, { code: 'UNKNOWN_OPTION', token })
  },
  word(run, token) {
    report(run, { code: 'UNKNOWN_VALUE', token, value: token.text })
  }
}

/** `partial` and `stopAtFirstUnknown`. */
export const PASS_STRAYS_ON: Strays = {
  option(run, token) {
    run.unknown.push(token.text)
  },
  word(run, token) {
    // The next parser must not read these words as options either.
    if (run.terminator >= 0 && !run.terminatorPassed) {
      run.unknown.push('--')
      run.terminatorPassed = true
    }
    run.unknown.push(token.text)
  }
}
