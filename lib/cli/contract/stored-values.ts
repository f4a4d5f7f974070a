// Types and results as JSON.

import { formatValue, isUnreadable } from '../../engine/definitions/labels.js'
import { isFlagSetter, setterTraits } from '../../engine/definitions/setter.js'
import { MAX_NESTING } from '../../model/limits.js'
import { isWrittenAsText, type JsonValue, type StoredType, TAG } from '../../model/stored.js'
import type { Option } from '../../model/table.js'
import { isObject, isPlainObject } from '../../text/data.js'
import { findTooDeep } from '../../text/depth.js'
import { namesItsValue } from '../commands/option-notes.js'

const BUILT_IN_TYPES: { name: string }[] = [String, Number, BigInt, Date, URL, RegExp]

export function storedType(option: Option): StoredType | undefined {
  const { type, typeLabel } = option.definition
  if (type === undefined || type === String) return undefined
  if (isFlagSetter(type)) return 'Boolean'
  if (BUILT_IN_TYPES.includes(type as never)) return (type as { name: string }).name
  const traits = setterTraits(type)
  const stored = traits?.stored && (toJsonValue(traits.stored) as StoredType & object)
  if (!stored)
    return {
      name: 'custom',
      label: traits?.typeLabel ?? typeLabel ?? (namesItsValue(option) ? option.name : 'value')
    }
  return Object.keys(stored).length > 1 ? stored : stored.name
}

export function typeNameOf(option: Option): string {
  const type = storedType(option) ?? 'String'
  return typeof type === 'string' ? type : type.name
}

/** Gives nothing for what has no JSON form, such as a function or an instance of the program's own class. */
export function toJsonValue(value: unknown, leaf = taggedValue): JsonValue | undefined {
  if (findTooDeep(value, MAX_NESTING)) return undefined
  let isWhole = true
  const convert = (part: unknown): JsonValue | undefined => {
    if (Array.isArray(part)) return Array.from(part, convert) as JsonValue[]
    if (isPlainObject(part)) {
      const entries = Object.entries(part).filter(([, each]) => each !== undefined)
      return Object.fromEntries(entries.map(([key, each]) => [key, convert(each)]))
    }
    const json = leaf(part)
    isWhole &&= json !== undefined
    return json
  }
  const json = convert(value)
  return isWhole ? json : undefined
}

export function plainScalar(value: unknown): JsonValue | undefined {
  const isPlain = typeof value === 'number' ? Number.isFinite(value) && !Object.is(value, -0) : value === null
  return isPlain || typeof value === 'string' || typeof value === 'boolean' ? (value as JsonValue) : undefined
}

function taggedValue(value: unknown): JsonValue | undefined {
  const plain = plainScalar(value)
  if (plain !== undefined) return plain
  const type = BUILT_IN_TYPES.find(each => each === (value as object | undefined)?.constructor)
  const text = value instanceof Date ? value.toJSON() : Object.is(value, -0) ? '-0' : type && String(value)
  return type && { [TAG]: type.name, text }
}

/**
 * A default, a choice, a bare value or an implied value of this option.
 * The program's own setter is read back as text, so what it gives is written as text where it must be.
 */
export function storedResult(option: Option, value: unknown): JsonValue | undefined {
  if (typeNameOf(option) !== 'custom') return toJsonValue(value)
  const asText = (each: unknown) => {
    const text = formatValue(option, each)
    return typeof each === 'function' || isUnreadable(text) ? undefined : text
  }
  const isOff = (each: unknown) => each === null || each === false
  if (!option.choices)
    return toJsonValue(value, each => plainScalar(each) ?? (each === null ? null : asText(each)))
  return toJsonValue(value, each => (isOff(each) ? each : asText(each)))
}

/** The same in the definition's own fields, where dates, URLs and expressions have always been plain text. */
export function storedOwnResult(option: Option, value: unknown): JsonValue | undefined {
  const type = storedType(option)
  if (!isWrittenAsText(type)) return storedResult(option, value)
  const storeItem = (item: unknown) => {
    if (typeof item === 'string') return { [TAG]: 'String', text: item }
    const json = toJsonValue(item)
    // Only the setter's own kind of value is read back from text.
    return isObject(json) && String(json[TAG]).toLowerCase() === type ? (json.text as string) : json
  }
  return Array.isArray(value) ? (value.map(storeItem) as JsonValue[]) : storeItem(value)
}
