// `defaultValue`, `implies` and `choices` hold results. They skip the setter, so their type is checked here.

import type { Fields, Option, Shape } from '../../model/table.js'
import type { Settings } from '../../model/types/definition.js'
import { isPlainObject, isSameData } from '../../text/data.js'
import { expandHome, homeIn } from '../../text/home.js'
import { show } from '../../text/printable.js'
import { indexChoices, isChoice } from './choices.js'
import { invalidDefinition } from './definition-errors.js'
import { isClass, isFlagSetter, type SetterFunction, setterTraits } from './setter.js'
import { accumulates, emptyValue } from './shape.js'

/** A default is a source too, so it leaves nothing to require. */
export function isRequired(option: Option): boolean {
  return !!option.fields.required && !hasDefault(option)
}

export function hasDefault({ definition, fields }: Option): boolean {
  return definition.defaultValue !== undefined || fields.defaultText !== undefined || !!fields.computeDefault
}

export function mayBeRequired({ required, requiredUnless, requiredIf }: Fields): boolean {
  return !!required || requiredUnless !== undefined || !!requiredIf
}

/** What an option with no default holds when no source gives it. */
export function valueWhenAbsent(option: Option): unknown {
  if (accumulates(option)) return emptyValue(option)
  return option.takesValue || option.fields.negatable ? undefined : false
}

/** A list's result may be written as its only item. */
export function inShape({ shape }: Option, result: unknown): unknown {
  return shape.kind === 'list' && !Array.isArray(result) ? [result] : result
}

/** A result of `path()` that the program writes skips the setter, but a `~` in it still means the home folder. */
export function withHome(option: Option, value: unknown, settings: Settings): unknown {
  if (!setterTraits(option.definition.type)?.readFrom) return value
  if (typeof value === 'string') return expandHome(value, homeIn(settings.env))
  const inner = (each: unknown) => withHome(option, each, settings)
  if (Array.isArray(value)) return value.map(inner)
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, inner(each)]))
    : value
}

/** Checks a value that `owner` gives to `option`, and returns it in that option's shape. */
export function checkedResult(option: Option, given: unknown, owner: Option, role: string): unknown {
  const value = inShape(option, given)
  const fault = isSwitchedOff(option, value) ? undefined : shapeFault(option, option.shape, value)
  const remedy =
    owner === option && typeof given === 'string' && !option.choices
      ? '; a default as a user would type it goes in defaultText'
      : ''
  if (fault) throw invalidDefinition(owner.name, 'INVALID_DEFAULT', `${role} ${fault}${remedy}`)
  return value
}

function isSwitchedOff({ shape: { kind }, choices, fields }: Option, value: unknown): boolean {
  if (kind === 'list' || kind === 'map') return false
  return value === null ? !choices : value === false && !!fields.negatable && kind !== 'count'
}

function shapeFault(option: Option, shape: Shape, value: unknown): string | undefined {
  const faultOfEach = (values: unknown[]) => values.map(each => valueFault(option, each)).find(Boolean)
  switch (shape.kind) {
    case 'list': {
      const { length } = value as unknown[]
      const { minValues = 0, maxValues = Infinity } = option.fields
      if (length > maxValues || (length > 0 && length < minValues))
        return 'is outside minValues and maxValues'
      return Array.from(value as unknown[], item => shapeFault(option, shape.item, item)).find(Boolean)
    }
    case 'map':
      return isPlainObject(value) ? faultOfEach(Object.values(value)) : 'must be an object'
    case 'tuple':
      return Array.isArray(value) && value.length === shape.size
        ? faultOfEach(value)
        : `must hold ${shape.size} values for each use`
    case 'flag':
    case 'count':
    case 'single':
    case 'nested':
      return valueFault(option, value)
  }
}

function valueFault(option: Option, value: unknown): string | undefined {
  const { bareValue, choices, fields } = option
  const expected = choices ? !isChoice(option, value) && 'one of the choices' : expectedType(option, value)
  if (!expected || (bareValue !== undefined && [bareValue].flat().some(bare => isSameData(bare, value))))
    return undefined
  return `must be ${expected}${fields.secret ? '' : `, not ${show(value)}`}`
}

/** The `typeof` of what an option's setter gives, where that is known. */
export function resultTypeOf({ definition: { type }, item }: Option): string | undefined {
  if (item.kind === 'count' || type === Number) return 'number'
  if (item.kind === 'nested') return 'object'
  if (!type || type === String) return 'string'
  if (isFlagSetter(type)) return 'boolean'
  return type === BigInt ? 'bigint' : setterTraits(type)?.resultType
}

export function isNumberOrFlag(option: Option): boolean {
  return ['number', 'bigint', 'boolean'].includes(resultTypeOf(option)!)
}

/** What a value should have been, if the setter could not have given it. */
function expectedType(option: Option, value: unknown): string | undefined {
  const resultType = resultTypeOf(option)
  if (resultType) return typeof value === resultType ? undefined : `of type ${resultType}`
  const { type } = option.definition
  const needsInstance = typeof type === 'function' && isClass(type as SetterFunction)
  return needsInstance && !(value instanceof type) ? `an instance of ${type.name}` : undefined
}

export function checkedChoices(option: Option, choices: readonly unknown[]): Option['choices'] {
  for (const choice of choices) {
    const expected = expectedType(option, choice)
    if (expected)
      throw invalidDefinition(
        option.name,
        'CONTRADICTION',
        `its type never gives a choice that is not ${expected}`
      )
  }
  return indexChoices(choices)
}
