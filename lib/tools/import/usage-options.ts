// Adds the options that only the usage lines show, as in `ssh [-46A] [-p port]`.

import { draftOptions } from './drafts.js'
import { addDraft, type Merged } from './merge.js'
import type { Draft, Entry, Line, Report, Spelling } from './records.js'
import type { Form } from './usage.js'
import { readValue } from './value.js'

export function addUsageOptions(forms: Form[], merged: Merged, report: Report): void {
  const hasList = merged.drafts.length > 0
  const isListed = (name: string) =>
    merged.bySpelling.has(name) || (name.startsWith('no-') && merged.bySpelling.get(name.slice(3))?.negatable)
  const listShowsValues = merged.drafts.some(draft => draft.value)
  const entries: Entry[] = []
  const passedOver: { line: Line; name: string }[] = []
  for (const form of forms) {
    const lineOf = lineFinder(form)
    const isMain = form.command === forms[0]!.command
    for (const word of form.unread) report(lineOf(word), `${word} is not in a known form`)
    for (const { spelling, optional } of form.options) {
      const line = lineOf(`-${spelling.name}`)
      const listed = merged.bySpelling.get(spelling.name)
      if (listed && isMain && takeValueFromUsage(listed, spelling, listShowsValues) && listShowsValues)
        report(listed.entry.line, `it was read as taking a value, which only line ${line.number} shows`)
      if (spelling.kind === 'number' || isListed(spelling.name)) continue
      const spellings = spelling.kind === 'single-dash' ? lettersOf(spelling, hasList, merged) : [spelling]
      if (!spellings)
        report(line, `-${spelling.name} may be a cluster, a long option or a letter with its value`)
      for (const each of spellings ?? []) {
        // Beside a list, an option outside brackets may be part of a sample call.
        if (!isMain || (hasList && !optional)) passedOver.push({ line, name: each.name })
        else entries.push({ line, spellings: [each], description: [], group: undefined })
      }
    }
  }
  for (const draft of draftOptions(entries, '', report)) addDraft(merged, draft, report)
  for (const { line, name } of passedOver)
    if (!isListed(name)) report(line, 'it shows an option that is not listed, which was left out')
  for (const { spelling, optional, repeats } of forms.flatMap(form => form.options)) {
    const draft = merged.bySpelling.get(spelling.name)
    if (draft && repeats) draft.repeats = true
    if (draft && optional && !readValue(spelling)) draft.isBareInUsage = true
  }
}

/** Some lists give only the spellings, and leave the values to the usage. */
function takeValueFromUsage(listed: Draft, spelling: Spelling, listShowsValues: boolean): boolean {
  if (listed.value || listed.standsFor || listed.count) return false
  const value = readValue(spelling)
  // Beside a list with values, `-c[dfw]` is a cluster that starts with -c.
  if (!value || (listShowsValues && value.optional)) return false
  listed.value = value
  return true
}

/** Finds the line of a wrapped form on which an option stands, for its warning. */
function lineFinder({ lines }: Form): (word: string) => Line {
  const namesIn = (text: string) =>
    Array.from(text.matchAll(/(?<![\w-])--?(\w[\w-]*|\S)/g), match => match[1])
  const byName = new Map(lines.toReversed().flatMap(line => namesIn(line.text).map(name => [name, line])))
  return word => byName.get(namesIn(word)[0]) ?? lines[0]!
}

/** The flags of a cluster that are not listed, or nothing if the word may be something else. */
function lettersOf(spelling: Spelling, hasList: boolean, { bySpelling }: Merged): Spelling[] | undefined {
  const letters = [...spelling.name]
  const isAlone = spelling.suffix === '' && spelling.words.length === 0
  // Clusters are written in order, or mix cases in a way that no word does.
  const isSorted = letters.every(
    (letter, at) => at === 0 || letters[at - 1]!.toLowerCase() <= letter.toLowerCase()
  )
  const isCluster = /^[A-Za-z\d]+$/.test(spelling.name) && (isSorted || /.[A-Z\d]/.test(spelling.name))
  // `-list <zip>` is a word of its own, even where -l, -i, -s and -t are listed.
  const fitsLetters = isAlone ? isCluster || letters.length <= 3 : bySpelling.get(letters.at(-1)!)?.value
  if (fitsLetters && letters.every(letter => bySpelling.has(letter))) return []
  if (hasList || !isAlone || !isCluster) return undefined
  return letters.map(name => ({ ...spelling, name, kind: 'short' }))
}
