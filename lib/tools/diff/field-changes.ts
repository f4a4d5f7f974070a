// The changes to the fields of an option that both releases have.

import { storedOwnResult } from '../../cli/contract/stored-values.js'
import { isChoice } from '../../engine/definitions/choices.js'
import { labelOf } from '../../engine/definitions/labels.js'
import { listed } from '../../engine/issues/hints.js'
import type { JsonObject, StoredDefinition } from '../../model/stored.js'
import type { Option } from '../../model/table.js'
import { isObject, isSameData, toArray, type Values } from '../../text/data.js'
import { excerpt } from '../../text/printable.js'
import { standIn } from '../load/manifest-fields.js'
import { type Change, NO_LINE } from './change.js'
import { type CommandPair, hasStandInSetter, isCustom, lacksValues, type Sides, storedOf } from './pairs.js'
import { type Symptom, subjectOf } from './readings.js'
import { allSpellings, inBothPlaces, usesOfNewSpellings } from './spelling-changes.js'
import { allUses, bareLines, type Grammar, useOf, type Words } from './uses.js'

/** These are only for people, or are compared elsewhere. */
const NOT_COMPARED = 'name alias aliases description typeLabel group complete env merge withheld'.split(' ')
const VALUE_FIELDS = ['defaultValue', 'defaultText', 'choices', 'bareValue']
const RULES = ['conflicts', 'requires', 'requiredUnless']

/** The symptoms that a field causes, where that is narrow enough to tell several changes to one option apart. */
const SYMPTOMS: Record<string, Symptom['kind'][]> = {
  type: ['setterFailed'],
  choices: ['notAChoice'],
  default: ['default'],
  required: ['missingOption'],
  requiredUnless: ['missingOption'],
  requires: ['missingDependency'],
  conflicts: ['conflict'],
  oneOf: ['missingOneOf', 'conflict'],
  minValues: ['tooFewValues'],
  maxValues: ['tooManyValues'],
  check: ['optionCheckFailed'],
  hidden: ['ambiguousOption']
}
const HARMLESS = ['deprecated', 'prompt', 'secret']

export function fieldChanges(pair: CommandPair, options: Sides<Option>): Change[] {
  const before = comparable(pair, options, 'before')
  const after = comparable(pair, options, 'after')
  const label = labelOf(options.before, pair.before.table)
  const fields = [...new Set([...Object.keys(before), ...Object.keys(after), 'type', 'check'])].filter(
    field => !isSameData(before[field], after[field]) || hasOtherCode(options, field)
  )
  const causes = fields.filter(field => !HARMLESS.includes(field))
  const isSecret = !!(options.before.fields.secret || options.after.fields.secret)
  return fields.map(field => {
    const message = describeField(field, label, before[field], after[field], isSecret && field !== 'secret')
    if (HARMLESS.includes(field)) return { pair, message }
    const unproven = whyUnproven(field, options, { before, after })
    return {
      pair,
      message,
      subject: options.before.name,
      unproven,
      trials: way =>
        inBothPlaces(way, pair.before.path.length, step =>
          usesFor(field, step, pair, options, { before, after })
        ),
      explains: ({ kind, isOfOwnCode }) =>
        (isOfOwnCode ? unproven === NO_LINE.ownCode : true) && suspectsFor(kind, causes).includes(field)
    }
  })
}

function suspectsFor(kind: Symptom['kind'], fields: string[]): string[] {
  const named = fields.filter(field => SYMPTOMS[field]?.includes(kind))
  const broad = fields.filter(field => field === 'type' || !SYMPTOMS[field])
  return [named, broad, fields].find(suspects => suspects.length > 0)!
}

/** One side's fields, with order, the names of other options and the two kinds of default made alike. */
function comparable(pair: CommandPair, options: Sides<Option>, side: keyof Sides<Option>): Values {
  const option = options[side]
  const { table } = pair[side]
  const fields: Values = { ...storedOf(option, table) }
  const isWithheld = lacksValues(options.before) || lacksValues(options.after)
  for (const field of VALUE_FIELDS) {
    const written = (option.fields as Values)[field]
    if (isWithheld) fields[field] = undefined
    else if (option.fields.secret && written !== undefined) fields[field] = storedOwnResult(option, written)
  }
  const subject = (name: string) =>
    side === 'before' ? name : subjectOf(pair, table.links.byName.get(name)!).trim()
  for (const rule of RULES)
    fields[rule] &&= [...new Set(toArray(fields[rule] as string[]).map(subject))].sort()
  const { defaultValue, defaultText, choices, implies, nested, withheld, oneOf, type, ...others } = fields
  return {
    ...Object.fromEntries(Object.entries(others).filter(([field]) => !NOT_COMPARED.includes(field))),
    type: withoutOwnName(type, option),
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

/** Of two modules, the functions themselves can be compared. */
export function isOtherFunction(before: unknown, after: unknown): boolean {
  const isCode = (each: unknown) => typeof each === 'function' && each !== standIn
  return (
    isCode(before) &&
    isCode(after) &&
    String(before).replace(/\s+/g, '') !== String(after).replace(/\s+/g, '')
  )
}

function hasOtherCode({ before, after }: Sides<Option>, field: string): boolean {
  if (field === 'check') return isOtherFunction(before.fields.check, after.fields.check)
  const isOwn = (option: Option) => isCustom(option) && !hasStandInSetter(option)
  return (
    field === 'type' &&
    isOwn(before) &&
    isOwn(after) &&
    isOtherFunction(before.definition.type, after.definition.type)
  )
}

function whyUnproven(
  field: string,
  options: Sides<Option>,
  { before, after }: Sides<Values>
): string | undefined {
  if (field === 'withheld values') return NO_LINE.withheld
  if (field === 'check') return after.check ? NO_LINE.ownCode : undefined
  if (field === 'choices' && options.before.fields.secret)
    return options.before.fields.choices?.some(choice => !isChoice(options.after, choice))
      ? NO_LINE.withheld
      : undefined
  if (field !== 'type') return undefined
  if (isCustom(options.before) || isCustom(options.after)) return NO_LINE.ownCode
  const regexpOf = (type: unknown) => (isObject(type) ? type.regexp : undefined)
  return regexpOf(after.type) && regexpOf(after.type) !== regexpOf(before.type) ? NO_LINE.pattern : undefined
}

function* usesFor(
  field: string,
  step: Grammar,
  pair: CommandPair,
  options: Sides<Option>,
  fields: Sides<Values>
): Generator<Words> {
  const option = step.table.options[options.before.id]!
  if (field === 'default' || field === 'required') yield []
  yield useOf(step, option)
  yield []
  if (field === 'hidden' || field === 'negatable') {
    const spellings = allSpellings(options.after, pair.after.table)
    yield* usesOfNewSpellings(step, [
      ...spellings,
      ...spellings.map(spelling => spelling.slice(0, -1)).filter(Boolean)
    ])
    if (field === 'hidden') return
  }
  const named = Object.values(fields).flatMap(each =>
    [...RULES, 'oneOf'].flatMap(rule => each[rule] ?? []).concat(Object.keys(each.implies ?? {}))
  )
  for (const other of step.table.options.filter(({ name }) => named.includes(name))) {
    const [own, others] = [option, other].map(each => useOf(step, each, { isClosed: true })) as [Words, Words]
    yield* [others, [...own, ...others], [...others, ...own]]
  }
  if (field === 'default') return
  yield* allUses(step, option)
  yield* bareLines(step)
}

function describeField(
  field: string,
  label: string,
  before: unknown,
  after: unknown,
  isSecret: boolean
): string {
  const shown = (value: unknown) =>
    value === undefined ? (field === 'type' ? 'String' : 'none') : excerpt(JSON.stringify(value), 80)
  if (field === 'choices' && before && after && !isSecret) {
    const only = (some: unknown, others: unknown) => {
      const texts = new Set((others as unknown[]).map(each => JSON.stringify(each)))
      return (some as unknown[]).filter(each => !texts.has(JSON.stringify(each)))
    }
    const parts = Object.entries({ lost: only(before, after), gained: only(after, before) }).filter(
      ([, list]) => list.length > 0
    )
    return `${label} ${parts.map(([verb, list]) => `${verb} the ${list.length > 1 ? 'choices' : 'choice'} ${listed(list.map(shown))}`).join(', and ')}`
  }
  if (
    ['required', 'hidden', 'negatable', 'secret', 'positional', 'deprecated'].includes(field) &&
    (before === undefined) !== (after === undefined)
  )
    return `${label} is ${before === undefined ? 'now' : 'no longer'} ${field}`
  if (
    field !== 'default' &&
    (before === true) !== (after === true) &&
    (before ?? after) === true &&
    (after ?? before) === true
  )
    return `${label} ${after ? 'now has' : 'no longer has'} ${field}`
  const subject =
    field === 'default' || field === 'type' ? `the ${field} of ${label}` : `${field} of ${label}`
  const hasValues =
    !isSameData(before, after) &&
    field !== 'nested' &&
    !(isSecret && [...VALUE_FIELDS, 'default'].includes(field))
  return hasValues ? `${subject} changed from ${shown(before)} to ${shown(after)}` : `${subject} changed`
}
