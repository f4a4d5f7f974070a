// Under `dotted` a key is a way through objects, and under `camelCase` it differs from the option's name.
import type { Table } from '../../model/table.js'
import { getOwn, setOwn, type Values } from '../../text/data.js'
import { keyFor } from '../definitions/spellings.js'

/** The object that holds a dotted key, and the key's last part. It makes the branches that are missing. */
export function placeOf(values: Values, key: string): [holder: Values, last: string] {
  const parts = key.split('.')
  const last = parts.pop()!
  let holder = values
  for (const part of parts) {
    if (!Object.hasOwn(holder, part)) setOwn(holder, part, {})
    holder = holder[part] as Values
  }
  return [holder, last]
}

/** Every branch is there, also an empty one, so that a program need not test for it. A getter is not called. */
export function nestValues(flat: Values, { options }: Table): Values {
  const values: Values = {}
  for (const { key } of options) {
    const [holder, last] = placeOf(values, key)
    const property = Object.getOwnPropertyDescriptor(flat, key)
    if (property) Object.defineProperty(holder, last, property)
  }
  return values
}

/** Lets each value also be read by its option's name, without listing that name. */
export function addNames(record: Values, table: Table, isNested = !!table.settings.dotted): void {
  const { camelCase, dotted } = table.settings
  for (const { name, key } of table.options) {
    const [holder, last] = isNested ? placeOf(record, key) : [record, key]
    addName(record, name, holder, last)
  }
  if (camelCase && dotted) addPartlyInheritedNames(record, table, isNested)
}

/** Lets each value also be read in camel case, whatever its key is. */
export function addCamelCaseNames(values: Values, { options, settings }: Table): void {
  const keys = new Set(options.map(option => option.key))
  for (const { name, key } of options) {
    const camel = keyFor(name, { camelCase: true })
    const [holder, last] = settings.dotted ? placeOf(values, key) : [values, key]
    if (!keys.has(camel)) addName(values, camel, holder, last)
  }
}

/** A subcommand that repeats only one of `camelCase` and `dotted` is typed by that one. */
function addPartlyInheritedNames(record: Values, { options }: Table, isNested: boolean): void {
  const keys = new Set(options.map(option => option.key))
  for (const { name, key } of options) {
    const undotted = keyFor(name, { camelCase: true })
    const [holder, last] = isNested ? placeOf(record, key) : [record, key]
    if (!keys.has(undotted)) addName(record, undotted, holder, last)
    if (!isNested) continue
    const names = name.split('.')
    let branch = record
    for (const [at, part] of key.split('.').entries()) {
      addName(branch, names[at]!, branch, part)
      if (at < names.length - 1) branch = branch[part] as Values
    }
  }
}

function addName(record: Values, name: string, holder: Values, key: string): void {
  if ((name === key && record === holder) || Object.hasOwn(record, name)) return
  Object.defineProperty(record, name, {
    configurable: true,
    get: () => getOwn(holder, key),
    set: value => setOwn(holder, key, value)
  })
}
