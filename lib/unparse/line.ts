// Puts the words of all options in an order that parses back, and proves that it does.
import { assign, createRun } from '../assign/assign.js'
import { getOwn, isSameData, toArray } from '../data.js'
import { isNamed } from '../definitions/define-strict.js'
import { toIssues } from '../issues/issues.js'
import { finishRun, readTokens } from '../pipeline.js'
import type { Option, Table, Values } from '../records.js'
import { messageOf, show } from '../text/printable.js'
import { Scanner } from '../tokens/scanner.js'
import { guessedWords, wordsFor } from './words.js'

/** A key whose value the words do not give. */
interface Miss {
  name: string
  option?: Option | undefined
  reason?: string | undefined
}

export function writeLine(table: Table, values: Values): string[] {
  const written = firstChoice(table, values)
  for (;;) {
    const attempts = arrangements(table, values, written).map(words => ({ words, misses: [] as Miss[] }))
    for (const attempt of attempts) {
      attempt.misses = missesOf(table, values, attempt.words)
      if (attempt.misses.length === 0) return attempt.words
    }
    // A value equal to its default must be written after all if it is required, overridden by
    // `implies`, or a positional that stands before a written one.
    const size = written.size
    for (const { option } of attempts.flatMap(attempt => attempt.misses)) {
      const others = toArray(option?.rules.requiredUnless).map(name => table.extended!.byName.get(name))
      const added = [option, ...others].find(
        each => each && !written.has(each) && getOwn(values, each.key) !== undefined
      )
      if (added) written.add(added)
    }
    if (written.size === size) refuse(attempts[0]!.misses[0]!)
  }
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

/** `undefined` stands for an absent value, except where the setter is one like `literal()`. */
function givesUndefined(option: Option): boolean {
  try {
    return !option.list && !option.nested && option.convert('undefined') === undefined
  } catch {
    return false
  }
}

/** The usual order first; then those for lines where it would let an option take a positional. */
function arrangements(table: Table, values: Values, written: Set<Option>): string[][] {
  const wordsOf = (wanted: (option: Option) => unknown) =>
    table.options
      .filter(option => written.has(option) && wanted(option))
      .flatMap(option => safeWords(option, values, table))
  const keys = new Set([...table.options.map(option => option.key), '_', '_unknown'])
  const guessed = Object.keys(values).filter(key => !keys.has(key) && values[key] !== undefined)
  if (!table.settings.loose && guessed.length > 0)
    refuse({ name: guessed[0]!, reason: 'it has no definition' })
  const named = [
    ...wordsOf(option => isNamed(option) && !option.rules.stopAfter),
    ...guessed.flatMap(key => guessedWords(key, values[key]))
  ]
  const stop = wordsOf(option => isNamed(option) && option.rules.stopAfter)
  const bare = [...wordsOf(option => option.rules.positional), ...toArray(values._).map(String)]
  const rest = wordsOf(option => option.rules.rest)
  const unknown = toArray(values._unknown).map(String)
  const plain = [named, bare, stop, unknown, rest]
  const early = [bare, named, stop, unknown, rest]
  const dashes = ['--']
  if (rest.length > 0) {
    const marked = [
      [named, bare, unknown, dashes, rest],
      [bare, named, unknown, dashes, rest],
      [named, dashes, bare, rest]
    ]
    const isMarked = stop.length === 0 && !table.settings.stopAtFirstPositional
    return (isMarked ? [...marked, plain] : [plain, early, ...marked]).map(parts => parts.flat())
  }
  // A `--` in `_unknown` is the one that the positionals stand behind.
  const split = unknown.includes('--') ? unknown.indexOf('--') : unknown.length
  const marked = [named, stop, unknown.slice(0, split), dashes, bare, unknown.slice(split + 1)]
  const hasHyphen = bare.some(word => word.startsWith('-'))
  return (hasHyphen ? [marked, plain, early] : [plain, marked, early]).map(parts => parts.flat())
}

function safeWords(option: Option, values: Values, table: Table): string[] {
  try {
    return wordsFor(option, values[option.key], table, writeLine)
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
