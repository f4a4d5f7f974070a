// The words that give one option one value.
import { isPlainObject, isSameData } from '../data.js'
import { emptyValue, keyFor } from '../definitions/define-strict.js'
import { isNamed, negatableSpellings, spellingsOf } from '../definitions/spellings.js'
import { dashed, formatValue } from '../issues/labels.js'
import type { Option, Table, Values } from '../records.js'
import { isOneCharacter } from '../text/characters.js'
import { pastedOption } from '../tokens/typographic-dash.js'

const MOST_REPEATS = 100

export interface Writer {
  /** `--name value` in place of `--name=value`. */
  separateWords: boolean
  writeLine(table: Table, values: Values, writer: Writer): string[]
}

/** A best effort: the caller parses the words back, and that is what finds a value with no command line. */
export function wordsFor(option: Option, value: unknown, table: Table, writer: Writer): string[] {
  const { rules, list } = option
  if (rules.negatable && isSameData(value, emptyValue(option))) return [negation(option, table)]
  if (rules.count) {
    const isFew = Number.isInteger(value) && (value as number) > 0 && (value as number) <= MOST_REPEATS
    return isFew
      ? Array(value as number).fill(dashed(option.name, table))
      : attached(option, String(value), table)
  }
  if (rules.keyed) {
    const entries = Object.entries(isPlainObject(value) ? value : {})
    const texts = entries.map(([key, item]) =>
      isBare(option, item) ? key : `${key}=${formatValue(option, item)}`
    )
    if (!isNamed(option)) return texts
    // Only the two-word form keeps a separator in a value.
    const isSplit = rules.separator !== undefined && texts.some(text => text.includes(rules.separator!))
    if (isSplit)
      return entries.flatMap(([key, item]) => [
        `${dashed(option.name, table)}:${key}`,
        formatValue(option, item)
      ])
    return valueWords(option, texts, table, writer)
  }
  const items = list && Array.isArray(value) ? value : [value]
  if (!isNamed(option)) return bareWordsFor(option, value)
  // No second use can follow a stop.
  if (rules.stopAfter && list) return valueWords(option, bareWordsFor(option, value), table, writer)
  if (option.greedy && !items.some(item => isBare(option, item)))
    return valueWords(
      option,
      items.map(item => formatValue(option, item)),
      table,
      writer
    )
  return items.flatMap(item => useWords(option, item, table, writer))
}

export function bareWordsFor(option: Option, value: unknown): string[] {
  const { rules, list } = option
  const texts = (list && Array.isArray(value) ? value : [value]).flatMap(item => textsOf(option, item))
  // A positional that splits its word has only the one.
  return rules.separator === undefined || rules.multiple || rules.lazyMultiple
    ? texts
    : [texts.join(rules.separator)]
}

function negation(option: Option, table: Table): string {
  const free = negatableSpellings(option, table, spellingsOf(option))
  const spelling = free.find(spelling => !isOneCharacter(spelling)) ?? free[0]
  return spelling === undefined ? `${dashed(option.name, table)}=false` : dashed(`no-${spelling}`, table)
}

function useWords(option: Option, item: unknown, table: Table, writer: Writer): string[] {
  const spelling = dashed(option.name, table)
  if (option.flag) return item === true ? [spelling] : [`${spelling}=false`]
  if (isBare(option, item)) return [spelling]
  if (option.nested) return [spelling, '[', ...writer.writeLine(option.nested, Object(item), writer), ']']
  const [first = '', ...others] = textsOf(option, item)
  return [...valueWords(option, [first], table, writer), ...others]
}

/** One use for each text, or one for them all where a greedy list can take them as words. */
function valueWords(option: Option, texts: string[], table: Table, { separateWords }: Writer): string[] {
  const spelling = dashed(option.name, table)
  const canFollow = (text: string) =>
    separateWords && option.waitsFor > 0 && !text.startsWith('-') && !pastedOption(table, text)
  if (option.greedy && texts.length > 0 && texts.every(canFollow)) return [spelling, ...texts]
  return texts.flatMap(text =>
    canFollow(text) || (separateWords && option.rules.dashValue)
      ? [spelling, text]
      : attached(option, text, table)
  )
}

function textsOf(option: Option, item: unknown): string[] {
  return (option.rules.arity && Array.isArray(item) ? item : [item]).map(each => formatValue(option, each))
}

/** Whether only a use without a value gives this item. */
function isBare(option: Option, item: unknown): boolean {
  const { bareValue, arity } = option.rules
  if (bareValue === undefined) return false
  const bare =
    option.list && !arity && Array.isArray(bareValue) && bareValue.length === 1 ? bareValue[0] : bareValue
  if (!isSameData(bare, item)) return false
  try {
    return (
      item === true ||
      !!arity ||
      !!option.nested ||
      !isSameData(option.convert(formatValue(option, item)), item)
    )
  } catch {
    return true
  }
}

/** A short-only option is written as getopt reads it, since the program it is meant for knows no `--x`. */
function attached({ name, flag, rules }: Option, text: string, table: Table): string[] {
  const spelling = dashed(name, table)
  if (!isOneCharacter(name) || flag || table.settings.singleDashLong || text.startsWith('=')) {
    return [`${spelling}=${text}`]
  }
  if (text === '') return rules.attachedOnly || rules.multiple ? [`${spelling}=`] : [spelling, '']
  // `-15` would be a number.
  return /\d/.test(name) ? [`${spelling}=${text}`] : [spelling + text]
}

/** The words that make `loose` guess this value. */
export function guessedWords(key: string, value: unknown, table: Table): string[] {
  const name = keyFor(key, table.settings) === key ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase()
  const items = Array.isArray(value) ? value : [value]
  return items.map(item => (item === false ? `--no-${name}` : `--${name}=${String(item)}`))
}
