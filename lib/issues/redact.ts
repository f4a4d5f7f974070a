import { isPlainObject } from '../data.js'
import type { Run } from '../records.js'
import { toText } from '../text/printable.js'

export const MASK = '***'

/** Masks the secrets of a run in text that the program wrote, such as the message of its `check`. */
export function redact(run: Run, text: string): string {
  const secrets = run.slots.flatMap(slot => {
    if (!slot?.option.rules.secret || slot.option.flag || !slot.hasValue) return []
    return (isPlainObject(slot.value) ? Object.values(slot.value) : [slot.value]).flat(2).map(toText)
  })
  const longestFirst = secrets.filter(Boolean).sort((a, b) => b.length - a.length)
  return longestFirst.reduce((masked, secret) => masked.replaceAll(secret, MASK), text)
}

/** A program's error as a problem's `detail` and `cause`. An error that names a secret is not passed on. */
export function redacted(run: Run, message: string, cause?: unknown): { detail: string; cause: unknown } {
  const detail = redact(run, message)
  return { detail, cause: detail === message || cause === undefined ? cause : new Error(detail) }
}
