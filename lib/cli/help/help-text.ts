import { confineColor } from '../../text/colored.js'
import type { Messages } from '../../text/messages.js'
import { type Paints, paints } from '../../text/style.js'
import { displayWidth } from '../../text/width.js'
import { fill, hang, piecesOf, wrap } from '../../text/wrap.js'
import type { CompiledCommand } from '../commands/tree.js'
import type { Display } from '../process/display.js'
import type { HelpModel, Topic } from '../types.js'
import { plain, prose, type Row, sectionsOf } from './entries.js'
import { helpModel } from './help-model.js'

const INDENT = 2
const GAP = 2
/** The width of `-x, `, so that long spellings line up. */
const SHORT = 4
const SHORT_TERM = 12
const WIDEST_TERM = 36
const NARROWEST_DESCRIPTION = 30
/** Where a description starts when it stands under its term. */
const STACKED = 8

export function helpOf(command: CompiledCommand, display: Display, defaults: CompiledCommand[]): string {
  const model = helpModel(command, defaults)
  const usual = layOutHelp(model, display, command.messages)
  const text = String(
    command.spec.help
      ? command.spec.help(model, { text: usual, width: display.width, color: display.color })
      : usual
  )
  return text.endsWith('\n') ? text : `${text}\n`
}

function layOutHelp(model: HelpModel, { width, color }: Display, messages: Messages): string {
  const paint = paints(color)
  const heading = (title: string) => wrap(`${title.replace(/:$/, '')}:`, width).map(paint.heading)
  const sections = sectionsOf(model, true, messages, color)
  const options = sections.filter(({ rows }) => isOption(rows[0]!)).flatMap(({ rows }) => rows)
  const alignsLong = width >= 60 && options.some(row => isShort(row.names[0]!))
  const term = (row: Row) =>
    (alignsLong && isOption(row) && row.names[0]!.startsWith('--') ? ' '.repeat(SHORT) : '') +
    row.names.join(', ') +
    row.value
  // The groups of options share one column, and those of commands another.
  const optionColumn = options.length > 0 ? columnFor(options.map(term), width) : 0
  const commands = sections.filter(section => section.listsCommands).flatMap(({ rows }) => rows)
  const commandColumn = commands.length > 0 ? columnFor(commands.map(term), width) : 0
  const blocks = [
    introduction(model, width, paint),
    model.deprecated === undefined
      ? []
      : wrap(`[${plain(messages.deprecatedNote({ note: model.deprecated }))}]`, width).map(paint.note),
    usage(model, `${messages.usageHeading}: `, width, paint),
    ...sections.map(({ title, rows, listsCommands }) => {
      const column = listsCommands
        ? commandColumn
        : isOption(rows[0]!)
          ? optionColumn
          : columnFor(rows.map(term), width)
      return [...heading(title), ...rows.flatMap(row => layOutRow(row, term(row), column, width, paint))]
    }),
    model.examples.length > 0 ? [...heading(messages.examplesHeading), ...examples(model, width, paint)] : [],
    model.footer ? paragraphs(model.footer, width, paint) : []
  ]
  return `${blocks
    .filter(lines => lines.length > 0)
    .map(lines => lines.join('\n'))
    .join('\n\n')}\n`
}

function paragraphs(text: string, width: number, { color }: Paints): string[] {
  return confineColor(wrap(prose(text, color), width))
}

function isOption(row: Row): boolean {
  return row.names[0]!.startsWith('-') && !row.names[0]!.startsWith('-- ')
}

function isShort(spelling: string): boolean {
  return [...spelling].length === 2
}

function introduction(
  { invocation, version, description }: HelpModel,
  width: number,
  paint: Paints
): string[] {
  const title = version === undefined ? [] : wrap(plain(`${invocation} ${version}`), width).map(paint.heading)
  return [...title, ...(description ? paragraphs(description, width, paint) : [])]
}

function usage(model: HelpModel, label: string, width: number, paint: Paints): string[] {
  const margin = displayWidth(label)
  // An option stays with its value where the two fit a line.
  const pieces = (line: string) =>
    plain(line)
      .split(/(?<= )(?<!-\S* )|(?<= )(?![<[])/)
      .flatMap(piece => (displayWidth(piece) > width - margin - INDENT ? piecesOf(piece) : piece))
  return model.usage
    .flatMap(line => hang(pieces(line), width - margin, INDENT))
    .map((line, at) => (at === 0 ? `${paint.heading(label.trim())} ` : ' '.repeat(margin)) + line)
}

/** Where descriptions start. A term too wide for that has its description on the next line. */
function columnFor(terms: string[], width: number): number {
  const widths = terms.map(displayWidth)
  // A list of short names, such as commands, reads better in a narrow column than stacked.
  const narrowest = widths.every(each => each <= SHORT_TERM)
    ? NARROWEST_DESCRIPTION - 6
    : NARROWEST_DESCRIPTION
  const limit = Math.min(WIDEST_TERM, width - narrowest - INDENT - GAP, Math.floor(width * 0.4))
  const fitting = widths.filter(each => each <= limit)
  if (fitting.length < terms.length / 2) return STACKED
  return INDENT + fitting.reduce((widest, each) => Math.max(widest, each)) + GAP
}

function layOutRow(row: Row, term: string, column: number, width: number, paint: Paints): string[] {
  const margin = ' '.repeat(INDENT)
  const termLines = hang(piecesOf(term), width - INDENT, INDENT)
  const lines = termLines.map(
    line => margin + line.replace(/(?<=^|\s)[^\s,<[]\S*?(?=,?(\s|$)|\[?=)/g, paint.literal)
  )
  const text = [...describe(row, width - column, paint), ...choiceLines(row, width - column, paint)]
  const padding = column - INDENT - displayWidth(term)
  const sharesLine =
    termLines.length === 1 &&
    padding >= GAP &&
    text[0] !== undefined &&
    displayWidth(text[0]) <= width - column
  if (sharesLine) lines[0] += ' '.repeat(padding) + text.shift()
  // A URL that is too long for the column moves left rather than run over the edge.
  const indent = (line: string) =>
    ' '.repeat(Math.max(INDENT + SHORT + 1, Math.min(column, width - displayWidth(line))))
  return [...lines, ...text.map(line => (line ? indent(line) + line : ''))]
}

/** The notes follow the description's last line, and each stays in one piece where it can. */
function describe({ description, notes }: Row, width: number, paint: Paints): string[] {
  const lines = description ? confineColor(wrap(description, width)) : []
  if (notes.length === 0) return lines
  const pieces = notes
    .map(note => `[${note}] `)
    .flatMap(note => (displayWidth(note) > width + 1 ? piecesOf(note) : note))
    .map(piece => piece.replace(/\S(.*\S)?/, paint.note))
  const last = lines.pop()
  return [...lines, ...fill(last ? [`${last} `, ...pieces] : pieces, width)]
}

function choiceLines({ choices = [] }: Row, width: number, paint: Paints): string[] {
  const widest = choices.reduce((most, { name }) => Math.max(most, displayWidth(name)), 0)
  const column = INDENT + Math.min(widest, Math.floor(width / 3)) + GAP
  return choices.flatMap(({ name, description }) => {
    const term = ' '.repeat(INDENT) + paint.literal(name)
    const padding = ' '.repeat(Math.max(GAP, column - INDENT - displayWidth(name)))
    return description ? confineColor(hang([term + padding, ...piecesOf(description)], width, column)) : term
  })
}

export function topicText({ text }: Topic, { width, color }: Display): string {
  return `${paragraphs(text, width, paints(color)).join('\n')}\n`
}

function examples(model: HelpModel, width: number, paint: Paints): string[] {
  const isSpaced = model.examples.some(example => example.description)
  return model.examples
    .flatMap(({ command, description }, at) => [
      ...(isSpaced && at > 0 ? [''] : []),
      ...(description
        ? paragraphs(description, width - INDENT - 2, paint).map(line => paint.note(`# ${line}`))
        : []),
      // It is never wrapped, since a pasted copy would run without its end.
      ...confineColor(
        prose(command, paint.color)
          .split('\n')
          .map(line => line.trimEnd())
      )
    ])
    .map(line => line && ' '.repeat(INDENT) + line)
}
