// Which properties `parse` knows, and what each may hold.
import type { Definition, Settings } from '../../model/types/definition.js'
import { isObject, isPlainObject } from '../../text/data.js'
import { nearest } from '../../text/nearest.js'
import { show } from '../../text/printable.js'
import { invalidDefinition, invalidSettings } from './definition-errors.js'

/** What a property may hold, in the words of the error. */
const HOLDS = {
  anything: 'anything',
  boolean: 'true or false',
  text: 'a string',
  word: 'a string that is not empty',
  question: 'true, false or the question as a string',
  words: 'an array of strings that are not empty',
  names: 'a string or an array of strings',
  items: 'an array that is not empty',
  count: 'a whole number from 0',
  size: 'a whole number from 1',
  function: 'a function',
  record: 'an object',
  completion: "'file', 'directory' or a function",
  nested: 'an object of `options` and, if wanted, `loose`',
  loose: "true, false or 'equals'",
  last: "'last'",
  variables: 'a name, an array of names or false',
  leniency: "'warn' or 'ignore'",
  argv: 'an array of words',
  config: 'an object, an array of objects or a function'
}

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
  renamedFrom: 'names',
  description: 'text',
  typeLabel: 'text',
  hidden: 'boolean',
  complete: 'completion',
  deprecated: 'text',
  secret: 'boolean',
  required: 'boolean',
  requiredUnless: 'names',
  requiredIf: 'record',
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

function holds(kind: Holds, value: unknown): boolean {
  switch (kind) {
    case 'anything':
      return true
    case 'boolean':
      return typeof value === 'boolean'
    case 'text':
      return typeof value === 'string'
    case 'word':
      return typeof value === 'string' && value !== ''
    case 'question':
      return typeof value === 'boolean' || holds('word', value)
    case 'words':
      return Array.isArray(value) && [...value].every(item => holds('word', item))
    case 'names':
      return typeof value === 'string' || holds('words', value)
    case 'items':
      return Array.isArray(value) && value.length > 0
    case 'count':
      return value === Infinity || (Number.isInteger(value) && (value as number) >= 0)
    case 'size':
      return Number.isInteger(value) && (value as number) >= 1
    case 'function':
      return typeof value === 'function'
    case 'record':
      return isObject(value) && !Array.isArray(value)
    case 'completion':
      return value === 'file' || value === 'directory' || typeof value === 'function'
    case 'nested':
      return (
        isPlainObject(value) &&
        Array.isArray(value.options) &&
        Object.keys(value).every(key => key === 'options' || key === 'loose')
      )
    case 'loose':
      return typeof value === 'boolean' || value === 'equals'
    case 'last':
      return value === 'last'
    case 'variables':
      return value === false || holds('word', value) || holds('words', value)
    case 'leniency':
      return value === 'warn' || value === 'ignore'
    case 'argv':
      return Array.isArray(value)
    case 'config':
      return typeof value === 'object' || typeof value === 'function'
  }
}

/** What is wrong with one property, if anything. */
function faultOf(known: Record<string, Holds>, key: string, value: unknown): Fault | undefined {
  const kind = known[key]
  if (typeof kind !== 'string') return ['UNKNOWN_PROPERTY', unknownProperty(key, Object.keys(known))]
  if (value === undefined || holds(kind, value)) return undefined
  return ['INVALID_PROPERTY', `${key} must be ${HOLDS[kind]}, not ${show(value)}`]
}

type Fault = ['UNKNOWN_PROPERTY' | 'INVALID_PROPERTY', string]

export function unknownProperty(key: string, known: string[]): string {
  const suggestion = nearest(key, known)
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
