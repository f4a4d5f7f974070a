// What help says of one option.

import { conditionOf, formatResult, isUnreadable, withHyphens } from '../../engine/definitions/labels.js'
import { hasDefault, inShape, isRequired } from '../../engine/definitions/results.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import { accumulates, emptyValue, itemSize } from '../../engine/definitions/shape.js'
import { negatableSpellings, usableSpellings } from '../../engine/definitions/spellings.js'
import { shownVariables } from '../../engine/definitions/variables.js'
import type { Option, Table } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { isSameData, withoutUndefined } from '../../text/data.js'
import type { FixedMessage, Messages } from '../../text/messages.js'
import { describedChoices, descriptionOf, namesItsValue, shownChoices } from '../commands/option-notes.js'
import type { CompiledCommand } from '../commands/tree.js'
import type { HelpEntry } from '../types.js'

export function helpEntry(option: Option, { table, messages }: CompiledCommand): HelpEntry {
  const { name, fields } = option
  const shownDefault = defaultNotation(option)
  const choices = shownChoices(option)
  const variables = shownVariables(option, table)
  const requiredIf = hasDefault(option) ? undefined : conditionOf(option, table, messages)
  const choiceDescriptions = describedChoices(option)
  return {
    name,
    spellings: spellingNotations(option, table, messages),
    value: valueNotation(option, messages),
    description: descriptionOf(option) ?? '',
    required: isRequired(option),
    repeatable: !option.greedy && accumulates(option),
    ...(choices && !choices.some(isUnreadable) && { choices }),
    ...withoutUndefined({ choiceDescriptions, requiredIf }),
    ...(shownDefault !== undefined && { default: shownDefault }),
    ...(variables.length > 0 && { env: variables.join(', ') }),
    ...(fields.deprecated !== undefined && { deprecated: fields.deprecated })
  }
}

/** A named positional is listed twice: here without its spellings, and among the options with them. */
export function positionalEntry(option: Option, command: CompiledCommand): HelpEntry {
  return {
    ...helpEntry(option, command),
    spellings: [],
    value: positionalNotation(option, command.table),
    repeatable: false
  }
}

function spellingNotations(option: Option, table: Table, messages: Messages): string[] {
  const { name, fields } = option
  const usable = usableSpellings(option, table)
  const long = usable.filter(each => !isOneCharacter(each))
  const negatable = new Set(negatableSpellings(option, table, usable))
  return [
    ...usable.filter(isOneCharacter).map(each => `-${each}`),
    ...(fields.numberShorthand ? [`-${messages.digitsPlaceholder}`] : []),
    ...(negatable.has(name) && long.length === 0 ? [withHyphens(`no-${name}`, table)] : []),
    ...long.map(each => withHyphens(negatable.has(each) ? `[no-]${each}` : each, table))
  ]
}

/** `<file>`, `[file]...`, `[-- <args>...]` */
export function positionalNotation(option: Option, table: Table, isNeeded = isRequired(option)): string {
  const { name, fields, capacity } = option
  const needsTerminator =
    fields.rest && !table.settings.stopAtFirstPositional && !table.options.some(each => each.fields.stopAfter)
  if (needsTerminator) return isNeeded ? `-- <${name}>...` : `[-- <${name}>...]`
  const words = Array(itemSize(option)).fill(isNeeded ? `<${name}>` : `[${name}]`)
  return words.join(' ') + (fields.rest || capacity === Infinity ? '...' : '')
}

/** What follows an option's spellings, with its own space or `=`. */
export function valueNotation(option: Option, messages: Messages): string {
  const { item, fields, definition, greedy, valueIsOptional } = option
  if (!option.takesValue) return ''
  if (item.kind === 'nested') return ` [ ${definition.typeLabel ?? '...'} ]`
  const more = (fields.separator === undefined ? '' : `[${fields.separator}...]`) + (greedy ? '...' : '')
  const value = itemNotation(option, messages) + more
  if (fields.attachedOnly) return valueIsOptional ? `[=${value}]` : `=${value}`
  return valueIsOptional ? ` [${value}]` : ` ${value}`
}

function itemNotation(option: Option, messages: Messages): string {
  const { item, definition, bareValue } = option
  const label = placeholderOf(option, messages)
  // A label that brings its own brackets, such as `<x> <y>`, stands as it is.
  const value = /^[<[]/.test(label) ? label : Array(itemSize(option)).fill(`<${label}>`).join(' ')
  if (item.kind !== 'map' || definition.typeLabel?.includes('=')) return value
  const key = messages.keyPlaceholder
  if (item.keysOnly) return `<${definition.typeLabel ?? key}>`
  return bareValue === undefined ? `<${key}>=${value}` : `<${key}>[=${value}]`
}

const TYPE_LABELS = new Map<unknown, string>([
  [Number, 'number'],
  [BigInt, 'integer'],
  [Date, 'date'],
  [URL, 'url']
])

function placeholderOf(option: Option, messages: Messages): string {
  const { type, typeLabel } = option.definition
  if (typeLabel) return typeLabel
  const ofType = setterTraits(type)?.typeLabel ?? TYPE_LABELS.get(type)
  if (ofType !== undefined) return messages[`${ofType}Placeholder` as FixedMessage] ?? ofType
  return namesItsValue(option) ? option.name : messages.valuePlaceholder
}

function defaultNotation(option: Option): string | undefined {
  const { defaultValue: value, definition, fields, takesValue } = option
  if (fields.defaultLabel !== undefined) return fields.defaultLabel || undefined
  if (fields.defaultText !== undefined && !fields.secret) return fields.defaultText || '""'
  // A default that an absent option would hold anyway says nothing.
  const isImplicit = (!takesValue || accumulates(option)) && isSameData(value, emptyValue(option))
  if (definition.defaultValue == null || fields.secret || (isImplicit && (takesValue || !fields.negatable)))
    return undefined
  if (value === false) return 'false'
  if (option.item.kind === 'nested' || (typeof value === 'function' && !fields.format)) return undefined
  // A `~` is shown as it was written.
  const text = formatResult(option, inShape(option, definition.defaultValue))
  return typeof value !== 'string' && isUnreadable(text) ? undefined : text
}
