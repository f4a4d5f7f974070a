// The words that give one option one value.

import { isChoice } from '../../engine/definitions/choices.js'
import { formatValue, withHyphens } from '../../engine/definitions/labels.js'
import { emptyValue } from '../../engine/definitions/shape.js'
import { isNamed, keyFor, negatableSpellings, shownSpellings } from '../../engine/definitions/spellings.js'
import { foldCase } from '../../engine/definitions/table.js'
import { abbreviated } from '../../engine/tokenizer/abbreviations.js'
import { endOfLongName } from '../../engine/tokenizer/short-options.js'
import { pastedOption } from '../../engine/tokenizer/typographic-dash.js'
import type { Option, Table } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { isPlainObject, isSameData, type Values } from '../../text/data.js'

const MOST_REPEATS = 100

export interface Writer {
  /** `--name value` in place of `--name=value`. */
  separateWords: boolean
  writeLine(table: Table, values: Values, writer: Writer): string[]
}

/** A best effort: the caller parses the words back, and that is what finds a value with no command line. */
export function wordsFor(option: Option, value: unknown, table: Table, writer: Writer): string[] {
  const { shape, fields } = option
  if (fields.negatable && isSameData(value, emptyValue(option))) return [negation(option, table)]
  if (!isNamed(option) && shape.kind !== 'map') return bareWordsFor(option, value)
  switch (shape.kind) {
    case 'list':
      return listWords(option, itemsOf(option, value), table, writer)
    case 'flag':
    case 'count':
    case 'single':
    case 'tuple':
    case 'map':
    case 'nested':
      return itemWords(option, value, table, writer)
  }
}

function itemsOf({ shape }: Option, value: unknown): unknown[] {
  return shape.kind === 'list' && Array.isArray(value) ? value : [value]
}

function listWords(option: Option, items: unknown[], table: Table, writer: Writer): string[] {
  // No second use can follow a stop.
  if (option.fields.stopAfter) return valueWords(option, bareWordsFor(option, items), table, writer)
  if (option.greedy && !items.some(item => isBare(option, item))) {
    return valueWords(
      option,
      items.map(item => formatValue(option, item)),
      table,
      writer
    )
  }
  return items.flatMap(item => itemWords(option, item, table, writer))
}

function itemWords(option: Option, value: unknown, table: Table, writer: Writer): string[] {
  const { item } = option
  const spelling = withHyphens(option.name, table)
  if (option.valueIsOptional && isBare(option, value)) return [spelling]
  switch (item.kind) {
    case 'flag':
      return value === true ? [spelling] : [`${spelling}=false`]
    case 'count': {
      const isFew = Number.isInteger(value) && (value as number) > 0 && (value as number) <= MOST_REPEATS
      return isFew ? Array(value as number).fill(spelling) : attached(option, String(value), table)
    }
    case 'map':
      return entryWords(option, Object.entries(isPlainObject(value) ? value : {}), table, writer)
    case 'nested':
      return [spelling, '[', ...writer.writeLine(item.table, Object(value), writer), ']']
    case 'single':
    case 'tuple': {
      const [first = '', ...others] = textsOf(option, value)
      return [...valueWords(option, [first], table, writer), ...others]
    }
  }
}

function entryWords(option: Option, entries: [string, unknown][], table: Table, writer: Writer): string[] {
  const texts = entries.map(([key, item]) =>
    isBare(option, item) ? key : `${key}=${formatValue(option, item)}`
  )
  if (!isNamed(option)) return texts
  const { separator } = option.fields
  if (separator === undefined || !texts.some(text => text.includes(separator)))
    return valueWords(option, texts, table, writer)
  // Only the two-word form keeps a separator in a value.
  return entries.flatMap(([key, item]) => [
    `${withHyphens(option.name, table)}:${key}`,
    formatValue(option, item)
  ])
}

export function bareWordsFor(option: Option, value: unknown): string[] {
  const { separator } = option.fields
  const texts = itemsOf(option, value).flatMap(item => textsOf(option, item))
  // A positional that takes one word and splits it needs its items joined.
  return separator === undefined || option.capacity === Infinity ? texts : [texts.join(separator)]
}

function negation(option: Option, table: Table): string {
  const free = negatableSpellings(option, table, shownSpellings(option))
  const spelling = free.find(spelling => !isOneCharacter(spelling)) ?? free[0]
  return spelling === undefined
    ? `${withHyphens(option.name, table)}=false`
    : withHyphens(`no-${spelling}`, table)
}

/** One use for each text, or one for them all where a greedy list can take them as words. */
function valueWords(option: Option, texts: string[], table: Table, { separateWords }: Writer): string[] {
  const spelling = withHyphens(option.name, table)
  const canFollow = (text: string) =>
    separateWords && option.wordsPerUse > 0 && !text.startsWith('-') && !pastedOption(table, text)
  if (option.greedy && texts.length > 0 && texts.every(canFollow)) return [spelling, ...texts]
  return texts.flatMap(text =>
    canFollow(text) || (separateWords && option.fields.dashValue)
      ? [spelling, text]
      : attached(option, text, table)
  )
}

function textsOf(option: Option, item: unknown): string[] {
  return (option.item.kind === 'tuple' && Array.isArray(item) ? item : [item]).map(each =>
    formatValue(option, each)
  )
}

/** Whether only a use without a value gives this item. */
function isBare(option: Option, value: unknown): boolean {
  const { bareValue, shape, item } = option
  if (bareValue === undefined) return false
  const holdsOneItem =
    shape.kind === 'list' && item.kind !== 'tuple' && Array.isArray(bareValue) && bareValue.length === 1
  if (!isSameData(holdsOneItem ? bareValue[0] : bareValue, value)) return false
  const hasNoText = value === true || item.kind === 'tuple' || item.kind === 'nested'
  return hasNoText || !convertsTo(option, formatValue(option, value), value)
}

/** Whether the option accepts this text, and makes this value of it. */
export function convertsTo(option: Option, text: string, value: unknown): boolean {
  try {
    return isSameData(option.convert(text), value) && isChoice(option, value)
  } catch {
    return false
  }
}

/** A short-only option is written as getopt reads it, since the program it is meant for knows no `--x`. */
function attached({ name, shape, takesValue, greedy, fields }: Option, text: string, table: Table): string[] {
  const spelling = withHyphens(name, table)
  if (
    !isOneCharacter(name) ||
    !takesValue ||
    table.settings.singleDashLong ||
    text.startsWith('=') ||
    (shape.kind === 'map' && text.startsWith(':'))
  ) {
    return [`${spelling}=${text}`]
  }
  if (text === '') return fields.attachedOnly || greedy ? [`${spelling}=`] : [spelling, '']
  // `-15` would be a number, `-output` a long option, and `'-o x'` two arguments.
  return /\d/.test(name) || /^\s/.test(text) || endOfLongName(table, spelling + text)
    ? [`${spelling}=${text}`]
    : [spelling + text]
}

/** The words that make `loose` guess this value. */
export function guessedWords(key: string, value: unknown, table: Table): string[] {
  const name = keyFor(key, table.settings) === key ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase()
  const items = Array.isArray(value) ? value : [value]
  // `--z` may be short for `--zip`, and `-z` is not.
  const hyphens = isFree(name, table) ? '--' : '-'
  return items.map(item =>
    item === false && isFree(`no-${name}`, table) ? `--no-${name}` : `${hyphens}${name}=${String(item)}`
  )
}

/** Whether this long spelling reaches no option. */
function isFree(spelling: string, table: Table): boolean {
  const folded = foldCase(table, spelling)
  return !table.long.get(folded) && !(table.settings.abbreviations && abbreviated(table, folded, 1)[0])
}
