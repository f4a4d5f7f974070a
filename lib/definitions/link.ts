// The rules of `parse` that concern several definitions.
import { getOwn, toArray } from '../data.js'
import type { Extended, Option, Table } from '../records.js'
import { nearest } from '../text/nearest.js'
import { show } from '../text/printable.js'
import { isRequired, NO_RULES, wordsTaken } from './compile.js'
import { checkedResult } from './results.js'
import { refuse } from './validate.js'

export function checkKeys(table: Table): void {
  const keys = table.extended?.keys ?? (table.settings.camelCase ? new Set<string>() : undefined)
  for (const option of table.options) {
    const { name, key } = option
    if (key === '_' || key === '_unknown') refuse(name, 'CONTRADICTION', `the key ${key} is for spare words`)
    if (!keys) continue
    if (keys.has(key)) {
      const earlier = table.options.find(other => other.key === key)!
      const shared =
        earlier.name === name ? 'has the same name' : `${show(earlier.name)} has the same key ${show(key)}`
      refuse(name, 'DUPLICATE_NAME', `an earlier definition ${shared}`)
    }
    keys.add(key)
  }
}

/** Options before `firstOwn` are a parent command's: their rules hold, but their bare words are behind us. */
export function link(table: Table, extended: Extended, firstOwn: number): void {
  for (const option of table.options) {
    extended.byName.set(option.name, option)
    if (option.rules !== NO_RULES) extended.ruled.push(option)
  }
  for (const option of extended.ruled) {
    linkReferences(option, extended)
    const { rules } = option
    if (rules.numberShorthand && extended.numberShorthand && extended.numberShorthand.id >= firstOwn) {
      refuseSecond(option, 'numberShorthand')
    }
    if (rules.numberShorthand) extended.numberShorthand = option
    if (option.id < firstOwn) continue
    if (rules.rest) addRest(option, table, extended)
    if (rules.positional) addPositional(option, table, extended)
  }
  for (const [id, rivals] of extended.rivals) checkRivals(table.options[id]!, rivals)
}

function checkRivals(option: Option, rivals: Option[]): void {
  const { name, rules } = option
  for (const rival of rivals) {
    const implied = getOwn(rules.implies ?? {}, rival.name)
    const needsIt = toArray(rules.requires).includes(rival.name) || (isRequired(option) && isRequired(rival))
    if (needsIt || (implied && !rival.list && !rival.rules.keyed)) {
      refuse(name, 'CONTRADICTION', `it conflicts with ${show(rival.name)}, yet never stands without it`)
    }
  }
}

function refuseSecond(option: Option, field: string): never {
  refuse(option.name, 'CONTRADICTION', `only one definition can have ${field}`)
}

function addRest(option: Option, { settings, options }: Table, extended: Extended): void {
  if (extended.rest) refuseSecond(option, 'rest')
  const stops = settings.stopAtFirstPositional || options.some(other => other.rules.stopAfter)
  if (settings.endOfOptions === false && !stops) {
    refuse(option.name, 'CONTRADICTION', 'rest takes the words after --, which endOfOptions: false turns off')
  }
  extended.rest = option
}

function addPositional(option: Option, table: Table, { positionals }: Extended): void {
  const contradict = (fault: string) => refuse(option.name, 'CONTRADICTION', fault)
  const words = wordsTaken(option)
  if (table.defaultOption)
    contradict(`the defaultOption ${show(table.defaultOption.name)} takes the bare words`)
  if (positionals.at(-1)?.rules.stopAfter) contradict('it follows a positional that ends parsing')
  if (table.room === Infinity) {
    if (words === Infinity) contradict('only one positional can take any number of words')
    if (option.rules.stopAfter) contradict('stopAfter cannot follow a positional of any number of words')
  }
  positionals.push(option)
  table.room += words
}

function linkReferences(option: Option, { byName, rivals }: Extended): void {
  const { conflicts, requires, requiredUnless, implies } = option.rules
  const find = (field: string, name: string): Option => {
    const other = byName.get(name)
    if (other === option) refuse(name, 'CONTRADICTION', `${field} names the option itself`)
    if (other) return other
    const suggestion = nearest(name, byName.keys())
    const advice = suggestion ? `; did you mean ${show(suggestion)}?` : ''
    return refuse(
      option.name,
      'UNKNOWN_REFERENCE',
      `${field} names ${show(name)}, which is not defined${advice}`
    )
  }
  const addRival = (one: Option, other: Option) => {
    if (!rivals.get(one.id)?.push(other)) rivals.set(one.id, [other])
  }
  for (const name of toArray(conflicts)) {
    const other = find('conflicts', name)
    addRival(option, other)
    addRival(other, option)
  }
  for (const name of toArray(requires)) find('requires', name)
  for (const name of toArray(requiredUnless)) find('requiredUnless', name)
  for (const [name, value] of Object.entries(implies ?? {})) {
    const target = find('implies', name)
    if (value === null && target.defaultValue !== null)
      refuse(option.name, 'INVALID_DEFAULT', `it implies null for ${show(name)}, whose default is not null`)
    checkedResult(target, value, option, `the value that it implies for ${show(name)}`)
  }
}
