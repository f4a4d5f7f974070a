// Keeps secrets out of issues.
import { isPlainObject } from '../data.js'
import { spellingsOf } from '../definitions/spellings.js'
import type { Option, Run, Table } from '../records.js'
import { toText } from '../text/printable.js'
import { nearestOption } from './hints.js'

export const MASK = '***'

/** Whether it is a secret, or has one between its brackets. */
export function holdsSecret({ rules, nested }: Option, seen = new Set<Table>()): boolean {
  if (rules.secret) return true
  return !!nested && !seen.has(nested) && nested.options.some(option => holdsSecret(option, seen.add(nested)))
}

function secretsIn(option: Option, value: unknown): string[] {
  const { rules, nested, flag } = option
  if (nested && !rules.secret) {
    return [value]
      .flat()
      .flatMap(inner =>
        nested.options.flatMap(each => (isPlainObject(inner) ? secretsIn(each, inner[each.key]) : []))
      )
  }
  if (!rules.secret || flag || value === undefined) return []
  return (isPlainObject(value) ? Object.values(value) : [value]).flat(2).map(toText)
}

function secretsOf(run: Run): string[] {
  return run.slots.flatMap(slot => (slot ? secretsIn(slot.option, slot.value) : []))
}

/** Masks the secrets of a run in text that the program wrote, such as the message of its `check`. */
export function redact(run: Run, text: string): string {
  const isHidden = new Uint8Array(text.length)
  for (const secret of new Set(secretsOf(run))) {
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

/** A program's error as a problem's `detail` and `cause`. Any field of an error may hold a secret, so none is kept. */
export function redacted(run: Run, message: string, cause?: unknown): { detail: string; cause: unknown } {
  const detail = redact(run, message)
  return { detail, cause: cause !== undefined && secretsOf(run).length > 0 ? new Error(detail) : cause }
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
  return table.extended?.ruled.filter(option => option.rules.secret).flatMap(spellingsOf) ?? []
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

/** Whether a spare word is a secret that just missed its option: `--token= abc`, `--token -- abc`. */
export function followsSecret(table: Table, argv: readonly string[], index: number): boolean {
  const before = argv[index - 1] === '--' ? `${argv[index - 2]}=` : (argv[index - 1] ?? '')
  return /^-.*=$/.test(before) && secretSpellingsIn(table).includes(before.replace(/^--?|=$/g, ''))
}
