// Sorts the lines of a help text into usage, headings, entries and prose, by their indentation.
import type { Entry, Line, Outline, Report } from './records.js'
import { readSignature } from './signature.js'
import { looksLikeOption } from './spelling.js'
import { operandName } from './usage.js'

const USAGE = /^(?:usage|synopsis)(?: ?:|$)|\. {1,2}usage:$/i
const OPERANDS_HEADING = /^(?:positional )?(?:arguments|args|positionals)$|^available positional items$/i
const COMMANDS_HEADING = /commands$/i
/** What follows these is samples, even where it starts with a hyphen. */
const EXAMPLES_HEADING = /^(?:usage )?examples?\b| is one of$/i
const PLAIN_HEADING = /^(?:(?:available |where )?(?:options|flags)(?: are| include)?|optional arguments)$/i
/** An option with its description in a second column, perhaps behind a bullet, a frame or a heading. */
const ROW =
  /^(?:[^\w\s-] {1,8}|[\w ]{1,30}: {1,8})?(?:--?[a-z][\w-]{0,40}(?:[ =][^\s-]\S{0,40})?,? ){1,3}(?<!\. ) +\S/i
/** `-p  Pipe   -l  List` and `-c Create  -t List` */
const FURTHER_OPTION = /\S {2,40}--?\w[\w-]{0,40} {2}|[^.:] {2}-\w [A-Z][a-z]/
const LONGEST_HEADING = 100
/** Far beyond any real usage, whose nested brackets are slow to read. */
const LONGEST_USAGE = 100_000
/** The width of `-x, `, by which an option with no letter is set further in. */
const LETTER_WIDTH = 4
/** The width of `Usage: `, under which a form is wrapped. */
const USAGE_WIDTH = 7

/** The entry that further lines may belong to. */
interface OpenEntry {
  entry: Entry
  /** Where its description stands, once that is known. */
  column: number
  /** `alone`: only a spelling that has its line to itself. */
  expectsSpellings: boolean | 'alone'
}

export function readOutline(lines: Iterable<Line>, report: Report): Outline {
  const reader = new OutlineReader(report)
  for (const line of lines) reader.read(line)
  return reader.outline
}

function hasGap({ text }: Line): boolean {
  return /[^.] {2}|\.\.\. {2}| : /.test(text)
}

function isFurtherSpelling({ expectsSpellings }: OpenEntry, { text }: Line): boolean {
  return expectsSpellings === 'alone' ? /^--[\w-]+$/.test(text) : expectsSpellings && looksLikeOption(text)
}

function firstWord({ text }: Line): string {
  return text.split(' ', 1)[0]!
}

class OutlineReader {
  readonly outline: Outline = { usage: [], options: [], operands: new Map(), hasCommands: false }
  private section: 'usage' | 'operands' | 'examples' | 'other' = 'other'
  private open: OpenEntry | undefined
  private group: string | undefined
  /** The line above, if it was prose or a heading. */
  private prose: Line | undefined
  private afterBlank = true
  private usageIsEmpty = false
  private usageLength = 0
  private program = ''
  /** The last columns in which a description began, a description went on, and `-x, --long` had its long spelling. */
  private descriptionColumn = -1
  private wrapColumn = -1
  private longColumn = -1

  constructor(private readonly report: Report) {}

  read(line: Line): void {
    if (line.text === '') this.prose = undefined
    else if (this.open && isFurtherSpelling(this.open, line)) this.readOption(line, this.open)
    else if (this.open && this.continues(this.open, line)) this.addDescription(this.open, line)
    else this.readFresh(line)
    this.afterBlank = line.text === ''
  }

  private readFresh(line: Line): void {
    const { text } = line
    this.open = undefined
    if (this.section === 'usage' && !this.continuesUsage(line)) this.section = 'other'
    const usage = USAGE.exec(text)
    if (usage && !looksLikeOption(text)) {
      this.section = 'usage'
      this.usageIsEmpty = true
      this.addUsage({ ...line, text: text.slice(usage.index + usage[0].length).trimStart() })
    } else if (this.section === 'usage' || (text.startsWith('[-') && this.section !== 'examples'))
      this.addUsage(line)
    else if (looksLikeOption(text)) {
      if (this.isProse(line))
        this.skip(line, 'it stands in running text or an example, not in a list of options')
      else this.readOption(line)
    } else if (/^--? {2}/.test(text)) this.openEntry(line, text.search(/[^- ]|$/))
    else if (this.section === 'operands' && line.indent > 0) this.readOperand(line)
    else this.readProse(line)
  }

  private addUsage(line: Line): void {
    if (line.text === '') return
    this.usageLength += line.text.length
    if (this.usageLength > LONGEST_USAGE) this.report(line, 'the usage is too long to be read')
    else this.outline.usage.push(line)
    if (this.usageIsEmpty) this.program = firstWord(line)
    this.usageIsEmpty = false
  }

  private continuesUsage(line: Line): boolean {
    if (looksLikeOption(line.text)) {
      return !this.afterBlank && !this.usageIsEmpty && !hasGap(line) && line.indent >= USAGE_WIDTH
    }
    if (line.text.endsWith(':')) return false
    if (this.usageIsEmpty || this.afterBlank) return this.usageIsEmpty
    return line.indent >= USAGE_WIDTH || /^(?:or\b|[[<])/.test(line.text) || firstWord(line) === this.program
  }

  /** Whether a line goes on with the description above, even if it starts with a hyphen. */
  private continues({ entry, column }: OpenEntry, line: Line): boolean {
    const { indent } = line
    const depth = indent - entry.line.indent
    // Some texts put the description below its option, with no further indent.
    const isFlush = depth === 0 && (column === Infinity || column === indent) && !this.afterBlank
    if (depth <= 0) return isFlush && !looksLikeOption(line.text) && !line.text.endsWith(':') && !hasGap(line)
    if (!looksLikeOption(line.text)) return !this.afterBlank || indent >= column || column === Infinity
    if (indent >= column) return depth > LETTER_WIDTH || !(hasGap(line) || indent === this.longColumn)
    if (hasGap(line) || indent === this.longColumn) return false
    return indent === this.wrapColumn || (depth > LETTER_WIDTH + 1 && !this.afterBlank)
  }

  private addDescription(open: OpenEntry, line: Line): void {
    if (open.entry.description.length === 0) this.descriptionColumn = line.indent
    if (looksLikeOption(line.text) && ROW.test(line.text))
      this.report(line, 'it was read as part of the description above it')
    open.entry.description.push(line.text)
    open.column = Math.min(open.column, line.indent)
    open.expectsSpellings = false
    this.wrapColumn = line.indent
  }

  /** Whether a line starts with a hyphen only because a sentence or a command was wrapped there. */
  private isProse(line: Line): boolean {
    const { prose } = this
    if (this.section === 'examples') return !(this.afterBlank && hasGap(line))
    if (prose?.text.endsWith('\\')) return true
    if (hasGap(line)) return false
    if (prose?.text.endsWith('|')) return true
    if (line.indent === 0 && (this.outline.options.at(-1)?.line.indent ?? 0) > 0) return true
    return prose !== undefined && prose.indent === line.indent && !prose.text.endsWith(':')
  }

  private skip(line: Line, reason: string): void {
    this.report(line, reason)
    this.prose = line
  }

  private readOption(line: Line, unfinished?: OpenEntry): void {
    const signature = readSignature(line, this.descriptionColumn)
    // Even a line that is not understood has a description, which must not be taken for options.
    const open = this.openEntry(line, signature?.descriptionStart ?? line.text.length, unfinished?.entry)
    if (!signature) {
      this.report(line, 'its spellings and values are not in a known form')
      return
    }
    const { entry } = open
    if (entry.spellings.length === 0) this.outline.options.push(entry)
    for (const spelling of signature.spellings) entry.spellings.push(spelling)
    open.expectsSpellings = signature.continues || (signature.mayContinue && 'alone')
    const long = /^-[^-],? +(?=--)/.exec(line.text)
    if (long && signature.spellings.length > 1) this.longColumn = line.indent + long[0].length
    if (signature.mayHideValue)
      this.report(line, 'it was read as a flag, but the word after it may name a value')
    if (FURTHER_OPTION.test(line.text.slice(Math.max(0, signature.descriptionStart - 3))))
      this.report(line, 'only the first option on the line was read')
    this.section = 'other'
  }

  private readOperand(line: Line): void {
    const gap = line.text.search(/ {2}[^ ]/)
    const { entry } = this.openEntry(line, gap < 0 ? line.text.length : gap + 2)
    this.outline.operands.set(operandName(gap < 0 ? line.text : line.text.slice(0, gap)), entry)
  }

  private openEntry(line: Line, descriptionStart: number, unfinished?: Entry): OpenEntry {
    const entry = unfinished ?? { line, spellings: [], description: [], group: this.group }
    this.open = { entry, column: Infinity, expectsSpellings: false }
    this.prose = undefined
    if (descriptionStart < line.text.length) {
      entry.description.push(line.text.slice(descriptionStart))
      this.open.column = line.indent + descriptionStart
      if (' =:'.includes(line.text[descriptionStart - 2]!)) this.descriptionColumn = this.open.column
    }
    return this.open
  }

  private readProse(line: Line): void {
    const { text } = line
    this.prose = line
    if (this.section !== 'examples' && ROW.test(text))
      this.report(line, 'it was read as text, not as an option')
    if (!this.isHeading(line)) return
    const heading = text.endsWith(':') ? text.slice(0, -1).trimEnd() : text
    if (OPERANDS_HEADING.test(heading)) this.section = 'operands'
    else this.section = EXAMPLES_HEADING.test(heading) ? 'examples' : 'other'
    if (COMMANDS_HEADING.test(heading)) this.outline.hasCommands = true
    // "FORMAT is one of:" opens a list of values within a group.
    if (/^[A-Z]{2,} (?:is|can|may) /.test(heading)) return
    this.group =
      PLAIN_HEADING.test(heading) || this.section !== 'other' || heading === '' ? undefined : heading
  }

  private isHeading(line: Line): boolean {
    const { text, indent } = line
    if (text.length > LONGEST_HEADING || hasGap(line)) return false
    if (this.section === 'examples' && indent > 1) return false
    if (text.endsWith(':')) return true
    // "Commit message options", but not the program's own description above the usage.
    const isTitle = /^\p{Lu}[^.,:;]*$/u.test(text) && text.split(' ').length <= 6
    const isKnown = PLAIN_HEADING.test(text) || /(?:options|flags)$/i.test(text)
    return (
      isTitle &&
      indent <= 1 &&
      this.afterBlank &&
      (isKnown || text === text.toUpperCase() || this.outline.options.length > 0)
    )
  }
}
