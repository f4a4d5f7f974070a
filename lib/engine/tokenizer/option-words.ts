// What the readers of long and short options have in common.

import type { ScannedToken } from '../../model/token.js'
import type { Scanner } from './scanner.js'

/** Gives the open option the end of its word. A list is not greedy after that: `--list=a b` takes one value. */
export function attach(scanner: Scanner, word: string, start: number): true {
  scanner.greedy = false
  scanner.addValue('attached', start, word.slice(start))
  return true
}

/** Reads what follows the colon of `--define:K=V`, `--define:K V` or `-e:fs`, for the map that is open. */
export function readKey(scanner: Scanner, word: string, start: number): true {
  const { shape, wordsPerUse } = scanner.open!.option!
  if (word.includes('=', start) || wordsPerUse === 0 || (shape.kind === 'map' && shape.keysOnly))
    return attach(scanner, word, start)
  scanner.addValue('key', start, word.slice(start))
  scanner.valuesNeeded = 1
  scanner.greedy = false
  return true
}

/** A value is attached if `valueStart` is within the word. Only `loose` lets the next word be the value. */
export function readUnknown(
  scanner: Scanner,
  word: string,
  start: number,
  end: number,
  valueStart: number,
  mayTakeWord: boolean
): true {
  scanner.open = scanner.addUnknown(start, end, word)
  if (valueStart <= word.length) attach(scanner, word, valueStart)
  else if (mayTakeWord && scanner.table.settings.loose === true) scanner.valuesNeeded = 1
  return true
}

/** An option as the user spelt it: `--all`, or `-b` out of `-abc`. */
export function spellingAt(word: string, { start, end }: ScannedToken): string {
  return start === 0 ? word.slice(0, end) : `-${word.slice(start, end)}`
}
