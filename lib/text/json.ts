// JSON text as data, with what `JSON.parse` forgets: how a number was written, and which keys were repeated.

import { isObject, objectOf } from './data.js'
import { type JsonSyntax, walkJson } from './json-walk.js'

/** A number that JavaScript would write differently, such as `1.10`. As text, it has the digits that it was written with. */
export class WrittenNumber extends Number {
  constructor(private readonly digits: string) {
    super(digits)
  }

  override toString(): string {
    return this.digits
  }
}

/** It also knows those of the other module format. */
export function isWrittenNumber(value: unknown): value is WrittenNumber {
  return isObject(value) && value instanceof Number
}

/** Whether a JavaScript number cannot keep the digits of this integer, or cannot be this large at all. */
export function losesDigits(number: WrittenNumber): boolean {
  return !Number.isFinite(+number) || (/^-?\d+$/.test(String(number)) && !Number.isSafeInteger(+number))
}

export interface JsonData {
  /** There is none in a text of only comments. */
  readonly data: unknown
  /** By the object that has them. */
  readonly repeatedKeys: ReadonlyMap<object, ReadonlySet<string>>
}

export function readJson(text: string, syntax: JsonSyntax): JsonData {
  const repeatedKeys = new Map<object, Set<string>>()
  // A file may hold millions of one number.
  const numbers = new Map<string, WrittenNumber>()
  // The items of each open array, and the keys and values of each open object in turn.
  const open: unknown[][] = [[]]
  const add = (item: unknown) => void open.at(-1)!.push(item)
  const numberFor = (digits: string) => {
    if (!numbers.has(digits)) numbers.set(digits, new WrittenNumber(digits))
    return numbers.get(digits)
  }
  walkJson(
    text,
    {
      open: () => void open.push([]),
      key: add,
      scalar(value, start, end) {
        const digits = typeof value === 'number' ? text.slice(start, end) : undefined
        add(digits === undefined || digits === String(value) ? value : numberFor(digits))
      },
      close(end) {
        const items = open.pop()!
        // The copy has no spare room, of which a short array that was pushed to has many times its size.
        add(text[end - 1] === ']' ? items.slice() : toObject(items, repeatedKeys))
      }
    },
    syntax
  )
  return { data: open[0]![0], repeatedKeys }
}

/** A repeated key moves to the end, so that it comes after any other spelling of it. */
function toObject(keysAndValues: unknown[], repeatedKeys: Map<object, Set<string>>): object {
  const entries = new Map<string, unknown>()
  const repeated: string[] = []
  for (let at = 0; at < keysAndValues.length; at += 2) {
    const key = keysAndValues[at] as string
    if (entries.delete(key)) repeated.push(key)
    entries.set(key, keysAndValues[at + 1])
  }
  const object = objectOf([...entries])
  if (repeated.length > 0) repeatedKeys.set(object, new Set(repeated))
  return object
}
