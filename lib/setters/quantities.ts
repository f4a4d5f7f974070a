// Amounts that are written with a unit.
import type { Setter } from '../model/types/setter.js'
import type { FixedMessage, Messages } from '../text/messages.js'
import { wordedError } from '../text/worded-error.js'
import { checkArguments, createSetter, invalidSetter } from './setter.js'

/** Each bound is a number in the unit of the result, or text as a user would type it. */
export interface QuantityBounds {
  min?: number | string | undefined
  max?: number | string | undefined
}

interface Quantity {
  typeLabel: 'duration' | 'bytes'
  noun: FixedMessage
  syntaxFault: FixedMessage
  /** Gives nothing for text in another form. */
  read(text: string): number | undefined
  format(value: number): string
}

const MILLISECONDS = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 }

/** No safe amount needs more digits, and `BigInt` is slow over very many. */
const AMOUNT = String.raw`(\d{1,30}(?:\.\d{1,30})?|\.\d{1,30})`

/**
 * A length of time, in milliseconds: `250ms`, `30s`, `1h30m`. The units are `ms`, `s`, `m`, `h`, `d` and `w`,
 * and a number with no unit is refused.
 *
 * @param {object} [bounds] - `min` and `max`, both included, in milliseconds or as text such as `'1h'`.
 * @returns {Setter<number>}
 */
export function duration(bounds: QuantityBounds = {}): Setter<number> {
  const units = Object.entries(MILLISECONDS)
  const syntax = new RegExp(`^${units.map(([unit]) => `(?:${AMOUNT} ?${unit}(?: (?!$))?)?`).join('')}$`)
  const read = (text: string): number | undefined => {
    const amounts = text === '' ? undefined : syntax.exec(text)?.slice(1)
    return amounts?.reduce((sum, amount, at) => sum + multiply(amount ?? '0', units[at]![1]), 0)
  }
  const format = (value: number): string => {
    let left = value
    const parts = units.slice(1).map(([unit, size]) => {
      const amount = size === 1 ? left : Math.floor(left / size)
      left -= amount * size
      return amount > 0 ? `${amount}${unit}` : ''
    })
    return value < 0 ? `${value}ms` : parts.join('') || '0s'
  }
  return bounded(
    { typeLabel: 'duration', noun: 'expectedDuration', syntaxFault: 'expectedDurationUnit', read, format },
    bounds
  )
}

/**
 * A size, in bytes: `512`, `10kB`, `1.5GiB`. A `kB` is 1000 bytes and a `KiB` 1024, and so on up to `PB` and `PiB`.
 * `10M` and `10mb` are refused, since they may mean either, or bits.
 *
 * @param {object} [bounds] - `min` and `max`, both included, in bytes or as text such as `'1GiB'`.
 * @returns {Setter<number>}
 */
export function bytes(bounds: QuantityBounds = {}): Setter<number> {
  const multiples = [...'KMGTP'].flatMap((letter, at): [string, number][] => [
    [letter === 'K' ? 'kB' : `${letter}B`, 1000 ** (at + 1)],
    [`${letter}iB`, 1024 ** (at + 1)]
  ])
  const sizes = new Map([...multiples, ['KB', 1000]])
  const syntax = new RegExp(`^(?:(\\d{1,30})(?: ?B)?|${AMOUNT} ?(\\w{2,3}))$`)
  const read = (text: string): number | undefined => {
    const [, whole, amount, unit] = syntax.exec(text) ?? []
    if (whole) return Number(whole)
    // 1.1 GiB is no whole number of bytes.
    return sizes.has(unit!) ? Math.round(multiply(amount!, sizes.get(unit!)!)) : undefined
  }
  const format = (value: number): string => {
    const [unit, size] = multiples.findLast(([, size]) => value >= size && (value * 2) % size === 0) ?? [
      '',
      1
    ]
    return `${value / size}${unit}`
  }
  return bounded(
    { typeLabel: 'bytes', noun: 'expectedBytes', syntaxFault: 'expectedBytesUnit', read, format },
    bounds
  )
}

/** In decimal, because `1.1 * 1000` is not 1100. */
function multiply(amount: string, factor: number): number {
  const [whole, fraction = ''] = amount.split('.')
  return Number(`${BigInt(whole + fraction) * BigInt(factor)}e-${fraction.length}`)
}

function bounded(
  { typeLabel, noun, syntaxFault, read, format }: Quantity,
  bounds: QuantityBounds
): Setter<number> {
  checkArguments(typeLabel, bounds, ['min', 'max'])
  const toNumber = (bound: unknown) => (typeof bound === 'string' ? read(bound) : bound)
  const [min, max] = [toNumber(bounds.min ?? 0), toNumber(bounds.max ?? Infinity)]
  if (typeof min !== 'number' || typeof max !== 'number' || !(min <= max))
    throw invalidSetter(typeLabel, 'min and max must be numbers or text that it takes, and min not above max')
  const outOfRange = (messages: Messages): string => {
    const facts = { expected: messages[noun], min: format(min), max: max < Infinity ? format(max) : '' }
    return messages[max === Infinity ? 'atLeast' : min > 0 ? 'between' : 'atMost'](facts)
  }
  const convert = (text: string): number => {
    const value = read(text)
    if (value === undefined) throw wordedError(syntaxFault)
    if (value < min || value > max) throw wordedError(outOfRange)
    if (value > Number.MAX_SAFE_INTEGER)
      throw wordedError(messages =>
        messages.unsafeNumber({ expected: messages[noun], limit: Number.MAX_SAFE_INTEGER })
      )
    return value
  }
  return createSetter(convert, {
    typeLabel,
    format,
    resultType: 'number',
    bounds: { ...(bounds.min !== undefined && { min }), ...(max < Infinity && { max }) }
  })
}
