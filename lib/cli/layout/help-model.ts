import { isPlainObject, isSameData, toArray } from '../../data.js'
import { isRequired, wordsTaken } from '../../definitions/compile.js'
import { emptyValue } from '../../definitions/define-strict.js'
import { isFlagSetter } from '../../definitions/setter.js'
import { isNamed, liveSpellings, speltOptions } from '../../definitions/spellings.js'
import { setterTraits } from '../../definitions/strict-setter.js'
import { choicesOf } from '../../issues/hints.js'
import { dashed, formatValue } from '../../issues/labels.js'
import type { Option, Table } from '../../records.js'
import { isOneCharacter } from '../../text/characters.js'
import { BUILT_IN, findSubcommand, type Level, lineage } from '../level.js'
import type { HelpEntry, HelpModel } from '../types.js'

export function helpModel(level: Level): HelpModel {
  const { command, table } = level
  const inherited = level.parent?.table.options.length ?? 0
  const visible = table.options.filter(option => !option.rules.hidden)
  const own = visible.filter(option => option.id >= inherited)
  const builtIns = [...speltOptions(table)].filter(option => option.id === BUILT_IN)
  const defaultCommand =
    command.defaultCommand === undefined ? undefined : findSubcommand(level, command.defaultCommand)
  const invocation = lineage(level)
    .map(each => each.command.name)
    .join(' ')
  const operands = operandsOf(own)
  const parents = visible.filter(option => option.id < inherited && isNamed(option))
  return {
    name: command.name,
    invocation,
    aliases: [...(command.aliases ?? [])],
    ...(command.version !== undefined && { version: command.version }),
    description: command.description ?? '',
    usage: usageOf(level, invocation, [...own, ...parents], operands),
    arguments: operands.filter(option => !isNamed(option)).map(option => entryOf(option, table)),
    groups: [
      ...groupsOf([...own.filter(isNamed), ...builtIns], table),
      { title: 'Global options', inherited: true, options: entriesOf(parents, table) }
    ].filter(group => group.options.length > 0),
    commands: (command.commands ?? [])
      .filter(entry => !entry.hidden)
      .map(entry => ({
        name: entry.name,
        aliases: [...(entry.aliases ?? [])],
        description: entry.description ?? '',
        isDefault: entry === defaultCommand
      })),
    examples: (command.examples ?? []).map(example =>
      typeof example === 'string' ? { command: example } : { ...example }
    ),
    footer: command.footer ?? ''
  }
}

/** The options that take bare words, in the order of the command line. */
function operandsOf(options: Option[]): Option[] {
  const takers = options.filter(({ rules, definition }) => rules.positional || definition.defaultOption)
  return [...takers, ...options.filter(option => option.rules.rest)]
}

function usageOf(
  { command, table, subcommands }: Level,
  invocation: string,
  options: Option[],
  operands: Option[]
): string[] {
  const required = options
    .filter(option => isRequired(option) && isNamed(option) && !operands.includes(option))
    .flatMap(option =>
      liveSpellings(option, table)
        .slice(0, 1)
        .map(each => dashed(each, table) + placeholderOf(option))
    )
  const start = [invocation, '[options]', ...required]
  const words = operands.map(option => operandOf(option, table))
  if (subcommands.size === 0) return [[...start, ...words].join(' ')]
  if (!command.run)
    return [[...start, ...words, command.defaultCommand ? '[command]' : '<command>'].join(' ')]
  return words.length > 0
    ? [[...start, ...words].join(' '), [...start, '<command>'].join(' ')]
    : [[...start, '[command]'].join(' ')]
}

function operandOf(option: Option, table: Table): string {
  const { name, rules } = option
  const dashes =
    rules.rest && !table.settings.stopAtFirstPositional && !table.options.some(each => each.rules.stopAfter)
  const more = rules.rest || wordsTaken(option) === Infinity ? '...' : ''
  if (dashes) return isRequired(option) ? `-- <${name}>...` : `[-- <${name}>...]`
  const one = isRequired(option) ? `<${name}>` : `[${name}]`
  return (
    Array(rules.arity ?? 1)
      .fill(one)
      .join(' ') + more
  )
}

function groupsOf(options: Option[], table: Table): HelpModel['groups'] {
  const groups = new Map<string, Option[]>([['Options', []]])
  for (const option of options) {
    const titles = toArray(option.definition.group).filter(Boolean)
    for (const title of titles.length > 0 ? titles : ['Options']) {
      if (!groups.get(title)?.push(option)) groups.set(title, [option])
    }
  }
  return Array.from(groups, ([title, members]) => ({
    title,
    inherited: false,
    options: entriesOf(members, table)
  }))
}

function entriesOf(options: Option[], table: Table): HelpEntry[] {
  return options.map(option => entryOf(option, table)).filter(entry => entry.spellings.length > 0)
}

function entryOf(option: Option, table: Table): HelpEntry {
  const { name, rules, definition, list } = option
  const live = liveSpellings(option, table)
  const long = live.filter(each => !isOneCharacter(each))
  const spellings = [
    ...live.filter(isOneCharacter).map(each => `-${each}`),
    ...(rules.numberShorthand ? ['-NUM'] : []),
    ...(rules.negatable && isOneCharacter(name) && long.length === 0 ? [dashed(`no-${name}`, table)] : []),
    ...long.map(each => dashed(rules.negatable ? `[no-]${each}` : each, table))
  ]
  const shownDefault = defaultOf(option)
  return {
    name,
    spellings,
    value: isNamed(option) ? placeholderOf(option) : operandOf(option, table),
    description: definition.description ?? '',
    required: isRequired(option),
    repeatable: isNamed(option) && !option.greedy && (list || !!rules.keyed || !!rules.count),
    ...(rules.choices && !rules.secret && { choices: choicesOf(option) }),
    ...(shownDefault !== undefined && { default: shownDefault }),
    ...(rules.env !== undefined && { env: rules.env }),
    ...(rules.deprecated !== undefined && { deprecated: rules.deprecated })
  }
}

function placeholderOf(option: Option): string {
  const { rules, definition, flag, greedy } = option
  if (flag) return ''
  if (rules.nested) return ` [ ${definition.typeLabel ?? '...'} ]`
  const label = labelFor(option)
  // A label that brings its own brackets, such as `<x> <y>`, stands as it is.
  let value = /^[<[]/.test(label)
    ? label
    : Array(rules.arity ?? 1)
        .fill(`<${label}>`)
        .join(' ')
  if (rules.keyed && !definition.typeLabel?.includes('=')) {
    if (isFlagSetter(definition.type)) value = `<${definition.typeLabel ?? 'key'}>`
    else value = rules.bareValue === undefined ? `<key>=${value}` : `<key>[=${value}]`
  }
  if (rules.separator !== undefined) value += `[${rules.separator}...]`
  if (greedy) value += '...'
  const isOptional = rules.bareValue !== undefined && !rules.keyed
  if (rules.attachedOnly) return isOptional ? `[=${value}]` : `=${value}`
  return isOptional ? ` [${value}]` : ` ${value}`
}

function labelFor({ name, rules, definition: { type, typeLabel } }: Option): string {
  const known = new Map<unknown, string>([
    [Number, 'number'],
    [BigInt, 'integer'],
    [Date, 'date'],
    [URL, 'url']
  ])
  const fallback = rules.keyed || isOneCharacter(name) || name.length > 12 ? 'value' : name
  return typeLabel || (setterTraits(type)?.typeLabel ?? known.get(type) ?? fallback)
}

function defaultOf(option: Option): string | undefined {
  const { defaultValue: value, definition, rules } = option
  const isPlainlyOff = (option.flag || option.list || rules.keyed) && isSameData(value, emptyValue(option))
  if (definition.defaultValue == null || rules.secret || (isPlainlyOff && !(rules.negatable && option.flag)))
    return undefined
  if (value === false || rules.nested) return value === false ? 'false' : undefined
  const one = (item: unknown) => {
    const hasFormat = rules.format ?? setterTraits(definition.type)?.format
    return (isPlainObject(item) && !hasFormat ? JSON.stringify(item) : formatValue(option, item)) || '""'
  }
  if (rules.keyed)
    return Object.entries(value as object)
      .map(([key, item]) => `${key}=${one(item)}`)
      .join(', ')
  const perUse = (use: unknown) => (rules.arity ? (use as unknown[]).map(one).join(' ') : one(use))
  return option.list ? (value as unknown[]).map(perUse).join(', ') : perUse(value)
}
