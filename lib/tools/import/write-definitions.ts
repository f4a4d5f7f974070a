// Writes imported definitions as JSON or as a module.

import { isObject } from '../../text/data.js'
import type { ImportedDefinition } from './records.js'

export type Format = 'json' | 'js' | 'ts'

const LINE_WIDTH = 100

export function writeDefinitions(definitions: readonly ImportedDefinition[], format: Format): string {
  if (format === 'json') return `${escapeUnseen(JSON.stringify(definitions, null, 2))}\n`
  const items = definitions.map(writeDefinition).join(',\n')
  return `export default [\n${items}\n]${format === 'ts' ? ' as const' : ''}\n`
}

function writeDefinition(definition: ImportedDefinition): string {
  const fields = Object.entries(definition).map(
    ([key, value]) => `${key}: ${key === 'type' ? value : literal(value)}`
  )
  const line = `  { ${fields.join(', ')} }`
  return line.length <= LINE_WIDTH ? line : `  {\n    ${fields.join(',\n    ')}\n  }`
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (!isObject(value)) return escapeUnseen(JSON.stringify(value))
  // Unless it is computed, the key `__proto__` would set the prototype.
  const keyOf = (key: string) => (key === '__proto__' ? `[${literal(key)}]` : literal(key))
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${keyOf(key)}: ${literal(item)}`)
    .join(', ')} }`
}

/** What JSON leaves as it is, though editors break lines at it or terminals obey it. */
function escapeUnseen(json: string): string {
  return json.replace(
    /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
