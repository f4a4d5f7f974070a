// Prints what was found in one line.

import { displayOf } from '../../cli/process/display.js'
import { layOutReport } from '../../cli/reports/layout.js'
import { warningsText } from '../../cli/reports/run-reports.js'
import type { Output } from '../../cli/types.js'
import { toIssues, warningsOf } from '../../engine/issues/issues.js'
import type { CheckedLine } from './check-line.js'
import { revealPrintable } from './placeholders.js'

/** The warnings and the report that the program itself would print. It is empty for a line that is in order. */
export function reportOf({ route, state, faults, warning }: CheckedLine, stream: Output): string {
  const warnings = warningsText(route, warningsOf(state), () => displayOf(stream))
  const line = { argv: route.argv, program: route.segments[0]!.command.spec.name }
  const report = layOutReport(toIssues(state, faults), line, displayOf(stream))
  return revealPrintable((warning ? `warning: ${warning}\n` : '') + warnings + report)
}
