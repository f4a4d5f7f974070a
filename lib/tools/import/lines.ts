// Turns what a terminal would be sent into the lines that it would show.
import type { Line } from './records.js'

const TAB_STOP = 8
/** No layout has a column this far out, and expanding every tab would multiply the text's size. */
const LAST_TAB_STOP = 200

export function withoutStyling(text: string): string {
  return text
    .replace(/^\ufeff/, '')
    .replace(/\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b\[[0-?]*[ -/]*[@-~]|\x1b\([0-B]/g, '')
    .replace(/[^\n]\x08/g, '')
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replaceAll('\u00a0', ' ')
}

export function* linesOf(text: string): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const newline = text.indexOf('\n', start)
    const end = newline < 0 ? text.length : newline
    const whole = expandTabs(text.slice(start, end).trimEnd())
    const content = whole.trimStart()
    yield { number, indent: whole.length - content.length, text: content }
    start = end + 1
  }
}

function expandTabs(line: string): string {
  let expanded = ''
  let start = 0
  for (let tab = line.indexOf('\t'); tab >= 0 && expanded.length < LAST_TAB_STOP; ) {
    expanded += line.slice(start, tab)
    const width = TAB_STOP - (expanded.length % TAB_STOP)
    // A tab between words parts two columns even where it is only one space wide.
    expanded += ' '.repeat(width === 1 && expanded.trim() !== '' ? 2 : width)
    start = tab + 1
    tab = line.indexOf('\t', start)
  }
  return start === 0 ? line : expanded + line.slice(start).split('\t').join('  ')
}
