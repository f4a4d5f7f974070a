// How `commandLineArgs` reads a word that starts with a hyphen.

import type { Option, Table } from '../../model/table.js'
import { characterAt, EQUALS, HYPHEN, isAsciiLetter, isDigit, isLetter } from '../../text/characters.js'
import { foldCase } from '../definitions/table.js'
import type { Scanner } from './scanner.js'

export function readClassicWord(scanner: Scanner, word: string): boolean {
  if (word.charCodeAt(0) !== HYPHEN || word.length === 1) return false
  if (word.charCodeAt(1) !== HYPHEN) return readClassicShort(scanner, word)
  if (word.length > 2) return readClassicLong(scanner, word)
  // `--replace --` gives the option its value.
  if (scanner.valuesNeeded > 0 || scanner.table.settings.endOfOptions === false) return false
  scanner.addTerminator()
  return true
}

function readClassicLong(scanner: Scanner, word: string): boolean {
  const { table } = scanner
  let end = word.indexOf('=', 3)
  let option = end < 0 ? undefined : table.long.get(foldCase(table, word.slice(2, end)))
  if (!option) {
    end = word.length
    option = table.long.get(foldCase(table, word.slice(2)))
  }
  if (!option) {
    // `-- a remark` is text.
    if (word.charAt(2).trim() === '') return false
    scanner.addUnknown(0, end, word)
    return true
  }
  const attached = end < word.length ? word.slice(end + 1) : undefined
  const fits = attached !== undefined && (option.takesValue || attached === 'true' || attached === 'false')
  // `--verbose=x` is an unknown value, sets the flag all the same, and stops nothing.
  if (attached !== undefined && !fits) scanner.add('extra', 0, word.length, undefined, word)
  scanner.addOption(option, 0, end)
  if (fits) scanner.addValue('attached', end + 1, attached)
  return true
}

/** The five rules of docs/command-line-args.md, in their order. */
function readClassicShort(scanner: Scanner, word: string): boolean {
  const { table } = scanner
  // -hdc: plain letters can only fit the fourth rule, so the others are not tried.
  if (isAsciiLetters(word)) {
    readCluster(scanner, word, word.length)
    return true
  }
  const looksLikeValue = hasDigitOrHyphen(word)
  // --java -t5
  if (looksLikeValue && scanner.valuesNeeded > 0) return false
  // -t1000, -vt=1000
  const end = endBeforeAttachedValue(table, word)
  if (end > 0) {
    readCluster(scanner, word, end)
    const start = word.charCodeAt(end) === EQUALS ? end + 1 : end
    scanner.addValue('attached', start, word.slice(start))
    return true
  }
  // -5, -Xmx512m
  if (looksLikeValue) return false
  // -é?, or else -Dfoo=bar
  if (isCluster(table, word)) readCluster(scanner, word, word.length)
  else scanner.addUnknown(0, word.length, word)
  return true
}

function isAsciiLetters(word: string): boolean {
  for (let at = 1; at < word.length; at++) if (!isAsciiLetter(word.charCodeAt(at))) return false
  return true
}

function hasDigitOrHyphen(word: string): boolean {
  for (let at = 1; at < word.length; at++) {
    const code = word.charCodeAt(at)
    if (code === HYPHEN || isDigit(code)) return true
  }
  return false
}

function findAlias(table: Table, character: string): Option | undefined {
  return table.short.get(foldCase(table, character))
}

/** Where the aliases end if a value is attached to them, or else 0. */
function endBeforeAttachedValue(table: Table, word: string): number {
  for (let at = 1; at < word.length - 1; ) {
    const character = characterAt(word, at)
    const option = findAlias(table, character)
    at += character.length
    if (option && !option.takesValue) continue
    const next = word.charCodeAt(at)
    return option && (next === EQUALS || isDigit(next)) ? at : 0
  }
  return 0
}

function isCluster(table: Table, word: string): boolean {
  for (let at = 1; at < word.length; ) {
    const character = characterAt(word, at)
    if (!isLetter(character) && !findAlias(table, character)) return false
    at += character.length
  }
  return true
}

function readCluster(scanner: Scanner, word: string, end: number): void {
  const { table } = scanner
  for (let at = 1; at < end && scanner.state === 'options'; ) {
    const character = characterAt(word, at)
    const option = findAlias(table, character)
    const next = at + character.length
    if (option) scanner.addOption(option, at, next)
    // A stop keeps the unread letters together.
    else scanner.addUnknown(at, next, `-${table.settings.stopAtFirstUnknown ? word.slice(at) : character}`)
    at = next
  }
}
