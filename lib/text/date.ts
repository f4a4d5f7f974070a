// `Date` makes a date of almost any text: it skips unknown words, fills in the year 2001, and rolls the 30th of
// February over into March. This accepts only what names a real date.
import { wordedError } from './worded-error.js'

const ISO = /^(?:\d{4}|[+-]\d{6})(?:-\d\d(?:-(\d\d))?)?(?=T\d|$)/i
const TIME =
  /T?(?<!\d)\d+:\d+(:\d+(\.\d+)?)?( ?[ap]m)?( ?(z|[ecmp][sd]t|gmt|utc?)\b)?( ?[+-]\d+(:\d+)?)?|\([^()]*\)|\b(z|gmt|utc?|[ecmp][sd]t)\b/gi
const MONTHS = 'january february march april may june july august september october november december'
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'

export function readDate(text: string): Date {
  const date = new Date(text)
  if (Number.isNaN(+date) || !namesRealDay(text.trim())) throw wordedError('expectedDate')
  return date
}

function namesRealDay(text: string): boolean {
  const iso = ISO.exec(text)
  if (iso) return !iso[1] || new Date(iso[0]).getUTCDate() === Number(iso[1])
  const calendar = text.replace(TIME, ' ').toLowerCase()
  const words: string[] = calendar.match(/[^\s\d,./-]+/g) ?? []
  const startsOneOf = (names: string) => (word: string) =>
    word.length >= 3 && ` ${names}`.includes(` ${word}`)
  const months = words.filter(startsOneOf(MONTHS)).length
  if (months > 1 || months + words.filter(startsOneOf(WEEKDAYS)).length < words.length) return false
  const numbers: string[] = calendar.match(/\d+/g) ?? []
  const parts = months + numbers.length
  if (parts !== 3) return parts < 3 && numbers.some(each => each.length === 4)
  // A day that was rolled over is one of the first three of the next month.
  const day = new Date(`${calendar.replaceAll('-', '/')} UTC`)
  const lateDays = numbers.map(Number).filter(each => each >= 29 && each <= 31)
  const isYear = Number(
    lateDays.includes(day.getUTCFullYear() % 100) && numbers.every(each => each.length < 3)
  )
  return day.getUTCDate() > 3 || lateDays.length - isYear === 0
}
