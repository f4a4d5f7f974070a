import type { Setter } from '../model/types/setter.js'
import { wordedError } from '../text/worded-error.js'
import { checkCalled, createSetter } from './setter.js'

const EXTENDED =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i
const BASIC = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(?:(\d\d)(\d\d(?:[.,]\d+)?)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i

/**
 * An ISO 8601 date that exists. As in JavaScript, a date alone is midnight UTC, and a time with no zone is local.
 *
 * @returns {Setter<Date>}
 */
export function date(...none: never[]): Setter<Date> {
  checkCalled('date', none)
  return createSetter(readIsoDate, {
    typeLabel: 'date',
    format: value => value.toISOString(),
    resultType: 'object'
  })
}

function readIsoDate(text: string): Date {
  const [, year, month, day, hour, minute = '00', second = '00', zone = ''] =
    EXTENDED.exec(text) ?? BASIC.exec(text) ?? []
  if (!year) throw wordedError('expectedIsoDate')
  const calendarDay = `${year}-${month}-${day}`
  const midnight = new Date(`${calendarDay}T00:00Z`)
  const offset =
    zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone.toUpperCase()
  const value = hour
    ? new Date(`${calendarDay}T${hour}:${minute}:${second.replace(',', '.')}${offset}`)
    : midnight
  // `Date` would roll the 30th of February over into March, and move a local time that the clocks skip.
  const isSkipped =
    hour && !zone && (value.getHours() !== Number(hour) % 24 || value.getMinutes() !== Number(minute))
  if (midnight.getUTCDate() !== Number(day) || Number.isNaN(+value) || isSkipped)
    throw wordedError('noSuchDate')
  return value
}
