// What `configFile` and `configFiles` both do with their arguments and their files.

import type { SearchedFile } from '../model/config.js'
import type { ConfigCall } from '../model/config-call.js'
import { DefinitionError } from '../model/errors.js'
import { camelCase } from '../text/camel-case.js'
import { getOwn, isObject, isPromise } from '../text/data.js'
import { show } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'
import { type FileFacts, unreadable } from './json-layer.js'
import { exists, readText } from './read-text.js'

/** An option's value in one of the arguments of a `config` function, with each promise replaced by its result. */
export function valueOfOption(
  values: object,
  optionName: string | undefined,
  call: ConfigCall | undefined
): unknown {
  if (optionName === undefined) return undefined
  const valueIn = (holder: unknown, name: string) =>
    isObject(holder) ? (getOwn(holder, name) ?? getOwn(holder, camelCase(name))) : undefined
  const value = valueIn(values, optionName) ?? optionName.split('.').reduce(valueIn, values)
  const resultOf = (item: unknown) => {
    if (!isPromise(item)) return item
    if (call) return call.results?.get(item)
    const fault = `the setter of ${show(optionName)} gives a promise, so config must pass all three of its arguments on`
    throw new DefinitionError('INVALID_TYPE', `Invalid parse options: ${fault}`)
  }
  return Array.isArray(value) ? value.map(resultOf) : resultOf(value)
}

/** A file that the user did not name need not exist, and may be in a folder that is closed to them. */
export function outcomeOf(file: string, isNamed: boolean): SearchedFile['outcome'] {
  const isThere = isNamed || exists(file)
  return isThere ? 'read' : isThere === undefined ? 'denied' : 'missing'
}

/** A file is read once in a run, since a pipe cannot be read again. One that the user named must hold something. */
export function textOf(
  facts: FileFacts,
  call: ConfigCall | undefined,
  mayBeEmpty = facts.kind !== 'named'
): string {
  try {
    const text = call?.texts.get(facts.file) ?? readText(facts.file)
    call?.texts.set(facts.file, text)
    if (!mayBeEmpty && text.trim() === '') throw wordedError('emptyConfig')
    return text
  } catch (error) {
    throw unreadable(facts, error)
  }
}
