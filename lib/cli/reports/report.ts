import { readArgv } from '../../api/argv.js'
import { secretsOfLine } from '../../engine/issues/bare-line.js'
import type { ReportNotes } from '../../model/report-notes.js'
import { reportNotesOf } from '../../model/report-notes.js'
import type { Definition } from '../../model/types/definition.js'
import type { Issue } from '../../model/types/results.js'
import { MASK } from '../../text/mask.js'
import { displayOf } from '../process/display.js'
import type { Appearance } from '../types.js'
import { layOutReport } from './layout.js'

export interface ReportOptions extends Appearance {
  /** The words that were parsed. An issue from a parse knows them. For a copy, the default is the running script's. */
  argv?: readonly string[] | undefined
  /** To mask secrets in the echoed line of issues that were copied or stored. An issue from a parse knows them itself. */
  definitions?: readonly Definition[] | undefined
  /** The name that the echoed line starts with. */
  program?: string | undefined
}

/**
 * Formats issues as `run` prints them: each problem, the command line with the fault underlined, and the hint.
 *
 * @param {Issue[]} issues - From `safeParse` or a `ParseError`. Warnings are taken too.
 * @param {object} options - `argv`, `definitions` (to mask the secrets of copied issues), `program`, `width` and `color`.
 * @returns {string}
 */
export function formatIssues(issues: readonly Issue<string>[], options: ReportOptions = {}): string {
  const argv = readArgv(options.argv ?? (issues[0] && reportNotesOf(issues[0])?.readArgv()))
  const { definitions, program } = options
  const isCopied = issues.some(issue => !reportNotesOf(issue))
  const hiddenIn = isCopied ? secretsOfCopies(issues, argv, definitions ?? []) : undefined
  const display = displayOf(process.stderr, process.env, options)
  return layOutReport(issues, { argv, program, hiddenIn }, display)
}

/** The parse is gone, so the line is read again. A value that its own issue leaves out is a secret too. */
function secretsOfCopies(
  issues: readonly Issue<string>[],
  argv: readonly string[],
  definitions: readonly Definition[]
): ReportNotes['hiddenIn'] {
  const { hiddenIn } = secretsOfLine(argv, definitions)
  const withheld = issues.filter(issue => /^(INVALID|UNKNOWN)_VALUE$/.test(issue.code) && !('value' in issue))
  return index => {
    const start = withheld.find(issue => issue.index === index)?.start
    return hiddenIn(index) ?? (start === undefined ? undefined : { start, mark: MASK })
  }
}
