import type { Echo } from '../../model/config.js'
import type { ReportNotes } from '../../model/report-notes.js'
import { isWarning, reportNotesOf } from '../../model/report-notes.js'
import type { Issue } from '../../model/types/results.js'
import { LEFT_OUT } from '../../text/mask.js'
import { defaultMessages } from '../../text/messages.js'
import { printable, printableLines } from '../../text/printable.js'
import { paints } from '../../text/style.js'
import { displayWidth } from '../../text/width.js'
import { clip, hang, piecesOf } from '../../text/wrap.js'
import type { Display } from '../process/display.js'

export interface CommandLine {
  argv: readonly string[]
  program: string | undefined
  /** For the issues that were copied, and so do not know the names. */
  nameEnd?: ReportNotes['nameEnd'] | undefined
}

interface EchoedLine extends Pick<CommandLine, 'argv' | 'program'>, Pick<ReportNotes, 'nameEnd' | 'mark'> {}

const MARGIN = '  '
const NARROWEST = 20
const WIDEST_REPORT = 1000

/** Messages are wrapped only for a known width: in a log they are easier to search on one line. */
export function layOutReport(issues: readonly Issue<string>[], line: CommandLine, display: Display): string {
  const paint = paints(display.color)
  const width = Math.min(Math.max(display.width, NARROWEST), WIDEST_REPORT)
  const fitLine = (text: string, room: number, indent: number) =>
    display.isWidthKnown
      ? hang(
          piecesOf(text).flatMap(piece => split(piece, room - indent)),
          room,
          indent
        )
      : [text]
  const fit = (text: string, room: number, indent: number) =>
    printableLines(text)
      .split('\n')
      .flatMap((each, at) => fitLine(at > 0 && each ? MARGIN + each : each, room, indent))
  const reports = issues.map(issue => {
    const kind = isWarning(issue) ? 'warning' : 'error'
    const { messages, nameEnd, mark, inFile } = reportNotesOf(issue) ?? {
      messages: defaultMessages,
      inFile: undefined,
      nameEnd: line.nameEnd ?? (() => 0),
      mark: 'value' in issue ? undefined : LEFT_OUT
    }
    const label = `${messages[kind]}:`
    const [first, ...others] = fit(
      `${label} ${inFile?.shorten(issue.message) ?? issue.message}`,
      width,
      MARGIN.length * 2
    )
    const lines = [
      paint[kind](first!.slice(0, label.length)) + paint.heading(first!.slice(label.length)),
      ...others.map(paint.heading)
    ]
    const underline = (parts: Echo, margin: string) => {
      const [before, fault, after] = windowed(parts, width - margin.length)
      const carets = '^'.repeat(Math.max(1, displayWidth(fault)))
      lines.push(
        margin + before + fault + after,
        margin + ' '.repeat(displayWidth(before)) + paint[kind](carets)
      )
    }
    if (issue.index !== undefined && issue.index < line.argv.length)
      underline(echo({ ...line, nameEnd, mark }, issue, issue.index, width), MARGIN)
    if (inFile) {
      lines.push(`${MARGIN}${printable(inFile.label)}:${inFile.line}:${inFile.column}`)
      underline(lineOfFile(inFile.quote()), MARGIN + MARGIN)
    }
    const hint = issue.hint ? fit(printable(issue.hint), width - MARGIN.length, 0) : []
    return `${[...lines, ...hint.map(text => MARGIN + paint.literal(text))].join('\n')}\n`
  })
  // The words of a run that is left out would each get the same report.
  return [...new Set(reports)].join('\n')
}

/** Cuts a user's word that is wider than a line. */
function split(piece: string, width: number): string[] {
  const parts: string[] = []
  let left = piece
  while (displayWidth(left.trimEnd()) > width) {
    parts.push(clip(left.slice(0, width * 8), width, 'start'))
    left = left.slice(parts.at(-1)!.length)
  }
  return [...parts, left]
}

function lineOfFile([before, fault, after]: Echo): Echo {
  return [before.trimStart(), fault, after.trimEnd()].map(part =>
    printable(part.replaceAll('\t', ' '))
  ) as Echo
}

/** The line around the fault. It reads only as far as a window could show, however long the line is. */
function echo(line: EchoedLine, issue: Issue<string>, index: number, width: number): Echo {
  const reach = width * 4
  let [before, fault, after] = quoted(wordAtFault(line, index, issue), reach)
  // A run of words that are left out is one mark.
  const isLeftOut = (at: number) => line.nameEnd(at) === 0 && (at !== index || line.mark === LEFT_OUT)
  const otherWord = (at: number) => quoted([withoutValue(line, at, 0, Infinity), '', ''], reach).join('')
  let first = index - 1
  for (; first >= 0 && index - first < reach && before.length < reach; first--) {
    if (!isLeftOut(first) || !isLeftOut(first + 1)) before = `${otherWord(first)} ${before}`
  }
  if (first < 0 && line.program) before = `${printable(line.program)} ${before}`
  for (
    let next = index + 1;
    next < line.argv.length && next - index < reach && after.length < reach;
    next++
  ) {
    if (!isLeftOut(next) || !isLeftOut(next - 1)) after += ` ${otherWord(next)}`
  }
  return [before, fault, after]
}

/** A part of a word, with a mark for what in it is not a name. */
function withoutValue({ argv, nameEnd }: EchoedLine, index: number, from: number, to: number): string {
  const word = argv[index]!
  const end = Math.min(to, nameEnd(index))
  const hasValue =
    Math.max(from, end) < Math.min(to, word.length) || (word === '' && to === Infinity && from === 0)
  return word.slice(from, end) + (hasValue ? LEFT_OUT : '')
}

/** Where the fault is an option, its value is not shown either. */
function wordAtFault(line: EchoedLine, index: number, { start = 0, end = Infinity }: Issue<string>): Echo {
  const isName = start < line.nameEnd(index)
  const fault = isName
    ? withoutValue(line, index, start, end)
    : (line.mark ?? line.argv[index]!.slice(start, end))
  const after = fault.endsWith(LEFT_OUT) || end === 0 ? '' : withoutValue(line, index, end, Infinity)
  return [start > 0 ? withoutValue(line, index, 0, start) : '', fault, after]
}

/** Escaped, in quotes if it needs them, and no longer than a window could show. */
function quoted([start, middle, end]: Echo, reach: number): Echo {
  const parts = [
    middle === '' && end === '' ? start.slice(0, reach) : start.slice(-reach),
    middle.slice(0, reach),
    end.slice(0, reach)
  ]
  const [before, fault, after] = parts.map(printable) as Echo
  if (parts.join('') === '') return ['', "''", '']
  if (!parts.some(part => /\s/.test(part))) return [before, fault, after]
  const quote = parts.some(part => part.includes("'")) ? '"' : "'"
  return [quote + before, fault, after + quote]
}

function windowed([before, fault, after]: Echo, width: number): Echo {
  const [left, middle, right] = [before, fault, after].map(displayWidth) as [number, number, number]
  if (left + middle + right <= width) return [before, fault, after]
  // The fault comes first, but leaves a quarter of the line to show where it stands.
  const faultRoom = Math.min(middle, width - Math.min(left + right, Math.floor(width / 4)))
  const unused = width - faultRoom
  const isCut = faultRoom < middle
  const leftRoom = Math.min(left, isCut ? unused : Math.max(Math.ceil(unused / 2), unused - right))
  const shownBefore = left > leftRoom ? `…${clip(before, leftRoom - 1, 'end')}` : before
  const room = width - displayWidth(shownBefore)
  if (isCut && middle + Math.min(right, 1) > room) return [shownBefore, clip(fault, room - 1, 'start'), '…']
  return [shownBefore, fault, right > room - middle ? `${clip(after, room - middle - 1, 'start')}…` : after]
}
