// Under `parse` a setter refuses what it cannot represent, where `commandLineArgs` would pass on NaN.
import type { Convert, Option } from '../../model/table.js'
import type { Settings } from '../../model/types/definition.js'
import { readDate } from '../../text/date.js'
import { readFlagWord } from '../../text/flag-words.js'
import { homeIn } from '../../text/home.js'
import { isAnotherNumber } from '../../text/lossless.js'
import { readUrl } from '../../text/url.js'
import { wordedError } from '../../text/worded-error.js'
import { isSchema, validate } from './schema.js'
import { callableSetter, isFlagSetter, setterTraits } from './setter.js'

export function converterFor(option: Option, settings: Settings): Convert {
  const { type } = option.definition
  if (type === undefined || type === String) return String
  if (type === Boolean) return readFlagWord
  if (type === Number) return readNumber
  if (type === Date) return readDate
  if (type === BigInt) return readBigInt
  if (type === URL) return readUrl
  const readFrom = setterTraits(type)?.readFrom
  if (readFrom) return text => readFrom('', text, homeIn(settings.env))
  if (isSchema(type)) return text => validate(option.name, type, text)
  const setter = callableSetter(option)
  return isFlagSetter(type) ? text => setter(readFlagWord(text)) : setter
}

function readNumber(text: string): number {
  const number = Number(text)
  if (Number.isNaN(number) || (number === 0 && text.trim() === '')) throw wordedError('expectedNumber')
  if (isAnotherNumber(text, number)) throw wordedError('inexactNumber')
  return number
}

function readBigInt(text: string): bigint {
  if (!/^([+-]?\d+|0[box][\da-f]+)$/i.test(text)) throw wordedError('expectedInteger')
  return BigInt(text)
}

export function readCount(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text)
  try {
    return Number(readFlagWord(text))
  } catch {
    throw wordedError('expectedCount')
  }
}
