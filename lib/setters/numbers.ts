import type { Setter } from '../model/types/setter.js'
import { isAnotherNumber } from '../text/lossless.js'
import type { Messages } from '../text/messages.js'
import { wordedError } from '../text/worded-error.js'
import { checkArguments, createSetter, invalidSetter } from './setter.js'

export interface Bounds {
  min?: number | undefined
  max?: number | undefined
}

/**
 * A whole decimal number that JavaScript can hold exactly.
 *
 * @param {object} [bounds] - `min` and `max`, both included.
 * @returns {Setter<number>}
 */
export function integer(bounds: Bounds = {}): Setter<number> {
  return bounded('integer', /^[+-]?\d+$/, bounds)
}

/**
 * A finite decimal number.
 *
 * @param {object} [bounds] - `min` and `max`, both included.
 * @returns {Setter<number>}
 */
export function number(bounds: Bounds = {}): Setter<number> {
  return bounded('number', /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, bounds)
}

function bounded(typeLabel: 'integer' | 'number', syntax: RegExp, bounds: Bounds): Setter<number> {
  checkArguments(typeLabel, bounds, ['min', 'max'])
  const { min = -Infinity, max = Infinity } = bounds
  if (typeof min !== 'number' || typeof max !== 'number' || !(min <= max)) {
    throw invalidSetter(typeLabel, 'min and max must be numbers, and min not above max')
  }
  const isInteger = typeLabel === 'integer'
  const expected = (messages: Messages): string => {
    const noun = isInteger ? messages.expectedInteger : messages.expectedNumber
    return min === -Infinity && max === Infinity ? noun : messages.withinRange({ expected: noun, min, max })
  }
  const read = (text: string): number => {
    if (/^[+-]?\d+(,\d+)+(\.\d+)?$/.test(text)) {
      throw wordedError(messages =>
        messages[isInteger ? 'commaInInteger' : 'commaInNumber']({ expected: expected(messages) })
      )
    }
    const value = Number(text)
    if (!syntax.test(text) || value < min || value > max) throw wordedError(expected)
    const losesDigits = Math.abs(value) > Number.MAX_SAFE_INTEGER && /^[+-]?\d+(\.\d*)?$/.test(text)
    if (losesDigits || !Number.isFinite(value)) {
      throw wordedError(messages =>
        messages.unsafeNumber({ expected: expected(messages), limit: Number.MAX_SAFE_INTEGER })
      )
    }
    if (isAnotherNumber(text, value)) throw wordedError('inexactNumber')
    return value
  }
  return createSetter(read, {
    typeLabel,
    format,
    resultType: 'number',
    bounds: { ...(min > -Infinity && { min }), ...(max < Infinity && { max }) }
  })
}

function format(value: number): string {
  if (Object.is(value, -0)) return '-0'
  // Written in full, it would be refused as an integer that loses digits.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value)
}
