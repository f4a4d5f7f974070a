import { readArgv } from '../../api/argv.js'
import { namesIn, segmentOf } from '../../engine/issues/names.js'
import { reportNotesOf } from '../../model/report-notes.js'
import type { Definition } from '../../model/types/definition.js'
import type { Issue } from '../../model/types/results.js'
import { displayOf } from '../process/display.js'
import type { Appearance } from '../types.js'
import { layOutReport } from './layout.js'

export interface ReportOptions extends Appearance {
  /** The words that were parsed. An issue from a parse knows them. For a copy, the default is the running script's. */
  argv?: readonly string[] | undefined
  /** To tell the options from their values, for issues that were copied or stored. An issue from a parse knows that itself. */
  definitions?: readonly Definition[] | undefined
  /** The name that the echoed line starts with. */
  program?: string | undefined
}

/**
 * Formats issues as `run` prints them: each problem, the command line with the fault underlined, and the hint.
 *
 * @param {Issue[]} issues - From `safeParse` or a `ParseError`. Warnings are taken too.
 * @param {object} options - `argv`, `definitions` (for copied issues), `program`, `width` and `color`.
 * @returns {string}
 */
export function formatIssues(issues: readonly Issue<string>[], options: ReportOptions = {}): string {
  const argv = readArgv(options.argv ?? (issues[0] && reportNotesOf(issues[0])?.readArgv()))
  const { definitions, program } = options
  const isCopied = issues.some(issue => !reportNotesOf(issue))
  const nameEnd = isCopied ? namesIn(argv, [segmentOf(argv, definitions ?? [])]) : undefined
  return layOutReport(issues, { argv, program, nameEnd }, displayOf(process.stderr, process.env, options))
}
