import { SETTINGS, unknownProperty } from '../../engine/definitions/fields.js'
import { DefinitionError } from '../../model/errors.js'
import type { DefinitionReason } from '../../model/types/results.js'
import { isObject } from '../../text/data.js'
import { show } from '../../text/printable.js'
import type { Command, LazyCommand } from '../types.js'

const FIELD_TYPES: Record<string, string> = {
  name: 'string',
  aliases: 'array',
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
  printResult: 'boolean',
  onError: 'function'
}

const LAZY_FIELDS = ['name', 'aliases', 'description', 'hidden', 'load']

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
    if (command.load && !LAZY_FIELDS.includes(key)) {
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
    if ((Array.isArray(value) ? 'array' : typeof value) !== FIELD_TYPES[key]) {
      throw invalidCommand(
        name,
        'INVALID_PROPERTY',
        `${key} must be of type ${FIELD_TYPES[key]}, not ${show(value)}`
      )
    }
  }
  const { aliases, examples } = command as { aliases?: unknown[]; examples?: unknown[] }
  if (aliases?.some(alias => typeof alias !== 'string' || alias === '')) {
    throw invalidCommand(name, 'INVALID_ALIAS', 'its aliases must be strings that are not empty')
  }
  if (examples && !examples.every(isExample)) {
    throw invalidCommand(
      name,
      'INVALID_PROPERTY',
      'an example is a string, or an object of `command` and `description`'
    )
  }
}

function isExample(example: unknown): boolean {
  if (!isObject(example)) return typeof example === 'string'
  return typeof example.command === 'string' && typeof (example.description ?? '') === 'string'
}
