// What `JSON.parse` forgets. `parseJson` notes it on the objects and arrays concerned.
import type { Values } from './data.js'

export interface JsonNotes {
  /** The numbers that JavaScript would write differently, such as `1.10`, as they were written. By key. */
  readonly digits: Map<string, string>
  repeatedKeys: ReadonlySet<string>
}

/** The property is enumerable, so that the notes survive if a program spreads a config into a new object. */
export const JSON_NOTES: unique symbol = /* @__PURE__ */ Symbol.for('argdef.jsonNotes')

export function jsonNotesOf(value: unknown): JsonNotes | undefined {
  return (value as { [JSON_NOTES]?: JsonNotes } | null | undefined)?.[JSON_NOTES]
}

/** How a number was written, unless that is how JavaScript writes it, or the program has replaced it since. */
export function digitsOf(holder: object, key: string | number): string | undefined {
  const digits = jsonNotesOf(holder)?.digits.get(String(key))
  return digits !== undefined && Number(digits) === (holder as Values)[key] ? digits : undefined
}

/** Whether a JavaScript number cannot keep the digits of this integer, or cannot be this large at all. */
export function losesDigits(digits: string): boolean {
  const value = Number(digits)
  return (
    !Number.isFinite(value) ||
    (/^-?\d+$/.test(digits) && !Number.isSafeInteger(value) && String(value) !== digits)
  )
}
