// Fields that have no meaning together on one definition.

import type { Option, Shape } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { toArray } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { contradiction } from './definition-errors.js'
import { mayBeRequired } from './results.js'
import { isFlagSetter } from './setter.js'

type Field = keyof Definition

const NEEDS_SPELLING: Field[] = [
  'alias',
  'aliases',
  'hiddenAliases',
  'defaultOption',
  'negatable',
  'count',
  'bareValue',
  'attachedOnly',
  'dashValue',
  'numberShorthand'
]
const NEEDS_VALUE: Field[] = [
  'choices',
  'choiceDescriptions',
  'bareValue',
  'attachedOnly',
  'dashValue',
  'separator',
  'arity',
  'numberShorthand',
  'nested',
  'complete'
]

/** The fields that one field excludes. A named positional has spellings, as an option does. */
function excludedBy(field: Field, { named }: Definition): Field[] {
  switch (field) {
    case 'positional':
      return [...(named ? [] : NEEDS_SPELLING), 'rest', 'nested']
    case 'named':
      return ['defaultOption', 'count', 'stopAfter']
    case 'oneOf':
      return ['required', 'requiredUnless', 'requiredIf', 'defaultValue', 'computeDefault']
    case 'prompt':
      return ['nested', 'defaultValue']
    case 'defaultText':
      return ['defaultValue', 'oneOf', 'prompt', 'nested']
    case 'computeDefault':
      return ['defaultValue', 'defaultText']
    case 'rest':
      return [...NEEDS_SPELLING, 'nested', 'keyed', 'separator', 'arity', 'stopAfter']
    case 'count':
      return [...NEEDS_VALUE, 'multiple', 'lazyMultiple', 'keyed', 'defaultOption']
    case 'nested':
      return [
        'type',
        ...NEEDS_VALUE.filter(each => each !== 'nested' && each !== 'bareValue'),
        'keyed',
        'defaultOption',
        'env',
        'merge'
      ]
    case 'arity':
      return ['separator', 'keyed', 'attachedOnly', 'numberShorthand']
    case 'keyed':
      return ['numberShorthand']
    case 'attachedOnly':
      return ['dashValue']
    case 'repeats':
      return ['multiple', 'lazyMultiple', 'separator', 'keyed', 'count', 'positional', 'rest']
    case 'required':
      return ['requiredUnless', 'requiredIf']
    case 'stopAfter':
      return ['multiple', 'lazyMultiple', 'keyed']
    default:
      return []
  }
}

function has(fields: Definition, field: Field): boolean {
  const value = fields[field]
  return value !== undefined && (value !== false || field === 'bareValue' || field === 'defaultValue')
}

export function checkCombinations({ name, shape }: Option, fields: Definition): void {
  const fault = exclusionFault(fields) ?? typeFault(fields) ?? limitFault(fields, shape) ?? needsFault(fields)
  if (fault) throw contradiction(name, fault)
}

function exclusionFault(fields: Definition): string | undefined {
  for (const field of Object.keys(fields) as Field[]) {
    const other = has(fields, field) && excludedBy(field, fields).find(other => has(fields, other))
    if (other) return `${field} cannot be combined with ${other}`
  }
  return undefined
}

function needsFault(fields: Definition): string | undefined {
  const { named, trailing, positional, prompt, renamedFrom, hiddenAliases = [] } = fields
  const current = [fields.name, fields.alias, ...(fields.aliases ?? [])]
  const both = [...toArray(renamedFrom), ...hiddenAliases].find(
    (each, at, all) => current.includes(each) || all.indexOf(each) < at
  )
  if (both !== undefined) return `renamedFrom or hiddenAliases repeats the spelling ${show(both)}`
  if ((named || trailing) && !positional) return `${named ? 'named' : 'trailing'} is for a positional`
  return prompt && !mayBeRequired(fields) ? 'prompt is for a required option' : undefined
}

function typeFault(fields: Definition): string | undefined {
  const { type, keyed, count } = fields
  if (!isFlagSetter(type)) {
    return count && type && type !== Number
      ? 'a count takes no value, so its type can only be Boolean or Number'
      : undefined
  }
  const other = keyed
    ? undefined
    : [...NEEDS_VALUE, 'positional' as const, 'rest' as const].find(other => has(fields, other))
  return other && `a Boolean is a flag and takes no value, so it cannot have ${other}`
}

function limitFault(
  { minValues, maxValues, separator, required, merge }: Definition,
  { kind }: Shape
): string | undefined {
  if (kind !== 'list' && (minValues ?? maxValues) !== undefined) return 'minValues and maxValues need a list'
  if (merge && kind !== 'list' && kind !== 'map') return 'merge needs a list or a keyed option'
  if (kind === 'map' && separator === '=') return 'a keyed option cannot have = as its separator'
  if (required && maxValues === 0) return 'it is required, but maxValues is 0'
  return minValues! > maxValues! ? 'minValues is above maxValues' : undefined
}
