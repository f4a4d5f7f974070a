// `--name`, `--name=value`, `--no-name`, `--define:K=V`, and `-name` under `singleDashLong`.

import { MAX_NESTING } from '../../model/limits.js'
import { BUILT_IN, type Option, type Table } from '../../model/table.js'
import { characterAt } from '../../text/characters.js'
import { foldCase } from '../definitions/table.js'
import { abbreviated } from './abbreviations.js'
import { attach, readKey, readUnknown } from './option-words.js'
import type { Scanner } from './scanner.js'
import { readShort } from './short-options.js'

export function readLong(scanner: Scanner, word: string, hyphens: number): true {
  const { table } = scanner
  const equals = word.indexOf('=', hyphens + 1)
  const end = equals < 0 ? word.length : equals
  const name = foldCase(table, word.slice(hyphens, end))
  const option = (hyphens === 1 ? table.short.get(name) : undefined) ?? table.long.get(name)
  if (option) readKnown(scanner, word, option, end)
  else readUnlisted(scanner, word, name, hyphens, end)
  return true
}

function readKnown(scanner: Scanner, word: string, option: Option, end: number): void {
  scanner.addOption(option, 0, end)
  if (end < word.length) attach(scanner, word, end + 1)
}

function readUnlisted(scanner: Scanner, word: string, name: string, hyphens: number, end: number): void {
  const { table } = scanner
  const negated = name.startsWith('no-') ? table.long.get(name.slice(3)) : undefined
  if (negated && isNegatable(table, negated)) {
    readNegation(scanner, word, negated, end)
    return
  }
  if (readKeyed(scanner, word, hyphens, end)) return
  const matches = table.settings.abbreviations ? abbreviated(table, name, 2) : []
  const [match] = matches
  if (matches.length > 1) {
    scanner.closeOption()
    scanner.open = scanner.add('ambiguous', 0, end, undefined, word)
    if (end < word.length) attach(scanner, word, end + 1)
  } else if (match?.negates) readNegation(scanner, word, match.option, end)
  else if (match) readKnown(scanner, word, match.option, end)
  else readUnknown(scanner, word, 0, end, end + 1, !name.startsWith('no-'))
}

/** Under `loose`, `--no-x` is `false` for a defined flag as it is for a guessed one. */
function isNegatable(table: Table, option: Option): boolean {
  return (
    !!option.fields.negatable || (!option.takesValue && table.onUnknown === 'guess' && option.id !== BUILT_IN)
  )
}

function readNegation(scanner: Scanner, word: string, option: Option, end: number): void {
  scanner.closeOption()
  const token = scanner.add('negation', 0, end, option, '')
  if (end === word.length) return
  token.valueCount = 1
  scanner.add('strayValue', end + 1, word.length, undefined, word.slice(end + 1))
}

function readKeyed(scanner: Scanner, word: string, hyphens: number, end: number): boolean {
  const { table } = scanner
  const mapBefore = (at: number) => {
    const option = at > 0 && at < end ? table.long.get(foldCase(table, word.slice(hyphens, at))) : undefined
    return option?.shape.kind === 'map' ? option : undefined
  }
  let nameEnd = word.indexOf(':', hyphens + 1)
  let option = mapBefore(nameEnd)
  // `--env.FOO=1`. Both the name and the key may hold dots of their own.
  for (
    let dots = 0, at = hyphens;
    !option && table.settings.dotted && dots < MAX_NESTING && at >= 0;
    dots++
  ) {
    nameEnd = at = word.indexOf('.', at + 1)
    option = mapBefore(at)
  }
  if (!option) {
    // java -Dkey=value
    return (
      hyphens === 1 &&
      table.short.get(foldCase(table, characterAt(word, 1)))?.shape.kind === 'map' &&
      readShort(scanner, word)
    )
  }
  scanner.addOption(option, 0, nameEnd)
  return readKey(scanner, word, nameEnd + 1)
}
