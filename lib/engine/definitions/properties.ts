// Checks one property of a definition, a command or the parse options.

import type { DefinitionReason } from '../../model/types/results.js'
import type { Values } from '../../text/data.js'
import { getOwn, isObject } from '../../text/data.js'
import { nearest } from '../../text/nearest.js'
import { show } from '../../text/printable.js'

/** What a property may hold: in the words of the error, and as a test. */
export type Holds = readonly [words: string, test: (value: unknown) => boolean]

export type PropertyFault = [DefinitionReason, string]

export const isText = (value: unknown): value is string => typeof value === 'string'
export const isBoolean = (value: unknown): boolean => typeof value === 'boolean'
export const isFunction = (value: unknown): boolean => typeof value === 'function'
export const isWord = (value: unknown): value is string => isText(value) && value !== ''
export const areWords = (value: unknown): value is string[] =>
  Array.isArray(value) && [...value].every(isWord)
export const isRecord = (value: unknown): value is Values => isObject(value) && !Array.isArray(value)
export const isFrom = (least: number, value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= least

export function faultOf(
  known: Record<string, Holds>,
  key: string,
  value: unknown
): PropertyFault | undefined {
  const holds = known[key]
  if (!Array.isArray(holds)) return ['UNKNOWN_PROPERTY', unknownProperty(key, Object.keys(known))]
  if (value === undefined || holds[1](value)) return undefined
  return ['INVALID_PROPERTY', `${key} must be ${holds[0]}, not ${show(value)}`]
}

/** What other parsers call a field. */
const OTHER_NAMES: Values = {
  default: 'defaultValue',
  short: 'alias',
  describe: 'description',
  help: 'description',
  handler: 'run',
  action: 'run',
  subcommands: 'commands'
}

export function unknownProperty(key: string, known: string[]): string {
  const suggestion = known.find(each => each === getOwn(OTHER_NAMES, key)) ?? nearest(key, known)
  const advice = known.includes('meta') ? " (a program's own data goes under meta)" : ''
  return `unknown property ${show(key)}${suggestion ? `; did you mean "${suggestion}"?` : advice}`
}
