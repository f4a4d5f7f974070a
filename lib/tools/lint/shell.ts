// Reads shell text one statement at a time. A block may hold output and prose too, which must not
// spoil the statements around them.
import { type Command, forEachChild, parse, type Statement, type SyntaxNode } from 'unbash'
import { MAX_NESTING } from '../../model/limits.js'
import { withoutNotation } from './notation.js'
import { type Word, wordOf } from './words.js'

/** One call of some program, without its redirections. */
export interface Call {
  /** The place of its first line in the block, from 0. */
  readonly line: number
  /** Its leading `VAR=x`, its name and its arguments. */
  readonly words: readonly Word[]
  /** Why a shell would not read it as it is meant. */
  readonly fault: string | undefined
  /** Whether it stands in a sentence, where it need not be whole. */
  readonly isFragment?: boolean
}

export interface Reading {
  readonly calls: Call[]
  /** The place of the line after the statement. */
  readonly next: number
}

interface Attempt {
  /** The text up to the end of the statement's last line. */
  readonly text: string
  readonly commands: Command[]
  readonly unclosed: { readonly what: string; readonly at: number } | undefined
  /** Whether more lines could complete it. */
  readonly isOpen: boolean
}

/** Each search for an end that never comes reads the rest of the block, so a block gets only a few. */
const MOST_FAILED_SEARCHES = 8
/** Each level of `$(…)` is read again. */
const DEEPEST_SUBSTITUTION = 4

/** `// a comment`, `=> a result`, and the second column of a table of commands. */
const REMARK = /^(?: +(?:\/\/|[=-]>|→)(?: |$)| {2,}[A-Z][a-z]+ [a-z])/

const NO_BREAK_SPACE = '\u00a0'

export class ShellReader {
  private readonly lines: readonly string[]
  private failedSearches = 0

  constructor(lines: readonly string[]) {
    this.lines = lines
  }

  /** Reads the statement that starts at the line `from`, and ends before `limit` at the latest. */
  read(from: number, limit: number): Reading {
    const maySearch = this.failedSearches < MOST_FAILED_SEARCHES
    /** What the statement is if its end never comes. */
    let shortest: Attempt | undefined
    // Doubling keeps the time linear in the statement's length.
    for (let count = 1; ; count *= 2) {
      const latest = attempt(this.lines.slice(from, Math.min(from + count, limit)).join('\n'))
      if (!latest.isOpen) return readingOf(latest, from)
      if (!latest.text.endsWith('\\')) shortest ??= latest
      if (from + count < limit && (maySearch || !shortest)) continue
      if (count > 1) this.failedSearches++
      return readingOf(shortest ?? latest, from)
    }
  }
}

function attempt(lines: string): Attempt {
  const unreadable = { text: lines, commands: [], unclosed: undefined, isOpen: true }
  try {
    // With no line break after it, a last backslash would be an argument.
    return nestsTooDeep(lines) ? unreadable : firstStatementOf(withoutNotation(`${lines}\n`))
  } catch (error) {
    // Keywords too can nest deeper than the stack.
    if (error instanceof RangeError) return unreadable
    throw error
  }
}

/** The shell's reader takes quadratic time over thousands of open `$(` or `${`. */
function nestsTooDeep(text: string): boolean {
  let depth = 0
  for (const [bracket] of text.matchAll(/[(){}]/g)) {
    depth = bracket === '(' || bracket === '{' ? depth + 1 : Math.max(0, depth - 1)
    if (depth > MAX_NESTING) return true
  }
  return false
}

/** The first statement, with those that follow it on its last line. */
function firstStatementOf(source: string): Attempt {
  const { commands: statements, errors = [] } = parse(source)
  const found: Found = { commands: [], end: 0, hasOpenDocument: false }
  let end = source.indexOf('\n')
  let following: Statement | undefined
  for (const statement of statements) {
    if (statement.pos > end) following = statement
    if (following) break
    collect(statement, found, 0)
    if (found.end > end) end = source.indexOf('\n', Math.min(found.end, source.length - 1))
  }
  const error = errors.find(({ pos }) => pos < (following?.pos ?? Infinity))
  const what = /^unterminated (.*)/.exec(error?.message ?? '')?.[1]
  // The apostrophe of "it's done" must not swallow the lines below it.
  const isApostrophe = !!what && /^\w'(s|t|d|m|ll|re|ve)\b/.test(source.slice(error!.pos - 1, error!.pos + 4))
  const lacksEnd = !!error && !isApostrophe && !error.message.startsWith('unexpected')
  const isContinued = end === source.length - 1 && source.endsWith('\\\n')
  return {
    text: source.slice(0, end),
    commands: found.commands,
    unclosed: what ? { what, at: error!.pos } : undefined,
    isOpen: lacksEnd || found.hasOpenDocument || isContinued
  }
}

interface Found {
  readonly commands: Command[]
  /** The offset at which the last node ends. A here-document lies beyond its statement. */
  end: number
  hasOpenDocument: boolean
}

function collect(node: SyntaxNode, found: Found, depth: number): void {
  // The offsets in escaped backticks are those of another text.
  if (node.type === 'Script' && (node.source !== undefined || ++depth > DEEPEST_SUBSTITUTION)) return
  if (node.type === 'Command') found.commands.push(node)
  if (node.type === 'HereDocBody') return
  if (node.type === 'HereDoc' && !node.closing) found.hasOpenDocument = true
  found.end = Math.max(found.end, (node.type === 'HereDoc' && node.closing?.end) || node.end)
  forEachChild(node, child => collect(child, found, depth))
}

function readingOf({ text, commands, unclosed }: Attempt, from: number): Reading {
  const breaks = Array.from(text.matchAll(/\n/g), ({ index }) => index)
  let passed = 0
  const calls = commands
    .toSorted((a, b) => a.pos - b.pos)
    .map(command => {
      while (breaks[passed]! < command.pos) passed++
      const line = from + passed
      const words = wordsOf(command, text)
      if (unclosed && unclosed.at >= command.pos && unclosed.at < command.end)
        return { line, words, fault: `a ${unclosed.what} is never closed` }
      // The shell would look for a program of that whole name, so the line would pass unseen.
      if (command.name?.text.includes(NO_BREAK_SPACE))
        return {
          line,
          words: words.flatMap(splitAtNoBreakSpaces),
          fault: 'a no-break space stands for a space'
        }
      return { line, words, fault: undefined }
    })
  return { calls, next: from + breaks.length + 1 }
}

function splitAtNoBreakSpaces({ text, extent }: Word): Word[] {
  return text.split(NO_BREAK_SPACE).flatMap(piece => (piece ? { text: piece, extent } : []))
}

function wordsOf({ prefix, name, args }: Command, text: string): Word[] {
  // `ship(…)` is a call in some other language.
  if (!name || text[name.end] === '(') return []
  const words: Word[] = []
  for (const node of [...prefix, name, ...args]) {
    if (node.type === 'Assignment' && node.value.type === 'Word')
      words.push({ text: `${node.name}=${wordOf(node.value).text}`, extent: 'one' })
    if (node.type !== 'Word') continue
    words.push(wordOf(node))
    if (REMARK.test(text.slice(node.end, node.end + 100))) break
  }
  return words
}
