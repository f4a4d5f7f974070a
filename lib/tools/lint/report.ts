// Prints what was found in one line.

import { displayOf } from '../../cli/process/display.js'
import { layOutReport } from '../../cli/reports/layout.js'
import { warningsText } from '../../cli/reports/run-reports.js'
import type { Output } from '../../cli/types.js'
import { toIssues, warningsOf } from '../../engine/issues/issues.js'
import type { CheckedLine } from './check-line.js'
import { reveal } from './placeholders.js'

/** The warnings and the report that the program itself would print. It is empty for a line that is in order. */
export function reportOf({ route, state, faults, warning }: CheckedLine, stream: Output): string {
  const warnings = warningsText(route, warningsOf(state), () => displayOf(stream))
  const issues = toIssues(state, faults)
  // The issues are changed in place, because a copy would no longer know where the secrets are.
  for (const issue of issues)
    Object.assign(issue, { message: reveal(issue.message), hint: issue.hint && reveal(issue.hint) })
  const line = { argv: route.argv.map(reveal), program: route.segments[0]!.command.spec.name }
  return (
    (warning ? `warning: ${reveal(warning)}\n` : '') +
    warnings +
    layOutReport(issues, line, displayOf(stream))
  )
}
