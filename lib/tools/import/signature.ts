// Reads the start of an option's line, `-o, --output FILE`, and finds where its description begins.
import type { Line, Spelling } from './records.js'
import { looksLikeOption, readSpelling } from './spelling.js'
import { splitWords, type Word } from './words.js'

/** Room for a long list of choices. It bounds the work on one line. */
const LONGEST_SIGNATURE = 4000
const MOST_PLACEHOLDERS = 8

export interface Signature {
  spellings: Spelling[]
  /** The offset in the line's text, which is its length if the line has no description. */
  descriptionStart: number
  /** It ends with a comma, so more spellings follow on the next line. */
  continues: boolean
  /** A comma stands before its description, so a line with only a spelling may go on with it. */
  mayContinue: boolean
  /** What was taken for the first word of the description may be a placeholder. */
  mayHideValue: boolean
}

/** `column` is where the descriptions of the lines above begin. */
export function readSignature(line: Line, column: number): Signature | undefined {
  const words = splitWords(withoutGluedDivider(line, column)).flatMap(unjoin)
  const spellings: Spelling[] = []
  let at = 0
  let opposite = false
  let joined = true
  let mayHideValue = false
  while (joined && at < words.length) {
    const spelling = readSpelling(bare(words[at]!))
    if (!spelling) return undefined
    const candidates = wordsAfter(words, at)
    const next = words[at + 1 + candidates.length]
    const isClosed = next !== undefined || endsWithMark(candidates.at(-1))
    const count = isPhrase(spelling, candidates, next)
      ? candidates.length
      : countPlaceholders(spelling, candidates, isClosed, column - line.indent, spellings.at(-1))
    if (count === undefined) return undefined
    spelling.words = candidates
      .slice(0, count)
      .filter(word => !isRemark(word))
      .map(bare)
    spelling.opposite ||= opposite
    spellings.push(spelling)
    at += 1 + count
    if (count < candidates.length) {
      mayHideValue =
        count === 0 && spelling.suffix === '' && mayBePlaceholder(candidates, next, column - line.indent)
      joined = false
      break
    }
    if (isJoiner(words, at)) opposite ||= words[at++]!.text === '/' && spelling.kind === 'long'
    else joined = words[at - 1]!.text.endsWith(',') || isSecondColumn(words, at, spelling)
    if (joined && at < words.length && !looksLikeOption(words[at]!.text)) joined = false
  }
  // `-c command or -o option` are two options.
  const labels = spellings.flatMap(({ kind, words }) => (kind === 'short' ? words.slice(0, 1) : []))
  if (new Set(labels).size > 1) return undefined
  const last = spellings.at(-1)!
  if (isValueColumn(words, at) && last.suffix === '' && last.words.length === 0)
    last.words = [words[at++]!.text]
  if (at < words.length && isDivider(words[at]!)) at++
  if (at === words.length && line.text.length > LONGEST_SIGNATURE) return undefined
  return {
    spellings,
    descriptionStart: words[at]?.start ?? line.text.length,
    continues: joined,
    mayContinue: words[at - 1]!.text.endsWith(','),
    mayHideValue
  }
}

/** `--a-long-spelling= Text` where the other lines have ` = ` before their description. */
function withoutGluedDivider({ text, indent }: Line, column: number): string {
  const start = text.slice(0, LONGEST_SIGNATURE)
  const at = column - indent - 2
  return at > 0 && /^\S= \S/.test(start.slice(at - 1, at + 3))
    ? `${start.slice(0, at)} ${start.slice(at + 1)}`
    : start
}

/** Splits `-h,--help`, `-h|--help` and `-h/--help`. */
function unjoin(word: Word): Word[] {
  const parts: Word[] = []
  let end = 0
  for (const [joined] of word.text.matchAll(/(?:-[\w?-]+|<[\w-]+>)[,|/](?=--?[\w?])/gy)) {
    parts.push({
      text: `${joined.slice(0, -1)},`,
      start: word.start + end,
      afterGap: word.afterGap && end === 0
    })
    end += joined.length
  }
  return end === 0
    ? [word]
    : [...parts, { text: word.text.slice(end), start: word.start + end, afterGap: false }]
}

function bare({ text }: Word): string {
  return text.length > 2 ? text.replace(/[,:]$/, '') : text.replace(/^(\w),$/, '$1')
}

function endsWithMark(word: Word | undefined): boolean {
  return word !== undefined && word.text.length > 1 && word.text.endsWith(':')
}

/** The `:` of `-c cmd : run it`. */
function isDivider({ text }: Word): boolean {
  return /^(?:[:=\u2013\u2014]|--?)$/.test(text)
}

function isJoiner(words: Word[], at: number): boolean {
  const word = words[at]
  if (!word || word.afterGap || !['|', '/', 'or', ','].includes(word.text)) return false
  return looksLikeOption(words[at + 1]?.text ?? '')
}

/** The words up to the next spelling or column, which are placeholders or the start of a description. */
function wordsAfter(words: Word[], spellingAt: number): Word[] {
  const found: Word[] = []
  for (let at = spellingAt + 1; at < words.length; at++) {
    const word = words[at]!
    const before = words[at - 1]!.text
    if (word.afterGap || isDivider(word) || isJoiner(words, at)) break
    if (found.length === 0 && before.length > 2 && before.endsWith(':')) break
    if (looksLikeOption(word.text) && found.length <= 1) {
      const isLongForm = word.text.startsWith('--') && !words[spellingAt]!.text.startsWith('--')
      const endsColumn = found.length === 0 && (words[at + 1]?.afterGap ?? true) && /^-\w$/.test(word.text)
      if (isLongForm || endsColumn) break
    }
    if (before.endsWith(',') && looksLikeOption(word.text) && found.length <= MOST_PLACEHOLDERS) {
      if (found.length <= 2 || found.every(each => isBracketed(each) || isCapitals(each) || isDots(each)))
        break
    }
    found.push(word)
  }
  return found
}

/** `-h --help` and `-h  --help  Show it`, but not `-0    --null does the same`. */
function isSecondColumn(words: Word[], at: number, before: Spelling): boolean {
  const word = words[at]
  if (!word || !looksLikeOption(word.text)) return false
  if (!word.afterGap) return true
  const next = words[at + 1]
  const standsAlone = next
    ? next.afterGap || next.text.endsWith(',') || isBracketed(next) || isCapitals(next)
    : true
  const isNear = word.start - words[at - 1]!.start <= 6
  if (before.kind === 'short')
    return word.text.startsWith('--') && standsAlone && (isNear || next !== undefined)
  return next?.afterGap === true
}

/** `--name   TEXT   Who to greet` */
function isValueColumn(words: Word[], at: number): boolean {
  const word = words[at]
  return word !== undefined && words[at + 1]?.afterGap === true && /^(?:[A-Z]{3,}|<[^<>]+>)$/.test(word.text)
}

function isBracketed({ text }: Word): boolean {
  return /^[<[{]/.test(text) || (text.startsWith('(') && text.includes('|'))
}

/** The aside in `-1 ("one"), --single`. */
function isRemark(word: Word): boolean {
  return word.text.startsWith('(') && !isBracketed(word)
}

function isCapitals({ text }: Word): boolean {
  return /^[A-Z]/.test(text) && !/[a-z]/.test(text)
}

function isDots({ text }: Word): boolean {
  return /^\.\.\.,?$/.test(text)
}

/** `--card name of the card   Print it` */
function isPhrase({ suffix }: Spelling, words: Word[], next: Word | undefined): boolean {
  const isShort = words.length > 1 && words.length <= MOST_PLACEHOLDERS
  return (
    suffix === '' && isShort && next?.afterGap === true && words.every(({ text }) => /^[a-z]+$/.test(text))
  )
}

/** `--to DIR put it there`, `--to dir Put it there`, and `--to target dir` above its description. */
function mayBePlaceholder(words: Word[], next: Word | undefined, column: number): boolean {
  const [first, second, third] = words
  if (!second || first!.start === column) return false
  if (next?.afterGap && !words.at(-1)!.text.endsWith('.')) return true
  return isCapitals(first!) || (/^[a-z]/.test(first!.text) && (!third || /^[A-Z][a-z]/.test(second.text)))
}

/**
 * How many of the words after a spelling name its value; nothing if the line makes no sense as one option.
 * `isClosed` says that another column or spelling follows them.
 */
function countPlaceholders(
  spelling: Spelling,
  words: Word[],
  isClosed: boolean,
  column: number,
  earlier: Spelling | undefined
): number | undefined {
  const [first, second] = words
  if (!first) return 0
  const isPlain = (word: Word) => !isBracketed(word) && !isCapitals(word) && !isDots(word)
  const plainAt = words.findIndex(isPlain)
  if (plainAt < 0) return words.length <= MOST_PLACEHOLDERS ? words.length : undefined
  // `-a -b -c` and `-min N -max N` are several options.
  if (looksLikeOption(words[plainAt]!.text) && first.start !== column) return undefined
  if (isRemark(first)) return isClosed && !second ? 1 : 0
  const hasValue = spelling.suffix !== ''
  // `--name string   Who to greet` and `--arg name value   Set it`
  const isSentence = /[.;]$/.test(words.at(-1)!.text) && !words.at(-1)!.text.endsWith('..')
  if (isClosed && words.length <= 3 && !isSentence && !hasValue) {
    return words.some(word => looksLikeOption(word.text)) ? undefined : words.length
  }
  if (!second && !hasValue) {
    return (first.start === column && !first.text.includes('=')) ||
      isSentence ||
      /^[A-Z][a-z]+$/.test(first.text)
      ? 0
      : 1
  }
  // From here on, one space is all that stands before the description.
  if (isBracketed(first) && !hasValue) {
    return words.findIndex((word, at) => at > 0 && !word.text.startsWith('<') && !isDots(word))
  }
  if (hasValue || first.start === column) return 0
  // `--entry ADDRESS` after `-e ADDRESS`, and `ENUM:value in {a,b}`.
  const isCertain = earlier?.words[0] === first.text || /^[A-Z]+:[a-z]/.test(first.text)
  if (isCertain || (second!.start === column && !/^[A-Z][a-z]/.test(first.text))) return 1
  const isNamedAgain = words.some((word, at) => at > 0 && word.text === first.text)
  return isCapitals(first) && (isNamedAgain || /^[A-Z][a-z]/.test(second!.text)) ? 1 : 0
}
