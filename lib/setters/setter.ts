import type { SetterTraits } from '../engine/definitions/setter.js'
import { DefinitionError } from '../model/errors.js'
import type { Setter } from '../model/types/setter.js'
import { show } from '../text/printable.js'

type Traits<Value> = Omit<SetterTraits, 'format'> & { format?: (value: Value) => string }

export function createSetter<Value>(read: (text: string) => Value, traits: Traits<Value>): Setter<Value> {
  const stored = { name: traits.typeLabel, ...traits.bounds }
  return Object.assign(
    (text: string) => read(text),
    { format: String as (value: Value) => string, stored },
    traits
  )
}

export function invalidSetter(setter: string, fault: string): DefinitionError {
  return new DefinitionError('INVALID_TYPE', `Invalid setter ${setter}(): ${fault}`)
}

/** `type: url` for `type: url()` would make the value a function. */
export function checkCalled(setter: string, given: unknown[]): void {
  if (typeof given[0] === 'string')
    throw invalidSetter(setter, `it makes a setter, so write type: ${setter}()`)
}

/** A misspelt bound would check nothing, silently. */
export function checkArguments(setter: string, given: unknown, known: string[]): void {
  checkCalled(setter, [given])
  if (typeof given !== 'object' || given === null)
    throw invalidSetter(setter, `it takes an object, not ${show(given)}`)
  const unknown = Object.keys(given).find(key => !known.includes(key))
  if (unknown !== undefined)
    throw invalidSetter(setter, `it takes ${known.join(' and ')}, not ${show(unknown)}`)
}
