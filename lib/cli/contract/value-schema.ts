// The JSON Schema of what a config may give one option. A value reaches the setter as text, so `80` and `"80"` both fit.

import { setterTraits } from '../../engine/definitions/setter.js'
import type { JsonObject, JsonValue } from '../../model/stored.js'
import type { Option } from '../../model/table.js'
import { withoutUndefined } from '../../text/data.js'
import { escapedInPattern } from '../../text/pattern.js'
import { withoutColor } from '../../text/printable.js'
import { boundsOfSchema, describedChoices, descriptionOf, shownChoices } from '../commands/option-notes.js'
import { hasExactChoices, isDescribedInFull, NUMERIC } from './exact-choices.js'
import { plainScalar, toJsonValue, typeNameOf } from './stored-values.js'

const NULL = { type: 'null' }
const SCALARS: JsonObject[] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }]

/** JSON Schema has no flag for ignoring case. */
const FLAG_WORDS = 'true|false|yes|no|on|off'.replace(/\w/g, letter => `[${letter}${letter.toUpperCase()}]`)
const DECIMAL = String.raw`[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?`

const textLike = (pattern: string): JsonObject => ({ type: 'string', pattern: `^(${pattern})$` })

/** A list of types in one keyword would be shorter, but Ajv's strict mode refuses it. */
export function anyOf(schemas: JsonObject[]): JsonObject {
  if (schemas.some(schema => Object.keys(schema).length === 0)) return {}
  const members = schemas.flatMap(schema =>
    schema.enum && Object.keys(schema).length === 1 ? (schema.enum as JsonValue[]) : []
  )
  const others = schemas.filter(schema => !schema.enum || Object.keys(schema).length > 1)
  const isOnlyNullBeside = members.length > 0 && others.every(schema => schema === NULL)
  if (isOnlyNullBeside) return { enum: [...new Set([...members, ...others.map(() => null)])] }
  const all = [...(members.length > 0 ? [{ enum: [...new Set(members)] }] : []), ...others]
  return all.length === 1 ? all[0]! : { anyOf: all }
}

export function optionSchema(option: Option): JsonObject {
  const { fields, definition } = option
  const description = fields.hidden ? undefined : descriptionOf(option)
  const shownDefault = fields.defaultText ?? toJsonValue(definition.defaultValue, plainScalar)
  const choices = hasExactChoices(option) ? undefined : shownChoices(option)
  return withoutUndefined({
    description: description && withoutColor(description),
    ...(!fields.hidden && !fields.secret && withoutUndefined({ default: shownDefault, examples: choices })),
    ...anyOf([...formsOf(option), ...(fields.negatable ? [{ enum: [false] }] : []), NULL])
  })
}

function formsOf(option: Option): JsonObject[] {
  const { shape, item, fields } = option
  if (item.kind === 'nested') return []
  const scalars = scalarForms(option)
  const arrayOf = (forms: JsonObject[], minItems?: number, maxItems?: number): JsonObject =>
    withoutUndefined({ type: 'array', items: anyOf(forms), minItems, maxItems })
  if (shape.kind === 'map') return [{ type: 'object', additionalProperties: anyOf([...scalars, NULL]) }]
  if (item.kind === 'tuple') {
    const tuple = arrayOf(scalars, item.size, item.size)
    return [
      ...(item.size === 1 ? scalars : []),
      ...(shape.kind === 'list' ? [arrayOf(scalars), arrayOf([tuple])] : [tuple])
    ]
  }
  if (shape.kind !== 'list') return scalars
  // With `merge`, other sources may give the values that are lacking.
  const { minValues, maxValues, merge, separator } = fields
  const list = arrayOf(scalars, merge ? undefined : minValues, maxValues === Infinity ? undefined : maxValues)
  return [list, ...scalars, ...(separator === undefined ? [] : separatedForms(option, separator))]
}

/** Text that holds several items. */
function separatedForms(option: Option, separator: string): JsonObject[] {
  // It may split even a number or `true`.
  if (/^[\w.+-]+$/.test(separator)) return SCALARS
  const choices = typeNameOf(option) === 'String' ? shownChoices(option) : undefined
  if (!choices) return [{ type: 'string', pattern: escapedInPattern(separator) }]
  const item = `(${choices.map(escapedInPattern).join('|')})`
  return [textLike(`${item}(${escapedInPattern(separator)}${item})+`)]
}

function scalarForms(option: Option): JsonObject[] {
  const described = Object.entries(describedChoices(option) ?? {})
  const forms = formsOfChoices(option)
  return [
    ...described.map(([choice, text]) => ({
      enum: withLikeScalars(choice),
      description: withoutColor(text)
    })),
    ...forms
  ]
}

function formsOfChoices(option: Option): JsonObject[] {
  const forms = formsOfType(option)
  const choices = hasExactChoices(option) ? shownChoices(option) : undefined
  if (!choices) return forms
  if (!NUMERIC.includes(typeNameOf(option))) return [{ enum: choices.flatMap(withLikeScalars) }]
  const numbers = option.fields.choices!.map(Number).filter(Number.isFinite)
  // `"08"` and `"1kB"` may be among the choices too, but a plain integer in quotes is only if it is listed.
  const respelt = { ...forms.find(form => form.type === 'string'), not: textLike(String.raw`[1-9]\d{0,14}`) }
  return [{ enum: numbers.flatMap(number => [number, String(number)]) }, respelt]
}

/** The choice `"1.10"` can also be written as a number, and `"true"` as a boolean. */
function withLikeScalars(choice: string): JsonValue[] {
  const isScalar = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(choice)
  return isScalar && plainScalar(JSON.parse(choice)) !== undefined ? [choice, JSON.parse(choice)] : [choice]
}

function formsOfType(option: Option): JsonObject[] {
  if (option.item.kind === 'count')
    return [{ type: 'integer', minimum: 0 }, { type: 'boolean' }, textLike(String.raw`\d+|${FLAG_WORDS}`)]
  const { type } = option.definition
  const { min: minimum, max: maximum } = setterTraits(type)?.bounds ?? {}
  const bounds = isDescribedInFull(type) ? boundsOfSchema(option) : withoutUndefined({ minimum, maximum })
  const bounded = (type: string): JsonObject => ({ type, ...bounds })
  switch (typeNameOf(option)) {
    case 'Boolean':
    case 'boolean':
      return [{ type: 'boolean' }, { enum: [0, 1] }, textLike(`${FLAG_WORDS}|0|1`)]
    case 'integer':
      return [bounded('integer'), textLike(String.raw`[+-]?\d+`)]
    case 'number':
      return [bounded('number'), textLike(DECIMAL)]
    case 'Number':
      return [{ type: 'number' }, textLike(String.raw`\s*(${DECIMAL}|[+-]?Infinity|0[bBoOxX][\da-fA-F]+)\s*`)]
    case 'BigInt':
      return [{ type: 'integer' }, textLike(String.raw`[+-]?\d+|0[bBoOxX][\da-fA-F]+`)]
    case 'bytes':
      return [{ minimum: 0, ...bounded('integer') }, textLike(String.raw`[\d.]+ ?([kKMGTP]i?B|B)?`)]
    case 'duration':
      return [textLike(String.raw`([\d.]+ ?(w|d|h|ms?|s) ?)+`)]
    case 'url':
    case 'URL':
      return [{ type: 'string' }]
    case 'json':
      return [{}]
    default:
      return [{ type: 'string' }, bounded('number'), { type: 'boolean' }]
  }
}
