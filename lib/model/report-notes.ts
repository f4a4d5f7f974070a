// What a report needs to know of an issue's parse.
import type { Messages } from '../text/messages.js'
import type { Echo } from './config.js'
import type { Issue } from './types/results.js'

export interface PlaceInFile {
  readonly label: string
  readonly line: number
  readonly column: number
  /** A function, so that inspecting an issue shows nothing of the file. */
  quote(): Echo
}

export interface ReportNotes {
  /** A function, so that inspecting an issue shows no secret. */
  readArgv(): readonly string[]
  /** How much of a word is a name. */
  nameEnd(index: number): number
  /** What stands for the argument at fault, if that is not shown. */
  readonly mark: string | undefined
  readonly messages: Messages
  /** Where a config file has the fault. Above that place the message need not name the file, so `shorten` drops it. */
  readonly inFile: (PlaceInFile & { shorten(message: string): string }) | undefined
}

/** Registered, so that both module formats read it. */
const REPORT_NOTES = /* @__PURE__ */ Symbol.for('argdef.reportNotes')

export function withReportNotes(issue: Issue, notes: ReportNotes): Issue {
  return Object.defineProperty(issue, REPORT_NOTES, { value: notes })
}

export function reportNotesOf(issue: Issue<string>): ReportNotes | undefined {
  return (issue as { [REPORT_NOTES]?: ReportNotes })[REPORT_NOTES]
}

export function isWarning({ code }: Issue<string>): boolean {
  return ['DEPRECATED', 'DUPLICATE_KEY', 'UNKNOWN_KEY', 'IGNORED_FILE'].includes(code)
}
