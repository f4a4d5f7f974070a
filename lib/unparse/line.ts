// Puts the words of all options in an order that parses back, and proves that it does.
import { assign, createRun } from '../assign/assign.js'
import { getOwn, isSameData, setOwn, toArray } from '../data.js'
import { isNamed } from '../definitions/spellings.js'
import { toIssues } from '../issues/issues.js'
import { finishRun, readTokens } from '../pipeline.js'
import type { Option, Table, Values } from '../records.js'
import { messageOf, show } from '../text/printable.js'
import { Scanner } from '../tokens/scanner.js'
import { bareWordsFor, guessedWords, type Writer, wordsFor } from './words.js'

/** A key whose value the words do not give. */
interface Miss {
  name: string
  option?: Option | undefined
  reason?: string | undefined
}

export function writeLine(table: Table, given: Values, writer: Writer): string[] {
  const values = { ...given }
  const written = firstChoice(table, values)
  addEarlierPositionals(table, values, written)
  for (;;) {
    const misses: Miss[][] = []
    for (const words of arrangements(table, values, written, writer)) {
      misses.push(missesOf(table, values, words))
      if (misses.at(-1)!.length === 0) return words
    }
    const size = written.size
    for (const miss of misses.flat()) {
      const added = remediesFor(miss, table).find(
        option => !written.has(option) && getOwn(values, option.key) !== undefined
      )
      if (added) written.add(added)
    }
    if (written.size === size) refuse(misses[0]![0]!)
  }
}

/**
 * A value equal to its default must be written after all if it is required, overridden by `implies`,
 * a positional before a written one, or the stop that `_unknown` follows.
 */
function remediesFor({ option, name }: Miss, { options, extended }: Table): Option[] {
  if (name === '_unknown' || option?.rules.rest) return options.filter(each => each.rules.stopAfter)
  return option
    ? [option, ...toArray(option.rules.requiredUnless).map(other => extended!.byName.get(other)!)]
    : []
}

function refuse({ name, option, reason }: Miss): never {
  const why = reason && !option?.rules.secret ? `: ${reason}` : ''
  throw new TypeError(`No command line gives this value of ${show(name)}${why}`)
}

/** The options whose values are neither their default nor implied by another. */
function firstChoice({ options, extended }: Table, values: Values): Set<Option> {
  const written = new Set(
    options.filter(option => {
      const value = getOwn(values, option.key)
      if (value !== undefined) return !isSameData(value, option.defaultValue)
      return Object.hasOwn(values, option.key) && givesUndefined(option)
    })
  )
  for (const option of written) {
    if (values[option.key] === false) continue
    for (const [name, value] of Object.entries(option.rules.implies ?? {})) {
      const target = extended!.byName.get(name)!
      if (isSameData(getOwn(values, target.key), value)) written.delete(target)
    }
  }
  return written
}

/** A bare word only reaches its place if those before it are written too, if need be as their defaults. */
function addEarlierPositionals({ extended }: Table, values: Values, written: Set<Option>): void {
  const positionals = extended?.positionals ?? []
  const end =
    toArray(values._).length > 0
      ? positionals.length
      : positionals.findLastIndex(option => written.has(option) && !option.rules.required)
  for (const option of positionals.slice(0, Math.max(0, end))) {
    const value = getOwn(values, option.key) ?? option.defaultValue
    if (value === undefined || option.list) continue
    setOwn(values, option.key, value)
    written.add(option)
  }
}

/** `undefined` stands for an absent value, except where the setter is one like `literal()`. */
function givesUndefined(option: Option): boolean {
  try {
    return !option.list && !option.nested && option.convert('undefined') === undefined
  } catch {
    return false
  }
}

/** The usual order first; then those for lines where that would let an option take a bare word. */
function* arrangements(
  table: Table,
  values: Values,
  written: Set<Option>,
  writer: Writer
): Generator<string[]> {
  const wordsOf = (wanted: (option: Option) => unknown) =>
    table.options
      .filter(option => written.has(option) && wanted(option))
      .flatMap(option => safeWords(option, values, table, writer))
  const named = [...wordsOf(option => isNamed(option) && !option.rules.stopAfter), ...guesses(table, values)]
  const stop = wordsOf(option => isNamed(option) && option.rules.stopAfter)
  const bare = [...wordsOf(option => option.rules.positional), ...toArray(values._).map(String)]
  const rest = wordsOf(option => option.rules.rest)
  const unknown = toArray(values._unknown).map(String)
  // A `--` in `_unknown` may be the one that the positionals stand behind.
  const split = unknown.includes('--') ? unknown.indexOf('--') : unknown.length
  const plain = [named, bare, stop, unknown, rest]
  // `loose` converts only the words before `--`.
  const spare = toArray(values._)
  const converted = spare.findLastIndex(word => typeof word === 'number') + 1
  const free = converted > 0 ? bare.length - spare.length + converted : 0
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
  if (!defaultOption?.rules.arity || !written.has(defaultOption)) return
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
  if (!settings.loose && guessed.length > 0) refuse({ name: guessed[0]!, reason: 'it has no definition' })
  return guessed.flatMap(key => guessedWords(key, values[key], table))
}

function safeWords(option: Option, values: Values, table: Table, writer: Writer): string[] {
  try {
    return wordsFor(option, values[option.key], table, writer)
  } catch (error) {
    return refuse({ name: option.name, option, reason: messageOf(error) })
  }
}

function missesOf(table: Table, wanted: Values, words: string[]): Miss[] {
  const run = createRun(words, table, undefined)
  assign(run, readTokens(new Scanner(words, table, 0, words.length)))
  const parsed = finishRun(run)
  const misses: Miss[] = run.problems
    .filter(problem => problem.option)
    .map(problem => ({
      name: problem.option!.name,
      option: problem.option,
      reason: problem === run.problems[0] ? toIssues([problem], words)[0]!.message : undefined
    }))
  const byKey = new Map(table.options.map(option => [option.key, option]))
  for (const [key, value] of Object.entries(wanted)) {
    if (value === undefined || isSameData(value, getOwn(parsed, key))) continue
    // What stands between brackets was proven on its own, where keys may be left out.
    if (byKey.get(key)?.nested && run.slots[byKey.get(key)!.id]?.count === [value].flat().length) continue
    const isEmptyExtra = (key === '_' || key === '_unknown') && isSameData(value, [])
    if (!isEmptyExtra) misses.push({ name: byKey.get(key)?.name ?? key, option: byKey.get(key) })
  }
  // A word that slid to an earlier positional which the caller left out.
  for (const { option } of run.used) {
    if (!Object.hasOwn(wanted, option.key)) misses.push({ name: option.name, option })
  }
  if (misses.length === 0 && run.problems.length > 0)
    misses.push({ name: run.problems[0]!.token?.text ?? '' })
  return misses
}
