// Under `parse` a setter refuses what it cannot represent, where `commandLineArgs` would pass on NaN.
import type { Convert, Option } from '../../model/table.js'
import type { StandardSchema } from '../../model/types/definition.js'
import { isObject, isPromise } from '../../text/data.js'
import { readFlagWord } from '../../text/flag-words.js'
import { show } from '../../text/printable.js'
import { wordedError } from '../../text/worded-error.js'
import { unexpectedPromise } from './definition-errors.js'
import { callableSetter, isFlagSetter } from './setter.js'

export function converterFor(option: Option): Convert {
  const { type } = option.definition
  if (type === undefined || type === String) return String
  if (type === Boolean) return readFlagWord
  if (type === Number) return readNumber
  if (type === Date) return readDate
  if (type === BigInt) return readBigInt
  if (isSchema(type)) return text => validate(option, type, text)
  const setter = callableSetter(option)
  return isFlagSetter(type) ? text => setter(readFlagWord(text)) : setter
}

function readNumber(text: string): number {
  const number = Number(text)
  if (Number.isNaN(number) || (number === 0 && text.trim() === '')) throw wordedError('expectedNumber')
  return number
}

function readBigInt(text: string): bigint {
  if (!/^([+-]?\d+|0[box][\da-f]+)$/i.test(text)) throw wordedError('expectedInteger')
  return BigInt(text)
}

function readDate(text: string): Date {
  const date = new Date(text)
  // `Date` would roll the 30th of February over into March.
  const day = /^\d{4}-\d\d-(\d\d)/.exec(text)
  if (Number.isNaN(+date) || (day && new Date(day[0]).getUTCDate() !== Number(day[1])))
    throw wordedError('expectedDate')
  return date
}

export function readCount(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text)
  try {
    return Number(readFlagWord(text))
  } catch {
    throw wordedError('expectedCount')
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
  if (isPromise(result))
    throw unexpectedPromise(result, `Invalid definition ${show(option.name)}: its schema`)
  const { issues } = result
  if (!issues) return result.value
  throw Object.assign(new Error(Array.from(issues, issue => issue.message).join('; ')), { issues })
}
