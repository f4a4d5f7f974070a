// Checks and records what concerns several definitions.

import type { DefinitionError } from '../../model/errors.js'
import { type Links, NO_FIELDS, type Option, type Table } from '../../model/table.js'
import { append, getOwn, toArray } from '../../text/data.js'
import { nearest } from '../../text/nearest.js'
import { show } from '../../text/printable.js'
import { contradiction, invalidDefinition } from './definition-errors.js'
import { checkedResult, isRequired } from './results.js'
import { NO_LINKS } from './table.js'

export function checkKeys({ options, links, settings }: Table): void {
  // Plain options with the same name have already clashed over their spelling.
  const keys = links !== NO_LINKS ? links.keys : settings.camelCase ? new Set<string>() : undefined
  for (const { name, key } of options) {
    if (key === '_' || key === '_unknown') throw contradiction(name, `the key ${key} is for spare words`)
    if (keys?.has(key)) throw duplicateKey(name, options.find(other => other.key === key)!)
    keys?.add(key)
  }
}

function duplicateKey(name: string, earlier: Option): DefinitionError {
  const shared =
    earlier.name === name
      ? 'has the same name'
      : `${show(earlier.name)} has the same key ${show(earlier.key)}`
  return invalidDefinition(name, 'DUPLICATE_NAME', `an earlier definition ${shared}`)
}

/** The options before `firstOwn` are a parent command's. Their rules still hold, but they take no more bare words. */
export function link(table: Table, firstOwn: number): void {
  const { links } = table
  for (const option of table.options) {
    if (table.standsAlone && option.id < firstOwn) continue
    links.byName.set(option.name, option)
    if (option.fields !== NO_FIELDS) links.extended.push(option)
  }
  for (const option of links.extended) {
    const { fields } = option
    if (
      fields.conflicts !== undefined ||
      fields.requires !== undefined ||
      fields.requiredUnless !== undefined ||
      fields.requiredIf ||
      fields.implies
    ) {
      linkRules(option, links)
    }
    if (fields.oneOf !== undefined) append(links.groups, fields.oneOf, option)
    if (fields.numberShorthand) {
      if (links.numberShorthand && links.numberShorthand.id >= firstOwn)
        throw onlyOne(option, 'numberShorthand')
      links.numberShorthand = option
    }
    if (option.id < firstOwn) continue
    if (fields.rest) addRest(table, option)
    if (fields.positional) addPositional(table, option)
  }
  for (const [id, others] of links.conflicts) checkConflictsCanHold(table.options[id]!, others)
  for (const members of links.groups.values()) for (const option of members) checkGroupCanHold(option, table)
}

function checkGroupCanHold(option: Option, table: Table): void {
  const { requires, implies = {}, oneOf } = option.fields
  const named = optionsNamed(table, [...toArray(requires), ...Object.keys(implies)])
  checkConflictsCanHold(
    option,
    named.filter(other => other.fields.oneOf === oneOf)
  )
}

function checkConflictsCanHold(option: Option, others: Option[]): void {
  const { name, fields } = option
  for (const other of others) {
    const needsIt = toArray(fields.requires).includes(other.name) || (isRequired(option) && isRequired(other))
    const { kind } = other.shape
    const impliesIt = getOwn(fields.implies ?? {}, other.name) && kind !== 'list' && kind !== 'map'
    if (needsIt || impliesIt)
      throw contradiction(name, `it conflicts with ${show(other.name)}, yet never stands without it`)
  }
}

function onlyOne({ name }: Option, field: string): DefinitionError {
  return contradiction(name, `only one definition can have ${field}`)
}

function addRest({ settings, options, links }: Table, option: Option): void {
  if (links.rest) throw onlyOne(option, 'rest')
  const stops = settings.stopAtFirstPositional || options.some(other => other.fields.stopAfter)
  if (settings.endOfOptions === false && !stops) {
    throw contradiction(option.name, 'rest takes the words after --, which endOfOptions: false turns off')
  }
  links.rest = option
}

function addPositional(table: Table, option: Option): void {
  const { name, capacity, fields } = option
  const { positionals } = table.links
  if (table.defaultOption)
    throw contradiction(name, `the defaultOption ${show(table.defaultOption.name)} takes the bare words`)
  if (positionals.at(-1)?.fields.stopAfter)
    throw contradiction(name, 'it follows a positional that ends parsing')
  if (positionals.at(-1)?.fields.trailing && !fields.trailing)
    throw contradiction(name, 'it follows a trailing positional, and is not one')
  if (table.capacity === Infinity) {
    if (capacity === Infinity) throw contradiction(name, 'only one positional can take any number of words')
    if (fields.stopAfter)
      throw contradiction(name, 'stopAfter cannot follow a positional of any number of words')
  }
  positionals.push(option)
  table.capacity += capacity
}

function linkRules(option: Option, { byName, conflicts }: Links): void {
  const { fields } = option
  const find = (field: string, name: string): Option => {
    const other = byName.get(name)
    if (other === option) throw contradiction(name, `${field} names the option itself`)
    if (other) return other
    const suggestion = nearest(name, byName.keys())
    const advice = suggestion ? `; did you mean ${show(suggestion)}?` : ''
    throw invalidDefinition(
      option.name,
      'UNKNOWN_REFERENCE',
      `${field} names ${show(name)}, which is not defined${advice}`
    )
  }
  for (const name of toArray(fields.conflicts)) {
    const other = find('conflicts', name)
    append(conflicts, option.id, other)
    append(conflicts, other.id, option)
  }
  for (const name of toArray(fields.requires)) find('requires', name)
  for (const name of toArray(fields.requiredUnless)) find('requiredUnless', name)
  for (const [name, values] of Object.entries(fields.requiredIf ?? {})) {
    const target = find('requiredIf', name)
    const alternatives = alternativesIn(values)
    if (alternatives.length === 0)
      throw contradiction(option.name, `requiredIf gives no value for ${show(name)}`)
    // For a list, a value is one of its items.
    const item = { ...target, shape: target.item }
    for (const value of alternatives)
      checkedResult(item, value, option, `the value of ${show(name)} in its requiredIf`)
  }
  for (const [name, value] of Object.entries(fields.implies ?? {})) {
    const target = find('implies', name)
    if (value === null && target.defaultValue !== null) {
      throw invalidDefinition(
        option.name,
        'INVALID_DEFAULT',
        `it implies null for ${show(name)}, whose default is not null`
      )
    }
    checkedResult(target, value, option, `the value that it implies for ${show(name)}`)
  }
}

/** The options that a rule such as `requires` names. */
export function optionsNamed({ links }: Table, names: string | readonly string[] | undefined): Option[] {
  return toArray(names).map(name => links.byName.get(name)!)
}

/** The values that `requiredIf` gives for one option. */
export function alternativesIn(values: unknown): unknown[] {
  return Array.isArray(values) ? values : [values]
}
