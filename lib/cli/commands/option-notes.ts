// What help, completion and manifests say of an option. Some of it comes from its schema, by Standard JSON Schema.

import { formatChoices } from '../../engine/definitions/labels.js'
import { isSchema } from '../../engine/definitions/schema.js'
import type { Option } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { getOwn, isObject } from '../../text/data.js'

interface JsonSchema {
  description?: unknown
  type?: unknown
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  $ref?: string
  allOf?: JsonSchema[]
  const?: unknown
  enum?: unknown[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
}

export function jsonSchemaOf({ definition: { type } }: Option): JsonSchema {
  try {
    const standard = isSchema(type)
      ? (type['~standard'] as { jsonSchema?: { input(options: object): JsonSchema } })
      : undefined
    const root = standard?.jsonSchema?.input({ target: 'draft-07' }) ?? {}
    return flattened(root, root, [])
  } catch {
    // JSON Schema cannot express every schema.
    return {}
  }
}

/** With what it refers to in its own document, and its only alternative to `null`. Its own keywords win. */
function flattened(schema: JsonSchema, root: JsonSchema, above: JsonSchema[]): JsonSchema {
  if (!isObject(schema as unknown) || above.includes(schema)) return {}
  const inner = (each: JsonSchema) => flattened(each, root, [...above, schema])
  const { $ref, allOf = [], oneOf, anyOf = oneOf, ...own } = schema
  const target = $ref?.startsWith('#/') && $ref.split('/').slice(1).reduce(memberAt, root)
  const alternatives = anyOf?.map(inner).filter(each => each.type !== 'null')
  const rest = alternatives?.length === 1 ? alternatives[0] : alternatives && { anyOf: alternatives }
  return Object.assign({}, ...[target as JsonSchema, ...allOf].map(inner), rest, own)
}

/** One step of a JSON Pointer. zod does not escape a `%` in it. */
function memberAt(holder: unknown, step: string): unknown {
  const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
  return isObject(holder) ? (holder[key] ?? holder[decodeURIComponent(key)]) : undefined
}

/** Whether the option's name serves as what help calls its value. */
export function namesItsValue({ name, shape }: Option): boolean {
  return shape.kind !== 'map' && !isOneCharacter(name) && name.length <= 12
}

export function descriptionOf(option: Option): string | undefined {
  const description = option.definition.description ?? jsonSchemaOf(option).description
  return typeof description === 'string' ? description : undefined
}

/** By their keywords in JSON Schema. */
export function boundsOfSchema(option: Option): Record<string, number> {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = jsonSchemaOf(option)
  const bounds = Object.entries({ minimum, maximum, exclusiveMinimum, exclusiveMaximum })
  return Object.fromEntries(bounds.filter((bound): bound is [string, number] => Number.isFinite(bound[1])))
}

/** The values that a user can choose from, as text. A secret shows none. */
export function shownChoices(option: Option): string[] | undefined {
  if (option.fields.secret) return undefined
  return option.fields.choices ? formatChoices(option) : textsAllowedBy(jsonSchemaOf(option))
}

/** The descriptions of those of its choices that have one. */
export function describedChoices(option: Option): Record<string, string> | undefined {
  const { choiceDescriptions } = option.fields
  const choices = choiceDescriptions && shownChoices(option)
  const described = choices
    ?.map(choice => [choice, getOwn(choiceDescriptions!, choice)])
    .filter(([, text]) => text)
  return described?.length ? Object.fromEntries(described) : undefined
}

function textsAllowedBy(schema: JsonSchema): string[] | undefined {
  const alternatives = schema.anyOf?.map(textsAllowedBy)
  if (alternatives) return alternatives.every(each => each !== undefined) ? alternatives.flat() : undefined
  return (schema.const === undefined ? schema.enum : [schema.const])
    ?.filter(each => each !== null)
    .map(String)
}
