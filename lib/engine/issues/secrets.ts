// Keeps secrets out of issues.

import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import { isPlainObject } from '../../text/data.js'
import { toText } from '../../text/printable.js'
import { nestedTable } from '../definitions/shape.js'
import { spellingsOf } from '../definitions/spellings.js'
import { nearestOption } from './hints.js'

export const MASK = '***'

/** Whether it is a secret, or has one between its brackets. */
export function holdsSecret(option: Option, seen = new Set<Table>()): boolean {
  if (option.fields.secret) return true
  const nested = nestedTable(option)
  return !!nested && !seen.has(nested) && nested.options.some(inner => holdsSecret(inner, seen.add(nested)))
}

function secretsIn(option: Option, value: unknown): string[] {
  const nested = nestedTable(option)
  if (nested && !option.fields.secret) {
    return [value]
      .flat()
      .flatMap(inner =>
        nested.options.flatMap(each => (isPlainObject(inner) ? secretsIn(each, inner[each.key]) : []))
      )
  }
  if (!option.fields.secret || !option.takesValue || value === undefined) return []
  return (isPlainObject(value) ? Object.values(value) : [value]).flat(2).map(toText)
}

function secretValues({ slots }: ParseState): string[] {
  return slots.flatMap(slot => (slot ? secretsIn(slot.option, slot.value) : []))
}

export function hasSecrets(state: ParseState): boolean {
  return secretValues(state).length > 0
}

/** Masks the secrets of a parse in text that the program wrote, such as the message of its `check`. */
export function maskSecrets(state: ParseState, text: string): string {
  const isHidden = new Uint8Array(text.length)
  for (const secret of new Set(secretValues(state))) {
    for (
      let at = secret ? text.indexOf(secret) : -1;
      at >= 0;
      at = text.indexOf(secret, at + secret.length)
    ) {
      // Masking a short secret inside other words would spell it out.
      const isInWord = secret.length < 4 && /\w/.test(text.charAt(at - 1) + text.charAt(at + secret.length))
      if (!isInWord) isHidden.fill(1, at, at + secret.length)
    }
  }
  return text.replace(/./gs, (character, at) => (isHidden[at] ? (isHidden[at - 1] ? '' : MASK) : character))
}

/**
 * Where a secret's spelling ends in a word that runs on from it: `--token:abc`, `--tokenabc`.
 * A letter or two more is a typo.
 */
export function gluedSecretEnd(word: string, spellings: Iterable<string>): number | undefined {
  const start = word.startsWith('--') ? 2 : 1
  for (const spelling of spellings) {
    const end = start + spelling.length
    const matches = spelling.length > 1 && word.slice(start, end).toLowerCase() === spelling.toLowerCase()
    if (matches && !/^[a-z]{0,2}(=|$)/.test(word.slice(end, end + 3))) return end
  }
  return undefined
}

function secretSpellingsIn(table: Table): string[] {
  return table.links.extended.filter(option => option.fields.secret).flatMap(spellingsOf)
}

/** An unknown option's spelling, less a secret that was typed against its name. */
export function withoutSecret(table: Table, spelling: string): string {
  const secrets = secretSpellingsIn(table)
  // `-tabc` under `singleDashLong`, unless it is a slip for some long option.
  const isAttached =
    spelling.length > 2 && secrets.includes(spelling[1]!) && !nearestOption(table, spelling, spelling)
  const end = gluedSecretEnd(spelling, secrets) ?? (isAttached ? 2 : undefined)
  return end === undefined ? spelling : spelling.slice(0, end) + MASK
}

/** Whether an extra word is a secret that just missed its option: `--token= abc`, `--token -- abc`. */
export function followsSecret(table: Table, argv: readonly string[], index: number): boolean {
  const before = argv[index - 1] === '--' ? `${argv[index - 2]}=` : (argv[index - 1] ?? '')
  return /^-.*=$/.test(before) && secretSpellingsIn(table).includes(before.replace(/^--?|=$/g, ''))
}
