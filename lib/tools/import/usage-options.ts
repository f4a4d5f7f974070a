// Adds the options that only the usage lines show, as in `ssh [-46A] [-p port]`.

import { draftOptions } from './drafts.js'
import { addDraft, type Merged } from './merge.js'
import type { Entry, Report, Spelling } from './records.js'
import type { Form } from './usage.js'
import { readValue } from './value.js'

export function addUsageOptions(forms: Form[], merged: Merged, report: Report): void {
  const hasList = merged.drafts.length > 0
  const isListed = (name: string) =>
    merged.bySpelling.has(name) || (name.startsWith('no-') && merged.bySpelling.get(name.slice(3))?.negatable)
  const listShowsValues = merged.drafts.some(draft => draft.value)
  const entries: Entry[] = []
  for (const { line, command, options } of forms) {
    if (command !== forms[0]!.command) continue
    for (const { spelling, optional } of options) {
      // Some lists give only the spellings, and leave the values to the usage.
      const listed = merged.bySpelling.get(spelling.name)
      if (listed && !listShowsValues) listed.value ??= readValue(spelling)
      // Beside a list, an option outside brackets may be part of a sample call.
      if (spelling.kind === 'number' || isListed(spelling.name) || (hasList && !optional)) continue
      const spellings = spelling.kind === 'single-dash' ? lettersOf(spelling, hasList, isListed) : [spelling]
      if (!spellings)
        report(line, `-${spelling.name} may be a cluster, a long option or a letter with its value`)
      for (const each of spellings ?? [])
        entries.push({ line, spellings: [each], description: [], group: undefined })
    }
  }
  for (const draft of draftOptions(entries, '', report)) addDraft(merged, draft, report)
}

/** The flags of a cluster that are not listed, or nothing if the word may be something else. */
function lettersOf(
  spelling: Spelling,
  hasList: boolean,
  isListed: (name: string) => unknown
): Spelling[] | undefined {
  const letters = [...spelling.name]
  if (letters.every(isListed)) return []
  const isAlone = spelling.suffix === '' && spelling.words.length === 0
  // Clusters are written in order, or mix cases in a way that no word does.
  const isSorted = letters.every(
    (letter, at) => at === 0 || letters[at - 1]!.toLowerCase() <= letter.toLowerCase()
  )
  const isCluster = /^[A-Za-z\d]+$/.test(spelling.name) && (isSorted || /.[A-Z\d]/.test(spelling.name))
  if (hasList || !isAlone || !isCluster) return undefined
  return letters.map(name => ({ ...spelling, name, kind: 'short' }))
}
