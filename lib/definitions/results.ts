// `defaultValue`, `implies` and `choices` hold results. They skip the setter, so their type is checked here.
import { isPlainObject, isSameData } from '../data.js'
import type { Option } from '../records.js'
import { show } from '../text/printable.js'
import { isClass, isFlagSetter, type Setter } from './setter.js'
import { setterTraits } from './strict-setter.js'
import { refuse } from './validate.js'

export function isChoice(choices: readonly unknown[], value: unknown): boolean {
  return choices.includes(value) || choices.some(choice => isSameData(choice, value))
}

/** What a value should have been, where the setter's result type is known and the value is not of it. */
function expectedType({ definition: { type }, rules }: Option, value: unknown): string | undefined {
  let expected = setterTraits(type)?.resultType
  if (rules.count || type === Number) expected = 'number'
  else if (rules.nested) expected = 'object'
  else if (!type || type === String) expected = 'string'
  else if (isFlagSetter(type)) expected = 'boolean'
  else if (type === BigInt) expected = 'bigint'
  else if (typeof type === 'function' && isClass(type as Setter)) {
    return value instanceof type ? undefined : `an instance of ${type.name}`
  }
  return expected === undefined || typeof value === expected ? undefined : `of type ${expected}`
}

function itemFault(option: Option, item: unknown): string | undefined {
  const { bareValue, choices, secret } = option.rules
  if (bareValue !== undefined && [bareValue].flat().some(bare => isSameData(bare, item))) return undefined
  const expected = choices ? !isChoice(choices, item) && 'one of the choices' : expectedType(option, item)
  return expected ? `must be ${expected}${secret ? '' : `, not ${show(item)}`}` : undefined
}

function groupFault(option: Option, group: unknown): string | undefined {
  const { arity } = option.rules
  if (arity === undefined) return itemFault(option, group)
  if (!Array.isArray(group) || group.length !== arity) return `must hold ${arity} values for each use`
  return firstFault(option, group, itemFault)
}

function firstFault(option: Option, items: unknown[], faultOf: typeof itemFault): string | undefined {
  for (const item of items) {
    const fault = faultOf(option, item)
    if (fault) return fault
  }
  return undefined
}

function resultFault(option: Option, value: unknown): string | undefined {
  const { keyed, negatable, choices, count, minValues, maxValues } = option.rules
  if (keyed)
    return isPlainObject(value) ? firstFault(option, Object.values(value), itemFault) : 'must be an object'
  if (!option.list) {
    const isOff = (value === null && !choices) || (value === false && negatable && !count)
    return isOff ? undefined : groupFault(option, value)
  }
  const items = value as unknown[]
  if (items.length > maxValues! || (items.length > 0 && items.length < minValues!)) {
    return 'is outside minValues and maxValues'
  }
  return firstFault(option, items, groupFault)
}

/** Checks a value that `owner` gives to `option`, and returns it in that option's shape. */
export function checkedResult(option: Option, given: unknown, owner: Option, role: string): unknown {
  const value = option.list && !Array.isArray(given) ? [given] : given
  const fault = resultFault(option, value)
  if (fault) refuse(owner.name, 'INVALID_DEFAULT', `${role} ${fault}`)
  return value
}

export function checkChoices(option: Option, choices: readonly unknown[]): void {
  for (const choice of choices) {
    const expected = expectedType(option, choice)
    if (expected)
      refuse(option.name, 'CONTRADICTION', `its type never gives a choice that is not ${expected}`)
  }
}
