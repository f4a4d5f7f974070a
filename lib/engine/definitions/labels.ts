// Options and their values, written as a user would type them.
import type { Option, Table } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { excerpt, toText } from '../../text/printable.js'
import { setterTraits } from './setter.js'
import { isNamed } from './spellings.js'

export function withHyphens(spelling: string, table: Table): string {
  return (isOneCharacter(spelling) || table.settings.singleDashLong ? '-' : '--') + spelling
}

/** What messages call an option. */
export function labelOf(option: Option, table: Table): string {
  return excerpt(isNamed(option) ? withHyphens(option.name, table) : `<${option.name}>`)
}

export function formatValue({ fields, definition }: Option, value: unknown): string {
  const format = fields.format ?? setterTraits(definition.type)?.format
  try {
    if (format) return String(format(value as never))
  } catch {
    // A choice or a bareValue need not be of the setter's type, and an issue must still be worded.
  }
  if (value instanceof Date && !Number.isNaN(+value)) return value.toISOString()
  if (value instanceof RegExp && definition.type === RegExp) return value.source
  return Object.is(value, -0) ? '-0' : toText(value)
}

export function formatChoices(option: Option): string[] {
  return option.fields.choices?.map(choice => formatValue(option, choice)) ?? []
}
