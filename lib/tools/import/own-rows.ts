// Undoes the wrapping of argdef's own help, whose indents each have one meaning.

import { displayWidth } from '../../text/width.js'
import { linesOf } from './lines.js'
import type { Line } from './records.js'
import { looksLikeOption } from './spelling.js'

const TERM_INDENTS = [2, 6]
const WRAPPED_TERM_INDENT = 4
const FORM_INDENT = 7
const DESCRIPTION_INDENT = 7
/** Scripts with no spaces, whose lines break between any two characters. */
const UNSPACED = /[\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uff60]/

export interface Row {
  section: string
  term: string
  description: string
  /** What stands below the description's remarks, as described choices do. */
  list: string
}

export interface Page {
  /** The first usage form. */
  usage: string
  rows: Row[]
  /** The lines of the introduction, the examples and the footer that start like an option. */
  unlisted: Line[]
}

export function readPage(text: string): Page {
  const page: Page = { usage: '', rows: [], unlisted: [] }
  for (const block of blocksOf(text)) {
    const bodyStart = block.findIndex(line => line.indent > 0)
    const title = unwrap(block.slice(0, Math.max(bodyStart, 0)).map(line => line.text))
    const isUsage = page.usage === '' && block[0]!.text.startsWith('Usage: ')
    if (isUsage) {
      const end = block.findIndex(line => line.indent === FORM_INDENT)
      page.usage = unwrap(block.slice(0, end < 0 ? undefined : end).map(line => line.text))
    } else if (page.usage !== '' && title.endsWith(':') && title !== 'Examples:') {
      readRows(block.slice(bodyStart), title.slice(0, -1), page.rows)
    } else {
      for (const line of block) if (looksLikeOption(line.text)) page.unlisted.push(line)
    }
  }
  return page
}

/** A block starts at the margin after a blank line. */
function blocksOf(text: string): Line[][] {
  const blocks: Line[][] = []
  let afterBlank = true
  for (const line of linesOf(text)) {
    if (line.text !== '') {
      if (blocks.length === 0 || (afterBlank && line.indent === 0)) blocks.push([])
      blocks.at(-1)!.push(line)
    }
    afterBlank = line.text === ''
  }
  return blocks
}

function readRows(lines: Line[], section: string, rows: Row[]): void {
  const wrapped: { term: string[]; description: string[]; column: number; list: string[] }[] = []
  for (const { indent, text } of lines) {
    const last = wrapped.at(-1)
    if (last && indent >= DESCRIPTION_INDENT) {
      const startsList = indent > last.column && last.description.at(-1)?.endsWith(']')
      last.column = indent
      if (startsList || last.list.length > 0) last.list.push(text)
      else last.description.push(text)
    } else if (last && indent === WRAPPED_TERM_INDENT && last.description.length === 0) last.term.push(text)
    else {
      const gap = text.indexOf('  ')
      // At any other indent this is another layout, which an empty term makes plain.
      const term = TERM_INDENTS.includes(indent) ? text.slice(0, gap < 0 ? undefined : gap) : ''
      const description = gap < 0 ? [] : [text.slice(gap).trimStart()]
      const column = indent + displayWidth(text) - displayWidth(description[0] ?? '')
      wrapped.push({ term: [term], description, column, list: [] })
    }
  }
  for (const { term, description, list } of wrapped)
    rows.push({ section, term: unwrap(term), description: unwrap(description), list: unwrap(list) })
}

function unwrap(lines: string[]): string {
  const needsSpace = (at: number) =>
    at > 0 && !(UNSPACED.test(lines[at - 1]!.slice(-1)) && UNSPACED.test(lines[at]![0] ?? ''))
  return lines.map((line, at) => (needsSpace(at) ? ` ${line}` : line)).join('')
}
