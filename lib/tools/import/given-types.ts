// `--type PLACEHOLDER=TYPE`: the setters that the user gives to the options with a placeholder.

import { isWrittenAsText } from '../../model/stored.js'
import { isObject } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { setterNamed } from '../load/json-types.js'
import type { ImportedDefinition, ImportedType } from './records.js'

export interface GivenType {
  placeholder: string
  type: ImportedType
}

type Setter = (text: string) => unknown

/** Reads one value of `--type`. What it throws becomes the report of a bad command line. */
export function readGivenType(text: string): GivenType {
  // A placeholder such as KEY=VALUE may hold an = sign, and so may a pattern.
  const at = text.includes('=/') ? text.indexOf('=/') : text.lastIndexOf('=')
  const written = text.slice(at + 1)
  if (at < 1 || written === '') throw new Error('expected PLACEHOLDER=TYPE, such as NUM=integer')
  // Their results have no plain form in JSON or in a module.
  if (['BigInt', 'Date', 'URL', 'RegExp'].includes(written))
    throw new Error(
      `give a setter of argdef/setters, such as integer, date, url or regexp, in place of ${written}`
    )
  if (written === 'Boolean') throw new Error('Boolean takes no value; boolean takes one, such as true or off')
  const isPattern = written === 'pattern' || written.startsWith('/')
  if (isPattern && !/^\/.+\/[dgimsuvy]*$/s.test(written))
    throw new Error('a pattern is written between slashes, such as /[a-z]+/i')
  const type: ImportedType = isPattern ? { name: 'pattern', regexp: written } : written
  setterOf(type)
  return { placeholder: text.slice(0, at).replace(/^<([^<>]+)>$/, '$1'), type }
}

export function setterOf(type: ImportedType): Setter {
  const setter = isObject(type) ? setterNamed(type.name, { regexp: type.regexp }) : setterNamed(type, {})
  return setter as Setter
}

/** Changes the definitions in place, and returns warnings. Of two types for one placeholder, the last wins. */
export function applyTypes(definitions: ImportedDefinition[], given: readonly GivenType[]): string[] {
  const types = new Map(given.map(({ placeholder, type }) => [placeholder, type]))
  const unused = new Set(types.keys())
  const warnings: string[] = []
  for (const definition of definitions) {
    if (definition.type === 'Boolean' || definition.count || definition.positional || definition.rest)
      continue
    // These are the placeholders that argdef's help shows for an option with no `typeLabel`.
    const label = definition.typeLabel ?? (definition.type === 'Number' ? 'number' : definition.name)
    // The values of `--size W H` share one setter, so both placeholders must ask for it.
    const placeholders = types.has(label) ? [label] : label.split(' ')
    const type = types.get(placeholders[0]!)
    const isShared = placeholders.every(each => JSON.stringify(types.get(each)) === JSON.stringify(type))
    if (!type || !isShared) continue
    for (const placeholder of placeholders) unused.delete(placeholder)
    for (const field of applyType(definition, type))
      warnings.push(`--type: the ${field} of ${show(definition.name)} did not fit its type, and was left out`)
  }
  for (const placeholder of unused)
    warnings.push(`--type: no option has the placeholder ${show(placeholder)}`)
  return warnings
}

/** A default and choices skip the setter, so they are converted here. Returns what had to be left out. */
function applyType(definition: ImportedDefinition, type: ImportedType): string[] {
  definition.type = type
  const setter = setterOf(type)
  const leftOut: string[] = []
  for (const field of ['choices', 'defaultValue'] as const) {
    if (definition[field] === undefined) continue
    try {
      Object.assign(definition, { [field]: convert(definition[field], setter, type, field === 'choices') })
    } catch {
      delete definition[field]
      leftOut.push(field === 'choices' ? 'list of choices' : 'default')
    }
  }
  return leftOut
}

function convert(value: unknown, setter: Setter, type: ImportedType, isChoice: boolean): unknown {
  const convertItem = (item: unknown) => convert(item, setter, type, isChoice)
  if (Array.isArray(value)) return value.map(convertItem)
  if (isObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, convertItem(item)]))
  const result = setter(String(value))
  // An absolute path would be that of the folder in which the import ran.
  const dependsOnFolder = type === 'path'
  if (result === undefined || result === null || (isChoice && (dependsOnFolder || isObject(result))))
    throw new RangeError('definitions cannot hold this result')
  return dependsOnFolder || isWrittenAsText(type) ? String(value) : result
}
