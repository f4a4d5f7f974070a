import { isSchema, validate } from '../../engine/definitions/schema.js'
import type { Option } from '../../model/table.js'
import type { StandardSchema } from '../../model/types/definition.js'
import { isObject } from '../../text/data.js'
import { typeNameOf } from './stored-values.js'

export const NUMERIC = ['Number', 'BigInt', 'integer', 'number', 'bytes']

/** Other setters may make a choice of some other text, as one that ignores case does. */
export function hasExactChoices(option: Option): boolean {
  const { choices, definition } = option
  return choices ? ['String', ...NUMERIC].includes(typeNameOf(option)) : isDescribedInFull(definition.type)
}

interface ZodDefinition {
  type: string
  in?: unknown
  innerType?: unknown
  options?: unknown[]
  left?: unknown
  right?: unknown
  checks?: { _zod: { def: { check: string } } }[]
}

/**
 * Whether it is a schema that takes no more than its JSON Schema says. zod describes what `preprocess` and `overwrite`
 * give, and valibot what a `fallback` guards, though each may take other text.
 */
export function isDescribedInFull(type: unknown): boolean {
  const parts = new Set([type])
  for (const part of parts) {
    const zod = isObject(part) ? (part._zod as { def: ZodDefinition; innerType?: unknown }) : undefined
    if (!zod) continue
    const {
      type: kind,
      in: first,
      innerType = zod.innerType,
      options = [],
      left,
      right,
      checks = []
    } = zod.def
    if (
      kind === 'transform' ||
      kind === 'catch' ||
      checks.some(check => check._zod.def.check === 'overwrite')
    )
      return false
    for (const inner of [first, innerType, left, right, ...options]) parts.add(inner)
  }
  return isSchema(type) && !takesAnyText(type)
}

/** valibot's wrapper for JSON Schema hides its parts, so only a try shows a fallback. */
function takesAnyText(schema: StandardSchema): boolean {
  try {
    validate('', schema, '\0')
    return true
  } catch {
    return false
  }
}
