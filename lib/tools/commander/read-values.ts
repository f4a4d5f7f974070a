// What an option and an argument have in common: choices, a parser and a default.

import { homedir } from 'node:os'
import { compile } from '../../engine/definitions/compile.js'
import { DefinitionError } from '../../model/errors.js'
import { show } from '../../text/printable.js'
import type { CommanderArgument } from './api.js'
import type { Draft, PortedOption } from './ported.js'

type Valued = Pick<CommanderArgument, 'argChoices' | 'parseArg'>

/** `choices` works through a parser of commander's own, which a later `argParser` replaces. */
function hasOwnParser({ parseArg, argChoices }: Valued): boolean {
  return !!parseArg && !(argChoices && String(parseArg).includes('argChoices'))
}

export function readValues(ported: PortedOption, source: Valued, defaultValue: unknown): void {
  const { definition, notes } = ported
  if (hasOwnParser(source)) readParser(ported, source.parseArg, defaultValue)
  else if (source.argChoices?.length && definition.type !== Boolean)
    definition.choices = [...source.argChoices]
  if (defaultValue === undefined || (definition.count && defaultValue === 0)) return
  // Its parser collected the uses.
  const isSingle = !definition.multiple && !definition.positional && definition.type !== Boolean
  if (Array.isArray(defaultValue) && isSingle) definition.lazyMultiple = true
  const isText = (value: unknown) => typeof value === 'string'
  const isPlain = Array.isArray(defaultValue)
    ? defaultValue.every(isText)
    : isText(defaultValue) || typeof defaultValue === 'boolean' || Number.isFinite(defaultValue)
  if (isPlain && compiles([{ ...definition, defaultValue }])) {
    definition.defaultValue = defaultValue
    if ([process.cwd(), homedir()].some(folder => folder.length > 1 && String(defaultValue).includes(folder)))
      notes.push('its default is a folder of this machine; work it out with computeDefault')
  } else if (typeof defaultValue === 'number' && !definition.type && !definition.choices) {
    definition.defaultText = String(defaultValue)
    notes.push('its default was a number, and is now text like its other values; give it a type')
  } else notes.push(`its default ${show(defaultValue)} does not fit its type, and is left out`)
}

function readParser({ definition, notes }: PortedOption, parser: unknown, defaultValue: unknown): void {
  if (definition.type === Boolean) {
    const isCount = typeof defaultValue === 'number' && !definition.negatable
    if (isCount) definition.count = true
    notes.push(`its own parser is left out${isCount ? ', and it counts its uses' : ''}`)
  } else if (parser === Number.parseFloat) definition.type = Number.parseFloat
  else notes.push('its own parser is left out, so it takes any text; make that its type')
}

export function compiles(definitions: readonly Draft[]): boolean {
  try {
    compile(definitions, { camelCase: true })
    return true
  } catch (error) {
    if (error instanceof DefinitionError) return false
    throw error
  }
}
