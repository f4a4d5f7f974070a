// How `parse` reads a word: getopt's grammar, and what the extended fields add to it.
import { REFUSE_STRAYS } from '../assign/strays.js'
import { Kind, type Table } from '../records.js'
import { HYPHEN, isDigit } from '../text/characters.js'
import { readLong } from './long-options.js'
import { type Scanner, State } from './scanner.js'
import { isKnownCluster, readShort } from './short-options.js'
import { pastedOption } from './typographic-dash.js'
import { readUnknown } from './uses.js'

export function readStrictWord(scanner: Scanner, word: string): boolean {
  if (scanner.table.extended) {
    const rules = scanner.open?.option?.rules
    if (rules?.dashValue && scanner.owed > 0) return false
    if (rules?.nested && word === '[' && readBrackets(scanner)) return true
    if (scanner.stopping && (scanner.owed === 0 || isOptionWord(scanner.table, word))) {
      scanner.state = State.Rest
      scanner.literal(word)
      return true
    }
  }
  if (word.charCodeAt(0) !== HYPHEN || isHyphenedText(scanner.table, word)) return readPlain(scanner, word)
  if (isNegativeNumber(word)) return readNumber(scanner, word)
  if (word === '--') scanner.terminator()
  else if (word.charCodeAt(1) === HYPHEN) readLong(scanner, word, 2)
  else if (scanner.table.settings.singleDashLong) readLong(scanner, word, 1)
  else readShort(scanner, word)
  return true
}

/** `-`, `- fix it`, `-- a remark`, and `--` where it ends nothing. */
function isHyphenedText(table: Table, word: string): boolean {
  if (word === '--') return table.settings.endOfOptions === false
  const at = word.charCodeAt(1) === HYPHEN ? 2 : 1
  const code = word.charCodeAt(at)
  return !(code > 32 && code < 127) && word.charAt(at).trim() === ''
}

function isNegativeNumber(word: string): boolean {
  const code = word.charCodeAt(1)
  return (isDigit(code) || word[1] === '.') && /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word)
}

function isOptionWord(table: Table, word: string): boolean {
  return word.charCodeAt(0) === HYPHEN && !isHyphenedText(table, word) && !isNegativeNumber(word)
}

function readNumber(scanner: Scanner, word: string): boolean {
  const { table } = scanner
  // --offset -5
  if (scanner.owed > 0) return false
  // ls -1
  if (table.settings.singleDashLong) {
    const name = word.slice(1)
    if (table.short.get(name) || table.long.get(name)) return readLong(scanner, word, 1)
  } else if (isKnownCluster(table, word)) {
    return readShort(scanner, word)
  }
  // head -10
  const shorthand = table.extended?.numberShorthand
  if (!shorthand) return readPlain(scanner, word)
  scanner.option(shorthand, 0, 1)
  scanner.greedy = false
  scanner.value(Kind.Attached, 1, word.slice(1))
  return true
}

function readPlain(scanner: Scanner, word: string): boolean {
  const { table, owed } = scanner
  if (owed > 0 && !(scanner.isCommand && isOptional(scanner))) return false
  if (scanner.isCommand?.(word, scanner)) {
    scanner.limit = scanner.index
    return true
  }
  if (owed > 0) return false
  if (word.charCodeAt(0) > 127 && pastedOption(table, word)) {
    const end = word.split('=', 1)[0]!.length
    return readUnknown(scanner, word, 0, end, end + 1, false)
  }
  if (scanner.greedy) return false
  if (table.extended && isSpareBesideEntries(table, word)) scanner.spare(word)
  else if (table.settings.stopAtFirstPositional) {
    scanner.state = State.Operands
    scanner.literal(word)
  } else return false
  return true
}

/** Whether the open option can do without the value that it waits for. */
function isOptional({ open }: Scanner): boolean {
  const rules = open!.option?.rules
  return !rules || (rules.bareValue !== undefined && open!.count === (rules.keyed ? 1 : 0))
}

/** Where spare words are welcome, a keyed `defaultOption` takes only those that are `K=V`. */
function isSpareBesideEntries({ defaultOption, strays }: Table, word: string): boolean {
  const rules = defaultOption?.rules
  return !!rules?.keyed && rules.bareValue === undefined && strays !== REFUSE_STRAYS && word.indexOf('=') < 1
}

/** Takes `[` and all words up to its `]` as one value. Without a `]` it runs to the end. */
function readBrackets(scanner: Scanner): boolean {
  const { argv, index, limit, open } = scanner
  if (open!.count > 0 && !open!.option!.list) return false
  const token = scanner.value(Kind.Brackets, 0, '[')
  let at = index
  for (let depth = 1; depth > 0 && ++at < limit; ) {
    if (argv[at] === '[') depth++
    else if (argv[at] === ']') depth--
  }
  token.count = at - index - 1
  scanner.index = Math.min(at, limit - 1)
  return true
}
