// Turns one settled option into its definition.

import { isOneCharacter } from '../../text/characters.js'
import { readContents } from './contents.js'
import type { Facts } from './facts.js'
import type { Draft, ImportedDefinition, Value } from './records.js'

type Fields = Omit<ImportedDefinition, 'name'>

/** The type names that Go's programs show for options that repeat. */
const LIST_LABEL = /^(?:list|map|strings|ints|[a-z]{3,10}(?:Array|Slice)|stringTo[A-Z][a-z]+)$/

export function nameOf({ names }: Draft): string {
  return names.find(name => !isOneCharacter(name)) ?? names[0]!
}

export function defineOption(draft: Draft, facts: Facts, withUnits: Set<string>): ImportedDefinition {
  const definition: ImportedDefinition = { name: nameOf(draft) }
  const alias = draft.names.find(name => name !== definition.name && isOneCharacter(name))
  const aliases = draft.names.filter(name => name !== definition.name && name !== alias)
  if (alias) definition.alias = alias
  if (aliases.length > 0) definition.aliases = aliases
  const { value } = draft
  Object.assign(definition, value ? valueFields(draft, value, facts, withUnits) : flagFields(draft, facts))
  if (draft.negatable) definition.negatable = true
  if (draft.numberShorthand) definition.numberShorthand = true
  if (facts.required) definition.required = true
  if (facts.env) definition.env = facts.env
  if (draft.entry.group) definition.group = draft.entry.group
  if (facts.description) definition.description = facts.description
  return definition
}

export function takesSeveralWords({ list, attached }: Value, { repetition }: Facts): boolean {
  return !attached && (list === 'greedy' || (list === 'either' && !repetition))
}

function flagFields(draft: Draft, facts: Facts): Fields {
  if (draft.count || facts.typeName === 'count' || facts.repetition === 'stated') return { count: true }
  // Beside `--no-color`, "default: true" speaks of the colour.
  const isOn = facts.defaultText === 'true' && !nameOf(draft).startsWith('no-')
  return isOn ? { type: 'Boolean', defaultValue: true } : { type: 'Boolean' }
}

function valueFields(draft: Draft, value: Value, facts: Facts, withUnits: Set<string>): Fields {
  // `--external:fs` has a key and no value.
  if (value.keyed && !value.label.includes('='))
    return { type: 'Boolean', keyed: true, ...(value.label && { typeLabel: value.label }) }
  // What the text says of `[KIND=]PATH` may hold for one part only.
  const isCompound = /=\]|\]=/.test(value.label)
  const isSimple = !draft.varies && !value.keyed && value.arity === 1 && !isCompound
  const { defaultValue, ...contents } = isSimple ? readContents(value.label, facts, withUnits) : {}
  const fields: Fields = contents
  // With choices, a list in one word would be refused.
  const isSeparated = fields.choices && /^comma[ -](?:separated|delimited) list/i.test(facts.description)
  const isMarked =
    value.list ||
    isCompound ||
    isSeparated ||
    facts.repetition ||
    LIST_LABEL.test(value.label) ||
    /^(?:map)?\[/.test(facts.defaultText ?? '')
  const isSingle =
    !isMarked && (value.once || fields.type || fields.choices || facts.defaultText !== undefined)
  if (value.keyed) fields.keyed = true
  else if (isSeparated) fields.separator = ','
  else if (isSingle) fields.repeats = 'last'
  else if (takesSeveralWords(value, facts)) fields.multiple = true
  else fields.lazyMultiple = true
  if (value.arity > 1) fields.arity = value.arity
  if (value.attached) fields.attachedOnly = true
  if (value.optional) fields.bareValue = true
  // getopt, whose help has `--regexp=PATTERN`, takes the next word even if it starts with a hyphen.
  else if (value.afterEquals && /^[A-Z]/.test(value.label) && !fields.type && !fields.choices)
    fields.dashValue = true
  if (defaultValue !== undefined) {
    fields.defaultValue = isSingle ? defaultValue : [defaultValue].flat()
  }
  if (value.label && !(fields.choices && /[,|]/.test(value.label))) fields.typeLabel = value.label
  return fields
}
