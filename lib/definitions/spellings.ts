// The spellings of an option of `parse`.
import type { Option, Table } from '../records.js'
import { EQUALS, HYPHEN, isOneCharacter } from '../text/characters.js'
import { show } from '../text/printable.js'
import { addSpelling, fold } from './compile.js'
import { checkAlias, refuse } from './validate.js'

/** Whether it has a `--name`. */
export function isNamed({ rules }: Option): boolean {
  return !rules.positional && !rules.rest
}

/** Every spelling without its hyphens, the name first. */
export function spellingsOf({ name, definition, rules }: Option): string[] {
  return [...new Set([name, definition.alias ?? name, ...(rules.aliases ?? [])])]
}

/** The spellings that a subcommand has not shadowed, and that a built-in has not yielded. */
export function liveSpellings(option: Option, table: Table): string[] {
  if (!isNamed(option)) return []
  return spellingsOf(option).filter(
    each => (isOneCharacter(each) ? table.short : table.long).get(fold(table, each)) === option
  )
}

/** Those of its spellings that `--no-` may stand before. An option really named `no-x` wins. */
export function negatableSpellings(option: Option, table: Table, spellings: string[]): string[] {
  if (!option.rules.negatable) return []
  const long = spellings.filter(each => each === option.name || !isOneCharacter(each))
  return long.filter(each => !table.long.get(fold(table, `no-${each}`)))
}

/** Every option that a spelling reaches, built-in ones too. */
export function speltOptions({ long, short }: Table): Set<Option> {
  return new Set([...long.entries(), ...short.entries()].map(([, option]) => option))
}

export function addSpellings(option: Option, table: Table): void {
  const { name, definition, rules } = option
  if (!canBeTyped(name)) refuse(name, 'INVALID_PROPERTY', `a name ${SPELLING_RULE}`)
  addSpelling(table, table.long, name, option)
  if (isOneCharacter(name)) addSpelling(table, table.short, name, option)
  const { alias } = definition
  if (alias !== undefined) {
    checkAlias(name, alias)
    addSpelling(table, table.short, alias, option)
  }
  if (!rules.aliases) return
  for (const spelling of rules.aliases) {
    if (!canBeTyped(spelling)) refuse(name, 'INVALID_ALIAS', `an alias ${SPELLING_RULE}: ${show(spelling)}`)
    addSpelling(table, isOneCharacter(spelling) ? table.short : table.long, spelling, option)
  }
}

const SPELLING_RULE = 'is written without leading hyphens, and holds no "=" or white space'

function canBeTyped(spelling: string): boolean {
  for (let at = 0; at < spelling.length; at++) {
    const code = spelling.charCodeAt(at)
    if (code <= 32 || code === EQUALS) return false
  }
  return spelling.charCodeAt(0) !== HYPHEN
}
