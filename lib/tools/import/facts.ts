// Finds what a description states about its option: choices, a default, a variable, that it repeats.
import { type Repetition, repetitionOf } from './repetition.js'
import { splitWords } from './words.js'

export interface Facts {
  /** The description without the remarks that became fields. */
  description: string
  choices?: string[] | undefined
  /** As written, with its quotes. It may be prose, such as "the current directory". */
  defaultText?: string | undefined
  env?: string | undefined
  required?: boolean
  repetition?: Repetition
  /** The type in a remark such as `[string]`. */
  typeName?: string | undefined
  /** It has a remark that only an option with a value would have. */
  impliesValue?: boolean
}

/** A remark is short. The limit bounds the work on each. */
const LONGEST_REMARK = 4000
const KEY =
  /(?:^|[,;] )(default(?: value)?(?:: ?|=| is |s to | )|(?:choices|possible values|env|env var|preset): |required(?=$|[,;])|repeatable(?=$|[,;]))/gi
const TYPE_NAME = /^\[(boolean|string|number|array|count)\]$/
/** A line of its own, such as `type: boolean` or `default: mid`. */
const TYPE_LINE = /^type: (boolean|string|number)$/i
const DEFAULT_LINE = /^default: (\S+?)\.?$/i

/** `letters` are the short spellings of the option that the lines describe. */
export function readFacts(lines: string[], letters: string[] = []): Facts {
  const text = joinLines(lines)
  // A line that starts "can be given twice" is a clause of its own, even with no stop before it.
  const clauses = joinLines(lines.map(line => (/^(?:can|may) be /.test(line) ? `; ${line}` : line)))
  const facts: Facts = { description: text, repetition: repetitionOf(clauses, letters) }
  readRemarks(text, facts)
  facts.defaultText ??= /\b[Dd]efault(?:: |s to )([^\s()[\]]{1,200}?)\.?$/.exec(text.slice(-220))?.[1]
  for (const line of lines) {
    facts.typeName ??= TYPE_LINE.exec(line)?.[1]
    facts.defaultText ??= DEFAULT_LINE.exec(line)?.[1]
  }
  facts.choices ??= bulletedChoices(lines)
  return facts
}

function joinLines(lines: string[]): string {
  // Python's wrapping also breaks lines after the hyphen of a compound word.
  const parts = lines.map(line => (/[a-z]-$/.test(line.slice(-2)) ? line : `${line} `))
  return parts.join('').replace(/ {2,}/g, ' ').trimEnd()
}

/** Reads each `(...)` and `[...]`, and takes those that end the description off it. */
function readRemarks(text: string, facts: Facts): void {
  if (!/[[(]/.test(text)) return
  const start = Math.max(0, text.length - LONGEST_REMARK)
  let atEnd = true
  for (const word of splitWords(maskQuotes(text.slice(start))).reverse()) {
    const from = start + word.start
    const remark = text.slice(from, from + word.text.length).replace(/[.,;]$/, '')
    const isWhollyRead: boolean = /^[[(].*[\])]$/s.test(remark) && readRemark(remark, facts)
    atEnd &&= isWhollyRead
    if (atEnd) facts.description = text.slice(0, from).trimEnd()
  }
}

/** Hides brackets and commas in quotes, keeping every offset. */
function maskQuotes(text: string): string {
  return text.replace(/(?<=[ [=])"(?:[^"\\]|\\.){0,500}"(?=[,;)\]])/g, quoted => '"'.repeat(quoted.length))
}

/** Returns whether the fields say all that the remark does. */
function readRemark(remark: string, facts: Facts): boolean {
  const typeName = TYPE_NAME.exec(remark)?.[1]
  if (typeName) {
    facts.typeName = typeName
    return true
  }
  const body = remark.slice(1, -1)
  const keys = [...maskQuotes(remark).slice(1, -1).matchAll(KEY)]
  let isWhollyRead = keys[0]?.index === 0
  keys.forEach((match, at) => {
    const key = match[1]!.toLowerCase()
    const text = body.slice(match.index + match[0].length, keys[at + 1]?.index).trim()
    if (key === 'required') facts.required = true
    else if (key === 'repeatable') facts.repetition = 'stated'
    else if (key.startsWith('env')) facts.env = /^[A-Za-z_]\w*(?==|$)/.exec(text)?.[0]
    else if (key.startsWith('default')) {
      facts.defaultText ??= text
      facts.impliesValue ||= remark.startsWith('[default: ') && /^["[\d]/.test(text)
      isWhollyRead &&= literalOf(text) !== undefined
    } else if (key.startsWith('preset')) isWhollyRead = false
    else {
      facts.choices = listOf(text)
      facts.impliesValue ||= remark.startsWith('[choices: ')
      isWhollyRead &&= facts.choices !== undefined
    }
  })
  return isWhollyRead
}

/** The value that a quoted text or a single word stands for. */
export function literalOf(text: string): string | undefined {
  if (text.length > LONGEST_REMARK) return undefined
  if (/^"(?:[^"\\]|\\.)*"$/.test(text)) {
    try {
      return JSON.parse(text) as string
    } catch {
      return text.slice(1, -1)
    }
  }
  if (/^['`][^']*['`]$/.test(text)) return text.slice(1, -1)
  return /^[^\s"'<$[][^\s"']*$/.test(text) ? text : undefined
}

/** The items of `a, b, c` or `"a", "b"`, if each is a plain value. `readBare` reads one without quotes. */
export function listOf(text: string, readBare = literalOf): string[] | undefined {
  const items: string[] = []
  let start = 0
  for (const masked of maskQuotes(` ${text},`).slice(1, -1).split(',')) {
    const written = text.slice(start, start + masked.length).trim()
    const item = written.startsWith('"') ? literalOf(written) : readBare(written)
    if (item === undefined || item === '...' || item === 'etc.') return undefined
    items.push(item)
    start += masked.length + 1
  }
  return items
}

/** "Possible values:" above lines such as "- fast: Skip the checks". */
function bulletedChoices(lines: string[]): string[] | undefined {
  const heading = lines.indexOf('Possible values:')
  if (heading < 0) return undefined
  const choices = lines.slice(heading).flatMap(line => /^- ([^\s:]+)(?::|$)/.exec(line)?.[1] ?? [])
  return choices.length > 0 ? choices : undefined
}
