// Reads the text of a JSON file, and keeps what `JSON.parse` forgets.

import { getOwn, isObject, setOwn, type Values } from './data.js'
import { parseJson } from './json.js'
import { JSON_NOTES, type JsonNotes, jsonNotesOf } from './json-notes.js'

/** Shared, since a file may hold millions of small arrays, and an empty `Set` or `Map` is several times their size. */
const NO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set()

export function parseJsonFile(text: string): unknown {
  const data = parseJson(text)
  if (!isWrittenAlike(data, text)) addNotes(data, text)
  return data
}

/** If JavaScript would write the same text, no key was repeated and no number has digits of its own. */
function isWrittenAlike(data: unknown, text: string): boolean {
  try {
    return JSON.stringify(data).replace(/\s+/g, '') === text.replace(/\s+/g, '')
  } catch {
    // It nests too deep for the stack.
    return false
  }
}

function addNotes(data: unknown, text: string): void {
  const root = [data]
  // Walks the text and the data side by side. Under a repeated key, the data is that of its last use.
  const open = [{ holder: root as unknown, key: '0', keys: undefined as Set<string> | undefined }]
  for (const { token, isKey } of jsonTokens(text)) {
    const place = open.at(-1)!
    const holder = isObject(place.holder) ? place.holder : {}
    if (isKey) {
      place.key = JSON.parse(token)
      if (place.keys!.has(place.key) && Object.hasOwn(holder, place.key)) noteRepeat(holder, place.key)
      place.keys!.add(place.key)
    } else if (token === '{' || token === '[') {
      open.push({ holder: getOwn(holder, place.key), key: '0', keys: token === '{' ? new Set() : undefined })
    } else if (token === '}' || token === ']') open.pop()
    else if (token === ',') place.key = String(Number(place.key) + 1)
    else if (/^-?\d/.test(token)) {
      if (String(Number(token)) !== token) notesFor(holder).digits.set(place.key, token)
      else jsonNotesOf(holder)?.digits.delete(place.key)
    }
  }
}

function notesFor(holder: object): JsonNotes {
  const notes = jsonNotesOf(holder) ?? { digits: new Map(), repeatedKeys: NO_KEYS }
  Object.assign(holder, { [JSON_NOTES]: notes })
  return notes
}

/** The key also moves to the end, so that it comes after any other spelling of it. */
function noteRepeat(holder: Values, key: string): void {
  const value = holder[key]
  delete holder[key]
  setOwn(holder, key, value)
  const notes = notesFor(holder)
  notes.repeatedKeys = (
    notes.repeatedKeys === NO_KEYS ? new Set<string>() : (notes.repeatedKeys as Set<string>)
  ).add(key)
}

/** The brackets, commas, keys and values of valid JSON. */
export function* jsonTokens(
  text: string,
  from = 0
): Generator<{ token: string; start: number; isKey: boolean }> {
  const next = /[[\]{},"]|[^\s:[\]{},"]+/g
  const colon = /\s*:/y
  next.lastIndex = from
  for (let match = next.exec(text); match; match = next.exec(text)) {
    if (match[0] === '"') {
      let end = match.index + 1
      while (text[end] !== '"') end += text[end] === '\\' ? 2 : 1
      next.lastIndex = end + 1
    }
    colon.lastIndex = next.lastIndex
    yield { token: text.slice(match.index, next.lastIndex), start: match.index, isKey: colon.test(text) }
  }
}
