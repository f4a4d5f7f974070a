import { inspect } from 'node:util'
import { printable } from '../text/printable.js'

/** Any value on one line, with nothing left out. */
export function inFull(value: unknown): string {
  const whole = {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
    compact: true
  }
  return printable(value instanceof URL ? value.href : inspect(value, whole))
}
