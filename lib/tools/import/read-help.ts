// Turns a program's `--help` text into definitions. docs/import.md describes what is read.

import { excerpt } from '../../text/printable.js'
import { InputError } from '../load/input.js'
import { labelsWithUnits } from './contents.js'
import { defineOperands } from './define-operands.js'
import { defineOption } from './define-option.js'
import { draftOptions } from './drafts.js'
import { linesOf, withoutStyling } from './lines.js'
import { type Merged, mergeDrafts } from './merge.js'
import { readOutline } from './outline.js'
import { readOwnHelp } from './own-help.js'
import type { ImportedDefinition, Note, Report } from './records.js'
import { readUsage } from './usage.js'
import { addUsageOptions } from './usage-options.js'

export type { ImportedDefinition, Note } from './records.js'

const QUOTED_LENGTH = 120

/** Each note's `text` and `reason` are short and safe to print. Throws `InputError` if there are no options. */
export function readHelp(styled: string): { definitions: ImportedDefinition[]; notes: Note[] } {
  const notes: Note[] = []
  const report: Report = (line, reason) => {
    notes.push({
      line: line.number,
      text: excerpt(line.text, QUOTED_LENGTH),
      reason: excerpt(reason, QUOTED_LENGTH)
    })
  }
  const text = withoutStyling(styled)
  const definitions = readOwnHelp(text, report) ?? readAnyHelp(text, report)
  notes.sort((one, other) => one.line - other.line)
  if (definitions.length === 0) failWithoutOptions(text, notes[0])
  return { definitions, notes }
}

function readAnyHelp(text: string, report: Report): ImportedDefinition[] {
  const outline = readOutline(linesOf(text), report)
  const merged = mergeDrafts(draftOptions(outline.options, text, report), report)
  const forms = readUsage(outline.usage, outline.operands, merged.bySpelling)
  addUsageOptions(forms, merged, report)
  if (merged.drafts.length === 0) return []
  const options = defineOptions(merged, text)
  const operands = defineOperands(forms, outline, new Set(options.map(option => option.name)))
  return options.concat(operands)
}

function defineOptions({ drafts, bySpelling }: Merged, text: string): ImportedDefinition[] {
  const withUnits = labelsWithUnits(text)
  const definitions = new Map(drafts.map(draft => [draft, defineOption(draft, withUnits)]))
  for (const [draft, definition] of definitions) {
    const target = draft.standsFor && definitions.get(bySpelling.get(draft.standsFor)!)!
    if (target && target !== definition && target.bareValue && !target.keyed)
      definition.implies = { [target.name]: true }
  }
  return [...definitions.values()]
}

function failWithoutOptions(text: string, note: Note | undefined): never {
  const reason = note
    ? `line ${note.line} looks like one, but ${note.reason}: ${note.text}`
    : text.trim() === ''
      ? 'the text is empty (if the program prints its help on stderr, add 2>&1)'
      : 'no line starts with a spelling such as -x or --name'
  throw new InputError(`found no options: ${reason}`)
}
