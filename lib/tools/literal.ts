// Data as the text of JavaScript.

import { isObject } from '../text/data.js'

export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (!isObject(value)) return escapeUnseen(JSON.stringify(value))
  // Unless it is computed, the key `__proto__` would set the prototype.
  const keyOf = (key: string) => (key === '__proto__' ? `[${literal(key)}]` : literal(key))
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${keyOf(key)}: ${literal(item)}`)
    .join(', ')} }`
}

/** What JSON leaves as it is, though editors break lines at it or terminals obey it. */
export function escapeUnseen(json: string): string {
  return json.replace(
    /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
