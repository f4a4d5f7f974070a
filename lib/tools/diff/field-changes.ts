// The changes to the fields of an option that both releases have.

import { shownChoices } from '../../cli/commands/option-notes.js'
import { isChoice } from '../../engine/definitions/choices.js'
import { labelOf } from '../../engine/definitions/labels.js'
import type { Option } from '../../model/table.js'
import { isObject, isSameData, type Values } from '../../text/data.js'
import { type Change, NO_LINE } from './change.js'
import { comparable, RULES, VALUE_FIELDS } from './comparable-fields.js'
import { usesThatRequire } from './conditions.js'
import { describeField } from './field-messages.js'
import { hasOtherCode } from './own-code.js'
import { type CommandPair, isCustom, type Sides } from './pairs.js'
import type { Symptom } from './readings.js'
import { allSpellings, inBothPlaces, usesOfNewSpellings } from './spelling-changes.js'
import { allUses, bareLines, type Grammar, useOf, type Words } from './uses.js'

/** The symptoms that a field causes, where that is narrow enough to tell several changes to one option apart. */
const SYMPTOMS: Record<string, Symptom['kind'][]> = {
  type: ['setterFailed'],
  choices: ['notAChoice'],
  default: ['default'],
  required: ['missingOption'],
  requiredUnless: ['missingOption'],
  requiredIf: ['missingOption'],
  computeDefault: ['missingOption'],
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
  const fields = [
    ...new Set([...Object.keys(before), ...Object.keys(after), 'type', 'check', 'computeDefault'])
  ].filter(field => !isSameData(before[field], after[field]) || hasOtherCode(options, field))
  const causes = fields.filter(field => !HARMLESS.includes(field))
  const isSecret = !!(options.before.fields.secret || options.after.fields.secret)
  const impliesSecret = (['before', 'after'] as const).some(side =>
    Object.keys(options[side].fields.implies ?? {}).some(
      name => pair[side].table.links.byName.get(name)!.fields.secret
    )
  )
  return fields.map(field => {
    const hidesValues =
      field === 'implies' ? impliesSecret : isSecret && [...VALUE_FIELDS, 'default'].includes(field)
    const message = describeField(field, label, before[field], after[field], hidesValues)
    if (HARMLESS.includes(field)) return { pair, message }
    const unproven = whyUnproven(field, options, { before, after })
    // A line that showed it would hold the secret.
    if (field === 'choices' && options.before.fields.secret && before.choices)
      return { pair, message, unproven }
    return {
      pair,
      message,
      subject: options.before.name,
      unproven,
      trials: way =>
        inBothPlaces(way, pair.before.path.length, step =>
          usesFor(field, step, pair, options, { before, after })
        ),
      explains: symptom =>
        (field === 'choices' && refusesChoice(symptom, options)) ||
        ((!symptom.isOfOwnCode || unproven === NO_LINE.ownCode) &&
          suspectsFor(symptom.kind, causes).includes(field))
    }
  })
}

/** A schema refuses a choice that it has lost through its setter. */
function refusesChoice({ problem }: Symptom, { after }: Sides<Option>): boolean {
  const isRefusal = problem?.kind === 'setterFailed' || problem?.kind === 'notAChoice'
  return (
    isRefusal &&
    problem.option.name === after.name &&
    isCustom(after) &&
    shownChoices(after)?.includes(problem.text) === false
  )
}

function suspectsFor(kind: Symptom['kind'], fields: string[]): string[] {
  const named = fields.filter(field => SYMPTOMS[field]?.includes(kind))
  const broad = fields.filter(field => field === 'type' || !SYMPTOMS[field])
  return [named, broad, fields].find(suspects => suspects.length > 0)!
}

function whyUnproven(
  field: string,
  options: Sides<Option>,
  { before, after }: Sides<Values>
): string | undefined {
  if (field === 'withheld values') return NO_LINE.withheld
  if (field === 'computeDefault') return NO_LINE.ownCode
  if (field === 'check') return after.check ? NO_LINE.ownCode : undefined
  if (field === 'choices' && options.before.fields.secret)
    return options.before.fields.choices?.some(choice => !isChoice(options.after, choice))
      ? NO_LINE.secret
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
  yield* field === 'default' || field === 'required' ? [[]] : [useOf(step, option), []]
  if (field === 'requiredIf') return yield* usesThatRequire(step, pair, options.after)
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
