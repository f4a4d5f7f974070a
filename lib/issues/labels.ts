import { isNamed } from '../definitions/spellings.js'
import { setterTraits } from '../definitions/strict-setter.js'
import type { Option, Table } from '../records.js'
import { isOneCharacter } from '../text/characters.js'
import { excerpt, toText } from '../text/printable.js'

/** A spelling with its hyphens. */
export function dashed(spelling: string, table: Table): string {
  return (isOneCharacter(spelling) || table.settings.singleDashLong ? '-' : '--') + spelling
}

/** What messages call an option. */
export function labelOf(option: Option, table: Table): string {
  return excerpt(isNamed(option) ? dashed(option.name, table) : `<${option.name}>`)
}

/** One value as a user would type it. */
export function formatValue({ rules, definition }: Option, value: unknown): string {
  const format = rules.format ?? setterTraits(definition.type)?.format
  try {
    if (format) return String(format(value as never))
  } catch {
    // A choice or a bareValue need not be of the setter's type, and an issue must still be worded.
  }
  if (value instanceof Date && !Number.isNaN(+value)) return value.toISOString()
  if (value instanceof RegExp && definition.type === RegExp) return value.source
  return Object.is(value, -0) ? '-0' : toText(value)
}
