import type { Option } from '../records.js'
import { show } from '../text/printable.js'
import { refuse } from './validate.js'

/** A flag's setter is given a boolean, any other the text. */
export type Setter = (input: string | boolean) => unknown

/** By name, so that a `Boolean` from another realm, such as a test sandbox, counts. */
export function isFlagSetter(type: unknown): boolean {
  return (
    type === Boolean ||
    (type !== String && type !== Number && typeof type === 'function' && type.name === 'Boolean')
  )
}

/** A definition's `type` as a function of one argument. */
export function callableSetter({ name, definition }: Option): Setter {
  const type: unknown = definition.type
  if (!type) return String
  if (type === String || type === Number || type === Boolean) return type as Setter
  return customSetter(name, definition, type)
}

function customSetter(name: string, definition: object, type: unknown): Setter {
  if (typeof type !== 'function') {
    refuse(name, 'INVALID_TYPE', `its type must be a function, such as String or Number, not ${show(type)}`)
  }
  if (isClass(type as Setter)) return input => new (type as new (input: unknown) => unknown)(input)
  // `this` is a copy, so that a setter which writes to it leaves the caller's definition alone.
  let self: object | undefined
  return input => {
    self ??= { ...definition, name }
    return type.call(self, input)
  }
}

/** Classes and built-in constructors have a read-only `prototype`. So has any function once it is frozen. */
export function isClass(type: Setter): boolean {
  if (!type.prototype || Object.getOwnPropertyDescriptor(type, 'prototype')?.writable !== false) return false
  const source = Function.prototype.toString.call(type)
  if (source.includes('[native code]')) return !/^(String|Number|Boolean|BigInt|Symbol)$/.test(type.name)
  return source.startsWith('class') || !Object.isFrozen(type)
}
