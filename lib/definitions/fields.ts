// Which properties `parse` knows, and what each may hold.
import { isObject, isPlainObject } from '../data.js'
import { DefinitionError } from '../errors.js'
import { nearest } from '../text/nearest.js'
import { show } from '../text/printable.js'
import type { Definition, Settings } from '../types/definition.js'
import { refuse } from './validate.js'

const enum Holds {
  Anything = 'anything',
  Boolean = 'true or false',
  Text = 'a string',
  Word = 'a string that is not empty',
  Words = 'an array of strings that are not empty',
  Names = 'a string or an array of strings',
  Items = 'an array that is not empty',
  Count = 'a whole number from 0',
  Size = 'a whole number from 1',
  Function = 'a function',
  Record = 'an object',
  Completion = "'file', 'directory' or a function",
  Nested = 'an object of `options` and, if wanted, `loose`',
  Loose = "true, false or 'equals'",
  Last = "'last'",
  Argv = 'an array of words',
  Config = 'an object, an array of objects or a function'
}

// `name`, `type`, `alias` and `defaultValue` have checks and reasons of their own.
const FIELDS: Record<keyof Definition, Holds> = {
  name: Holds.Anything,
  type: Holds.Anything,
  alias: Holds.Anything,
  defaultValue: Holds.Anything,
  multiple: Holds.Boolean,
  lazyMultiple: Holds.Boolean,
  defaultOption: Holds.Boolean,
  group: Holds.Names,
  aliases: Holds.Words,
  description: Holds.Text,
  typeLabel: Holds.Text,
  hidden: Holds.Boolean,
  complete: Holds.Completion,
  deprecated: Holds.Text,
  secret: Holds.Boolean,
  required: Holds.Boolean,
  requiredUnless: Holds.Names,
  choices: Holds.Items,
  conflicts: Holds.Names,
  requires: Holds.Names,
  implies: Holds.Record,
  negatable: Holds.Boolean,
  count: Holds.Boolean,
  bareValue: Holds.Anything,
  attachedOnly: Holds.Boolean,
  dashValue: Holds.Boolean,
  separator: Holds.Word,
  arity: Holds.Size,
  minValues: Holds.Count,
  maxValues: Holds.Count,
  keyed: Holds.Boolean,
  positional: Holds.Boolean,
  rest: Holds.Boolean,
  numberShorthand: Holds.Boolean,
  stopAfter: Holds.Boolean,
  nested: Holds.Nested,
  repeats: Holds.Last,
  env: Holds.Word,
  format: Holds.Function,
  meta: Holds.Anything
}

export const SETTINGS: Record<keyof Settings, Holds> = {
  argv: Holds.Argv,
  env: Holds.Record,
  config: Holds.Config,
  partial: Holds.Boolean,
  stopAtFirstUnknown: Holds.Boolean,
  stopAtFirstPositional: Holds.Boolean,
  camelCase: Holds.Boolean,
  caseInsensitive: Holds.Boolean,
  endOfOptions: Holds.Boolean,
  singleDashLong: Holds.Boolean,
  abbreviations: Holds.Boolean,
  repeats: Holds.Last,
  loose: Holds.Loose,
  check: Holds.Function
}

function holds(kind: Holds, value: unknown): boolean {
  switch (kind) {
    case Holds.Anything:
      return true
    case Holds.Boolean:
      return typeof value === 'boolean'
    case Holds.Text:
      return typeof value === 'string'
    case Holds.Word:
      return typeof value === 'string' && value !== ''
    case Holds.Words:
      return Array.isArray(value) && [...value].every(item => holds(Holds.Word, item))
    case Holds.Names:
      return typeof value === 'string' || holds(Holds.Words, value)
    case Holds.Items:
      return Array.isArray(value) && value.length > 0
    case Holds.Count:
      return value === Infinity || (Number.isInteger(value) && (value as number) >= 0)
    case Holds.Size:
      return Number.isInteger(value) && (value as number) >= 1
    case Holds.Function:
      return typeof value === 'function'
    case Holds.Record:
      return isObject(value) && !Array.isArray(value)
    case Holds.Completion:
      return value === 'file' || value === 'directory' || typeof value === 'function'
    case Holds.Nested:
      return (
        isPlainObject(value) &&
        Array.isArray(value.options) &&
        Object.keys(value).every(key => key === 'options' || key === 'loose')
      )
    case Holds.Loose:
      return typeof value === 'boolean' || value === 'equals'
    case Holds.Last:
      return value === 'last'
    case Holds.Argv:
      return Array.isArray(value)
    case Holds.Config:
      return typeof value === 'object' || typeof value === 'function'
  }
}

/** What is wrong with one property, if anything. */
function faultOf(known: Record<string, Holds>, key: string, value: unknown): Fault | undefined {
  const kind = known[key]
  if (typeof kind !== 'string') return ['UNKNOWN_PROPERTY', unknownProperty(key, Object.keys(known))]
  if (value === undefined || holds(kind, value)) return undefined
  return ['INVALID_PROPERTY', `${key} must be ${kind}, not ${show(value)}`]
}

type Fault = ['UNKNOWN_PROPERTY' | 'INVALID_PROPERTY', string]

export function unknownProperty(key: string, known: string[]): string {
  const suggestion = nearest(key, known)
  const advice = known.includes('meta') ? " (a program's own data goes under meta)" : ''
  return `unknown property ${show(key)}${suggestion ? `; did you mean "${suggestion}"?` : advice}`
}

/** Returns whether the definition has more than a plain option's fields and words for help. */
export function checkFields(name: string, definition: Definition): boolean {
  let extended = false
  for (const key in definition) {
    if (key === 'name' || key === 'type' || key === 'alias' || key === 'defaultValue') continue
    const value = definition[key as keyof Definition]
    if (key === 'multiple' || key === 'defaultOption' || key === 'lazyMultiple') {
      if (value === true) continue
    } else if (key !== 'description' && key !== 'typeLabel' && key !== 'group') extended = true
    const fault = faultOf(FIELDS, key, value)
    if (fault) refuse(name, ...fault)
  }
  return extended
}

export function checkSettings(settings: Settings): void {
  for (const key in settings) {
    const value = settings[key as keyof Settings]
    if (key === 'argv' && Array.isArray(value)) continue
    const fault = faultOf(SETTINGS, key, value)
    if (fault) refuseSettings(...fault)
  }
  if (settings.loose && (settings.partial || settings.stopAtFirstUnknown)) {
    refuseSettings('CONTRADICTION', 'loose leaves nothing unknown for partial or stopAtFirstUnknown')
  }
}

export function refuseSettings(reason: DefinitionError['reason'], fault: string): never {
  throw new DefinitionError(reason, `Invalid parse options: ${fault}`)
}
