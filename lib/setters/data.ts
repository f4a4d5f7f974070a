import { MAX_NESTING } from '../model/limits.js'
import type { Setter, StatedSetter } from '../model/types/setter.js'
import { copyData, isPlainObject, objectOf } from '../text/data.js'
import { findTooDeep, STEPS_WORTH_KEEPING } from '../text/depth.js'
import { readFlagWord } from '../text/flag-words.js'
import { isWrittenNumber, losesDigits, readJson, type WrittenNumber } from '../text/json.js'
import { scalarOrText } from '../text/lossless.js'
import { excerpt } from '../text/printable.js'
import { readUrl } from '../text/url.js'
import { wordedError } from '../text/worded-error.js'
import { checkCalled, createSetter } from './setter.js'

/** `URL`, for programs compiled with neither the DOM's types nor Node's. */
type Url = typeof globalThis extends { URL: { prototype: infer Instance } } ? Instance : { href: string }

/**
 * `true`, `yes`, `on` or `1`, and their opposites, in any case, as a value: `--cache off`.
 *
 * @returns {Setter<boolean>}
 */
export function boolean(...none: never[]): Setter<boolean> {
  checkCalled('boolean', none)
  return createSetter(readFlagWord, { typeLabel: 'boolean', resultType: 'boolean' })
}

/**
 * Any JSON value. From a config it also takes an object or an array as it is.
 *
 * @returns {Setter<unknown>}
 */
export function json<Value = unknown>(...none: never[]): StatedSetter<Value> {
  checkCalled('json', none)
  const syntax = { isStrict: true, maxDepth: MAX_NESTING, preface: 'expectedJson' } as const
  const read = (text: string) => readData(readJson(text, syntax).data)
  return createSetter(read, { typeLabel: 'json', format: value => JSON.stringify(value), readData }) as never
}

/** A copy with plain numbers. */
function readData(data: unknown): unknown {
  if (findTooDeep(data, MAX_NESTING))
    throw wordedError(messages => messages.dataTooDeep({ limit: MAX_NESTING }))
  const copies = new Map<unknown, unknown>()
  let steps = 0
  const copyOf = (value: unknown): unknown => {
    const start = ++steps
    if (isWrittenNumber(value)) return exactNumber(value)
    if (!Array.isArray(value) && !isPlainObject(value)) return copyData(value)
    if (copies.has(value)) return copies.get(value)
    const copy = Array.isArray(value)
      ? value.map(copyOf)
      : objectOf(Object.entries(value).map(([key, item]) => [key, copyOf(item)]))
    if (steps - start >= STEPS_WORTH_KEEPING) {
      copies.set(value, copy)
      steps = start
    }
    return copy
  }
  return copyOf(data)
}

function exactNumber(number: WrittenNumber): number {
  if (!losesDigits(number)) return Number(number)
  throw wordedError(messages => messages.unsafeJsonNumber({ number: excerpt(String(number)) }))
}

/**
 * An absolute URL.
 *
 * @returns {Setter<URL>}
 */
export function url(...none: never[]): Setter<Url> {
  checkCalled('url', none)
  return createSetter(readUrl, { typeLabel: 'url', resultType: 'object' })
}

/**
 * Converts `true`, `false`, `null`, `undefined`, and numbers that lose nothing. Other text stays text.
 *
 * @returns {Setter<boolean | number | string | null | undefined>}
 */
export function literal(...none: never[]): Setter<boolean | number | string | null | undefined> {
  checkCalled('literal', none)
  const read = (text: string) =>
    text === 'null' ? null : text === 'undefined' ? undefined : scalarOrText(text)
  return createSetter(read, { typeLabel: 'literal' })
}
