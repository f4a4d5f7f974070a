// An option's fields in a form in which only what matters to its callers differs.

import { storedOwnResult, storedResult } from '../../cli/contract/stored-values.js'
import { alternativesIn } from '../../engine/definitions/link.js'
import type { JsonObject, StoredDefinition } from '../../model/stored.js'
import type { Option, Table } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { isObject, toArray, type Values } from '../../text/data.js'
import { hasOwnSetters } from './own-code.js'
import { type CommandPair, lacksValues, type Sides, storedOf } from './pairs.js'
import { subjectOf } from './readings.js'

/** `prose` is only for people, a `value` may be withheld from a manifest, and a `rule` names other options. */
type Comparing = 'plain' | 'prose' | 'elsewhere' | 'value' | 'rule'

const FIELDS: Record<keyof Definition, Comparing> = {
  name: 'elsewhere',
  alias: 'elsewhere',
  aliases: 'elsewhere',
  hiddenAliases: 'elsewhere',
  renamedFrom: 'elsewhere',
  choiceDescriptions: 'prose',
  computeDefault: 'plain',
  defaultLabel: 'prose',
  requiredIf: 'plain',
  description: 'prose',
  type: 'plain',
  typeLabel: 'prose',
  positional: 'plain',
  named: 'plain',
  trailing: 'plain',
  rest: 'plain',
  defaultOption: 'plain',
  multiple: 'plain',
  lazyMultiple: 'plain',
  separator: 'plain',
  count: 'plain',
  arity: 'plain',
  keyed: 'plain',
  nested: 'plain',
  minValues: 'plain',
  maxValues: 'plain',
  negatable: 'plain',
  numberShorthand: 'plain',
  bareValue: 'value',
  attachedOnly: 'plain',
  dashValue: 'plain',
  repeats: 'plain',
  stopAfter: 'plain',
  choices: 'value',
  defaultValue: 'value',
  defaultText: 'value',
  env: 'elsewhere',
  config: 'elsewhere',
  merge: 'elsewhere',
  required: 'plain',
  conflicts: 'rule',
  requires: 'rule',
  requiredUnless: 'rule',
  oneOf: 'plain',
  implies: 'plain',
  check: 'plain',
  prompt: 'plain',
  secret: 'plain',
  hidden: 'plain',
  deprecated: 'plain',
  group: 'prose',
  complete: 'prose',
  format: 'prose',
  meta: 'prose'
}

function fieldsThatAre(...kinds: Comparing[]): string[] {
  return Object.entries(FIELDS).flatMap(([field, kind]) => (kinds.includes(kind) ? field : []))
}

const NOT_COMPARED = fieldsThatAre('prose', 'elsewhere')
const PROSE = fieldsThatAre('prose')
export const VALUE_FIELDS = fieldsThatAre('value')
export const RULES = fieldsThatAre('rule')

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
  fields.requiredIf &&= Object.fromEntries(
    Object.entries(fields.requiredIf as Values).map(([name, values]) => [
      subject(name),
      sorted(alternativesIn(values))
    ])
  )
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
  const inner = (options as StoredDefinition[]).map(({ nested, ...fields }) => ({
    ...Object.fromEntries(Object.entries(fields).filter(([field]) => !PROSE.includes(field))),
    nested: nested && withoutProse(nested as JsonObject)
  }))
  const isPositional = (definition: object) => 'positional' in definition
  return [loose, inner.filter(isPositional), sorted(inner.filter(definition => !isPositional(definition)))]
}
