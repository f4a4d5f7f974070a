import { GUESS_STRAYS } from '../assign/loose.js'
import { isObject } from '../data.js'
import { STRICT } from '../dialects/strict.js'
import type { Table } from '../records.js'
import { show } from '../text/printable.js'
import type { Settings } from '../types/definition.js'
import { addDefinitions, createTable, fold } from './compile.js'
import { extendedOf, keyFor } from './define-strict.js'
import { checkSettings, refuseSettings } from './fields.js'
import { checkKeys, link } from './link.js'

const NO_SETTINGS: Settings = {}

/** The last argument of `parse` and its relatives. An array stands for `argv`. */
export function toSettings(given: unknown): Settings {
  if (given === undefined) return NO_SETTINGS
  if (Array.isArray(given)) return { argv: given }
  if (!isObject(given)) refuseSettings('INVALID_PROPERTY', `they must be an object, not ${show(given)}`)
  return given
}

/** Compiles the definitions of `parse`. A subcommand's table also holds the options of `parent`. */
export function compileStrict(definitions: unknown, settings: Settings, parent?: Table): Table {
  const table = compileLevel(definitions, settings, parent)
  if (table.extended) compileNested(table)
  return table
}

function compileLevel(definitions: unknown, settings: Settings, parent?: Table): Table {
  checkSettings(settings)
  const table = createTable(settings, STRICT)
  if (settings.loose) table.strays = GUESS_STRAYS
  if (settings.loose || parent) extendedOf(table)
  if (parent) {
    for (const option of parent.options) table.options.push({ ...option, key: keyFor(option.name, settings) })
  }
  addDefinitions(table, definitions)
  checkKeys(table)
  if (table.extended) link(table, table.extended, parent?.options.length ?? 0)
  if (parent) {
    inheritSpellings(table, parent, 'long')
    inheritSpellings(table, parent, 'short')
  }
  return table
}

/** A child's own spelling shadows its parent's. */
function inheritSpellings(table: Table, parent: Table, kind: 'long' | 'short'): void {
  for (const [spelling, option] of parent[kind].entries()) {
    // Built-in flags such as --help are spelt but not listed, and each command has its own.
    if (parent.options[option.id] === option)
      table[kind].claim(fold(table, spelling), table.options[option.id]!)
  }
}

/** A work list, not recursion, since definitions may nest themselves. */
function compileNested(root: Table): void {
  const { env, camelCase, caseInsensitive, endOfOptions, singleDashLong, abbreviations, repeats } =
    root.settings
  const compiled = new Map<object, Table>()
  const tables = [root]
  for (const table of tables) {
    for (const option of table.extended?.ruled ?? []) {
      const { nested } = option.rules
      if (!nested || option.nested) continue
      if (!compiled.has(nested)) {
        const { options, loose } = nested
        const settings = {
          env,
          camelCase,
          caseInsensitive,
          endOfOptions,
          singleDashLong,
          abbreviations,
          repeats,
          loose
        }
        compiled.set(nested, compileLevel(options, settings))
        tables.push(compiled.get(nested)!)
      }
      option.nested = compiled.get(nested)
    }
  }
}
