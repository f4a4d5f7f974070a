import type { Convert, Table } from '../../model/table.js'
import type { Definition, Settings } from '../../model/types/definition.js'
import { camelCase } from '../../text/camel-case.js'
import { isDigit } from '../../text/characters.js'
import { invalidDefinition } from './definition-errors.js'
import { callableSetter, type SetterFunction } from './setter.js'
import { plainOption } from './shape.js'
import { addDefinitions, addSpelling, checkAlias, createTable, setDefaultOption } from './table.js'

/** Compiles the definitions of `commandLineArgs`, which ignores every field that command-line-args lacks. */
export function compileClassic(definitions: unknown, settings: Settings): Table {
  const table = createTable(settings, false)
  addDefinitions(table, definitions, addClassicOption)
  return table
}

function addClassicOption(table: Table, definition: Definition, name: string): void {
  const option = plainOption(definition, name, table.options.length)
  const setter = callableSetter(option)
  if (option.takesValue) option.convert = setter
  else option.convert = setter === Boolean ? isTrue : flagConverter(setter)
  if (table.settings.camelCase) option.key = camelCase(name)
  addSpelling(table, table.long, name, option)
  const { alias, defaultOption } = definition
  if (alias !== undefined) {
    checkAlias(name, alias)
    if (isDigit(alias.charCodeAt(0)))
      throw invalidDefinition(name, 'INVALID_ALIAS', `-${alias} is a number, so not an alias`)
    addSpelling(table, table.short, alias, option)
  }
  // command-line-args takes only `true` here, yet refuses anything truthy on a flag.
  if (defaultOption === true || (defaultOption && !option.takesValue)) setDefaultOption(table, option)
  table.options.push(option)
}

function isTrue(text: string): boolean {
  return text === 'true'
}

function flagConverter(setter: SetterFunction): Convert {
  return text => setter(isTrue(text))
}
