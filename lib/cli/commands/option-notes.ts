// What help, completion and manifests say of an option. Some of it comes from its schema, by Standard JSON Schema.

import { formatChoices } from '../../engine/definitions/labels.js'
import { isSchema } from '../../engine/definitions/schema.js'
import type { Option } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { withoutUndefined } from '../../text/data.js'

interface JsonSchema {
  description?: unknown
  type?: unknown
  minimum?: number
  maximum?: number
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
    return standard?.jsonSchema?.input({ target: 'draft-07' }) ?? {}
  } catch {
    // JSON Schema cannot express every schema.
    return {}
  }
}

/** Whether the option's name serves as what help calls its value. */
export function namesItsValue({ name, shape }: Option): boolean {
  return shape.kind !== 'map' && !isOneCharacter(name) && name.length <= 12
}

export function descriptionOf(option: Option): string | undefined {
  const description = option.definition.description ?? jsonSchemaOf(option).description
  return typeof description === 'string' ? description : undefined
}

export function boundsOfSchema(option: Option): { min?: number; max?: number } {
  const { minimum: min, maximum: max } = jsonSchemaOf(option)
  return withoutUndefined({ min, max })
}

/** The values that a user can choose from, as text. A secret shows none. */
export function shownChoices(option: Option): string[] | undefined {
  if (option.fields.secret) return undefined
  return option.fields.choices ? formatChoices(option) : textsAllowedBy(jsonSchemaOf(option))
}

function textsAllowedBy(schema: JsonSchema): string[] | undefined {
  const alternatives = (schema.anyOf ?? schema.oneOf)
    ?.filter(each => each.type !== 'null')
    .map(textsAllowedBy)
  if (alternatives) return alternatives.every(each => each !== undefined) ? alternatives.flat() : undefined
  return (schema.const === undefined ? schema.enum : [schema.const])
    ?.filter(each => each !== null)
    .map(String)
}
