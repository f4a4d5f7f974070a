// The texts by which a known secret can get into a message.

import type { ParseState } from '../../model/state.js'
import { isObject } from '../../text/data.js'
import { isWrittenNumber } from '../../text/json.js'
import { toText } from '../../text/printable.js'
import { isUnreadable } from '../definitions/labels.js'
import { isNativePromise } from '../values/promises.js'

/** The texts in a value of any form. `null` and booleans stand for a secret that is absent. */
export function textsIn(value: unknown, resolved: ParseState['resolved']): string[] {
  const texts: string[] = []
  const parts = new Set([value])
  for (const part of parts) {
    if (part == null || typeof part === 'boolean' || typeof part === 'function') continue
    if (!isObject(part)) texts.push(String(part))
    else if (isWrittenNumber(part)) texts.push(String(part), String(+part))
    else if (isNativePromise(part)) parts.add(resolved?.get(part))
    else if (part instanceof Uint8Array) {
      // As text, and as `util.inspect` and JSON show bytes.
      const shown = Array.from(part.subarray(0, 50), byte => byte.toString(16).padStart(2, '0'))
      texts.push(toText(part), part.join(), shown.join(' '))
    } else if (Array.isArray(part) || part instanceof Set || part instanceof Map)
      for (const inner of part.values()) parts.add(inner)
    else {
      if (!isUnreadable(toText(part))) texts.push(toText(part))
      const pieces = part instanceof URL ? piecesOfUrl(part) : Object.values(part)
      for (const inner of pieces) parts.add(inner)
    }
  }
  return texts
}

function piecesOfUrl({ username, password, pathname, hash, searchParams }: URL): string[] {
  return [username, password, pathname.slice(1), hash.slice(1), ...searchParams.values()]
}

/** A text as it is, and as JSON, `util.inspect` and URLs escape it. `util.inspect` also quotes each line on its own. */
export function printedForms(text: string): string[] {
  if (/^[\w.-]*$/.test(text)) return [text]
  const lines = text.split(/[\r\n]+/).filter(line => line !== text && /[\w\x80-\uffff]/.test(line))
  const json = JSON.stringify(text).slice(1, -1)
  const inspected = json.replaceAll('\\"', '"')
  const query = new URLSearchParams({ '': text }).toString().slice(1)
  const encoded = /[\ud800-\udfff]/u.test(text) ? [] : [encodeURIComponent(text), encodeURI(text)]
  return [
    text,
    text.trim(),
    json,
    JSON.stringify(json).slice(1, -1),
    inspected,
    inspected.replaceAll("'", "\\'"),
    query,
    ...encoded,
    ...lines.flatMap(printedForms)
  ]
}
