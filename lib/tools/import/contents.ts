// Decides what a value may be. A wrong guess refuses a real command line, so doubt leaves it as text.

import { type Facts, listOf, literalOf } from './facts.js'
import type { ImportedDefinition, Scalar } from './records.js'
import { inside } from './words.js'

export interface Contents extends Pick<ImportedDefinition, 'type' | 'choices'> {
  defaultValue?: Scalar | Scalar[]
}

const NUMBER_LABEL =
  /^(?:n|num|number|count|u?int(?:eger|8|16|32|64)?|float(?:32|64)?|double|decimal|cols|depth|retries|(?:fractional |milli)?seconds|secs?|ms)$/i
/** These are numbers in some programs and names or ranges in others. A numeric default decides. */
const LIKELY_NUMBER_LABEL = /^(?:port|width|height|level|jobs|threads|workers)$/i
const MORE_THAN_NUMBERS = /\b(?:suffix(?:es)?|units?|auto|inf|\d{1,9}[kmg]i?b?)\b|["'`][a-z]{1,20}["'`]/i
/** Words that describe a default without being one. */
const NO_VALUE =
  /^(?:none|null|undefined|nil|unset|empty|unlimited|disabled|newline|std(?:in|out|err)|cwd|all|map\[\]|\((?:default|generated-value)\))$/i
/** These may be either, and a default that is left out does no harm. They leave the value as text. */
const MAYBE_PROSE =
  /^(?:random(?:ized|ly)?|automatic(?:ally)?|(?:auto-?)?detect(?:ed)?|(?:auto-?)?generated|computed|inherited|varies|current|now|today|infinite|unbounded|unspecified|required|n\/a)$/i

/** The placeholders of which the text says something like "NUM may have a multiplier suffix". */
export function labelsWithUnits(text: string): Set<string> {
  const sentences = text.matchAll(/\b([A-Z]{1,20}) (?:may|can|is|argument is) [a-z ]{0,60}(?:suffix|unit)/g)
  return new Set(Array.from(sentences, match => match[1]!))
}

export function readContents(label: string, facts: Facts, withUnits: Set<string>): Contents {
  const texts = facts.choices ?? choicesInLabel(label) ?? choicesInSentence(label, facts.description)
  const defaults = defaultsOf(facts.defaultText, texts)
  const stated = [...(texts ?? []), ...[defaults ?? []].flat()]
  const isNumeric =
    facts.typeName === 'number' ||
    (NUMBER_LABEL.test(label) &&
      !withUnits.has(label) &&
      (label === 'number' || !MORE_THAN_NUMBERS.test(facts.description))) ||
    (LIKELY_NUMBER_LABEL.test(label) && defaults !== undefined && !MORE_THAN_NUMBERS.test(facts.description))
  const isNumber = isNumeric && stated.every(isDecimal)
  const convert = (text: string): Scalar => (isNumber ? Number(text) : text)
  const contents: Contents = isNumber ? { type: 'Number' } : {}
  if (texts) contents.choices = [...new Set(texts.map(convert))]
  const allowed = new Set(texts)
  const isValue = texts ? [defaults ?? []].flat().every(text => allowed.has(text)) : !isProse(label, facts)
  if (defaults !== undefined && isValue) {
    contents.defaultValue = Array.isArray(defaults) ? defaults.map(convert) : convert(defaults)
  }
  return contents
}

/** A word without quotes, where a number belongs, says how the program finds one: `--seed N [Default: Random]`. */
function isProse(label: string, { defaultText = '', typeName }: Facts): boolean {
  const isForNumber = typeName === 'number' || NUMBER_LABEL.test(label)
  return MAYBE_PROSE.test(defaultText) || (isForNumber && /^[a-z]/i.test(defaultText))
}

/** `0644` is not: as a number it would lose its zero. */
function isDecimal(text: string): boolean {
  return /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,17})?$/.test(text)
}

function defaultsOf(text: string | undefined, choices: string[] | undefined): string | string[] | undefined {
  if (text === undefined || (NO_VALUE.test(text) && !choices?.includes(text))) return undefined
  const amount = /^([\d.]+) (?:seconds|times)$/.exec(text)?.[1]
  if (amount) return amount
  const items = inside(text, '[')
  return items === undefined ? literalOf(text) : listOf(items)
}

/** `{a,b}` and `[a|b]`. In `<file|url>` the words may be kinds of value, so it takes three to convince. */
function choicesInLabel(label: string): string[] | undefined {
  const enclosed = inside(label, '{[(')
  const items = (enclosed ?? label).split(label.startsWith('{') ? /[,|]/ : '|')
  const isBraced = label.startsWith('{') && !label.includes('|')
  const isValue = (item: string) => (isBraced ? /^\w[\w.+-]*$/ : /^[a-z\d][a-z\d.+_-]*$/).test(item)
  const isKind = (item: string) => /^(?:file|filename|path|dir|url|name|n|num|number|string)$/.test(item)
  if (!items.every(isValue) || items.length < (enclosed !== undefined || label === 'true|false' ? 2 : 3))
    return undefined
  return label.startsWith('{') || !items.some(isKind) ? items : undefined
}

/** A description that ends "WHEN is 'always', 'never', or 'auto'". */
function choicesInSentence(label: string, description: string): string[] | undefined {
  const at = label === '' ? -1 : description.lastIndexOf(`${label} is '`)
  if (at < 0) return undefined
  const list = description.slice(at + `${label} is `.length).replace(/\.$/, '')
  const items = list.split(/,? or |, /)
  return items.length > 1 && items.every(item => /^'[\w-]+'$/.test(item))
    ? items.map(item => item.slice(1, -1))
    : undefined
}
