import type { Option } from '../../model/table.js'
import { show } from '../../text/printable.js'
import { invalidDefinition } from './definition-errors.js'

/** A flag's setter is given a boolean, any other the text. */
export type SetterFunction = (input: string | boolean) => unknown

/** What a setter may say about itself. Those of `argdef/setters` do. */
export interface SetterTraits {
  typeLabel: string
  format?: (value: never) => string
  /** The `typeof` of its results. */
  resultType?: string | undefined
  complete?: 'file' | 'directory'
  bounds?: { min?: number; max?: number }
  /** Its name and its arguments, for a manifest. */
  stored?: { readonly name: string; readonly [argument: string]: unknown }
  /** Takes an object or an array of a config. */
  readData?: (data: object) => unknown
  /** Reads a text of a config file that is in this folder. */
  readFrom?: (directory: string, text: string, home?: string) => unknown
}

export function setterTraits(type: unknown): SetterTraits | undefined {
  const hasTraits =
    typeof type === 'function' && typeof (type as Partial<SetterTraits>).typeLabel === 'string'
  return hasTraits ? (type as unknown as SetterTraits) : undefined
}

/** Goes by name, so that a `Boolean` from another realm, such as a test sandbox, counts. */
export function isFlagSetter(type: unknown): boolean {
  return (
    type === Boolean ||
    (type !== String && type !== Number && typeof type === 'function' && type.name === 'Boolean')
  )
}

/** A definition's `type` as a function of one argument. */
export function callableSetter({ name, definition }: Option): SetterFunction {
  const type: unknown = definition.type
  if (!type) return String
  if (type === String || type === Number || type === Boolean) return type as SetterFunction
  return customSetter(name, definition, type)
}

function customSetter(name: string, definition: object, type: unknown): SetterFunction {
  if (typeof type !== 'function') {
    const named = [String, Number, Boolean].find(
      each => typeof type === 'string' && each.name.toLowerCase() === type.toLowerCase()
    )
    throw invalidDefinition(
      name,
      'INVALID_TYPE',
      `its type must be a function, such as String or Number, not ${show(type)}${named ? `; write type: ${named.name}` : ''}`
    )
  }
  if (isClass(type as SetterFunction)) return input => new (type as new (input: unknown) => unknown)(input)
  // `this` is a copy, so that a setter which writes to it leaves the caller's definition alone.
  let self: object | undefined
  return input => {
    self ??= { ...definition, name }
    return type.call(self, input)
  }
}

/** Classes and built-in constructors have a read-only `prototype`. So has any function once it is frozen. */
export function isClass(type: SetterFunction): boolean {
  if (!type.prototype || Object.getOwnPropertyDescriptor(type, 'prototype')?.writable !== false) return false
  const source = Function.prototype.toString.call(type)
  if (source.includes('[native code]')) return !/^(String|Number|Boolean|BigInt|Symbol)$/.test(type.name)
  return source.startsWith('class') || !Object.isFrozen(type)
}
