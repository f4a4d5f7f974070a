import { takeValue } from '../assign/slots.js'
import { PASS_STRAYS_ON, REFUSE_STRAYS } from '../assign/strays.js'
import { isObject, toArray } from '../data.js'
import type { Dialect, Option, Table } from '../records.js'
import type { Definition, Settings } from '../types/definition.js'
import { isFlagSetter } from './setter.js'
import { SpellingIndex } from './spelling-index.js'
import { checkDefaultOption, refuseDuplicate, refuseNameless } from './validate.js'

export const NO_RULES: Partial<Definition> = {}

export function createTable(settings: Settings, dialect: Dialect): Table {
  return {
    dialect,
    settings,
    foldsCase: !!settings.caseInsensitive,
    options: [],
    long: new SpellingIndex(),
    short: new SpellingIndex(),
    defaultOption: undefined,
    room: 0,
    strays: settings.partial || settings.stopAtFirstUnknown ? PASS_STRAYS_ON : REFUSE_STRAYS,
    extended: undefined
  }
}

/** Validates definitions and enters them in a table. */
export function addDefinitions(table: Table, given: unknown): void {
  const definitions = toArray(given)
  for (let position = 0; position < definitions.length; position++) {
    const definition = definitions[position] as Definition | undefined
    // A doubled comma leaves a hole, which command-line-args passes over.
    if (definition === undefined && !(position in definitions)) continue
    const name = isObject(definition) || typeof definition === 'function' ? definition.name : undefined
    if (typeof name !== 'string' || name === '') refuseNameless(definition, position)
    const option = createOption(definition!, name, table.options.length)
    table.dialect.define(option, table)
    table.options.push(option)
  }
}

export function createOption(definition: Definition, name: string, id: number): Option {
  const flag = isFlagSetter(definition.type)
  const multiple = !!definition.multiple
  const list = multiple || !!definition.lazyMultiple
  return {
    id,
    name,
    definition,
    rules: NO_RULES,
    key: name,
    convert: String,
    take: takeValue,
    flag,
    list,
    greedy: multiple && !flag,
    once: !list,
    waitsFor: flag ? 0 : 1,
    defaultValue: definition.defaultValue,
    nested: undefined
  }
}

export function fold(table: Table, spelling: string): string {
  return table.foldsCase ? spelling.toLowerCase() : spelling
}

export function addSpelling(table: Table, spellings: SpellingIndex, spelling: string, option: Option): void {
  const holder = spellings.claim(fold(table, spelling), option)
  if (holder !== option) refuseDuplicate(option, holder, spelling, spellings === table.long)
}

export function setDefaultOption(table: Table, option: Option): void {
  checkDefaultOption(option, table.defaultOption)
  table.defaultOption = option
  table.room = wordsTaken(option)
}

/** A default is a source too, so it leaves nothing to require. */
export function isRequired({ rules }: Option): boolean {
  return !!rules.required && rules.defaultValue === undefined
}

/** How many bare words an option has room for. */
export function wordsTaken({ definition, rules }: Option): number {
  return definition.multiple || definition.lazyMultiple || rules.keyed ? Infinity : (rules.arity ?? 1)
}
