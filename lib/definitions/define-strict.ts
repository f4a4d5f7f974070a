// Compiles one definition of `parse`.
import { takerFor } from '../assign/shapes.js'
import { copyData } from '../data.js'
import type { Convert, Extended, Option, Table } from '../records.js'
import { camelCase } from '../text/camel-case.js'
import { isOneCharacter } from '../text/characters.js'
import type { Settings } from '../types/definition.js'
import { checkCombinations } from './combinations.js'
import { setDefaultOption } from './compile.js'
import { checkFields } from './fields.js'
import { checkChoices, checkedResult, isChoice } from './results.js'
import { addSpellings, isNamed } from './spellings.js'
import { strictSetter } from './strict-setter.js'
import { refuse } from './validate.js'

/** Thrown by a setter in place of an error, since the wording depends on the option. */
export const NOT_A_CHOICE: object = {}
const NO_ITEMS: unknown[] = []

export function defineStrict(option: Option, table: Table): void {
  const { name, definition } = option
  const extended = checkFields(name, definition)
  if (extended) option.rules = { ...definition }
  if (definition.multiple && definition.lazyMultiple) {
    refuse(name, 'CONTRADICTION', 'multiple cannot be combined with lazyMultiple')
  }
  option.convert = strictSetter(option)
  if (extended) applyRules(option, table)
  if (option.flag || table.settings.repeats) option.once = false
  option.key = keyFor(name, table.settings)
  option.defaultValue = absentValue(option)
  if (isNamed(option)) addSpellings(option, table)
  if (definition.defaultOption) setDefaultOption(table, option)
}

export function keyFor(name: string, settings: Settings): string {
  return settings.camelCase && !isOneCharacter(name) ? camelCase(name) : name
}

export function extendedOf(table: Table): Extended {
  table.extended ??= {
    byName: new Map(),
    keys: new Set(),
    ruled: [],
    positionals: [],
    rivals: new Map(),
    rest: undefined,
    numberShorthand: undefined
  }
  return table.extended
}

function applyRules(option: Option, table: Table): void {
  const { rules } = option
  extendedOf(table)
  option.list = !rules.keyed && (option.list || !!rules.rest || rules.separator !== undefined)
  checkCombinations(option)
  if (rules.keyed && option.flag) {
    // `--external:fs` means `--external fs=true`.
    option.rules = { ...rules, bareValue: rules.bareValue ?? true }
  }
  option.flag = !!rules.count || (option.flag && !rules.keyed)
  option.waitsFor = option.flag || rules.attachedOnly ? 0 : (rules.arity ?? 1)
  option.greedy = !!rules.multiple && option.waitsFor > 0 && !rules.arity && !rules.nested
  option.once = !option.list && !rules.keyed && !rules.repeats
  option.take = takerFor(option)
  if (rules.choices) {
    checkChoices(option, rules.choices)
    option.convert = limitedTo([...rules.choices], option.convert)
  }
}

function limitedTo(choices: readonly unknown[], convert: Convert): Convert {
  return text => {
    const value = convert(text)
    if (!isChoice(choices, value)) throw NOT_A_CHOICE
    return value
  }
}

/** What the option holds when no source gives it. */
function absentValue(option: Option): unknown {
  const { defaultValue, rules } = option
  if (defaultValue !== undefined)
    return copyData(checkedResult(option, defaultValue, option, 'its defaultValue'))
  const empty = emptyValue(option)
  return empty === false && (rules.negatable || !option.flag) ? undefined : empty
}

/** What `--no-name` gives. Callers copy it. */
export function emptyValue({ list, rules }: Option): unknown {
  if (list) return NO_ITEMS
  if (rules.keyed) return {}
  return rules.count ? 0 : false
}
