// Turns what a loader, or the program itself, has made of a file into a layer.

import type { Layer } from '../model/config.js'
import { MAX_NESTING } from '../model/limits.js'
import { isObject, isPromise, type Values } from '../text/data.js'
import { findTooDeep } from '../text/depth.js'
import { LEFT_OUT } from '../text/mask.js'
import { excerpt, messageOf, show } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'
import { type FileFacts, unreadable } from './json-layer.js'
import { numberSpellings } from './number-spellings.js'

/** Turns a file's text into an object, or under `run` into a promise of one. */
export type Loader = (text: string, path: string) => unknown

export function callLoader(loader: Loader, facts: FileFacts, text: string): Layer | Promise<Layer> {
  const refuse = (error: unknown): never => {
    throw unreadable(facts, loaderFault(error, text))
  }
  const finish = (values: unknown) => loadedLayer(facts, values, () => text)
  let result: unknown
  try {
    // YAML and TOML parsers do not take a carriage return alone as the end of a line.
    result = loader(text.includes('\n') ? text : text.replaceAll('\r', '\n'), facts.file)
  } catch (error) {
    refuse(error)
  }
  return isPromise(result) ? Promise.resolve(result).then(finish, refuse) : finish(result)
}

export function loadedLayer(facts: FileFacts, result: unknown, readText: () => string): Layer {
  try {
    return { ...facts, values: checkedResult(result), spellingsOf: numberSpellings(readText) }
  } catch (error) {
    throw unreadable(facts, error)
  }
}

/** It is copied, since a loader may give the same object again, or a frozen one. An empty YAML file gives `null`. */
function checkedResult(values: unknown): Values {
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

/** Parsers quote the file below their first line, and sometimes in it. Some give the place as fields, others in their message. */
function loaderFault(error: unknown, text: string): Error {
  const first = excerpt(messageOf(error).trim().split(/\r?\n/, 1)[0]!.replace(/:$/, ''), 300)
  const [written = '', ...numbers] = / ?(?:at )?line (\d+),? column (\d+)| ?\((\d+):(\d+)\)/.exec(first) ?? []
  const [line, column] = written
    ? numbers.filter(Boolean).map(Number)
    : isObject(error)
      ? [error.line, error.column]
      : []
  const isQuoted = (word: string) =>
    (word.match(/[\p{L}\p{N}]{3,}|[^\s"'`]{3,}/gu) ?? []).some(piece => text.includes(piece))
  const reason = first.replace(written, '').replace(/\S+/g, word => (isQuoted(word) ? LEFT_OUT : word))
  const hasPlace = typeof line === 'number' && typeof column === 'number'
  return wordedError(messages => (hasPlace ? messages.jsonPlace({ reason, line, column }) : reason))
}
