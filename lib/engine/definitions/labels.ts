// Options and their values, written as a user would type them.

import type { Option, Table } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import type { Values } from '../../text/data.js'
import { isObject, isPlainObject } from '../../text/data.js'
import { MASK } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { excerpt, toText } from '../../text/printable.js'
import { alternativesIn } from './link.js'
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
  if (value instanceof Set) return Array.from(value, toText).join()
  const text = Object.is(value, -0) ? '-0' : toText(value)
  return isObject(value) && (Object.getPrototypeOf(value) === null || isUnreadable(text))
    ? (toJsonText(value) ?? text)
    : text
}

/** Whether a text is only what `String` makes of an object that has no text of its own. */
export function isUnreadable(text: string): boolean {
  return /\[object \w+\]/.test(text)
}

function toJsonText(value: object): string | undefined {
  try {
    if (value instanceof Map) return JSON.stringify(Object.fromEntries(value))
    return Array.isArray(value) || isPlainObject(value) ? JSON.stringify(value) : undefined
  } catch {
    // It holds a cycle or a BigInt.
    return undefined
  }
}

/** An option's whole value, in one line. */
export function formatResult(option: Option, value: unknown, shape = option.shape): string {
  const one = (each: unknown) => formatValue(option, each) || '""'
  if (value === false || (value === null && !option.choices)) return String(value)
  switch (shape.kind) {
    case 'list':
      return (value as unknown[]).map(item => formatResult(option, item, shape.item)).join(', ')
    case 'map':
      return Object.entries(value as Values)
        .map(([key, each]) => `${key}=${one(each)}`)
        .join(', ')
    case 'tuple':
      return Array.isArray(value) ? value.map(one).join(' ') : one(value)
    case 'flag':
    case 'count':
    case 'single':
    case 'nested':
      return one(value)
  }
}

export function formatChoices(option: Option): string[] {
  return option.fields.choices?.map(choice => formatValue(option, choice)) ?? []
}

/** The `requiredIf` of an option, in words. */
export function conditionOf({ fields }: Option, table: Table, messages: Messages): string | undefined {
  const conditions = Object.entries(fields.requiredIf ?? {}).map(([name, given]) => {
    const other = table.links.byName.get(name)!
    const values = other.fields.secret
      ? [MASK]
      : alternativesIn(given).map(value => excerpt(formatResult(other, value, other.item)))
    return messages.condition({ option: labelOf(other, table), values })
  })
  return fields.requiredIf && messages.allConditions({ conditions })
}
