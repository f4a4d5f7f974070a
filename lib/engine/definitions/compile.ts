// Compiles the definitions of `parse` and of commands.

import { BUILT_IN, type CommandPlace, type Option, type Table } from '../../model/table.js'
import type { Definition, Settings } from '../../model/types/definition.js'
import { isOneCharacter } from '../../text/characters.js'
import { copyData, isObject, type Values } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { checkBranches } from './branches.js'
import { checkCombinations } from './combinations.js'
import { converterFor, readCount } from './converters.js'
import { invalidDefinition, invalidSettings } from './definition-errors.js'
import { checkFields, checkSettings } from './fields.js'
import { formatChoices } from './labels.js'
import { checkKeys, link } from './link.js'
import { checkMessages } from './messages.js'
import {
  checkedChoices,
  checkedResult,
  hasDefault,
  mayBeRequired,
  valueWhenAbsent,
  withHome
} from './results.js'
import { isSchema } from './schema.js'
import { applyShapeFields, plainOption } from './shape.js'
import { addSpellings, inheritSpellings, isNamed, keyFor } from './spellings.js'
import { addDefinitions, createLinks, createTable, foldCase, NO_LINKS, setDefaultOption } from './table.js'
import { checkPrefixedVariables, prefixedVariables } from './variables.js'

const NO_SETTINGS: Settings = {}

/** The last argument of `parse` and its relatives. An array is short for `{ argv }`. */
export function toSettings(given: unknown): Settings {
  if (given === undefined) return NO_SETTINGS
  if (Array.isArray(given)) return { argv: given }
  if (!isObject(given))
    throw invalidSettings('INVALID_PROPERTY', `they must be an object, not ${show(given)}`)
  return given
}

/** What a subcommand inherits. */
export interface Parent {
  readonly table: Table
  /** A parent with a handler takes either its positionals or a subcommand, so they are not required of both. */
  readonly hasHandler: boolean
  readonly standsAlone: boolean
  readonly command: CommandPlace
}

/** A subcommand's table also holds the options of its parent. */
export function compile(
  definitions: unknown,
  settings: Settings,
  parent?: Parent,
  answersToNames = false
): Table {
  const table = compileTable(definitions, settings, parent)
  table.answersToNames = answersToNames
  if (table.links.extended.length > 0) compileNested(table)
  return table
}

function compileTable(definitions: unknown, settings: Settings, parent?: Parent): Table {
  checkSettings(settings)
  if (settings.messages) checkMessages(settings.messages)
  const table = createTable(settings, !!settings.loose)
  const inherited = parent?.table.options.length ?? 0
  if (parent) Object.assign(table, { standsAlone: parent.standsAlone, command: parent.command })
  if (settings.loose || inherited > 0) table.links = createLinks()
  if (inherited > 0) inheritOptions(table, parent!)
  addDefinitions(table, definitions, addOption)
  checkKeys(table)
  if (settings.dotted) checkBranches(table)
  if (settings.envPrefix) checkPrefixedVariables(table)
  if (table.links !== NO_LINKS) link(table, inherited)
  if (inherited > 0) inheritSpellings(table, parent!.table)
  return table
}

function inheritOptions({ options, settings, standsAlone }: Table, { table, hasHandler }: Parent): void {
  const { positionals, rest } = table.links
  const excused = new Set(
    standsAlone ? table.options : hasHandler ? [...positionals, rest, table.defaultOption] : []
  )
  for (const option of table.options) {
    const fields = excused.has(option)
      ? { ...option.fields, required: false, requiredUnless: undefined, requiredIf: undefined }
      : option.fields
    options.push({
      ...option,
      fields,
      defaultValue: hasDefault(option)
        ? option.defaultValue
        : settings.omitAbsent
          ? undefined
          : valueWhenAbsent(option),
      key: standsAlone ? `parent ${option.id}` : keyFor(option.name, settings)
    })
  }
}

function addOption(table: Table, definition: Definition, name: string): void {
  const option = plainOption(definition, name, table.options.length)
  const { envPrefix } = table.settings
  const fields = checkFields(name, definition) || envPrefix ? { ...definition } : undefined
  if (definition.multiple && definition.lazyMultiple) {
    throw invalidDefinition(name, 'CONTRADICTION', 'multiple cannot be combined with lazyMultiple')
  }
  option.convert = fields?.count ? readCount : converterFor(option, table.settings)
  if (fields) {
    if (table.links === NO_LINKS) table.links = createLinks()
    option.fields = fields
    if (needsAnArgument(fields)) fields.required = true
    applyShapeFields(option, fields)
    option.bareValue = withHome(option, option.bareValue, table.settings)
    checkCombinations(option, fields)
    if (envPrefix) Object.assign(fields, prefixedVariables(option, envPrefix, table.command?.path))
    if (fields.choices) option.choices = checkedChoices(option, fields.choices)
    if (fields.choiceDescriptions) checkChoiceDescriptions(option, fields.choiceDescriptions)
  }
  if (!option.takesValue || table.settings.repeats) option.mayRepeat = true
  option.key = keyFor(name, table.settings)
  option.defaultValue = withHome(option, fixedDefault(option, table.settings), table.settings)
  if (isNamed(option)) addSpellings(table, option)
  if (definition.defaultOption) setDefaultOption(table, option)
  table.options.push(option)
}

/** A positional has no name whose absence could mean that the least number does not apply. A rule of its own may say so. */
function needsAnArgument(fields: Definition): boolean {
  const takesBareWords = fields.positional || fields.rest || fields.defaultOption
  return !!takesBareWords && !!fields.minValues && !mayBeRequired(fields) && fields.oneOf === undefined
}

function fixedDefault(option: Option, { omitAbsent }: Settings): unknown {
  const { defaultValue, fields } = option
  if (defaultValue === undefined)
    return fields.computeDefault || omitAbsent ? undefined : valueWhenAbsent(option)
  return copyData(checkedResult(option, defaultValue, option, 'its defaultValue'))
}

/** The choices of a schema are not known without running it. */
function checkChoiceDescriptions(option: Option, descriptions: Values): void {
  const choices = formatChoices(option)
  const isKnown = option.choices || !isSchema(option.definition.type)
  for (const [choice, description] of Object.entries(descriptions)) {
    const subject = `choiceDescriptions has ${option.fields.secret ? 'a key' : show(choice)}`
    if (isKnown && !choices.includes(choice))
      throw invalidDefinition(option.name, 'UNKNOWN_REFERENCE', `${subject}, which is not one of its choices`)
    if (typeof (description ?? '') !== 'string')
      throw invalidDefinition(option.name, 'INVALID_PROPERTY', `${subject}, which needs a string`)
  }
}

/** Uses a work list, since recursion would not end on definitions that nest themselves. */
function compileNested(root: Table): void {
  const compiled = new Map<object, Table>()
  const tables = [root]
  for (const table of tables) {
    for (const { item, fields } of table.links.extended) {
      if (item.kind !== 'nested' || item.table) continue
      const nested = (fields as Definition).nested!
      if (!compiled.has(nested)) {
        const settings = {
          ...inheritedSettings(root.settings),
          config: undefined,
          envPrefix: undefined,
          loose: nested.loose
        }
        compiled.set(nested, {
          ...compileTable(nested.options, settings),
          answersToNames: root.answersToNames
        })
        tables.push(compiled.get(nested)!)
      }
      item.table = compiled.get(nested)!
    }
  }
}

/** The parse options that reach a subcommand, and the words between brackets. */
const INHERITED_SETTINGS = [
  'env',
  'envPrefix',
  'config',
  'unknownConfigKeys',
  'requireSections',
  'dotted',
  'camelCase',
  'omitAbsent',
  'caseInsensitive',
  'endOfOptions',
  'singleDashLong',
  'abbreviations',
  'repeats',
  'flagValues',
  'messages'
] as const satisfies (keyof Settings)[]

export function inheritedSettings(settings: Settings): Settings {
  const inherited: Values = {}
  for (const key of INHERITED_SETTINGS) if (settings[key] !== undefined) inherited[key] = settings[key]
  return inherited
}

/** Adds an option such as `--help`. A definition that has one of its spellings keeps that spelling. */
export function addBuiltIn(table: Table, definition: Definition): void {
  const { name, aliases = [] } = definition
  const option = plainOption(definition, name, BUILT_IN)
  option.fields = definition
  for (const spelling of [name, ...aliases]) {
    const spellings = isOneCharacter(spelling) ? table.short : table.long
    if (!spellings.get(foldCase(table, spelling))) spellings.set(foldCase(table, spelling), option)
  }
}
