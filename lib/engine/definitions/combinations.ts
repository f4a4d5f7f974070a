// Fields that have no meaning together on one definition.

import type { Option, Shape } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { contradiction } from './definition-errors.js'
import { isFlagSetter } from './setter.js'

const NEEDS_SPELLING =
  'alias aliases defaultOption negatable count bareValue attachedOnly dashValue numberShorthand'
const NEEDS_VALUE = 'choices bareValue attachedOnly dashValue separator arity numberShorthand nested complete'

/** Each field, and the fields that it excludes. */
const EXCLUSIONS: { [Field in keyof Definition]?: string } = {
  positional: `${NEEDS_SPELLING} rest nested`,
  named: 'defaultOption count stopAfter',
  oneOf: 'required requiredUnless defaultValue',
  prompt: 'nested defaultValue',
  defaultText: 'defaultValue oneOf prompt nested',
  rest: `${NEEDS_SPELLING} nested keyed separator arity stopAfter`,
  count: `${NEEDS_VALUE} multiple lazyMultiple keyed defaultOption`,
  nested:
    'type choices attachedOnly dashValue separator arity keyed numberShorthand defaultOption env merge complete',
  arity: 'separator keyed attachedOnly numberShorthand',
  keyed: 'numberShorthand',
  attachedOnly: 'dashValue',
  repeats: 'multiple lazyMultiple separator keyed count positional rest',
  required: 'requiredUnless',
  stopAfter: 'multiple lazyMultiple keyed'
}

function has(fields: Definition, field: string): boolean {
  const value = fields[field as keyof Definition]
  return value !== undefined && (value !== false || field === 'bareValue' || field === 'defaultValue')
}

export function checkCombinations({ name, shape }: Option, fields: Definition): void {
  const fault = exclusionFault(fields) ?? typeFault(fields) ?? limitFault(fields, shape) ?? needsFault(fields)
  if (fault) throw contradiction(name, fault)
}

function exclusionFault(fields: Definition): string | undefined {
  for (const field in fields) {
    if (!Object.hasOwn(EXCLUSIONS, field) || !has(fields, field)) continue
    // A named positional has spellings, as an option does.
    const excluded =
      field === 'positional' && fields.named ? 'rest nested' : EXCLUSIONS[field as keyof Definition]!
    const other = excluded.split(' ').find(other => has(fields, other))
    if (other) return `${field} cannot be combined with ${other}`
  }
  return undefined
}

function needsFault({ named, positional, prompt, required, requiredUnless }: Definition): string | undefined {
  if (named && !positional) return 'named is for a positional'
  return prompt && !required && requiredUnless === undefined ? 'prompt is for a required option' : undefined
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
    : `${NEEDS_VALUE} positional rest`.split(' ').find(other => has(fields, other))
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
