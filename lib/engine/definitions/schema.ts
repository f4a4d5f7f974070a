// Runs a Standard Schema as a setter.
import type { StandardSchema } from '../../model/types/definition.js'
import { isObject, isPromise } from '../../text/data.js'
import type { Messages } from '../../text/messages.js'
import { messageOf, show } from '../../text/printable.js'
import { wordedError } from '../../text/worded-error.js'
import { unexpectedPromise } from './definition-errors.js'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
  /** zod and valibot also say which type they wanted. */
  readonly expected?: unknown
}

/** An arktype schema is also a function. */
export function isSchema(type: unknown): type is StandardSchema {
  return (isObject(type) || typeof type === 'function') && '~standard' in type
}

export function validate(name: string, schema: StandardSchema, text: string): unknown {
  const result = schema['~standard'].validate(text) as { value?: unknown; issues?: readonly SchemaIssue[] }
  if (isPromise(result)) {
    const error = unexpectedPromise(result, `Invalid definition ${show(name)}: its schema`)
    rethrowFromZod(schema, text)
    throw error
  }
  const { issues } = result
  if (!issues) return result.value
  const reason = Array.from(issues, withPath).join('; ')
  const message = (messages: Messages) =>
    issues.some(wantsOtherThanText) ? messages.schemaNeedsCoercion({ reason }) : reason
  throw Object.assign(wordedError(message), { issues })
}

/** zod also answers with a promise when a transform throws. Its own synchronous method tells the two apart. */
function rethrowFromZod(schema: StandardSchema & { safeParse?(text: string): unknown }, text: string): void {
  try {
    schema.safeParse?.(text)
  } catch (error) {
    if (!messageOf(error).includes('during synchronous parse')) throw error
  }
}

function withPath({ message, path = [] }: SchemaIssue): string {
  const field = Array.from(path, part => String(typeof part === 'object' ? part.key : part)).join('.')
  return field ? `${field}: ${message}` : message
}

/** Such as `z.number()`, which refuses every text. A schema that has coerced the text has received something else. */
function wantsOtherThanText({ expected, message, path }: SchemaIssue): boolean {
  return (
    !path?.length &&
    /^(number|int|bigint|boolean|date)$/i.test(String(expected)) &&
    /received (string|")/.test(message)
  )
}
