// The spellings and the key of an option of `parse`.

import { BUILT_IN, NO_FIELDS, type Option, type Table } from '../../model/table.js'
import type { Settings } from '../../model/types/definition.js'
import { camelCase } from '../../text/camel-case.js'
import { EQUALS, HYPHEN, isOneCharacter } from '../../text/characters.js'
import { toArray } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { snakeCase } from '../../text/snake-case.js'
import { invalidDefinition } from './definition-errors.js'
import { addSpelling, checkAlias, foldCase } from './table.js'

/** Whether it has a `--name`. */
export function isNamed({ fields }: Option): boolean {
  return (!fields.positional || !!fields.named) && !fields.rest
}

export function keyFor(name: string, settings: Settings): string {
  if (!settings.camelCase) return name
  return settings.dotted ? name.split('.').map(camelCaseKey).join('.') : camelCaseKey(name)
}

/** `-v` and `-V` must stay apart. */
export function camelCaseKey(name: string): string {
  return isOneCharacter(name) ? name : camelCase(name)
}

/** Every spelling without its hyphens, the name first. */
export function spellingsOf(option: Option): string[] {
  return [...new Set([...shownSpellings(option), ...unshownSpellings(option)])]
}

export function shownSpellings({ name, definition, fields }: Option): string[] {
  return [...new Set([name, definition.alias ?? name, ...(fields.aliases ?? [])])]
}

function unshownSpellings({ fields }: Option): string[] {
  return [...(fields.hiddenAliases ?? []), ...toArray(fields.renamedFrom)]
}

/** Whether a spelling, as the table stores it, may stand in help and hints. */
export function isShown(spelling: string, option: Option, table: Table): boolean {
  return !option.fields.hidden && !unshownSpellings(option).some(each => foldCase(table, each) === spelling)
}

/** The spellings that reach it in this table, where a subcommand's option may have taken some. */
export function usableSpellings(option: Option, table: Table, spellings = shownSpellings(option)): string[] {
  if (!isNamed(option)) return []
  return spellings.filter(
    each => (isOneCharacter(each) ? table.short : table.long).get(foldCase(table, each)) === option
  )
}

/** Those of its spellings that `--no-` may stand before. An option really named `no-x` wins. */
export function negatableSpellings(option: Option, table: Table, spellings: string[]): string[] {
  if (!option.fields.negatable) return []
  const long = spellings.filter(each => each === option.name || !isOneCharacter(each))
  return long.filter(each => !table.long.get(foldCase(table, `no-${each}`)))
}

/** Every option that a spelling reaches, built-in ones too. */
export function namedOptions({ long, short }: Table): Set<Option> {
  return new Set([...long.entries(), ...short.entries()].map(([, option]) => option))
}

export function addSpellings(table: Table, option: Option): void {
  const { name, definition, fields } = option
  if (!canBeTyped(name)) throw invalidDefinition(name, 'INVALID_PROPERTY', `a name ${SPELLING_RULE}`)
  addSpelling(table, table.long, name, option)
  if (isOneCharacter(name)) addSpelling(table, table.short, name, option)
  const { alias } = definition
  if (alias !== undefined) {
    checkAlias(name, alias)
    addSpelling(table, table.short, alias, option)
  }
  if (fields === NO_FIELDS) return
  for (const spelling of [...(fields.aliases ?? []), ...unshownSpellings(option)]) {
    if (!canBeTyped(spelling))
      throw invalidDefinition(name, 'INVALID_ALIAS', `an alias ${SPELLING_RULE}: ${show(spelling)}`)
    addSpelling(table, isOneCharacter(spelling) ? table.short : table.long, spelling, option)
  }
  // A name of one letter is also a long spelling.
  for (const former of toArray(fields.renamedFrom)) addSpelling(table, table.long, former, option)
}

const SPELLING_RULE = 'is written without leading hyphens, and holds no "=" or white space'

export function canBeTyped(spelling: string): boolean {
  for (let at = 0; at < spelling.length; at++) {
    const code = spelling.charCodeAt(at)
    if (code <= 32 || code === EQUALS) return false
  }
  return spelling.charCodeAt(0) !== HYPHEN
}

/** A subcommand's own spelling shadows its parent's. Built-in options are not inherited: each command has its own. */
export function inheritSpellings(table: Table, parent: Table): void {
  for (const kind of ['long', 'short'] as const) {
    for (const [spelling, { id }] of parent[kind].entries()) {
      const folded = foldCase(table, spelling)
      if (id !== BUILT_IN && !table[kind].get(folded)) table[kind].set(folded, table.options[id]!)
    }
  }
}

/** The name as written, in camel case and in snake case. The dots between its parts stay. */
export function configSpellings(name: string): string[] {
  const styles = [String, camelCaseKey, (part: string) => (isOneCharacter(part) ? part : snakeCase(part))]
  return styles.map(style =>
    name
      .split('.')
      .map(part => style(part))
      .join('.')
  )
}
