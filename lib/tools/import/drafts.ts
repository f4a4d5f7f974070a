// Settles which spellings of each entry are one option, since `-c, -C NUM, --context[=NUM]` is three.
import {
  type Draft,
  type Entry,
  KIND_OF_VALUE,
  PLAIN_VALUE,
  type Report,
  type Spelling,
  type Value
} from './records.js'
import { isCounted, readValue } from './value.js'

interface Shown {
  spelling: Spelling
  value: Value | undefined
}

/** What holds for the whole text. */
interface Habits {
  /** A letter shares only the required values of its long spelling, so `-F, --classify[=WHEN]` has none. */
  lettersAreBare: boolean
  /** Most placeholders after an = sign are written like `--output=file`. */
  lowerCaseLabels: boolean
  /** How often each long spelling is listed. */
  listings: Map<string, number>
}

export function draftOptions(entries: Entry[], text: string, report: Report): Draft[] {
  const habits = habitsOf(entries, text)
  return entries.flatMap(entry =>
    sidesOf(entry.spellings).flatMap(side => draftEntry(entry, side, habits, report))
  )
}

function habitsOf(entries: Entry[], text: string): Habits {
  const listings = new Map<string, number>()
  let lowerCaseLead = 0
  for (const { spellings } of entries) {
    for (const { kind, name, suffix } of spellings) {
      if (kind === 'long') listings.set(name, (listings.get(name) ?? 0) + 1)
      if (/^=[A-Z<]/.test(suffix)) lowerCaseLead--
      else if (/^=[a-z]/.test(suffix) && KIND_OF_VALUE.test(suffix)) lowerCaseLead++
    }
  }
  return {
    listings,
    lowerCaseLabels: lowerCaseLead > 0,
    lettersAreBare: text.includes('Mandatory arguments to long options are mandatory')
  }
}

/** `--upper / --lower` are two options, and `--shout / --no-shout` is one. */
function sidesOf(spellings: Spelling[]): Spelling[][] {
  const opposite = spellings.filter(spelling => spelling.opposite)
  const isNegation = opposite.length === 1 && opposite[0]!.name.startsWith('no-')
  const sides = isNegation ? [spellings] : [spellings.filter(spelling => !spelling.opposite), opposite]
  return sides.filter(side => side.length > 0)
}

function draftEntry(entry: Entry, spellings: Spelling[], habits: Habits, report: Report): Draft[] {
  // `-#` is a letter beside a long spelling, and alone it stands for a number.
  const shown = spellings
    .filter(({ kind, name }) => kind !== 'number' && !(name === '#' && spellings.length === 1))
    .map(spelling => ({ spelling, value: readValue(spelling) }))
  const longs = shown.filter(({ spelling }) => spelling.kind !== 'short')
  const main =
    longs.find(({ value }) => value?.label) ??
    longs.find(({ value }) => value) ??
    shown.find(({ value }) => value)
  const listed = new Set(longs.map(({ spelling }) => spelling.name))
  const isNegation = ({ name }: Spelling) => name.startsWith('no-') && listed.has(name.slice(3))
  const letterShowsValue = shown.some(({ spelling, value }) => spelling.kind === 'short' && value)
  const draft = createDraft(entry, main?.value)
  const drafts = [draft]
  for (const each of shown) {
    const { spelling, value } = each
    draft.negatable ||= spelling.negatable || isNegation(spelling)
    draft.count ||= !main && isCounted(spelling)
    if (
      main &&
      spelling.kind === 'short' &&
      longs.includes(main) &&
      standsApart(each, main, letterShowsValue, habits, reason => report(entry.line, reason))
    ) {
      const standsFor = main.value!.optional && !value ? main.spelling.name : undefined
      drafts.push({ ...createDraft(entry, value), names: [spelling.name], standsFor })
    } else if (!isNegation(spelling)) {
      draft.names.push(spelling.name)
      // `--check, --check=quiet`, and `-j [N], --jobs[=N]`.
      const isSameName = spelling.name === main?.spelling.name && spelling.kind === main.spelling.kind
      if (isSameName && !value) draft.value = { ...main.value!, optional: true, attached: true, arity: 1 }
      else if (value?.optional && !value.attached && draft.value!.optional)
        draft.value = { ...draft.value!, attached: false }
      draft.varies ||= isSameName && each !== main
    }
  }
  draft.numberShorthand = shown.length < spellings.length
  if (draft.numberShorthand) draft.value ??= { ...PLAIN_VALUE, label: 'NUM' }
  return drafts
}

/** Whether a letter takes its value in another way than the long spelling beside it. */
function standsApart(
  { spelling, value }: Shown,
  main: Shown,
  letterShowsValue: boolean,
  habits: Habits,
  warn: (reason: string) => void
): boolean {
  const { optional, afterEquals, attached, label } = main.value!
  if (value) return value.optional !== optional
  if (letterShowsValue || (optional && habits.lettersAreBare)) return true
  // `-p, --style=slash` is one setting of `--style`, while in `-o, --output=file` the word is a placeholder.
  const isLiteral = /^\[?=[a-z\d][a-z\d,-]*\]?$/.test(main.spelling.suffix) && (afterEquals || attached)
  if (!isLiteral) return false
  if (habits.listings.get(main.spelling.name)! > 1) return true
  if (main.spelling.name.includes(label) || label.split(',').every(word => KIND_OF_VALUE.test(word)))
    return false
  const isSetting =
    label.includes(',') || label === spelling.name || !(habits.lowerCaseLabels || /^\d/.test(label))
  warn(
    isSetting
      ? `-${spelling.name} was read as a flag, since ${label} looks like a fixed value`
      : `-${spelling.name} was read as taking a value, but ${label} may be a fixed one`
  )
  return isSetting
}

function createDraft(entry: Entry, value: Value | undefined): Draft {
  return { entry, names: [], value, negatable: false, count: false, numberShorthand: false, varies: false }
}
