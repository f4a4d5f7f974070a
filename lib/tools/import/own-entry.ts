// Reads one row of argdef's own help back into the definition that it shows.

import { isOneCharacter } from '../../text/characters.js'
import { listOf } from './facts.js'
import type { Row } from './own-rows.js'
import type { ImportedDefinition, Scalar } from './records.js'
import { inside, splitWords } from './words.js'

/** The remarks that may end a description, last first. */
const TAGS = ['deprecated', 'env', 'default', 'choices', 'repeatable', 'required'] as const
const LONGEST_TERM = 4000

type Tags = { [Tag in (typeof TAGS)[number] | 'description']?: string }

/** Nothing if argdef would not have written this row. */
export function readOwnEntry({ section, term, description, list }: Row): ImportedDefinition | undefined {
  if (term.length > LONGEST_TERM) return undefined
  const tags = readTags(description)
  const definition = section === 'Arguments' ? readArgument(term) : readOption(term, tags)
  if (!definition) return undefined
  const convert = converterFor(definition)
  const choices = tags.choices === undefined ? undefined : listOf(tags.choices, item => item)
  if (choices) definition.choices = choices.map(convert)
  if (tags.default !== undefined) {
    const value = readDefault(tags.default, definition, convert)
    if (canHold(definition, value)) definition.defaultValue = value
    else definition.defaultLabel = tags.default
  }
  if (tags.required !== undefined) definition.required = true
  if (tags.env) definition.env = tags.env.includes(', ') ? tags.env.split(', ') : tags.env
  if (section !== 'Arguments' && section !== 'Options') definition.group = section
  if (tags.description || list) definition.description = `${tags.description} ${list}`.trim()
  if (tags.deprecated !== undefined) definition.deprecated = tags.deprecated
  return definition
}

function readTags(text: string): Tags {
  const tags: Tags = {}
  let rest = text
  for (const tag of TAGS) {
    if (!rest.endsWith(']')) break
    const starts = TAGS.map(each => Math.max(rest.lastIndexOf(`[${each}: `), rest.lastIndexOf(`[${each}]`)))
    const start = starts[TAGS.indexOf(tag)]!
    if (start < 0 || start < Math.max(...starts)) continue
    const content = rest.slice(start + `[${tag}`.length, -1)
    if (content.startsWith(']')) break
    tags[tag] = content.slice(': '.length)
    rest = rest.slice(0, start).trimEnd()
  }
  return { ...tags, description: rest }
}

/** `<name>`, `[name]...`, `<name> <name>` or `[-- <name>...]` */
function readArgument(term: string): ImportedDefinition | undefined {
  const rest = /^\[?-- <([^<>]+)>\.\.\.\]?$/.exec(term)
  const words = splitWords(term.replace(/\.\.\.$/, ''))
  const name = rest?.[1] ?? inside(words[0]?.text ?? '', '<[')
  if (!name) return undefined
  const definition: ImportedDefinition = rest ? { name, rest: true } : { name, positional: true }
  if (!rest && term.endsWith('...')) definition.multiple = true
  if (!rest && words.length > 1) definition.arity = words.length
  if (!term.startsWith('[')) definition.required = true
  return definition
}

function readOption(term: string, tags: Tags): ImportedDefinition | undefined {
  const match = /^((?:-[^\s,]+, )*-(?:-\[no-\])?[^\s=[]+)(.*)$/.exec(term)
  if (!match) return undefined
  const definition = readSpellings(match[1]!.split(', '))
  const placeholder = match[2]!
  if (!definition) return undefined
  if (placeholder !== '') return readPlaceholder(placeholder, tags, definition)
  return tags.repeatable === undefined ? { ...definition, type: 'Boolean' } : { ...definition, count: true }
}

function readSpellings(spellings: string[]): ImportedDefinition | undefined {
  const named = spellings.filter(spelling => spelling !== '-NUM')
  const letters = named.filter(spelling => !spelling.startsWith('--')).map(spelling => spelling.slice(1))
  // A letter with no long spelling is negated as `--no-x`.
  const negation = named.find(spelling => letters.some(letter => spelling === `--no-${letter}`))
  const longs = named
    .filter(spelling => spelling.startsWith('--') && spelling !== negation)
    .map(spelling => spelling.replace(/^--(?:\[no-\])?/, ''))
  const name = longs.shift() ?? letters.shift()
  if (
    name === undefined ||
    !letters.every(isOneCharacter) ||
    (!named.at(-1)!.startsWith('--') && !isOneCharacter(name))
  ) {
    return undefined
  }
  const definition: ImportedDefinition = { name }
  if (letters.length > 0) definition.alias = letters.shift()!
  if (letters.length + longs.length > 0) definition.aliases = [...letters, ...longs]
  if (negation || named.some(spelling => spelling.startsWith('--[no-]'))) definition.negatable = true
  if (named.length < spellings.length) definition.numberShorthand = true
  return definition
}

/** ` <x>`, ` [<x>]`, `=<x>` or `[=<x>]`, around `<x> <y>`, `<key>=<x>`, `<x>[,...]` or `<x>...`. */
function readPlaceholder(
  placeholder: string,
  tags: Tags,
  definition: ImportedDefinition
): ImportedDefinition | undefined {
  const optional = inside(placeholder.trimStart(), '[')
  const shown = (optional ?? placeholder.trimStart()).replace(/^=/, '')
  const match = /^(<key>\[?=)?(<[^<>]+>)((?: <[^<>]+>)*)\]?(?:\[(.{1,10})\.\.\.\])?(\.\.\.)?$/.exec(shown)
  if (!match) return undefined
  const [, key, first = '', others, separator, dots] = match
  const label = first.slice(1, -1)
  if (label === 'number' || label === 'integer') definition.type = 'Number'
  if (key) definition.keyed = true
  if (separator) definition.separator = separator
  if (dots) definition.multiple = true
  else if (tags.repeatable === undefined) definition.repeats = 'last'
  else if (!key && !separator) definition.lazyMultiple = true
  if (others) definition.arity = others.split('> <').length + 1
  if (!placeholder.startsWith(' ')) definition.attachedOnly = true
  if (optional !== undefined || key?.includes('[')) definition.bareValue = true
  if (others && !others.startsWith(` ${first}`)) definition.typeLabel = first + others
  else if (!['number', 'value', definition.name].includes(label)) definition.typeLabel = label
  return definition
}

function converterFor({ type, count }: ImportedDefinition): (text: string) => Scalar {
  if (type === 'Boolean') return text => (text === 'true' || text === 'false' ? text === 'true' : text)
  // Text that is no number stays text.
  return type === 'Number' || count
    ? text => (Number.isFinite(Number(text)) ? Number(text) : text)
    : text => text
}

/** Help shows a `defaultLabel` as it shows a value. */
function canHold({ type, count, choices, negatable }: ImportedDefinition, value: unknown): boolean {
  if (negatable && value === false) return true
  const items = typeof value === 'object' ? Object.values(value!).flat() : [value]
  const takesText = type === undefined && !count
  return items.every(item => choices?.includes(item as Scalar) ?? (takesText || typeof item !== 'string'))
}

function readDefault(
  text: string,
  { keyed, arity, multiple, lazyMultiple, separator, rest, negatable }: ImportedDefinition,
  convert: (text: string) => Scalar
): NonNullable<ImportedDefinition['defaultValue']> {
  const one = (item: string) => convert(item === '""' ? '' : item)
  if (keyed) {
    const keyOf = (entry: string) => entry.split('=', 1)[0]!
    return Object.fromEntries(
      text.split(', ').map(entry => [keyOf(entry), one(entry.slice(keyOf(entry).length + 1))])
    )
  }
  const isList = multiple || lazyMultiple || separator || rest
  if (negatable && !isList && text === 'false') return false
  if (!isList) return arity ? text.split(' ').map(one) : one(text)
  return arity ? text.split(', ').map(use => use.split(' ').map(one)) : text.split(', ').map(one)
}
