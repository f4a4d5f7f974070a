// The parts of compiling that `commandLineArgs` and `parse` share.

import { DefinitionError } from '../../model/errors.js'
import type { Links, Option, Table } from '../../model/table.js'
import type { Definition, Settings } from '../../model/types/definition.js'
import { isOneCharacter } from '../../text/characters.js'
import { isObject, toArray } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { invalidDefinition } from './definition-errors.js'

/** Shared by every table of plain options. Nothing is ever added to it. */
export const NO_LINKS: Links = /* @__PURE__ */ createLinks()

export function createLinks(): Links {
  return {
    byName: new Map(),
    keys: new Set(),
    extended: [],
    positionals: [],
    conflicts: new Map(),
    groups: new Map(),
    rest: undefined,
    numberShorthand: undefined
  }
}

export function createTable(settings: Settings, isLoose: boolean): Table {
  const collects = settings.partial || settings.stopAtFirstUnknown
  return {
    settings,
    ignoreCase: !!settings.caseInsensitive,
    onUnknown: isLoose ? 'guess' : collects ? 'collect' : 'report',
    options: [],
    long: new Map(),
    short: new Map(),
    defaultOption: undefined,
    capacity: 0,
    links: NO_LINKS,
    answersToNames: false,
    standsAlone: false
  }
}

/** Calls `add` for each definition, once it is known to have a name. */
export function addDefinitions(
  table: Table,
  given: unknown,
  add: (table: Table, definition: Definition, name: string) => void
): void {
  const definitions = toArray(given)
  for (let position = 0; position < definitions.length; position++) {
    const definition = definitions[position] as Definition | undefined
    // A doubled comma leaves a hole, which command-line-args passes over.
    if (definition === undefined && !(position in definitions)) continue
    const name = isObject(definition) || typeof definition === 'function' ? definition.name : undefined
    if (typeof name !== 'string' || name === '') throw missingName(definition, position)
    add(table, definition!, name)
  }
}

function missingName(definition: unknown, position: number): DefinitionError {
  const fault = isObject(definition)
    ? `its name must be a string that is not empty, but is ${show(definition.name)}`
    : `it must be an object with a name, but is ${show(definition)}`
  return new DefinitionError('NAME_MISSING', `Invalid definition at index ${position}: ${fault}`)
}

/** A spelling as the table stores it. */
export function foldCase(table: Table, spelling: string): string {
  return table.ignoreCase ? spelling.toLowerCase() : spelling
}

export function addSpelling(
  table: Table,
  spellings: Map<string, Option>,
  spelling: string,
  option: Option
): void {
  const folded = foldCase(table, spelling)
  const holder = spellings.get(folded)
  if (holder === undefined) spellings.set(folded, option)
  else if (holder !== option) throw duplicateSpelling(option, holder, spelling, spellings === table.long)
}

function duplicateSpelling(
  { name }: Option,
  holder: Option,
  spelling: string,
  isLong: boolean
): DefinitionError {
  return isLong && spelling === name && spelling.toLowerCase() === holder.name.toLowerCase()
    ? invalidDefinition(name, 'DUPLICATE_NAME', `an earlier definition has the name ${show(holder.name)}`)
    : invalidDefinition(
        name,
        'DUPLICATE_ALIAS',
        `${show(holder.name)} already has the spelling ${show(spelling)}`
      )
}

export function checkAlias(name: string, alias: unknown): asserts alias is string {
  if (typeof alias !== 'string' || !isOneCharacter(alias) || alias === '-') {
    throw invalidDefinition(
      name,
      'INVALID_ALIAS',
      `an alias is one character other than a hyphen, not ${show(alias)}`
    )
  }
}

export function setDefaultOption(table: Table, option: Option): void {
  const { name } = option
  if (table.defaultOption) {
    const fault = `${show(table.defaultOption.name)} is already the defaultOption`
    throw invalidDefinition(name, 'DUPLICATE_DEFAULT_OPTION', fault)
  }
  if (!option.takesValue)
    throw invalidDefinition(name, 'BOOLEAN_DEFAULT_OPTION', 'a flag cannot be the defaultOption')
  table.defaultOption = option
  table.capacity = option.capacity
}
