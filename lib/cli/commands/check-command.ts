import { SETTINGS, unknownProperty } from '../../engine/definitions/fields.js'
import { canBeTyped } from '../../engine/definitions/spellings.js'
import { DefinitionError } from '../../model/errors.js'
import type { Settings } from '../../model/types/definition.js'
import type { DefinitionReason } from '../../model/types/results.js'
import { isObject, kindOf, toArray, type Values } from '../../text/data.js'
import { show } from '../../text/printable.js'
import type { Command, LazyCommand } from '../types.js'

type Field = Exclude<keyof Command | keyof LazyCommand, keyof Settings>

const FIELD_TYPES: Record<Field, string> = {
  name: 'string',
  aliases: 'array',
  renamedFrom: 'string or array',
  findCommands: 'function',
  topics: 'array',
  description: 'string',
  version: 'string',
  options: 'array',
  inherits: 'array',
  commands: 'array',
  defaultCommand: 'string',
  examples: 'array',
  footer: 'string',
  hidden: 'boolean',
  help: 'function',
  run: 'function',
  load: 'function',
  completion: 'boolean',
  showConfig: 'boolean',
  printResult: 'boolean',
  onError: 'function',
  use: 'array',
  group: 'string',
  deprecated: 'string',
  usage: 'string or array',
  meta: 'any',
  helpOption: 'object',
  versionOption: 'object',
  ask: 'function'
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

export function invalidCommand(name: string, reason: DefinitionReason, fault: string): DefinitionError {
  return new DefinitionError(reason, `Invalid command ${show(name)}: ${fault}`)
}

/** Checks a command's own fields. Its parse options and definitions are checked as they compile. */
export function checkCommand(command: unknown): asserts command is Command | LazyCommand {
  if (!isObject(command) || typeof command.name !== 'string' || command.name === '') {
    throw new DefinitionError(
      'NAME_MISSING',
      `Invalid command: it must be an object with a name, but is ${show(command)}`
    )
  }
  const { name } = command
  for (const key in command) {
    const value = command[key]
    if (value === undefined) continue
    if (command.load && !Object.hasOwn(LAZY_FIELDS, key)) {
      throw invalidCommand(name, 'CONTRADICTION', `${show(key)} belongs in the module that load gives`)
    }
    if (Object.hasOwn(SETTINGS, key)) continue
    if (!Object.hasOwn(FIELD_TYPES, key)) {
      throw invalidCommand(
        name,
        'UNKNOWN_PROPERTY',
        unknownProperty(key, Object.keys({ ...FIELD_TYPES, ...SETTINGS }))
      )
    }
    if (key !== 'meta' && (value === null || !FIELD_TYPES[key as Field].includes(kindOf(value)))) {
      throw invalidCommand(
        name,
        'INVALID_PROPERTY',
        `${key} must be of type ${FIELD_TYPES[key as Field]}, not ${show(value)}`
      )
    }
  }
  const { examples, topics } = command as { examples?: unknown[]; topics?: unknown[] }
  for (const field of ['aliases', 'renamedFrom']) {
    if (toArray(command[field]).some(word => typeof word !== 'string' || word === ''))
      throw invalidCommand(name, 'INVALID_ALIAS', `its ${field} must be strings that are not empty`)
  }
  if (topics && !topics.every(isTopic))
    throw invalidCommand(
      name,
      'INVALID_PROPERTY',
      'a topic is an object of a one-word `name`, `description` and `text`'
    )
  if (command.usage !== undefined && toArray(command.usage).some(line => typeof line !== 'string')) {
    throw invalidCommand(name, 'INVALID_PROPERTY', 'its usage lines must be strings')
  }
  if (command.helpOption) checkBuiltInOption(name, 'helpOption', command.helpOption as Values, ['aliases'])
  if (command.versionOption)
    checkBuiltInOption(name, 'versionOption', command.versionOption as Values, ['aliases', 'inherited'])
  if (examples && !examples.every(isExample)) {
    throw invalidCommand(
      name,
      'INVALID_PROPERTY',
      'an example is a string, or an object of `command` and `description`'
    )
  }
}

function checkBuiltInOption(name: string, field: string, fields: Values, known: string[]): void {
  const { aliases = [], inherited = false } = fields
  const unknown = Object.keys(fields).find(key => !known.includes(key))
  if (unknown !== undefined)
    throw invalidCommand(name, 'UNKNOWN_PROPERTY', `${field} has an ${unknownProperty(unknown, known)}`)
  if (
    !Array.isArray(aliases) ||
    !aliases.every(alias => typeof alias === 'string' && alias !== '' && canBeTyped(alias))
  ) {
    throw invalidCommand(
      name,
      'INVALID_ALIAS',
      `the aliases of ${field} must be an array of spellings without hyphens`
    )
  }
  if (typeof inherited !== 'boolean')
    throw invalidCommand(name, 'INVALID_PROPERTY', `inherited of ${field} must be true or false`)
}

function isExample(example: unknown): boolean {
  if (!isObject(example)) return typeof example === 'string'
  return typeof example.command === 'string' && typeof (example.description ?? '') === 'string'
}

function isTopic(topic: unknown): boolean {
  if (!isObject(topic)) return false
  const { name, description = '', text, ...others } = topic
  return (
    [name, description, text].every(each => typeof each === 'string') &&
    /^[^-\s]\S*$/.test(name as string) &&
    Object.keys(others).length === 0
  )
}
