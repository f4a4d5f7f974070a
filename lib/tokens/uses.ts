// What long and short options have in common.
import { Kind } from '../records.js'
import type { Scanner } from './scanner.js'

/** Gives the open option the end of its word. A list is not greedy after that: `--list=a b` takes one. */
export function attach(scanner: Scanner, word: string, start: number): true {
  scanner.greedy = false
  scanner.value(Kind.Attached, start, word.slice(start))
  return true
}

/** A value is attached if `valueStart` is within the word. Only `loose` lets the next word be one. */
export function readUnknown(
  scanner: Scanner,
  word: string,
  start: number,
  end: number,
  valueStart: number,
  mayTakeWord: boolean
): true {
  scanner.open = scanner.unknown(start, end, word)
  if (valueStart <= word.length) attach(scanner, word, valueStart)
  else if (mayTakeWord && scanner.table.settings.loose === true) scanner.owed = 1
  return true
}

/** An option as the user spelt it: `--all`, or `-b` out of `-abc`. */
export function spellingAt(word: string, start: number, end: number): string {
  return start === 0 ? word.slice(0, end) : `-${word.slice(start, end)}`
}
