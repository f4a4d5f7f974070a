// The options of one command as definitions.

import { camelCaseKey } from '../../engine/definitions/spellings.js'
import { withoutUndefined } from '../../text/data.js'
import type { CommanderCommand, CommanderOption } from './api.js'
import type { Draft, PortedOption } from './ported.js'
import { type CommandSettings, rulesOf } from './private-fields.js'
import { compiles, readValues } from './read-values.js'
import { type Spellings, withoutHyphens } from './spellings.js'

/** What a command's options are read with. `notes` are the command's own. */
export interface Reading {
  readonly command: CommanderCommand
  readonly settings: CommandSettings
  readonly spellings: Spellings
  readonly notes: string[]
}

const isNegation = ({ long, required, optional }: CommanderOption) =>
  !!long?.startsWith('--no-') && !required && !optional

export function readOptions(reading: Reading): PortedOption[] {
  const { command, settings, spellings, notes } = reading
  const ported = new Map<CommanderOption, PortedOption[]>()
  const options = command.options.filter(option => option !== settings.versionOption)
  // A negation joins the option that it turns off, so those are read first.
  const byLongFlag = new Map<string, PortedOption>()
  for (const option of options.toSorted((a, b) => Number(isNegation(a)) - Number(isNegation(b)))) {
    const all = [option.long, option.short].filter(flag => flag !== undefined)
    const flags = spellings.claim(all)
    for (const flag of all.filter(each => !flags.includes(each)))
      notes.push(`${flag} is left out, since another option or a parent takes it first`)
    if (flags.length === 0) continue
    const positive =
      flags[0] === option.long ? byLongFlag.get(option.long!.replace('--no-', '--')) : undefined
    const entries = isNegation(option)
      ? readNegation(option, flags, positive, reading)
      : [readOption(option, flags, reading)]
    if (!isNegation(option) && flags[0] === option.long) byLongFlag.set(option.long!, entries[0]!)
    ported.set(option, entries)
  }
  const all = options.flatMap(option => ported.get(option) ?? [])
  addRules(ported, all, notes)
  return all
}

function readOption(option: CommanderOption, flags: string[], reading: Reading): PortedOption {
  const { required, optional, variadic, presetArg, mandatory } = option
  const ported = start(option, flags, reading)
  const { definition, notes } = ported
  const key = option.attributeName()
  if (camelCaseKey(definition.name) !== key)
    notes.push(`its key was ${key}, and is now ${camelCaseKey(definition.name)}`)
  if (required || optional)
    definition.typeLabel = /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(option.flags)?.[1] || 'value'
  else definition.type = Boolean
  if (required) definition.dashValue = true
  else if (optional) definition.bareValue = typeof presetArg === 'string' ? presetArg : variadic ? [] : true
  if (variadic) definition.multiple = true
  if ((optional || variadic) && reading.command.commands.length > 0)
    notes.push('it no longer takes the name of a subcommand as its value')
  if (presetArg !== undefined && presetArg !== definition.bareValue) notes.push('its preset is left out')
  else if (optional && variadic && presetArg === undefined)
    notes.push('with no value it gave true, and now gives an empty list')
  if (optional && option.short && !reading.settings.combinesOptionalValues)
    notes.push(`the letters after ${option.short} are now its value, and not more flags`)
  if (
    reading.command.options.some(
      other => isNegation(other) && other.long === `--no-${withoutHyphens(option.long ?? '')}`
    )
  )
    definition.negatable = true
  // Before version 7 the values stand among the methods.
  const held = reading.command.opts()[key]
  const defaultValue = (typeof held === 'function' ? undefined : held) ?? option.defaultValue ?? undefined
  readValues(ported, option, defaultValue)
  if (mandatory && defaultValue === undefined) definition.required = true
  return ported
}

/** argdef's own negation needs `--x`, and has no short flag. So any other is a flag that implies `false`. */
function readNegation(
  option: CommanderOption,
  flags: string[],
  positive: PortedOption | undefined,
  reading: Reading
): PortedOption[] {
  const own = positive?.definition.name === option.long!.slice('--no-'.length) ? flags.slice(1) : flags
  if (own.length === 0) {
    if (option.envVar || option.presetArg !== undefined || option.parseArg)
      positive!.notes.push(`the variable, preset or parser of ${option.long} is left out`)
    return []
  }
  const ported = start(option, own, reading)
  const { definition, notes } = ported
  definition.type = Boolean
  if (option.presetArg !== undefined || option.parseArg) notes.push('its preset or parser is left out')
  if (positive) {
    definition.implies = { [positive.definition.name]: positive.definition.multiple ? [] : false }
    notes.push(`it is a flag of its own, so ${positive.label} wins over it whichever comes last`)
    return [ported]
  }
  const name = option.long!.slice('--no-'.length)
  if (!reading.spellings.isFree(name) || reading.spellings.claim([`--${name}`]).length === 0) {
    notes.push(
      `it gave false for ${option.attributeName()}, and now gives true for ${camelCaseKey(definition.name)}`
    )
    return [ported]
  }
  definition.implies = { [reading.spellings.name(name, 'option')]: false }
  const result: Draft = { name, type: Boolean, hidden: true, defaultValue: option.defaultValue !== false }
  return [ported, { definition: result, label: option.flags, notes: [], isResultOnly: true }]
}

function start(option: CommanderOption, flags: string[], { spellings, command }: Reading): PortedOption {
  const { description, hidden, helpGroupHeading, envVar, required, optional } = option
  const fields = {
    description: description || undefined,
    hidden: hidden || undefined,
    group: helpGroupHeading?.replace(/:$/, ''),
    env: envVar
  }
  const notes = flags.filter(flag => /^-[^-]./u.test(flag)).map(flag => `${flag} is now written -${flag}`)
  if (envVar && !required && !optional)
    notes.push(`${envVar} turned it on with any value, and must now be a word such as true or 0`)
  else if (envVar)
    notes.push(
      `an empty ${envVar} now counts as not set${option.variadic ? ', and a comma in it separates values' : ''}`
    )
  // One listener is commander's own, which the option may share with its negation.
  const event = `option:${withoutHyphens(option.long ?? option.short!)}`
  if (command.listenerCount(event) > 1) notes.push('its listener is left out; read its value in the handler')
  return {
    definition: { ...spellings.spell(flags), ...withoutUndefined(fields) },
    label: option.flags,
    notes
  }
}

/** A rule that contradicts the others is one that argdef refuses. */
function addRules(ported: Map<CommanderOption, PortedOption[]>, all: PortedOption[], notes: string[]): void {
  const definitions = all.map(({ definition }) => definition)
  const withKey = (key: string) =>
    [...ported].flatMap(([option, entries]) => (option.attributeName() === key ? entries : []))
  for (const [option, [own]] of ported) {
    const { conflicts, implies } = rulesOf(option)
    if (!own) {
      if (conflicts.length + Object.keys(implies).length > 0)
        notes.push(`the rules of ${option.flags} are left out`)
      continue
    }
    const { definition } = own
    const tryRule = (rule: Partial<Draft>, what: string) => {
      if (compiles(definitions.map(each => (each === definition ? { ...each, ...rule } : each))))
        Object.assign(definition, rule)
      else own.notes.push(`${what} is left out, since argdef cannot hold it`)
    }
    for (const other of conflicts.flatMap(withKey).filter(each => each !== own && !each.isResultOnly)) {
      tryRule(
        { conflicts: [...(definition.conflicts ?? []), other.definition.name] },
        `its conflict with ${other.label}`
      )
      if (definition.negatable || other.definition.negatable)
        own.notes.push(`its conflict with ${other.label} no longer holds for a negation`)
      if (definition.env || other.definition.env)
        own.notes.push(`where it conflicts with ${other.label}, the line now wins over a variable`)
    }
    for (const [key, value] of Object.entries(implies)) {
      const target = withKey(key).find(each => camelCaseKey(each.definition.name) === key)
      const name = target?.definition.name ?? ''
      tryRule({ implies: { ...definition.implies, [name]: value } }, `the value that it implies for ${key}`)
      if (target?.isResultOnly && value && !target.mayBeOn) {
        target.mayBeOn = true
        target.notes.push(`--${name} is now accepted too, since another option implies it`)
      }
    }
  }
}
