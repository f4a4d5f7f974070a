// Decides which values a setter gets to see. The others pass as they are.
import { setterTraits } from '../../engine/definitions/setter.js'
import type { Convert, Option } from '../../model/table.js'
import { isObject, isPromise } from '../../text/data.js'
import { messageOf } from '../../text/printable.js'
import { snakeCase } from '../../text/snake-case.js'
import { hasPlaceholder } from './placeholders.js'

/** Thrown in place of a setter's answer. The engine then counts the option as given, and tests no choice. */
export const NOT_JUDGED = new Error('not judged')

const STANDARD_TYPES: readonly unknown[] = [undefined, String, Number, Boolean, BigInt, Date, URL]
const PATH_LABEL = /(?<!pro)file|path|folder|director|dir(?![a-z])/i
const PATH_TEXT = /^[.~]|[/\\]|\.[a-z]\w*$/i
const PATH_REFUSAL = /\b(files?|paths?|folders?|dir|directory|exists?|not found)\b/i

export function guardedSetter(option: Option): Convert {
  const convert = setterFor(option)
  const { name, definition } = option
  // The `PORT` of `--port PORT`.
  const labels = [name, definition.typeLabel ?? name].map(label => snakeCase(label).toUpperCase())
  return text => {
    if (hasPlaceholder(text) || labels.includes(text)) throw NOT_JUDGED
    return convert(text)
  }
}

function setterFor({ name, definition: { type, typeLabel }, fields, convert }: Option): Convert {
  if (STANDARD_TYPES.includes(type)) return convert
  const traits = setterTraits(type)
  // `path()` decides on these two before it looks at the disk.
  if (traits?.readFrom) return text => (text === '' || text === '-' ? convert(text) : notJudged())
  if (traits?.format && !traits.complete && !PATH_LABEL.test(traits.typeLabel)) return convert
  const description = [name, typeLabel, traits?.typeLabel, traits?.complete].join(' ')
  const takesPaths = typeof fields.complete === 'string' || PATH_LABEL.test(description)
  if (takesPaths || type!.constructor?.name === 'AsyncFunction') return notJudged
  return text => (PATH_TEXT.test(text) ? notJudged() : callOwnSetter(convert, text))
}

/** The program's own setter may look for a file, and the files of an example need not exist. */
function callOwnSetter(convert: Convert, text: string): unknown {
  let value: unknown
  try {
    value = convert(text)
  } catch (error) {
    const isFromSystem = isObject(error) && 'errno' in error
    throw isFromSystem || PATH_REFUSAL.test(messageOf(error)) ? NOT_JUDGED : error
  }
  if (!isPromise(value)) return value
  value.then(undefined, () => {})
  return notJudged()
}

function notJudged(): never {
  throw NOT_JUDGED
}
