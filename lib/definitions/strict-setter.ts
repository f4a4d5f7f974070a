// Under `parse` a setter refuses what it cannot represent, where `commandLineArgs` would pass on NaN.
import { isObject } from '../data.js'
import { DefinitionError } from '../errors.js'
import type { Convert, Option } from '../records.js'
import { readFlagWord } from '../text/flag-words.js'
import { show } from '../text/printable.js'
import type { StandardSchema } from '../types/definition.js'
import { callableSetter } from './setter.js'

/** What a setter may say about itself. Those of `argdef/setters` do. */
export interface SetterTraits {
  typeLabel: string
  format?: (value: never) => string
  /** The `typeof` of its results. */
  resultType?: string
  complete?: 'file' | 'directory'
}

export function setterTraits(type: unknown): SetterTraits | undefined {
  const hasTraits =
    typeof type === 'function' && typeof (type as Partial<SetterTraits>).typeLabel === 'string'
  return hasTraits ? (type as unknown as SetterTraits) : undefined
}

export function strictSetter(option: Option): Convert {
  const { type } = option.definition
  if (option.rules.count) return readCount
  if (type === undefined || type === String) return String
  if (type === Boolean) return readFlagWord
  if (type === Number) return readNumber
  if (type === Date) return readDate
  if (type === BigInt) return readBigInt
  if (isSchema(type)) return text => validate(option, type, text)
  const setter = callableSetter(option)
  return option.flag ? text => setter(readFlagWord(text)) : setter
}

function readNumber(text: string): number {
  const number = Number(text)
  if (Number.isNaN(number) || (number === 0 && text.trim() === '')) throw new Error('expected a number')
  return number
}

function readBigInt(text: string): bigint {
  if (!/^([+-]?\d+|0[box][\da-f]+)$/i.test(text)) throw new Error('expected an integer')
  return BigInt(text)
}

function readDate(text: string): Date {
  const date = new Date(text)
  // `Date` would roll the 30th of February over into March.
  const day = /^\d{4}-\d\d-(\d\d)/.exec(text)
  if (Number.isNaN(+date) || (day && new Date(day[0]).getUTCDate() !== Number(day[1])))
    throw new Error('expected a date')
  return date
}

function readCount(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text)
  try {
    return Number(readFlagWord(text))
  } catch {
    throw new Error('expected a count, such as 2')
  }
}

/** An arktype schema is also a function. */
function isSchema(type: unknown): type is StandardSchema {
  return (isObject(type) || typeof type === 'function') && '~standard' in type
}

interface SchemaResult {
  value?: unknown
  issues?: readonly { message: string }[]
}

function validate(option: Option, schema: StandardSchema, text: string): unknown {
  const result = schema['~standard'].validate(text) as SchemaResult
  if (isPromise(result)) refusePromise(result, `Invalid definition ${show(option.name)}: its schema`)
  const { issues } = result
  if (!issues) return result.value
  throw Object.assign(new Error(Array.from(issues, issue => issue.message).join('; ')), { issues })
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function'
}

export function refusePromise(promise: PromiseLike<unknown>, subject: string): never {
  // Nobody will await it, and an unhandled rejection would end the process.
  promise.then(undefined, () => {})
  throw new DefinitionError('INVALID_TYPE', `${subject} answered with a promise, but parsing is synchronous`)
}
