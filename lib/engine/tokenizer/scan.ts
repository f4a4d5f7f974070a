// How `parse` reads a word: getopt's grammar, and what the definitions' fields add to it.
import { BUILT_IN, type Option, type Table } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { HYPHEN, isDigit } from '../../text/characters.js'
import { readLong } from './long-options.js'
import { attach, readUnknown } from './option-words.js'
import { type CommandTest, Scanner } from './scanner.js'
import { isKnownCluster, readShort } from './short-options.js'
import { pastedOption } from './typographic-dash.js'

/** Reads the words from `from` up to `limit`, or up to a subcommand's name. */
export function scan(
  argv: readonly string[],
  table: Table,
  from = 0,
  limit = argv.length,
  isCommand?: CommandTest
): Scanner {
  return new Scanner(argv, table, from, limit, isCommand).read(readWord)
}

function readWord(scanner: Scanner, word: string): boolean {
  const { table, valuesNeeded } = scanner
  if (table.settings.flagValues && isValueOfFlag(scanner, word)) {
    scanner.addValue('value', 0, word)
    return true
  }
  if (table.links.extended.length > 0) {
    const option = scanner.open?.option
    if (option?.fields.dashValue && valuesNeeded > 0) return false
    if (option?.item.kind === 'nested' && word === '[' && readBrackets(scanner, option)) return true
    if (scanner.stopping && (valuesNeeded === 0 || isOptionWord(scanner, word))) {
      scanner.state = 'rest'
      scanner.addLiteral(word)
      return true
    }
  }
  if (word.charCodeAt(0) !== HYPHEN || isHyphenedText(table, word)) return readPlain(scanner, word)
  // A command's alias may start with a hyphen, as `-S` does in pacman.
  if (scanner.isCommand && readCommand(scanner, word)) return true
  if (word.charCodeAt(1) === HYPHEN) {
    if (word.length > 2) return readLong(scanner, word, 2)
    scanner.addTerminator()
    return true
  }
  if (startsAsNumber(word)) {
    if (isNegativeNumber(word)) return readNegativeNumber(scanner, word)
    if (startsListOfNumbers(scanner, word)) return readPlain(scanner, word)
  }
  return table.settings.singleDashLong ? readLong(scanner, word, 1) : readShort(scanner, word)
}

function isValueOfFlag({ open }: Scanner, word: string): boolean {
  const isOpenFlag =
    open?.option?.item.kind === 'flag' && open.option.id !== BUILT_IN && open.valueCount === 0
  return isOpenFlag && (word === 'true' || word === 'false')
}

/** A subcommand's name ends this command's words. */
function readCommand(scanner: Scanner, word: string): boolean {
  const isCommand = scanner.isCommand!(word, scanner)
  if (isCommand) scanner.limit = scanner.index
  return isCommand
}

/** `-`, `- fix it`, `-- a remark`, and `--` where it ends nothing. */
function isHyphenedText(table: Table, word: string): boolean {
  const at = word.charCodeAt(1) === HYPHEN ? 2 : 1
  if (at === 2 && word.length === 2) return table.settings.endOfOptions === false
  const code = word.charCodeAt(at)
  return !(code > 32 && code < 127) && word.charAt(at).trim() === ''
}

function isNegativeNumber(word: string): boolean {
  return startsAsNumber(word) && /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word)
}

function startsAsNumber(word: string): boolean {
  return isDigit(word.charCodeAt(1)) || word[1] === '.'
}

/** `-33.9,18.4`, where the option that would take it has that separator. As for `-5`, a digit alias comes first. */
function startsListOfNumbers(
  { table, open, valuesNeeded, greedy, capacity }: Scanner,
  word: string
): boolean {
  if (!startsAsNumber(word) || (valuesNeeded === 0 && isKnownCluster(table, word))) return false
  const takers =
    valuesNeeded > 0 || greedy
      ? [open!.option]
      : capacity > 0
        ? [table.defaultOption, ...table.links.positionals]
        : []
  return takers.some(
    option =>
      option?.fields.separator !== undefined && isNegativeNumber(word.split(option.fields.separator, 1)[0]!)
  )
}

function isOptionWord(scanner: Scanner, word: string): boolean {
  if (word.charCodeAt(0) !== HYPHEN || isHyphenedText(scanner.table, word)) return false
  return !isNegativeNumber(word) && !startsListOfNumbers(scanner, word)
}

function readNegativeNumber(scanner: Scanner, word: string): boolean {
  const { table } = scanner
  // --offset -5
  if (scanner.valuesNeeded > 0) return false
  // ls -1
  if (table.settings.singleDashLong) {
    const name = word.slice(1)
    if (table.short.get(name) || table.long.get(name)) return readLong(scanner, word, 1)
  } else if (isKnownCluster(table, word)) {
    return readShort(scanner, word)
  }
  // head -10
  const shorthand = table.links.numberShorthand
  if (!shorthand) return readPlain(scanner, word)
  scanner.addOption(shorthand, 0, 1)
  return attach(scanner, word, 1)
}

/** Reads a word that is not spelt as an option. */
function readPlain(scanner: Scanner, word: string): boolean {
  const { table, valuesNeeded, isCommand } = scanner
  if (valuesNeeded > 0 && !(isCommand && canDoWithoutValue(scanner.open!))) return false
  if (isCommand && readCommand(scanner, word)) return true
  if (valuesNeeded > 0) return false
  if (word.charCodeAt(0) > 127 && pastedOption(table, word)) {
    const end = word.split('=', 1)[0]!.length
    return readUnknown(scanner, word, 0, end, end + 1, false)
  }
  if (scanner.greedy) return false
  if (table.onUnknown !== 'report' && isNoEntryOf(table.defaultOption, word)) scanner.addExtra(word)
  else if (table.settings.stopAtFirstPositional) {
    scanner.state = 'positionals'
    scanner.addLiteral(word)
  } else return false
  return true
}

/** For a map, the optional value is the one after the key: `--define:K V`. */
function canDoWithoutValue({ option, valueCount }: ScannedToken): boolean {
  return !option || (option.bareValue !== undefined && valueCount === (option.shape.kind === 'map' ? 1 : 0))
}

/** Where extra words are allowed, a map that is the `defaultOption` takes only those that are `K=V`. */
function isNoEntryOf(option: Option | undefined, word: string): boolean {
  return option?.shape.kind === 'map' && option.bareValue === undefined && word.indexOf('=') < 1
}

/** Takes `[` and all words up to its `]` as one value. Without a `]` it runs to the end. */
function readBrackets(scanner: Scanner, option: Option): boolean {
  const { argv, index, limit, open, tokens } = scanner
  if (open!.valueCount > 0 && option.shape.kind !== 'list') return false
  let at = index
  for (let depth = 1; depth > 0 && ++at < limit; ) {
    if (argv[at] === '[') depth++
    else if (argv[at] === ']') depth--
  }
  scanner.addValue('value', 0, '[')
  tokens.push({ ...tokens.pop()!, kind: 'brackets', option, closeIndex: at })
  scanner.index = Math.min(at, limit - 1)
  return true
}
