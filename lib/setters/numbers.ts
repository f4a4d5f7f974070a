import { checkKeys, createSetter, refuseArgument, type Setter } from './setter.js'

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
  return bounded('integer', 'an integer', /^[+-]?\d+$/, bounds)
}

/**
 * A finite decimal number.
 *
 * @param {object} [bounds] - `min` and `max`, both included.
 * @returns {Setter<number>}
 */
export function number(bounds: Bounds = {}): Setter<number> {
  return bounded('number', 'a number', /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, bounds)
}

function bounded(typeLabel: string, noun: string, syntax: RegExp, bounds: Bounds): Setter<number> {
  checkKeys(typeLabel, bounds, ['min', 'max'])
  const { min = -Infinity, max = Infinity } = bounds
  if (typeof min !== 'number' || typeof max !== 'number' || !(min <= max)) {
    refuseArgument(typeLabel, 'min and max must be numbers, and min not above max')
  }
  const expected = `expected ${noun}${rangeText(min, max)}`
  const read = (text: string): number => {
    if (/^[+-]?\d+(,\d+)+(\.\d+)?$/.test(text)) {
      const advice =
        typeLabel === 'number' ? 'write a decimal point, and no thousands separator' : 'write digits only'
      throw new Error(`${expected} with no comma; ${advice}`)
    }
    const value = Number(text)
    if (!syntax.test(text) || value < min || value > max) throw new Error(expected)
    const losesDigits = Math.abs(value) > Number.MAX_SAFE_INTEGER && /^[+-]?\d+(\.\d*)?$/.test(text)
    if (losesDigits || !Number.isFinite(value)) {
      throw new Error(
        `${expected}, but this one is too large to be held safely (beyond ±${Number.MAX_SAFE_INTEGER})`
      )
    }
    return value
  }
  return createSetter(read, { typeLabel, format, resultType: 'number' })
}

function format(value: number): string {
  if (Object.is(value, -0)) return '-0'
  // Written in full, it would be refused as an integer that loses digits.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value)
}

function rangeText(min: number, max: number): string {
  if (min === -Infinity) return max === Infinity ? '' : ` of at most ${max}`
  return max === Infinity ? ` of at least ${min}` : ` from ${min} to ${max}`
}
