// `-v`, `-vq`, `-ofile`, `-vo=file`.

import { BUILT_IN, type Table } from '../../model/table.js'
import { characterAt, EQUALS, isLetter, isOneCharacter } from '../../text/characters.js'
import { foldCase } from '../definitions/table.js'
import { attach, readKey, readUnknown } from './option-words.js'
import type { Scanner } from './scanner.js'

export function readShort(scanner: Scanner, word: string): true {
  const { table } = scanner
  const nameEnd = word.length > 2 ? endOfLongName(table, word) : undefined
  if (nameEnd)
    return readUnknown(
      scanner,
      word,
      0,
      nameEnd,
      table.onUnknown === 'collect' ? Infinity : nameEnd + 1,
      false
    )
  const isKnown = table.onUnknown === 'report' || isKnownCluster(table, word)
  if (table.onUnknown === 'collect' && !isKnown) {
    scanner.addUnknown(0, word.length, word)
    return true
  }
  for (let at = 1; at < word.length; ) {
    const character = characterAt(word, at)
    const found = table.short.get(foldCase(table, character))
    // Under `loose`, the `h` of `-branch` is a guess like the other letters.
    const option = found?.id === BUILT_IN && !isKnown ? undefined : found
    const start = at === 1 ? 0 : at
    const end = at + character.length
    const hasEquals = word.charCodeAt(end) === EQUALS
    const valueStart = hasEquals ? end + 1 : end
    const isLast = end === word.length
    if (option) {
      scanner.addOption(option, start, end)
      if (word[end] === ':' && option.shape.kind === 'map') return readKey(scanner, word, end + 1)
      if (hasEquals || (option.takesValue && !isLast)) return attach(scanner, word, valueStart)
    } else if (hasEquals || (!isLast && startsGuessedValue(table, characterAt(word, end)))) {
      return readUnknown(scanner, word, start, end, valueStart, false)
    } else {
      // `-ddd file` is a count and a file.
      readUnknown(scanner, word, start, end, Infinity, isLast && word.indexOf(character, 1) === at)
    }
    at = end
  }
  return true
}

/** `-output` is `--output` short of a hyphen, and not `-o utput`. Two flags, as in `-rm`, are taken as they are. */
export function endOfLongName(table: Table, word: string): number | undefined {
  const [name] = foldCase(table, word.slice(1)).split('=', 1) as [string]
  const isLong =
    table.long.has(name) || !!(name.startsWith('no-') && table.long.get(name.slice(3))?.fields.negatable)
  if (!isLong || isOneCharacter(name)) return undefined
  return name.length > 2 || table.short.get(characterAt(name, 0))?.takesValue ? name.length + 1 : undefined
}

/** `loose` reads `-n5` and `-o/tmp` as an option and its value. */
function startsGuessedValue(table: Table, character: string): boolean {
  return table.onUnknown === 'guess' && !isLetter(character) && !table.short.get(character)
}

/** Whether every letter is defined, up to the start of a value. */
export function isKnownCluster(table: Table, word: string): boolean {
  for (let at = 1; at < word.length; ) {
    const character = characterAt(word, at)
    const option = table.short.get(foldCase(table, character))
    if (!option) return false
    at += character.length
    if (option.takesValue || word.charCodeAt(at) === EQUALS) break
  }
  return true
}
