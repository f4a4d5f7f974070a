// Writes imported definitions as JSON, as a JSON command or as a module.

import { isWrittenAsText } from '../../model/stored.js'
import { regexp } from '../../setters/patterns.js'
import { escapeUnseen, literal } from '../literal.js'
import type { ImportedCommand, ImportedDefinition, ImportedType } from './records.js'

export type Format = 'json' | 'js' | 'ts'

const LINE_WIDTH = 100
const GLOBAL_TYPES = ['String', 'Number', 'Boolean']

export function writeCommand({ name = 'program', parseOptions, definitions }: ImportedCommand): string {
  return writeJson({ name, ...parseOptions, options: definitions })
}

export function writeDefinitions(definitions: readonly ImportedDefinition[], format: Format): string {
  if (format === 'json') return writeJson(definitions)
  const names = definitions.flatMap(({ type }) => (typeof type === 'object' ? type.name : (type ?? [])))
  const setters = [...new Set(names)].filter(name => !GLOBAL_TYPES.includes(name)).sort()
  const imports = setters.length > 0 ? `import { ${setters.join(', ')} } from 'argdef/setters'\n\n` : ''
  const items = definitions.map(definition => writeDefinition(definition, format)).join(',\n')
  return `${imports}export default [\n${items}\n]${format === 'ts' ? ' as const' : ''}\n`
}

function writeJson(data: object): string {
  return `${escapeUnseen(JSON.stringify(data, null, 2))}\n`
}

function writeDefinition(definition: ImportedDefinition, format: Format): string {
  const { type } = definition
  const setter = type && writeSetter(type, format)
  const converted = (value: unknown): string =>
    Array.isArray(value) ? `[${value.map(converted).join(', ')}]` : `${setter}(${literal(value)})`
  const fields = Object.entries(definition).map(([key, value]) => {
    if (key === 'type') return `type: ${setter}`
    return `${key}: ${key === 'defaultValue' && isWrittenAsText(type) ? converted(value) : literal(value)}`
  })
  const line = `  { ${fields.join(', ')} }`
  return line.length <= LINE_WIDTH ? line : `  {\n    ${fields.join(',\n    ')}\n  }`
}

function writeSetter(type: ImportedType, format: Format): string {
  if (typeof type === 'string') return GLOBAL_TYPES.includes(type) ? type : `${type}()`
  const { source, flags } = regexp()(type.regexp)
  // Only named groups make the result a record, and the compiler cannot see whether there are any.
  const result = format === 'ts' && /\(\?<[^=!]/.test(source) ? '<Record<string, string | undefined>>' : ''
  return `pattern${result}(new RegExp(${literal(source)}, ${literal(flags)}))`
}
