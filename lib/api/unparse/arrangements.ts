// The orders in which the words of a line can stand.

import { isNamed } from '../../engine/definitions/spellings.js'
import type { Option, Table } from '../../model/table.js'
import { toArray, type Values } from '../../text/data.js'
import { messageOf } from '../../text/printable.js'
import { noCommandLine } from './proof.js'
import { bareWordsFor, guessedWords, type Writer, wordsFor } from './words.js'

/** The usual order first; then those for lines where that would let an option take a bare word. */
export function* arrangements(
  table: Table,
  values: Values,
  written: Set<Option>,
  writer: Writer
): Generator<string[]> {
  const wordsOf = (wanted: (option: Option) => unknown) =>
    table.options
      .filter(option => written.has(option) && wanted(option))
      .flatMap(option => safeWords(option, values, table, writer))
  const named = [...wordsOf(option => isNamed(option) && !option.fields.stopAfter), ...guesses(table, values)]
  const stop = wordsOf(option => isNamed(option) && option.fields.stopAfter)
  const bare = [
    ...wordsOf(option => option.fields.positional && !isNamed(option)),
    ...toArray(values._).map(String)
  ]
  const rest = wordsOf(option => option.fields.rest)
  const unknown = toArray(values._unknown).map(String)
  // A `--` in `_unknown` may be the one that the positionals stand behind.
  const split = unknown.includes('--') ? unknown.indexOf('--') : unknown.length
  const plain = [named, bare, stop, unknown, rest]
  // `loose` converts only the words before `--`.
  const extra = toArray(values._)
  const converted = extra.findLastIndex(word => typeof word === 'number') + 1
  const free = converted > 0 ? bare.length - extra.length + converted : 0
  const bareMarked = [
    named,
    bare.slice(0, free),
    stop,
    unknown.slice(0, split),
    '--',
    bare.slice(free),
    unknown.slice(split + 1),
    rest
  ]
  const restMarked = [named, bare, unknown, '--', rest]
  const usual = bare.some(word => word.startsWith('-')) ? bareMarked : plain
  const orders = new Set([
    rest.length > 0 && stop.length === 0 && !table.settings.stopAtFirstPositional ? restMarked : usual,
    plain,
    bareMarked,
    restMarked,
    [bare, named, stop, unknown, rest],
    [bare, named, unknown, '--', rest],
    [named, '--', bare, unknown, rest],
    [bare, unknown, named, stop, rest]
  ])
  for (const order of orders) yield order.flat()
  const { defaultOption } = table
  if (defaultOption?.item.kind !== 'tuple' || !written.has(defaultOption)) return
  // The second value of a group cannot be attached, so one with a hyphen must be a bare word.
  const others = wordsOf(option => isNamed(option) && option !== defaultOption)
  const groups = bareWordsFor(defaultOption, values[defaultOption.key])
  yield [
    others,
    guesses(table, values),
    unknown.slice(0, split),
    '--',
    groups,
    bare,
    unknown.slice(split + 1)
  ].flat()
}

function guesses(table: Table, values: Values): string[] {
  const { options, settings } = table
  const keys = new Set([...options.map(option => option.key), '_', '_unknown'])
  const guessed = Object.keys(values).filter(key => !keys.has(key) && values[key] !== undefined)
  if (!settings.loose && guessed.length > 0)
    throw noCommandLine({ name: guessed[0]!, reason: 'it has no definition' })
  return guessed.flatMap(key => guessedWords(key, values[key], table))
}

function safeWords(option: Option, values: Values, table: Table, writer: Writer): string[] {
  try {
    return wordsFor(option, values[option.key], table, writer)
  } catch (error) {
    throw noCommandLine({ name: option.name, option, reason: messageOf(error) })
  }
}
