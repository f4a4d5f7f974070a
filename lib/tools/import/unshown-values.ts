// Decides whether an option that is listed with no placeholder takes a value all the same.
import { isOneCharacter } from '../../text/characters.js'
import type { Facts } from './facts.js'
import { type Draft, PLAIN_VALUE, type Report } from './records.js'
import { choicesIn, hasUnit, type Sign, signOf } from './value-signs.js'

/** How many of its options with values a text shows placeholders for. */
type Placeholders = 'none' | 'few' | 'most'

/** `guess` is a value with a warning, and `doubt` is a flag with a warning. */
type Reading = 'value' | 'guess' | 'doubt' | 'flag'

/** The more placeholders a text shows, the more it takes to believe that one is missing. */
const READINGS: Record<Placeholders, Partial<Record<Sign, Reading>>> = {
  none: { choices: 'value', default: 'value', noun: 'guess', hint: 'guess', faint: 'doubt', none: 'doubt' },
  few: { choices: 'guess', default: 'guess', noun: 'guess', hint: 'doubt', faint: 'doubt', none: 'doubt' },
  most: { choices: 'guess', default: 'doubt', noun: 'guess', hint: 'doubt' }
}
const STRONG_SIGNS: Sign[] = ['choices', 'default', 'noun', 'hint']
const VALUES_HEADING = /(?<!not |n't )\b(?:tak|requir|with)(?:es?|ing)? (?:an? )?(?:argument|value)/i

export function addUnshownValues(factsOf: Map<Draft, Facts>, report: Report): void {
  const signs = new Map<Draft, Sign>()
  let shown = 0
  let unshown = 0
  for (const [draft, facts] of factsOf) {
    if (draft.value) shown++
    else if (hasValueRemark(draft, facts)) {
      draft.value = { ...PLAIN_VALUE, list: facts.typeName === 'array' ? 'greedy' : undefined }
      unshown++
    } else if (!isDeclaredFlag(draft, facts)) signs.set(draft, signOf(draft.names, facts))
  }
  for (const sign of signs.values()) if (STRONG_SIGNS.includes(sign)) unshown++
  const readings = READINGS[shown === 0 ? 'none' : shown > unshown ? 'most' : 'few']
  for (const [draft, sign] of signs) {
    // A text with no sign of any value may well list only flags.
    let reading = sign === 'none' && unshown === 0 ? 'flag' : (readings[sign] ?? 'flag')
    if (VALUES_HEADING.test(draft.entry.group ?? '')) reading = 'guess'
    else if (draft.isBareInUsage) reading = STRONG_SIGNS.includes(sign) ? 'doubt' : 'flag'
    applyReading(draft, factsOf.get(draft)!, reading, report)
  }
}

function applyReading(draft: Draft, facts: Facts, reading: Reading, report: Report): void {
  const { line } = draft.entry
  if (reading === 'value' || reading === 'guess') {
    draft.value = { ...PLAIN_VALUE }
    facts.choices ??= choicesIn(facts.description)
    if (hasUnit(facts.description)) facts.typeName = 'number'
    if (reading === 'guess') report(line, 'it shows no value, but was read as taking one')
  } else if (showsAttachedValue(draft, facts)) {
    // With a letter, `-wv` would give it the value v.
    if (!draft.names.some(isOneCharacter))
      draft.value = { ...PLAIN_VALUE, optional: true, attached: true, once: true }
    report(line, 'only its description shows a value, which may be required or optional')
  } else if (reading === 'doubt')
    report(line, 'it was read as a flag, but may take a value that it does not show')
}

/** yargs shows no placeholders, only remarks such as `[string]`. */
function hasValueRemark({ count }: Draft, { typeName, impliesValue }: Facts): boolean {
  return !count && typeName !== 'boolean' && typeName !== 'count' && Boolean(typeName || impliesValue)
}

function isDeclaredFlag({ count, negatable, entry }: Draft, { typeName }: Facts): boolean {
  // A letter that was parted from `--color[=WHEN]` shares its description, but not its value.
  const isParted = entry.spellings.some(({ suffix, words }) => suffix !== '' || words.length > 0)
  return count || negatable || isParted || typeName !== undefined
}

/** `(use --watch=always to …)` */
function showsAttachedValue({ names }: Draft, { description }: Facts): boolean {
  const shown = new Set(
    Array.from(description.matchAll(/--([\w-]{1,60})=(?!true|false)/g), match => match[1])
  )
  return names.some(name => shown.has(name))
}
