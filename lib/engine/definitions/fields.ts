// Which properties `parse` knows, and what each may hold.

import type { Definition, Settings } from '../../model/types/definition.js'
import type { Values } from '../../text/data.js'
import { getOwn, isObject, isPlainObject } from '../../text/data.js'
import { nearest } from '../../text/nearest.js'
import { show } from '../../text/printable.js'
import { invalidDefinition, invalidSettings } from './definition-errors.js'

const isWord = (value: unknown) => typeof value === 'string' && value !== ''
const areWords = (value: unknown) => Array.isArray(value) && [...value].every(isWord)
const isRecord = (value: unknown) => isObject(value) && !Array.isArray(value)
const isFrom = (least: number, value: unknown) => Number.isInteger(value) && (value as number) >= least

/** What a property may hold: in the words of the error, and as a test. */
const HOLDS = {
  anything: ['anything', () => true],
  boolean: ['true or false', value => typeof value === 'boolean'],
  text: ['a string', value => typeof value === 'string'],
  word: ['a string that is not empty', isWord],
  question: ['true, false or the question as a string', value => typeof value === 'boolean' || isWord(value)],
  words: ['an array of strings that are not empty', areWords],
  names: ['a string or an array of strings', value => typeof value === 'string' || areWords(value)],
  formerNames: ['a name or an array of names', value => isWord(value) || areWords(value)],
  items: ['an array that is not empty', value => Array.isArray(value) && value.length > 0],
  count: ['a whole number from 0', value => value === Infinity || isFrom(0, value)],
  size: ['a whole number from 1', value => isFrom(1, value)],
  function: ['a function', value => typeof value === 'function'],
  record: ['an object', isRecord],
  condition: [
    'an object of options and their values',
    value => isRecord(value) && Object.keys(value as object).length > 0
  ],
  completion: [
    "'file', 'directory' or a function",
    value => value === 'file' || value === 'directory' || typeof value === 'function'
  ],
  nested: [
    'an object of `options` and, if wanted, `loose`',
    value =>
      isPlainObject(value) &&
      Array.isArray(value.options) &&
      Object.keys(value).every(key => key === 'options' || key === 'loose')
  ],
  loose: ["true, false or 'equals'", value => typeof value === 'boolean' || value === 'equals'],
  last: ["'last'", value => value === 'last'],
  variables: [
    'a name, an array of names or false',
    value => value === false || isWord(value) || areWords(value)
  ],
  leniency: ["'warn' or 'ignore'", value => value === 'warn' || value === 'ignore'],
  argv: ['an array of words', value => Array.isArray(value)],
  config: [
    'an object, an array of objects or a function',
    value => typeof value === 'object' || typeof value === 'function'
  ]
} satisfies Record<string, [words: string, test: (value: unknown) => boolean]>

type Holds = keyof typeof HOLDS

// `name`, `type`, `alias` and `defaultValue` have checks and reasons of their own.
const FIELDS: Record<keyof Definition, Holds> = {
  name: 'anything',
  type: 'anything',
  alias: 'anything',
  defaultValue: 'anything',
  defaultText: 'text',
  computeDefault: 'function',
  defaultLabel: 'text',
  multiple: 'boolean',
  lazyMultiple: 'boolean',
  defaultOption: 'boolean',
  group: 'names',
  aliases: 'words',
  hiddenAliases: 'words',
  renamedFrom: 'formerNames',
  description: 'text',
  typeLabel: 'text',
  hidden: 'boolean',
  complete: 'completion',
  deprecated: 'text',
  secret: 'boolean',
  required: 'boolean',
  requiredUnless: 'names',
  requiredIf: 'condition',
  oneOf: 'word',
  prompt: 'question',
  check: 'function',
  choices: 'items',
  choiceDescriptions: 'record',
  conflicts: 'names',
  requires: 'names',
  implies: 'record',
  negatable: 'boolean',
  count: 'boolean',
  bareValue: 'anything',
  attachedOnly: 'boolean',
  dashValue: 'boolean',
  separator: 'word',
  arity: 'size',
  minValues: 'count',
  maxValues: 'count',
  keyed: 'boolean',
  positional: 'boolean',
  named: 'boolean',
  rest: 'boolean',
  numberShorthand: 'boolean',
  stopAfter: 'boolean',
  nested: 'nested',
  repeats: 'last',
  env: 'variables',
  config: 'boolean',
  merge: 'boolean',
  format: 'function',
  meta: 'anything'
}

export const SETTINGS: Record<keyof Settings, Holds> = {
  argv: 'argv',
  env: 'record',
  envPrefix: 'word',
  config: 'config',
  unknownConfigKeys: 'leniency',
  requireSections: 'boolean',
  dotted: 'boolean',
  partial: 'boolean',
  stopAtFirstUnknown: 'boolean',
  stopAtFirstPositional: 'boolean',
  camelCase: 'boolean',
  caseInsensitive: 'boolean',
  endOfOptions: 'boolean',
  singleDashLong: 'boolean',
  abbreviations: 'boolean',
  flagValues: 'boolean',
  messages: 'record',
  repeats: 'last',
  loose: 'loose',
  check: 'function'
}

/** What is wrong with one property, if anything. */
function faultOf(known: Record<string, Holds>, key: string, value: unknown): Fault | undefined {
  const kind = known[key]
  if (typeof kind !== 'string') return ['UNKNOWN_PROPERTY', unknownProperty(key, Object.keys(known))]
  const [words, holds] = HOLDS[kind]
  if (value === undefined || holds(value)) return undefined
  return ['INVALID_PROPERTY', `${key} must be ${words}, not ${show(value)}`]
}

type Fault = ['UNKNOWN_PROPERTY' | 'INVALID_PROPERTY', string]

/** What other parsers call a field. */
const OTHER_NAMES: Values = {
  default: 'defaultValue',
  short: 'alias',
  long: 'name',
  describe: 'description',
  desc: 'description',
  help: 'description',
  enum: 'choices',
  handler: 'run',
  action: 'run',
  subcommands: 'commands'
}

export function unknownProperty(key: string, known: string[]): string {
  const suggestion = known.find(each => each === getOwn(OTHER_NAMES, key)) ?? nearest(key, known)
  const advice = known.includes('meta') ? " (a program's own data goes under meta)" : ''
  return `unknown property ${show(key)}${suggestion ? `; did you mean "${suggestion}"?` : advice}`
}

/** Returns whether the option is more than plain: whether it has a field beyond those of command-line-args and of help. */
export function checkFields(name: string, definition: Definition): boolean {
  let extended = false
  for (const key in definition) {
    if (key === 'name' || key === 'type' || key === 'alias' || key === 'defaultValue') continue
    const value = definition[key as keyof Definition]
    if (key === 'multiple' || key === 'defaultOption' || key === 'lazyMultiple') {
      if (value === true) continue
    } else if (key !== 'description' && key !== 'typeLabel' && key !== 'group') extended = true
    const fault = faultOf(FIELDS, key, value)
    if (fault) throw invalidDefinition(name, ...fault)
  }
  return extended
}

export function checkSettings(settings: Settings): void {
  for (const key in settings) {
    const value = settings[key as keyof Settings]
    if (key === 'argv' && Array.isArray(value)) continue
    const fault = faultOf(SETTINGS, key, value)
    if (fault) throw invalidSettings(...fault)
  }
  if (settings.loose && (settings.partial || settings.stopAtFirstUnknown)) {
    throw invalidSettings('CONTRADICTION', 'loose leaves nothing unknown for partial or stopAtFirstUnknown')
  }
}
