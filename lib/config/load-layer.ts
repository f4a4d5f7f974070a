// Turns one file into a config layer, as JSON or through a loader.

import { type ConfigFileName, type LayerNotes, withLayerNotes } from '../model/config.js'
import { MAX_NESTING } from '../model/limits.js'
import { getOwn, isObject, isPlainObject, isPromise, type Values } from '../text/data.js'
import { findTooDeep } from '../text/depth.js'
import { fileFault } from '../text/file-fault.js'
import { offsetOfFault } from '../text/json.js'
import { parseJsonFile } from '../text/json-file.js'
import type { Messages } from '../text/messages.js'
import { excerpt, messageOf, show } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'
import { jsonLocator, placeOfOffset } from './json-places.js'
import { toStrictJson } from './jsonc.js'
import { folderOf, readText } from './read-text.js'

export interface LayerRequest extends ConfigFileName {
  readonly loader: ((text: string, path: string) => unknown) | undefined
  /** In a `package.json`, the key that holds the config. */
  readonly key: string | undefined
  /** A file that the user named must hold something. */
  readonly isNamed: boolean
  readonly searched: LayerNotes['searched']
}

export function loadLayer(
  request: LayerRequest,
  parse = (text: string) => layerOfJson(request, text)
): object | Promise<object> {
  const { file, loader } = request
  const text = attempt(request, () => readText(file))
  if (!loader) return parse(text)
  const refuse = (error: unknown): never => {
    const [fault, unquoted] = loaderFaults(error)
    throw unreadable(request, fault, { unquoted: unreadable(request, unquoted) })
  }
  const finish = (values: unknown) => attempt(request, () => toLayer(request, checkedResult(values)))
  let result: unknown
  try {
    // YAML and TOML parsers do not take a carriage return alone as the end of a line.
    result = loader(text.includes('\n') ? text : text.replaceAll('\r', '\n'), file)
  } catch (error) {
    refuse(error)
  }
  return isPromise(result) ? Promise.resolve(result).then(finish, refuse) : finish(result)
}

export function layerOfJson(request: LayerRequest, text: string): object {
  return attempt(request, () => jsonLayer(request, text), text)
}

/** A broken `package.json` is another program's trouble, unless it names this key. */
export function hasPackageKey(name: ConfigFileName, key: string): boolean {
  const text = attempt(name, () => readText(name.file))
  try {
    return getOwn(JSON.parse(text), key) != null
  } catch {
    return text.split(JSON.stringify(key)).some((after, at) => at > 0 && after.trimStart().startsWith(':'))
  }
}

function jsonLayer(request: LayerRequest, text: string): object {
  const { key, isNamed } = request
  const json = toStrictJson(text)
  if (text.trim() === '' && isNamed) throw wordedError('emptyConfig')
  const whole = json.trim() === '' ? {} : parseJsonFile(json)
  if (!isPlainObject(whole)) throw wordedError('notJsonObject')
  const values = key === undefined ? whole : getOwn(whole, key)
  if (!isPlainObject(values)) throw wordedError(messages => messages.keyNotAnObject({ key: show(key) }))
  return toLayer(request, values, jsonLocator(json, text, key === undefined ? [] : [key]))
}

/** It is copied, since a loader may give the same object again, or a frozen one. An empty YAML file gives `null`. */
export function checkedResult(values: unknown): Values {
  if (values == null) return {}
  if (!isObject(values) || Symbol.iterator in values || isPromise(values))
    throw wordedError('notAnObjectOfOptions')
  const copy = { ...values }
  const path = findTooDeep(copy, MAX_NESTING)
  if (!path) return copy
  throw wordedError(messages =>
    messages.reasonAtKey({ reason: messages.dataTooDeep({ limit: MAX_NESTING }), key: show(path.join('.')) })
  )
}

function toLayer(
  { file, label, searched }: LayerRequest,
  values: Values,
  locate?: LayerNotes['locate']
): object {
  return withLayerNotes(values, { file, label, directory: folderOf(file), searched, locate })
}

/**
 * Parsers quote the file below their first line, and sometimes in it. So the second error, for a program with secrets,
 * has only the place. Some parsers give that as fields, others in their message.
 */
function loaderFaults(error: unknown): [Error, Error] {
  const reason = excerpt(messageOf(error).trim().split(/\r?\n/, 1)[0]!.replace(/:$/, ''), 300)
  const [written, ...numbers] = /line (\d+),? column (\d+)|\((\d+):(\d+)\)/.exec(reason) ?? []
  const fields = isObject(error) ? [error.line, error.column] : []
  const [line, column] = written ? numbers.filter(Boolean).map(Number) : fields
  const hasPlace = typeof line === 'number' && typeof column === 'number'
  const withPlace = (messages: Messages, reason: string) =>
    hasPlace ? messages.jsonPlace({ reason, line, column }) : reason
  return [
    wordedError(messages => (written ? reason : withPlace(messages, reason))),
    wordedError(messages => withPlace(messages, messages.loaderRefused))
  ]
}

/** With the file's `text`, a syntax error is also shown in its place. */
function attempt<Result>(name: ConfigFileName, work: () => Result, text?: string): Result {
  try {
    return work()
  } catch (error) {
    const offset = offsetOfFault(error)
    throw unreadable(
      name,
      error,
      text === undefined || offset === undefined ? {} : { locate: () => placeOfOffset(text, offset) }
    )
  }
}

export function unreadable({ file, label }: ConfigFileName, error: unknown, notes?: LayerNotes): Error {
  return withLayerNotes(
    wordedError(messages => messages.unreadableConfig({ file: label, reason: fileFault(error, messages) })),
    { ...notes, file, label }
  )
}
