// Advice for a problem. Only the issues that are shown pay for it.
import { fold } from '../definitions/compile.js'
import type { Option, Table, Token } from '../records.js'
import { camelCase } from '../text/camel-case.js'
import { isOneCharacter } from '../text/characters.js'
import { nearest } from '../text/nearest.js'
import { excerpt, show } from '../text/printable.js'
import { abbreviated, visibleSpellings } from '../tokens/abbreviations.js'
import { pastedOption } from '../tokens/typographic-dash.js'
import { dashed, formatValue, labelOf } from './labels.js'

const MOST_LISTED = 20

export function didYouMean(suggestion: string | undefined): string | undefined {
  return suggestion === undefined ? undefined : `did you mean ${excerpt(suggestion)}?`
}

export function listed(items: readonly string[]): string {
  const shown = items.slice(0, MOST_LISTED).map(item => excerpt(item) || '""')
  return items.length > MOST_LISTED ? `${shown.join(', ')}, …` : shown.join(', ')
}

function visibleShort(table: Table, letter: string): string | undefined {
  const spellings = [letter, letter.toLowerCase(), letter.toUpperCase()]
  const found = spellings.find(
    spelling => table.short.get(spelling) && !table.short.get(spelling)!.rules.hidden
  )
  return found && `-${found}`
}

/** The spelling that an unknown option is nearest to. */
export function nearestOption(table: Table, spelling: string, word: string): string | undefined {
  const typed = spelling.replace(/^-+/, '')
  const long = visibleSpellings(table).map(entry => entry.spelling)
  // `-verbose` fails at one of its letters, but is a long option short of a hyphen.
  const whole = isOneCharacter(typed) ? word.split('=', 1)[0]!.replace(/^-+/, '') : typed
  const found = isOneCharacter(whole) ? undefined : nearest(whole, long)
  if (found !== undefined) return dashed(found, table)
  return isOneCharacter(typed) ? visibleShort(table, typed) : undefined
}

export function unknownOptionHint(table: Table, spelling: string, word: string): string | undefined {
  const pasted = pastedOption(table, spelling)
  if (!pasted) return didYouMean(nearestOption(table, spelling, word))
  return `it starts with ${pasted.dash}; type ${excerpt(pasted.meant)} with plain hyphens`
}

export function ambiguityHint(table: Table, spelling: string): string {
  const prefix = spelling.replace(/^--?/, '')
  const matches = abbreviated(table, table.foldsCase ? prefix.toLowerCase() : prefix, MOST_LISTED + 1)
  return listed(matches.map(match => dashed(match.spelling, table)))
}

export function missingValueHint(
  option: Option,
  table: Table,
  token: Token,
  next: string | undefined
): string | undefined {
  const { attachedOnly, nested, secret } = option.rules
  const label = labelOf(option, table)
  const written = (value: string) => `${label}=${excerpt(value)}`
  const isDashed = next?.startsWith('-')
  // The next word may be, or hold, a secret.
  const isSafe =
    !secret && (/^(--[^=]*|-.)$/.test(next ?? '') || !table.options.some(({ rules }) => rules.secret))
  if (nested) return `write ${label} [ … ]`
  if (attachedOnly)
    return `attach the value: ${written(next !== undefined && !isDashed && isSafe ? next : 'VALUE')}`
  if (!isDashed || token.index < 0) return choicesHint(option)
  return isSafe
    ? `if ${excerpt(next!)} is the value, write ${written(next!)}`
    : `a value that starts with a hyphen must be attached: ${written('VALUE')}`
}

export function spareWordHint(
  table: Table,
  { index, text }: Token,
  argv: readonly string[]
): string | undefined {
  const before = argv[index - 1] ?? ''
  const option = before.startsWith('--') ? table.long.get(fold(table, before.slice(2))) : undefined
  if (option?.rules.attachedOnly && !option.rules.secret)
    return `if it is the value of ${excerpt(before)}, write ${excerpt(before)}=${excerpt(text)}`
  const rest = table.extended?.rest
  return rest && !rest.rules.hidden ? `the words of ${labelOf(rest, table)} go after --` : undefined
}

export function choicesOf(option: Option): string[] {
  return option.rules.choices?.map(choice => formatValue(option, choice)) ?? []
}

export function choicesHint(option: Option): string | undefined {
  return option.rules.choices && !option.rules.secret ? `one of: ${listed(choicesOf(option))}` : undefined
}

export function configKeyHint(table: Table, key: string): string | undefined {
  const names = table.options.filter(option => !option.rules.hidden).map(option => option.name)
  const found = nearest(
    key,
    key.includes('-') ? names : names.map(name => (name.length > 1 ? camelCase(name) : name))
  )
  return found === undefined ? undefined : `did you mean ${show(found)}?`
}
