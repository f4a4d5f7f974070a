// The changes to one command's options.

import type { CompiledCommand } from '../../cli/commands/tree.js'
import { treeOfTable } from '../../engine/config/key-tree.js'
import { labelOf, withHyphens } from '../../engine/definitions/labels.js'
import { isRequired } from '../../engine/definitions/results.js'
import { hasSecret, isUserOnly } from '../../engine/definitions/secrets.js'
import { isNamed } from '../../engine/definitions/spellings.js'
import { allVariablesOf } from '../../engine/definitions/variables.js'
import type { Option } from '../../model/table.js'
import { isSameData, toArray } from '../../text/data.js'
import { excerpt, show } from '../../text/printable.js'
import { type Change, NO_LINE } from './change.js'
import { usesThatRequire } from './conditions.js'
import { fieldChanges } from './field-changes.js'
import { type CommandPair, type Comparison, type Sides, takersOfWords, workingSpellings } from './pairs.js'
import { allSpellings, inBothPlaces, usesOfNewSpellings, usesOfSpelling } from './spelling-changes.js'
import { allUses, bareLines, STRAY_WORDS, useOf } from './uses.js'

export function optionChanges(comparison: Comparison, pair: CommandPair): Change[] {
  const { before, after, counterparts } = pair
  const kept = new Set(counterparts)
  const hasConfig = comparison.before.hasConfig(before.table) && comparison.after.hasConfig(after.table)
  return [
    ...ownOptions(before).flatMap(option => {
      const next = counterparts[option.id]
      if (!next) return optionGone(pair, option)
      const options = { before: option, after: next }
      return [
        ...spellingChanges(pair, options),
        ...fieldChanges(pair, options),
        ...sourceChanges(pair, options, hasConfig)
      ]
    }),
    ...ownOptions(after).flatMap(option => (kept.has(option) ? [] : optionAdded(pair, option))),
    ...orderChanges(pair)
  ]
}

function ownOptions({ table, parent }: CompiledCommand): Option[] {
  return table.options.slice(parent?.table.options.length)
}

function nounOf(option: Option, { table }: CompiledCommand): string {
  return `the ${isNamed(option) ? 'option' : 'argument'} ${labelOf(option, table)}`
}

function optionGone(pair: CommandPair, option: Option): Change {
  const depth = pair.before.path.length
  return {
    pair,
    message: `${nounOf(option, pair.before)} is gone`,
    subject: option.name,
    *trials(way) {
      yield* inBothPlaces(way, depth, step => [useOf(step, step.table.options[option.id]!)])
      for (const words of [...bareLines(way[depth]!), ...allUses(way[depth]!, option)]) yield { words, depth }
    },
    explains: ({ kind, isOfOwnCode }) => !isOfOwnCode && kind !== 'default'
  }
}

function optionAdded(pair: CommandPair, option: Option): Change {
  const depth = pair.before.path.length
  const spellings = allSpellings(option, pair.after.table)
  const { fields, definition } = option
  const takesWords =
    !isNamed(option) || fields.positional || definition.defaultOption || fields.numberShorthand
  return {
    pair,
    message: `${nounOf(option, pair.after)} is new${isRequired(option) ? ', and required' : ''}`,
    subject: ` ${option.name}`,
    triesEveryWay: true,
    *trials(way, at) {
      if (at === 0) yield { words: [] }
      if (at === 0) yield* inBothPlaces(way, depth, step => usesThatRequire(step, pair, option))
      yield* inBothPlaces(way, at === 0 ? depth : way.length - 1, step => usesOfNewSpellings(step, spellings))
      if (at === 0 && takesWords)
        for (const words of [...bareLines(way[depth]!), ...STRAY_WORDS]) yield { words, depth }
    }
  }
}

function spellingChanges(pair: CommandPair, options: Sides<Option>): Change[] {
  const { before, after } = pair
  const depth = before.path.length
  const [old, next] = [
    workingSpellings(options.before, before.table),
    workingSpellings(options.after, after.table)
  ]
  const label = labelOf(options.before, before.table)
  const subject = options.before.name
  const isRenamed = subject !== options.after.name
  const gone = old
    .filter(spelling => !next.includes(spelling))
    .map(
      (spelling): Change => ({
        pair,
        message: `the ${spelling === subject ? 'spelling' : 'alias'} ${excerpt(withHyphens(spelling, before.table))} is gone`,
        subject,
        trials: way => inBothPlaces(way, depth, step => usesOfSpelling(step, options.before.id, spelling)),
        explains: ({ kind }) =>
          ['unknownOption', 'ambiguousOption', 'missingOption', 'value', 'spare', 'command'].includes(kind)
      })
    )
  const added = next
    .filter(spelling => !old.includes(spelling))
    .map(
      (spelling): Change => ({
        pair,
        message: `${label} ${spelling === options.after.name && isRenamed ? 'is renamed to' : 'has the new alias'} ${excerpt(withHyphens(spelling, after.table))}`,
        triesEveryWay: true,
        trials: way =>
          inBothPlaces(way, depth, step =>
            usesOfNewSpellings(
              step,
              options.after.fields.negatable ? [spelling, `no-${spelling}`] : [spelling]
            )
          )
      })
    )
  const isSaid = !isRenamed || (next.includes(options.after.name) && !old.includes(options.after.name))
  return [
    ...gone,
    ...added,
    ...(isSaid ? [] : [{ pair, message: `${label} is renamed to ${labelOf(options.after, after.table)}` }])
  ]
}

/** Variables, config keys and `merge`, none of which a line can show. */
function sourceChanges(pair: CommandPair, { before, after }: Sides<Option>, hasConfig: boolean): Change[] {
  const label = labelOf(before, pair.before.table)
  const changes: Change[] = []
  const add = (message: string, unproven?: string) =>
    changes.push({ pair, message: `${label} ${message}`, unproven })
  const [old, next] = [allVariablesOf(before), allVariablesOf(after)]
  for (const variable of old)
    if (!next.includes(variable)) add(`no longer reads the variable ${excerpt(variable)}`, NO_LINE.variable)
  for (const variable of next) if (!old.includes(variable)) add(`now reads the variable ${excerpt(variable)}`)
  const inOrder = (some: readonly string[], others: readonly string[]) =>
    some.filter(variable => others.includes(variable))
  if (!isSameData(inOrder(old, next), inOrder(next, old)))
    add('reads its variables in another order', NO_LINE.variable)
  const [took, takes] = [before, after].map(({ fields }) => fields.config !== false)
  const wasGuarded = isUserOnly(before, hasSecret(pair.before.table))
  const isGuarded = isUserOnly(after, hasSecret(pair.after.table))
  if (hasConfig && took !== takes)
    add(`can ${takes ? 'now' : 'no longer'} be set in a config`, takes ? undefined : NO_LINE.config)
  else if (hasConfig && wasGuarded !== isGuarded)
    add(
      `can ${isGuarded ? 'no longer' : 'now'} be set in a project's file`,
      isGuarded ? NO_LINE.config : undefined
    )
  if (!before.fields.merge !== !after.fields.merge)
    add(
      `${after.fields.merge ? 'now merges' : 'no longer merges'} its sources`,
      hasConfig ? NO_LINE.config : old.length > 0 ? NO_LINE.variable : undefined
    )
  if (!hasConfig) return changes
  const { owners, refusers } = treeOfTable({ ...pair.after.table, options: [after] }).keys()
  for (const name of [before.name, ...toArray(before.fields.renamedFrom)]) {
    // A spelling that is gone has a finding of its own.
    const isSaid = isNamed(before) && !workingSpellings(after, pair.after.table).includes(name)
    if (!isSaid && !owners.has(name) && !refusers.has(name))
      add(`no longer has the config key ${show(name)}`, NO_LINE.config)
  }
  return changes
}

function orderChanges(pair: CommandPair): Change[] {
  const next = takersOfWords(pair.after.table)
  const old = takersOfWords(pair.before.table).filter(({ id }) => next.includes(pair.counterparts[id]!))
  const places = old.map(({ id }) => next.indexOf(pair.counterparts[id]!))
  if (places.every((place, at) => at === 0 || place > places[at - 1]!)) return []
  const depth = pair.before.path.length
  const trials: Change['trials'] = way => Array.from(bareLines(way[depth]!), words => ({ words, depth }))
  return [{ pair, message: 'the arguments are in another order', trials }]
}
