// Which properties `parse` knows, and what each may hold.

import type { Definition, Settings } from '../../model/types/definition.js'
import { isPlainObject } from '../../text/data.js'
import { invalidDefinition, invalidSettings } from './definition-errors.js'
import type { Holds } from './properties.js'
import { areWords, faultOf, isBoolean, isFrom, isFunction, isRecord, isText, isWord } from './properties.js'

const ANYTHING: Holds = ['anything', () => true]
const BOOLEAN: Holds = ['true or false', isBoolean]
const TEXT: Holds = ['a string', isText]
const WORD: Holds = ['a string that is not empty', isWord]
const WORDS: Holds = ['an array of strings that are not empty', areWords]
const NAMES: Holds = ['a string or an array of strings', value => isText(value) || areWords(value)]
const COUNT: Holds = ['a whole number from 0', value => value === Infinity || isFrom(0, value)]
const FUNCTION: Holds = ['a function', isFunction]
const RECORD: Holds = ['an object', isRecord]
const LAST: Holds = ["'last'", value => value === 'last']

// `name`, `type`, `alias` and `defaultValue` have checks and reasons of their own.
const FIELDS: Record<keyof Definition, Holds> = {
  name: ANYTHING,
  type: ANYTHING,
  alias: ANYTHING,
  defaultValue: ANYTHING,
  defaultText: TEXT,
  computeDefault: FUNCTION,
  defaultLabel: TEXT,
  multiple: BOOLEAN,
  lazyMultiple: BOOLEAN,
  defaultOption: BOOLEAN,
  group: NAMES,
  aliases: WORDS,
  hiddenAliases: WORDS,
  renamedFrom: ['a name or an array of names', value => isWord(value) || areWords(value)],
  description: TEXT,
  typeLabel: TEXT,
  hidden: BOOLEAN,
  complete: [
    "'file', 'directory' or a function",
    value => value === 'file' || value === 'directory' || isFunction(value)
  ],
  deprecated: TEXT,
  secret: BOOLEAN,
  required: BOOLEAN,
  requiredUnless: NAMES,
  requiredIf: [
    'an object of options and their values',
    value => isRecord(value) && Object.keys(value).length > 0
  ],
  oneOf: WORD,
  prompt: ['true, false or the question as a string', value => isBoolean(value) || isWord(value)],
  check: FUNCTION,
  choices: ['an array that is not empty', value => Array.isArray(value) && value.length > 0],
  choiceDescriptions: RECORD,
  conflicts: NAMES,
  requires: NAMES,
  implies: RECORD,
  negatable: BOOLEAN,
  count: BOOLEAN,
  bareValue: ANYTHING,
  attachedOnly: BOOLEAN,
  dashValue: BOOLEAN,
  separator: WORD,
  arity: ['a whole number from 1', value => isFrom(1, value)],
  minValues: COUNT,
  maxValues: COUNT,
  keyed: BOOLEAN,
  positional: BOOLEAN,
  named: BOOLEAN,
  trailing: BOOLEAN,
  rest: BOOLEAN,
  numberShorthand: BOOLEAN,
  stopAfter: BOOLEAN,
  nested: [
    'an object of `options` and, if wanted, `loose`',
    value =>
      isPlainObject(value) &&
      Array.isArray(value.options) &&
      Object.keys(value).every(key => key === 'options' || key === 'loose')
  ],
  repeats: LAST,
  env: ['a name, an array of names or false', value => value === false || isWord(value) || areWords(value)],
  config: ["true, false or 'user'", value => isBoolean(value) || value === 'user'],
  merge: BOOLEAN,
  format: FUNCTION,
  meta: ANYTHING
}

export const SETTINGS: Record<keyof Settings, Holds> = {
  argv: ['an array of words', Array.isArray],
  env: RECORD,
  envPrefix: WORD,
  config: [
    'an object, an array of objects or a function',
    value => typeof value === 'object' || isFunction(value)
  ],
  unknownConfigKeys: ["'warn' or 'ignore'", value => value === 'warn' || value === 'ignore'],
  requireSections: BOOLEAN,
  dotted: BOOLEAN,
  partial: BOOLEAN,
  stopAtFirstUnknown: BOOLEAN,
  stopAtFirstPositional: BOOLEAN,
  camelCase: BOOLEAN,
  omitAbsent: BOOLEAN,
  caseInsensitive: BOOLEAN,
  endOfOptions: BOOLEAN,
  singleDashLong: BOOLEAN,
  abbreviations: BOOLEAN,
  flagValues: BOOLEAN,
  messages: RECORD,
  repeats: LAST,
  loose: ["true, false or 'equals'", value => isBoolean(value) || value === 'equals'],
  check: FUNCTION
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
