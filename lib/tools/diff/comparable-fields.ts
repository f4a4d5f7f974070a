// An option's fields in a form in which only what matters to its callers differs.

import { storedOwnResult, storedResult } from '../../cli/contract/stored-values.js'
import type { JsonObject, StoredDefinition } from '../../model/stored.js'
import type { Option, Table } from '../../model/table.js'
import { isObject, toArray, type Values } from '../../text/data.js'
import { hasOwnSetters } from './own-code.js'
import { type CommandPair, lacksValues, type Sides, storedOf } from './pairs.js'
import { subjectOf } from './readings.js'

/** These are only for people, or are compared elsewhere. */
const NOT_COMPARED = 'name alias aliases description typeLabel group complete env merge withheld'.split(' ')

export const VALUE_FIELDS = ['defaultValue', 'defaultText', 'choices', 'bareValue']

export const RULES = ['conflicts', 'requires', 'requiredUnless']

/** One side's fields, with order, the names of other options and the two kinds of default made alike. */
export function comparable(pair: CommandPair, options: Sides<Option>, side: keyof Sides<Option>): Values {
  const option = options[side]
  const { table } = pair[side]
  const fields: Values = { ...storedOf(option, table) }
  const isWithheld = lacksValues(options.before) || lacksValues(options.after)
  for (const field of VALUE_FIELDS) {
    const written = (option.fields as Values)[field]
    if (isWithheld) fields[field] = undefined
    else if (option.fields.secret && written !== undefined) fields[field] = storedOwnResult(option, written)
  }
  if (!isWithheld && option.fields.implies) fields.implies = impliedValues(option, table)
  const subject = (name: string) =>
    side === 'before' ? name : subjectOf(pair, table.links.byName.get(name)!).trim()
  for (const rule of RULES)
    fields[rule] &&= [...new Set(toArray(fields[rule] as string[]).map(subject))].sort()
  const { defaultValue, defaultText, choices, implies, nested, withheld, oneOf, type, ...others } = fields
  return {
    ...Object.fromEntries(Object.entries(others).filter(([field]) => !NOT_COMPARED.includes(field))),
    // Of two modules, the setters themselves are compared.
    type: hasOwnSetters(options) ? 'custom' : withoutOwnName(type, option),
    default: defaultText ?? defaultValue,
    choices: choices && sorted(choices as unknown[]),
    implies:
      implies && Object.fromEntries(Object.entries(implies).map(([name, value]) => [subject(name), value])),
    nested: nested && withoutProse(nested as JsonObject),
    oneOf:
      oneOf &&
      table.links.groups
        .get(oneOf as string)!
        .map(({ name }) => subject(name))
        .sort(),
    'withheld values': isWithheld && withheld
  }
}

/** With those for secrets, which a manifest leaves out. */
function impliedValues({ fields }: Option, { links }: Table): Values {
  const entries = Object.entries(fields.implies!)
  return Object.fromEntries(
    entries.map(([name, value]) => [name, storedResult(links.byName.get(name)!, value)])
  )
}

/** The label of a custom setter may be just the option's name. */
function withoutOwnName(type: unknown, { name }: Option): unknown {
  return isObject(type) && (type.label === name || type.label === 'value') ? 'custom' : type
}

function sorted(values: unknown[]): unknown[] {
  const byText = new Map(values.map(value => [JSON.stringify(value), value]))
  return [...byText.keys()].sort().map(text => byText.get(text))
}

function withoutProse({ options, loose }: JsonObject): unknown {
  const inner = (options as StoredDefinition[]).map(
    ({ description, typeLabel, group, complete, nested, ...fields }) => ({
      ...fields,
      nested: nested && withoutProse(nested as JsonObject)
    })
  )
  const isPositional = (definition: object) => 'positional' in definition
  return [loose, inner.filter(isPositional), sorted(inner.filter(definition => !isPositional(definition)))]
}
