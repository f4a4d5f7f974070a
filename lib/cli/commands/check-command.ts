import { SETTINGS } from '../../engine/definitions/fields.js'
import type { Holds, PropertyFault } from '../../engine/definitions/properties.js'
import {
  areWords,
  faultOf,
  isBoolean,
  isFunction,
  isRecord,
  isText,
  isWord
} from '../../engine/definitions/properties.js'
import { canBeTyped } from '../../engine/definitions/spellings.js'
import { DefinitionError, invalidCommand } from '../../model/errors.js'
import { isObject, type Values } from '../../text/data.js'
import { show } from '../../text/printable.js'
import type { Command, LazyCommand } from '../types.js'
import { namesOf } from './declared.js'

const STRING: Holds = ['of type string', isText]
const ARRAY: Holds = ['of type array', Array.isArray]
const BOOLEAN: Holds = ['of type boolean', isBoolean]
const FUNCTION: Holds = ['of type function', isFunction]
const OBJECT: Holds = ['of type object', isRecord]
const STRINGS: Holds = ['a string or an array of strings', value => [value].flat().every(isText)]

const FIELDS: Record<keyof Command | keyof LazyCommand, Holds> = {
  ...SETTINGS,
  name: STRING,
  aliases: ARRAY,
  renamedFrom: STRINGS,
  findCommands: FUNCTION,
  topics: [
    'an array of objects with a one-word name, a description and a text',
    value => Array.isArray(value) && value.every(isTopic)
  ],
  description: STRING,
  version: STRING,
  options: ARRAY,
  inherits: ARRAY,
  commands: ARRAY,
  defaultCommand: STRING,
  examples: ARRAY,
  footer: STRING,
  hidden: BOOLEAN,
  help: FUNCTION,
  run: FUNCTION,
  load: FUNCTION,
  completion: BOOLEAN,
  showConfig: BOOLEAN,
  printResult: BOOLEAN,
  onError: FUNCTION,
  use: ARRAY,
  group: STRING,
  deprecated: STRING,
  usage: STRINGS,
  meta: ['', () => true],
  helpOption: OBJECT,
  versionOption: OBJECT,
  ask: FUNCTION,
  mayAsk: FUNCTION
}

const LAZY_FIELDS: Record<keyof LazyCommand, true> = {
  name: true,
  aliases: true,
  renamedFrom: true,
  description: true,
  hidden: true,
  group: true,
  deprecated: true,
  load: true
}

/** Checks a command's own fields. Its parse options and definitions are checked as they compile. */
export function checkCommand(command: unknown): asserts command is Command | LazyCommand {
  if (!isObject(command) || !isWord(command.name)) {
    throw new DefinitionError(
      'NAME_MISSING',
      `Invalid command: it must be an object with a name, but is ${show(command)}`
    )
  }
  const fault = commandFault(command)
  if (fault) throw invalidCommand(command.name, ...fault)
}

function commandFault(command: Values): PropertyFault | undefined {
  for (const key in command) {
    if (command[key] === undefined) continue
    if (command.load && !Object.hasOwn(LAZY_FIELDS, key))
      return ['CONTRADICTION', `${show(key)} belongs in the module that load gives`]
    const fault = !Object.hasOwn(SETTINGS, key) && faultOf(FIELDS, key, command[key])
    if (fault) return fault
  }
  const {
    examples = [],
    helpOption,
    versionOption
  } = command as Record<string, Values | undefined> & { examples?: unknown[] }
  if (!namesOf(command as never).every(isWord))
    return ['INVALID_ALIAS', 'its aliases must be strings that are not empty']
  if (!examples.every(isExample))
    return ['INVALID_PROPERTY', 'an example is a string, or an object of `command` and `description`']
  return (
    builtInFault('helpOption', helpOption, {}) ??
    builtInFault('versionOption', versionOption, { inherited: BOOLEAN })
  )
}

function builtInFault(
  field: string,
  fields: Values = {},
  others: Record<string, Holds>
): PropertyFault | undefined {
  const aliases: Holds = [
    'an array of spellings without hyphens',
    value => areWords(value) && value.every(canBeTyped)
  ]
  for (const key in fields) {
    const fault = faultOf({ aliases, ...others }, key, fields[key])
    if (fault) return [key === 'aliases' ? 'INVALID_ALIAS' : fault[0], `in ${field}, ${fault[1]}`]
  }
  return undefined
}

function isExample(example: unknown): boolean {
  return isObject(example) ? isText(example.command) && isText(example.description ?? '') : isText(example)
}

function isTopic(topic: unknown): boolean {
  const { name, description = '', text, ...others } = Object(topic)
  return (
    [name, description, text].every(isText) && /^[^-\s]\S*$/.test(name) && Object.keys(others).length === 0
  )
}
