// JSON has no functions, so there a `type` is a name. docs/manifest.md fixes this format.

import { MAX_NESTING } from '../../model/limits.js'
import { isWrittenAsText } from '../../model/stored.js'
import { boolean, json, literal, url } from '../../setters/data.js'
import { date } from '../../setters/date.js'
import { integer, number } from '../../setters/numbers.js'
import { path } from '../../setters/path.js'
import { pattern, regexp } from '../../setters/patterns.js'
import { bytes, duration } from '../../setters/quantities.js'
import { isObject, setOwn, type Values } from '../../text/data.js'
import { isWrittenNumber, losesDigits } from '../../text/json.js'
import { nearest } from '../../text/nearest.js'
import { messageOf, show } from '../../text/printable.js'
import { customSetter, reviveMarks, reviveTagged } from './manifest-fields.js'

const setters = { boolean, bytes, date, duration, integer, json, literal, number, path, pattern, regexp, url }
const BUILT_IN = new Map<string, unknown>([
  ['String', String],
  ['Number', Number],
  ['Boolean', Boolean],
  ['BigInt', BigInt],
  ['Date', Date],
  ['URL', URL],
  ['RegExp', RegExp]
])

/** Replaces type names by setters, in definitions and in commands, in place. */
export function reviveTypes(data: unknown, depth = 0): void {
  if (depth > MAX_NESTING) throw new Error(`it nests more than ${MAX_NESTING} deep`)
  for (const item of [data].flat()) {
    if (!isObject(item)) continue
    reviveMarks(item)
    reviveValues(item)
    const inner = [item.options, item.commands, item.use, isObject(item.nested) && item.nested.options]
    for (const list of inner) if (Array.isArray(list)) reviveTypes(list, depth + 1)
  }
}

/** Where a number stands for text, the text is the number's digits as they were written. */
export function keepDigits(item: Values): void {
  const keep = (holder: Values, key: string) => {
    const value = holder[key]
    if (isWrittenNumber(value) && (holder === item.env || losesDigits(value)))
      setOwn(holder, key, String(value))
  }
  if (item.type !== undefined && item.type !== 'String' && item.type !== 'literal') return
  for (const field of ['env', ...RESULT_FIELDS]) {
    const value = item[field]
    if (isObject(value)) for (const key of Object.keys(value)) keep(value, key)
    keep(item, field)
  }
}

const RESULT_FIELDS = ['defaultValue', 'bareValue', 'choices']

function reviveValues(definition: Values): void {
  try {
    if (definition.type !== undefined) reviveType(definition)
    reviveTagged(definition, [...RESULT_FIELDS, 'implies', 'requiredIf'])
  } catch (error) {
    throw new Error(`definition ${show(definition.name)}: ${messageOf(error)}`)
  }
}

function reviveType(definition: Values): void {
  reviveTagged(definition, ['type'])
  const { name, ...settings } = isObject(definition.type) ? definition.type : { name: definition.type }
  const setter = (name === 'custom' ? customSetter(settings.label) : setterNamed(name, settings)) as (
    text: string
  ) => unknown
  definition.type = setter
  if (!isWrittenAsText(name as string)) return
  const revive = (value: unknown) => (typeof value === 'string' ? setter(value) : value)
  for (const field of RESULT_FIELDS) {
    const value = definition[field]
    if (value !== undefined) definition[field] = Array.isArray(value) ? value.map(revive) : revive(value)
  }
}

export function setterNamed(name: unknown, settings: Values): unknown {
  const names = [...BUILT_IN.keys(), ...Object.keys(setters)]
  if (typeof name !== 'string' || !names.includes(name)) {
    const suggestion = typeof name === 'string' ? nearest(name, names) : undefined
    const advice = suggestion ? `did you mean "${suggestion}"?` : `the types are ${names.join(', ')}`
    throw new Error(`unknown type ${show(name)}; ${advice}`)
  }
  if (['integer', 'number', 'path', 'duration', 'bytes'].includes(name))
    return setters[name as 'integer'](settings)
  const { regexp, defaults, ...others } = settings
  const [unknown] = Object.keys(name === 'pattern' ? others : settings)
  if (unknown !== undefined) throw new Error(`the type ${name} takes no ${show(unknown)}`)
  if (name !== 'pattern') return BUILT_IN.get(name) ?? setters[name as 'json']()
  if (typeof regexp !== 'string') throw new Error('a pattern is written { "name": "pattern", "regexp": "…" }')
  return setters.pattern(setters.regexp()(regexp), isObject(defaults) ? defaults : {})
}
