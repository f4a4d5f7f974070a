// The loader of both binaries: definitions, or a command, from a module or JSON.

import { realpathSync } from 'node:fs'
import { absolute } from '../../config/read-text.js'
import { MAX_DEFINITIONS_DEPTH } from '../../model/limits.js'
import { isObject, setOwn, type Values } from '../../text/data.js'
import { decode } from '../../text/decode.js'
import { isWrittenNumber, type JsonData, losesDigits, readJson } from '../../text/json.js'
import { excerpt, messageOf, show } from '../../text/printable.js'
import { isCommanderCommand } from '../commander/api.js'
import { InputError, isPiped, nameOf, readInput } from './input.js'
import { keepDigits, reviveTypes } from './json-types.js'
import { evaluateModule } from './module.js'

/** Also behind comments or a Markdown fence, where the JSON reader has the better message. */
const STARTS_AS_JSON = /^\s*(?:\/[/*].*\r?\n\s*(?=[[{/]))*(?:[[{]|```)/

/** `fromModule` is given the function that runs a module, and the module's path. */
export async function loadDefinitions(
  file: string,
  fromModule = async (evaluate: () => Promise<unknown>, _path: string) => pickExport(await evaluate())
): Promise<object> {
  const bytes = await readInput(file)
  try {
    // The shebang's line stays, empty, so that line numbers hold.
    const text = decode(bytes).replace(/^#!.*/, '')
    if (text.trim() === '') throw new Error('it is empty')
    if (STARTS_AS_JSON.test(text) || /\.json$/i.test(file)) return fromJson(text, nameOf(file))
    const path = modulePath(file)
    return await fromModule(() => evaluateModule(text, path), path)
  } catch (error) {
    throw new InputError(
      `cannot load definitions from ${nameOf(file)}: ${messageOf(error).split('\n', 1)[0]}`
    )
  }
}

/** As in Node, a module's imports start from where it really is, not from a link to it. */
function modulePath(file: string): string {
  return isPiped(file) ? (absolute('[stdin]') ?? '/[stdin]') : realpathSync.native(file)
}

function fromJson(text: string, name: string): object {
  const json = readJson(text, { isStrict: true, maxDepth: MAX_DEFINITIONS_DEPTH, preface: 'invalidJson' })
  if (!isObject(json.data) || isWrittenNumber(json.data))
    throw new Error('JSON must hold an array of definitions, or an object')
  const warnings = toPlainData(json)
  reviveTypes(json.data)
  for (const warning of warnings) process.stderr.write(`warning: ${excerpt(name, 200)}: ${warning}\n`)
  return json.data
}

/** It gives a warning for what the file says and the definitions cannot hold. The parse itself reads a command's `config`. */
function toPlainData({ data, repeatedKeys }: JsonData): string[] {
  const warnings: string[] = []
  const holders = [data as Values]
  for (const holder of holders) {
    for (const key of repeatedKeys.get(holder) ?? [])
      warnings.push(`${show(key)} is set more than once in one object; the last value is used`)
    keepDigits(holder)
    for (const [key, value] of Object.entries(holder)) {
      if (isWrittenNumber(value)) {
        if (losesDigits(value))
          warnings.push(`the number ${excerpt(String(value))} is too large to be held exactly`)
        setOwn(holder, key, Number(value))
      } else if (isObject(value) && key !== 'config') holders.push(value)
    }
  }
  return warnings
}

/** The default export, or else the only export that could be definitions. */
export function pickExport(exported: unknown): object {
  const isCandidate = (value: unknown): value is object =>
    Array.isArray(value) || (isObject(value) && typeof value.name === 'string') || isCommanderCommand(value)
  if (isCandidate(exported)) return exported
  const { default: main, ...named } = isObject(exported) ? exported : {}
  if (isObject(main) && (isCandidate(main) || !Object.values(named).some(isCommanderCommand))) return main
  // Of commander's commands, only the root is the program.
  const candidates = Object.entries(named).filter(
    ([, value]) => isCandidate(value) && !(isCommanderCommand(value) && value.parent)
  )
  if (candidates.length === 1) return candidates[0]![1] as object
  const found =
    candidates.length > 1
      ? `it exports ${candidates.map(([name]) => name).join(' and ')}`
      : 'it exports no definitions'
  throw new Error(`${found}; give one array with \`export default\` or \`module.exports =\``)
}
