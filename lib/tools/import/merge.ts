// Gives each spelling to one option, however often the text lists it.

import { isOneCharacter } from '../../text/characters.js'
import type { Draft, Report, Value } from './records.js'

export interface Merged {
  drafts: Draft[]
  bySpelling: Map<string, Draft>
}

export function mergeDrafts(drafts: Draft[], report: Report): Merged {
  const merged: Merged = { drafts: [], bySpelling: new Map() }
  for (const draft of drafts) addDraft(merged, draft, report)
  placeNumberShorthand(drafts, merged, report)
  return merged
}

export function addDraft(merged: Merged, draft: Draft, report: Report): void {
  const { drafts, bySpelling } = merged
  const longs = draft.names.filter(name => !isOneCharacter(name))
  // Two entries with different long spellings are different options, even if they claim one letter.
  const holders = (longs.length > 0 ? longs : draft.names).map(name => bySpelling.get(name))
  const known = holders.find(holder => holder && (longs.length > 0 || !holder.value === !draft.value))
  if (known && !known.value !== !draft.value) keepLettersBare(merged, known.value ? draft : known, report)
  const { names } = draft
  const owner = known ?? draft
  if (known?.value && draft.value && !takeAlike(known.value, draft.value))
    report(
      draft.entry.line,
      `line ${known.entry.line.number} shows another kind of value for it, which was kept`
    )
  if (known) widen(known, draft)
  else draft.names = []
  for (const name of names) {
    const holder = bySpelling.get(name)
    if (!holder) {
      bySpelling.set(name, owner)
      owner.names.push(name)
    } else if (holder !== owner) {
      const spelling = (isOneCharacter(name) ? '-' : '--') + name
      report(
        draft.entry.line,
        `${spelling} already belongs to the option on line ${holder.entry.line.number}`
      )
    }
  }
  if (!known && draft.names.length > 0) drafts.push(draft)
}

/** Beside `--dump=SYMBOL`, the letter of `-d, --dump` is still a flag, or `-dr` would give it the value r. */
function keepLettersBare(merged: Merged, flag: Draft, report: Report): void {
  const letters = flag.names.filter(isOneCharacter)
  flag.names = flag.names.filter(name => !isOneCharacter(name))
  for (const letter of letters) if (merged.bySpelling.get(letter) === flag) merged.bySpelling.delete(letter)
  if (letters.length > 0)
    addDraft(
      merged,
      { ...flag, names: letters, negatable: false, numberShorthand: false, standsFor: flag.names[0] },
      report
    )
}

function takeAlike(one: Value, other: Value): boolean {
  return one.keyed === other.keyed && one.arity === other.arity
}

/** Makes an option accept what a second listing of it shows. */
function widen(known: Draft, again: Draft): void {
  known.negatable ||= again.negatable
  const value = known.value ?? again.value
  if (!value) return
  known.varies ||= known.value?.label !== again.value?.label
  if (!known.value || !again.value) known.value = { ...value, optional: true, attached: true, arity: 1 }
  else if (again.value.optional && !value.optional) known.value = again.value
  // `[--omit <kind> [--omit <kind> ...]]`
  else if (known.entry.line === again.entry.line) known.value = { ...value, list: 'lazy' }
}

/** `-NUM` sets the option that it is listed with, else the one that its description names. */
function placeNumberShorthand(drafts: Draft[], merged: Merged, report: Report): void {
  const [shorthand, ...others] = drafts.filter(draft => draft.numberShorthand)
  for (const draft of drafts) draft.numberShorthand = false
  for (const { entry } of others) report(entry.line, 'only one option can be set by -NUM')
  if (!shorthand) return
  const { entry, names } = shorthand
  const named = names[0] ?? /(?:^| )--?(\w[\w-]*)/.exec(entry.description.join(' '))?.[1]
  const target = merged.bySpelling.get(named ?? '')
  if (target?.value && target.value.arity === 1 && !target.value.keyed) target.numberShorthand = true
  else if (names.length > 0 || merged.bySpelling.has('NUM')) report(entry.line, '-NUM has no option to set')
  else {
    addDraft(merged, { ...shorthand, names: ['NUM'], numberShorthand: true }, report)
    report(entry.line, '-NUM has no other spelling, so it is named NUM; unparse cannot write it')
  }
}
