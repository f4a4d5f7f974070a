// The loader of both binaries: definitions, or a command, from a module or JSON.
import { resolve } from 'node:path'
import { isObject } from '../../text/data.js'
import { decode } from '../../text/decode.js'
import { parseJson } from '../../text/json.js'
import { messageOf } from '../../text/printable.js'
import { InputError, nameOf, readInput } from './input.js'
import { reviveTypes } from './json-types.js'
import { evaluateModule } from './module.js'

/** Also behind comments or a Markdown fence, where the JSON reader has the better message. */
const STARTS_AS_JSON = /^\s*(?:\/[/*].*\r?\n\s*(?=[[{/]))*(?:[[{]|```)/

export async function loadDefinitions(file: string): Promise<object> {
  const bytes = await readInput(file)
  try {
    // The shebang's line stays, empty, so that line numbers hold.
    const text = decode(bytes, true).replace(/^#!.*/, '')
    if (text.trim() === '') throw new Error('it is empty')
    if (STARTS_AS_JSON.test(text) || /\.json$/i.test(file)) return fromJson(text)
    return pickExport(await evaluateModule(text, resolve(file === '-' ? '[stdin]' : file)))
  } catch (error) {
    throw new InputError(
      `cannot load definitions from ${nameOf(file)}: ${messageOf(error).split('\n', 1)[0]}`
    )
  }
}

function fromJson(text: string): object {
  const data = parseJson(text)
  if (!isObject(data)) throw new Error('JSON must hold an array of definitions, or an object')
  reviveTypes(data)
  return data
}

/** The default export, or else the only export that could be definitions. */
function pickExport(exported: unknown): object {
  const isCandidate = (value: unknown): value is object =>
    Array.isArray(value) || (isObject(value) && typeof value.name === 'string')
  if (isCandidate(exported)) return exported
  const { default: main, ...named } = isObject(exported) ? exported : {}
  if (isObject(main)) return main
  const candidates = Object.entries(named).filter(([, value]) => isCandidate(value))
  if (candidates.length === 1) return candidates[0]![1] as object
  const found =
    candidates.length > 1
      ? `it exports ${candidates.map(([name]) => name).join(' and ')}`
      : 'it exports no definitions'
  throw new Error(`${found}; give one array with \`export default\` or \`module.exports =\``)
}
