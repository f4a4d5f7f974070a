// Reads argdef's own help. It says exactly what each option takes, so nothing needs to be guessed.

import { compile } from '../../engine/definitions/compile.js'
import { DefinitionError } from '../../model/errors.js'
import { toArray } from '../../text/data.js'
import { freeName } from './define-operands.js'
import { setterOf } from './given-types.js'
import { readOwnEntry } from './own-entry.js'
import { type Row, readPage } from './own-rows.js'
import type { ImportedDefinition, Report } from './records.js'

/** The built-in option's row, or a remark that no other layout has. */
const MARK = /--help\s+Show\s+this\s+help\.\n|\[repeatable\]/

/** Nothing if the text only resembles the layout; it is then read like any other. */
export function readOwnHelp(text: string, report: Report): ImportedDefinition[] | undefined {
  if (!MARK.test(text)) return undefined
  const { usage, rows, unlisted } = readPage(text)
  const listed = rows.filter(row => row.section !== 'Help topics')
  const entries = listed.filter(row => row.section !== 'Commands')
  const definitions = usage.includes(' [options]') ? readEntries(entries) : undefined
  if (!definitions?.some(each => !each.positional && !each.rest)) return undefined
  placeBareWords(usage, entries.length < listed.length, definitions)
  if (!isValid(definitions)) return undefined
  for (const line of unlisted)
    report(line, 'it stands in running text or an example, not in a list of options')
  return definitions
}

function readEntries(rows: Row[]): ImportedDefinition[] | undefined {
  const byTerm = new Map<string, ImportedDefinition>()
  for (const row of rows) {
    // An option in several groups is shown under each.
    const known = byTerm.get(row.term)
    const definition = known ?? readOwnEntry(row)
    if (!definition) return undefined
    if (Array.isArray(known?.group)) known.group.push(row.section)
    else if (known) known.group = [...toArray(known.group ?? 'Options'), row.section]
    byTerm.set(row.term, definition)
  }
  const definitions = [...byTerm.values()]
  const isOperand = (each: ImportedDefinition) => each.positional || each.rest
  return definitions.filter(each => !isOperand(each)).concat(definitions.filter(isOperand))
}

function placeBareWords(usage: string, hasCommands: boolean, definitions: ImportedDefinition[]): void {
  const positionals = definitions.filter(each => each.positional)
  const names = new Set(definitions.map(each => each.name))
  const defaultOption =
    positionals.length === 0 && !hasCommands ? defaultOptionOf(usage, definitions) : undefined
  if (defaultOption) defaultOption.defaultOption = true
  else if ((positionals.length === 0 || hasCommands) && !positionals.some(each => each.multiple)) {
    if (hasCommands && positionals.length === 0)
      definitions.push({ name: freeName('command', false, names), positional: true })
    definitions.push({ name: freeName('operands', false, names), positional: true, multiple: true })
  }
}

/** The option whose name ends the usage line as a bare word, not as the value of a required option. */
function defaultOptionOf(usage: string, definitions: ImportedDefinition[]): ImportedDefinition | undefined {
  const words = usage.split(' ')
  const dashes = words.findIndex(word => word === '--' || word === '[--')
  const [before = '', last = ''] = words.slice(0, dashes < 0 ? undefined : dashes).slice(-2)
  const name = last.replace(/\.\.\.$/, '').slice(1, -1)
  const option = definitions.find(each => each.name === name && !each.rest)
  if (!option || option.arity || !last.startsWith(option.required ? '<' : '[')) return undefined
  const owner = definitions.find(
    each => before === `--${each.name}` || before === `-${each.alias ?? each.name}`
  )
  const isValue = owner && owner.type !== 'Boolean' && !owner.count && !owner.attachedOnly
  return isValue || (last === '[options]' && before !== last) ? undefined : option
}

function isValid(definitions: ImportedDefinition[]): boolean {
  try {
    compile(
      definitions.map(each => ({ ...each, type: each.type && setterOf(each.type) })),
      {}
    )
    return true
  } catch (error) {
    if (error instanceof DefinitionError) return false
    throw error
  }
}
