// The ways in which a user of the old release may have written an option.

import { withHyphens } from '../../engine/definitions/labels.js'
import { isRequired } from '../../engine/definitions/results.js'
import { itemSize, nestedTable } from '../../engine/definitions/shape.js'
import { isNamed, spellingsOf } from '../../engine/definitions/spellings.js'
import type { Option, Table } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { matchOptions, takersOfWords, workingSpellings } from './pairs.js'
import { type Samples, samplesOf } from './samples.js'

export type Words = string[]

/** An old table, with the new option for each of its own. */
export interface Grammar {
  readonly table: Table
  readonly counterparts: readonly (Option | undefined)[]
  /** How many brackets are open. Definitions may nest themselves. */
  readonly depth?: number
}

const MOST_VALUES = 1000

function samplesIn({ counterparts }: Grammar, option: Option): Samples {
  return samplesOf(option, counterparts[option.id])
}

/** Only those that the new release has too, if there are any: one that is gone would hide every other change. */
function spellingsIn({ table, counterparts }: Grammar, option: Option): string[] {
  const next = counterparts[option.id]
  const usable = workingSpellings(option, table)
  const kept = usable.filter(spelling => next && spellingsOf(next).includes(spelling))
  return (kept.length > 0 ? kept : usable).map(spelling => withHyphens(spelling, table))
}

/** The words of one item, such as the two of a tuple. */
function itemWords(grammar: Grammar, option: Option, at: number, text?: string): Words {
  const { usual } = samplesIn(grammar, option)
  const { item } = option
  if (item.kind === 'nested') return ['[', ...requiredWords(innerGrammar(grammar, option)), ']']
  const texts = Array.from(
    { length: itemSize(option) },
    (_, each) => text ?? usual[(at + each) % usual.length]!
  )
  if (item.kind !== 'map') return texts
  return [item.keysOnly && text === undefined ? `key${at || ''}` : `key${at || ''}=${texts[0]}`]
}

function innerGrammar({ counterparts, depth = 0 }: Grammar, option: Option): Grammar {
  const next = counterparts[option.id]
  const [table, nextTable] = [nestedTable(option)!, next && nestedTable(next)]
  return { table, counterparts: nextTable ? matchOptions(table, nextTable) : [], depth: depth + 1 }
}

function requiredWords(grammar: Grammar): Words {
  const options = (grammar.depth ?? 0) > 3 ? [] : grammar.table.options.filter(isRequired)
  return options.flatMap(option => useOf(grammar, option, { isClosed: true }))
}

interface UseOptions {
  spelling?: string | undefined
  text?: string | undefined
  /** How many items. The default is as few as the option allows. */
  count?: number
  /** Whether a list must leave the next word alone. */
  isClosed?: boolean
}

/** An ordinary use. A positional gives bare words, and `rest` the words from the `--` on. */
export function useOf(grammar: Grammar, option: Option, how: UseOptions = {}): Words {
  const { fields, item, greedy, takesValue, capacity } = option
  const { spelling = spellingsIn(grammar, option)[0], text, count = fields.minValues || 1, isClosed } = how
  const items = Array.from({ length: Math.min(count, MOST_VALUES) }, (_, at) =>
    itemWords(grammar, option, at, text)
  )
  if (spelling === undefined) {
    const isJoined = fields.separator !== undefined && capacity === 1 && !fields.rest
    return [...(fields.rest ? ['--'] : []), ...(isJoined ? [items.join(fields.separator)] : items.flat())]
  }
  if (!takesValue) return items.map(() => (text === undefined ? spelling : `${spelling}=${text}`))
  return items.flatMap(([first, ...others]) => {
    const isAttached = fields.attachedOnly || first!.startsWith('-') || (greedy && isClosed)
    return isAttached && item.kind !== 'nested'
      ? [`${spelling}=${first}`, ...others]
      : [spelling, first!, ...others]
  })
}

/** The forms that depend on a parse option. */
export function* looseUses(grammar: Grammar, option: Option): Generator<Words> {
  const use = useOf(grammar, option)
  yield* [
    use,
    [...use, ...use],
    [...use, 'true'],
    [...use, 'false'],
    ['x', ...use],
    ['--unknown', ...use],
    ['--', ...use],
    [...use, '--']
  ]
  for (const spelling of spellingsIn(grammar, option)) {
    const name = spelling.replace(/^--?/, '')
    const forms = [
      spelling.toUpperCase(),
      spelling.toLowerCase(),
      spelling.slice(0, -1),
      `-${name}`,
      `--${name}`
    ]
    for (const form of forms) if (form !== spelling) yield useOf(grammar, option, { spelling: form })
    const [text] = itemWords(grammar, option, 0)
    if (isOneCharacter(name)) yield [spelling + (option.takesValue ? text : name)]
    if (option.item.kind === 'map') yield [`${spelling}.${text}`]
  }
}

/** Every form that the grammar knows of, whether or not this option takes it. */
export function* allUses(grammar: Grammar, option: Option): Generator<Words> {
  const { usual, all } = samplesIn(grammar, option)
  const [a, b, c] = usual
  const next = grammar.counterparts[option.id]
  const use = useOf(grammar, option)
  yield* looseUses(grammar, option)
  for (const text of all) yield useOf(grammar, option, { text })
  for (const count of [2, 3, (next?.fields.maxValues ?? 3) + 1]) yield useOf(grammar, option, { count })
  for (const separator of new Set([option.fields.separator, next?.fields.separator, ',']))
    if (separator !== undefined) yield useOf(grammar, option, { text: a + separator + b })
  for (const after of [['x'], ['1'], ['--', 'x'], ['--unknown'], ['--help']]) yield [...use, ...after]
  for (const other of grammar.table.options.slice(0, 5)) yield [...use, ...useOf(grammar, other)]
  if (option.item.kind === 'nested' && !grammar.depth) {
    const inner = innerGrammar(grammar, option)
    for (const words of [...inner.table.options.flatMap(each => [...allUses(inner, each)]), ...STRAY_WORDS]) {
      yield [use[0]!, '[', ...words, ']']
      yield [...use.slice(0, -1), ...words, ']']
    }
  }
  if (!isNamed(option)) return
  const [spelling = ''] = spellingsIn(grammar, option)
  const [first] = itemWords(grammar, option, 0)
  for (const words of [
    [],
    [a],
    [a, b],
    [a, b, c],
    [first!, ...itemWords(grammar, option, 1)],
    ['-x'],
    ['--'],
    ['key']
  ])
    yield [spelling, ...words]
  for (const end of [`=${first}`, `:${first}`, ':key', '=2', '=false'])
    yield* [[spelling + end], [spelling + end, a]]
  yield* [
    ['-5'],
    ['-1'],
    [spelling, '--help'],
    [spelling.replace(/^--?/, '--no-')],
    [spelling.replace(/^--?/, '-no-')]
  ]
}

export const STRAY_WORDS: Words[] = [
  [],
  ['x'],
  ['1'],
  ['--'],
  ['--', 'x'],
  ['--', '-x'],
  ['-5'],
  ['help']
].concat(['--unknown', '--unknown=1', '-Q', '-QR'].flatMap(word => [[word], [word, 'x'], ['x', word]]))

/** Lines with ever more bare words. */
export function* bareLines(grammar: Grammar): Generator<Words> {
  const takers = takersOfWords(grammar.table)
  for (let optional = 0; optional <= takers.length; optional++) {
    for (const more of [0, 1, 2]) {
      const words = takers.flatMap((option, at) => {
        const count =
          at < optional || isRequired(option)
            ? (option.fields.minValues || 1) + (option.capacity === Infinity ? more : 0)
            : 0
        return Array.from({ length: Math.min(count, MOST_VALUES) }, (_, each) =>
          itemWords(grammar, option, each)
        ).flat()
      })
      yield* [words, [...words, 'x'], [...words, '--', 'x'], ['--', ...words], [...words, '--help']]
    }
  }
}
