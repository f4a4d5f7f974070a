// Turns the text of a JSON file into a layer.

import { type ConfigFileName, type Layer, withLayer } from '../model/config.js'
import { MAX_NESTING } from '../model/limits.js'
import { getOwn, isPlainObject } from '../text/data.js'
import { fileFault } from '../text/file-fault.js'
import { readJson } from '../text/json.js'
import { offsetOfFault } from '../text/json-walk.js'
import { show } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'
import { jsonLocator, placeOfOffset } from './json-places.js'

/** What is known of a file before it is read. */
export type FileFacts = ConfigFileName & Pick<Layer, 'kind' | 'directory' | 'searched'>

/** In a `package.json`, `key` holds the config. */
export function jsonLayer(facts: FileFacts, text: string, key?: string): Layer {
  try {
    const syntax = { isStrict: false, maxDepth: MAX_NESTING, preface: 'invalidJson' } as const
    const { data = {}, repeatedKeys } = readJson(text, syntax)
    if (!isPlainObject(data)) throw wordedError('notJsonObject')
    const values = key === undefined ? data : getOwn(data, key)
    if (!isPlainObject(values)) throw wordedError(messages => messages.keyNotAnObject({ key: show(key) }))
    return { ...facts, values, repeatedKeys, locate: jsonLocator(text, key === undefined ? [] : [key]) }
  } catch (error) {
    const offset = offsetOfFault(error)
    throw unreadable(facts, error, offset === undefined ? {} : { locate: () => placeOfOffset(text, offset) })
  }
}

export function unreadable(
  { file, label }: ConfigFileName,
  error: unknown,
  notes?: Pick<Layer, 'locate'>
): Error {
  const fault = wordedError(messages =>
    messages.unreadableConfig({ file: label, reason: fileFault(error, messages) })
  )
  return withLayer(fault, { ...notes, file, label, values: {} })
}
