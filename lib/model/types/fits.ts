// Whether a value that a definition holds, such as its default, can be the value of an option.

import type { ItemsOf } from './shared.js'
import type { List, ValueOf } from './values.js'

/** The same type as it is written in a literal that `const` has made read-only. */
type Written<Value> = Value extends (infer Item)[]
  ? readonly Written<Item>[]
  : Value extends Record<string, unknown>
    ? { readonly [Key in keyof Value]: Written<Value[Key]> }
    : Value

type Accepted<D> =
  ValueOf<Omit<D, 'defaultValue' | (D extends { choices: unknown } ? 'type' : never)>> extends infer Value
    ? D extends { nested: object }
      ? unknown
      :
          | Value
          | Written<Value>
          | (D extends List
              ? Written<ItemsOf<Value>>
              : D extends { choices: unknown } | { keyed: true }
                ? never
                : null)
    : never

/** A value that is only known to be some string may be one of the choices: that is left to run time. */
export type Fits<Value, D> = unknown extends Value
  ? true
  : [Value] extends [Accepted<D> | undefined]
    ? true
    : [IsWide<ItemsOf<Value>>, Value] extends [true, Accepted<Omit<D, 'choices'>> | undefined]
      ? true
      : false

type IsWide<Value> = string extends Value ? true : number extends Value ? true : false
