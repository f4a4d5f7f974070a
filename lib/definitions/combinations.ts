// Fields that have no meaning together on one definition.
import type { Option } from '../records.js'
import type { Definition } from '../types/definition.js'
import { isFlagSetter } from './setter.js'
import { refuse } from './validate.js'

const NEEDS_SPELLING =
  'alias aliases defaultOption negatable count bareValue attachedOnly dashValue numberShorthand'
const NEEDS_VALUE = 'choices bareValue attachedOnly dashValue separator arity numberShorthand nested complete'

/** Each field, and the fields that it excludes. */
const EXCLUSIONS: { [Field in keyof Definition]?: string } = {
  positional: `${NEEDS_SPELLING} rest nested`,
  rest: `${NEEDS_SPELLING} nested keyed separator arity stopAfter`,
  count: `${NEEDS_VALUE} multiple lazyMultiple keyed defaultOption`,
  nested:
    'type choices attachedOnly dashValue separator arity keyed numberShorthand defaultOption env complete',
  arity: 'separator keyed attachedOnly numberShorthand',
  keyed: 'numberShorthand',
  attachedOnly: 'dashValue',
  repeats: 'multiple lazyMultiple separator keyed count positional rest',
  required: 'requiredUnless',
  stopAfter: 'multiple lazyMultiple keyed'
}

function has(rules: Partial<Definition>, field: string): boolean {
  const value = rules[field as keyof Definition]
  return value !== undefined && (value !== false || field === 'bareValue')
}

export function checkCombinations({ name, rules, list }: Option): void {
  const contradict = (fault: string) => refuse(name, 'CONTRADICTION', fault)
  for (const field in rules) {
    if (!Object.hasOwn(EXCLUSIONS, field) || !has(rules, field)) continue
    const other = EXCLUSIONS[field as keyof Definition]!.split(' ').find(other => has(rules, other))
    if (other) contradict(`${field} cannot be combined with ${other}`)
  }
  if (isFlagSetter(rules.type) && !rules.keyed) {
    const other = `${NEEDS_VALUE} positional rest`.split(' ').find(other => has(rules, other))
    if (other) contradict(`a Boolean is a flag and takes no value, so it cannot have ${other}`)
  }
  if (rules.count && rules.type && rules.type !== Number && !isFlagSetter(rules.type)) {
    contradict('a count takes no value, so its type can only be Boolean or Number')
  }
  const { minValues, maxValues } = rules
  if (!list && (minValues ?? maxValues) !== undefined) contradict('minValues and maxValues need a list')
  if (rules.keyed && rules.separator === '=') contradict('a keyed option cannot have = as its separator')
  if (rules.required && maxValues === 0) contradict('it is required, but maxValues is 0')
  if (minValues! > maxValues!) contradict('minValues is above maxValues')
}
