// Turns a program's `--help` text into definitions. docs/import.md describes what is read.

import { isOneCharacter } from '../../text/characters.js'
import { excerpt } from '../../text/printable.js'
import { InputError } from '../load/input.js'
import { labelsWithUnits } from './contents.js'
import { withHyphens } from './dashes.js'
import { defineOperands, formThatRunsProgram } from './define-operands.js'
import { defineOption } from './define-option.js'
import { doubtOfRepeats, reportDoubts } from './doubts.js'
import { draftOptions } from './drafts.js'
import { type Facts, readFacts } from './facts.js'
import { linesOf, withoutStyling } from './lines.js'
import { readMentions } from './mentions.js'
import { type Merged, mergeDrafts } from './merge.js'
import { readOutline } from './outline.js'
import { readOwnHelp } from './own-help.js'
import type {
  Draft,
  ImportedCommand,
  ImportedDefinition,
  ImportedParseOptions,
  Note,
  Report
} from './records.js'
import { refuseMisreadings, settleSingleDash } from './single-dash.js'
import { addUnshownValues } from './unshown-values.js'
import { readUsage } from './usage.js'
import { addUsageOptions } from './usage-options.js'

export type { ImportedDefinition, Note } from './records.js'

const QUOTED_LENGTH = 120
const PROGRAM = /^ {0,8}(?:usage|synopsis)(?: of|:)?\s{1,40}(?:\S{0,200}\/)?(\w[\w.+-]{0,60})(?=[\s:]|$)/im

/**
 * `asCommand` says that the result will be used with its parse options; otherwise a note asks for each.
 * Each note's `text` and `reason` are short and safe to print. Throws `InputError` if there are no options.
 */
export function readHelp(styled: string, asCommand = false): ImportedCommand & { notes: Note[] } {
  const noteByKey = new Map<string, Note>()
  const report: Report = (line, reason) => {
    const key = `${line.number} ${reason}`
    if (noteByKey.has(key)) return
    noteByKey.set(key, {
      line: line.number,
      text: excerpt(line.text, QUOTED_LENGTH),
      reason: excerpt(reason, QUOTED_LENGTH)
    })
  }
  const text = withoutStyling(styled)
  const own = readOwnHelp(text, report)
  const { definitions, parseOptions } = own
    ? { definitions: own, parseOptions: {} }
    : readAnyHelp(withHyphens(text, report), asCommand, report)
  const notes = [...noteByKey.values()].sort((one, other) => one.line - other.line)
  if (definitions.length === 0) failWithoutOptions(text, notes[0])
  return { name: programIn(text), parseOptions, definitions, notes }
}

function readAnyHelp(text: string, asCommand: boolean, report: Report): Omit<ImportedCommand, 'name'> {
  const outline = readOutline(linesOf(text), report)
  const { singleDashLong, leftOut } = settleSingleDash(outline.options, asCommand, report)
  const merged = mergeDrafts(draftOptions(outline.options, text, report), report)
  const forms = readUsage(outline.usage, outline.operands, merged.bySpelling)
  addUsageOptions(forms, merged, report)
  const parseOptions: ImportedParseOptions = singleDashLong ? { singleDashLong } : {}
  if (merged.drafts.length === 0) return { definitions: [], parseOptions }
  reportDoubts(outline.options, report)
  readMentions(merged, report)
  const options = defineOptions(merged, text, report)
  refuseMisreadings(leftOut, options)
  const operands = defineOperands(forms, outline, new Set(options.map(option => option.name)))
  const wrapper = formThatRunsProgram(forms, outline)
  if (wrapper) parseOptions.stopAtFirstPositional = true
  if (wrapper && !asCommand)
    report(
      wrapper.lines[0]!,
      'it runs another program: pass stopAtFirstPositional: true, or use --format command'
    )
  return { definitions: options.concat(operands), parseOptions }
}

function defineOptions({ drafts, bySpelling }: Merged, text: string, report: Report): ImportedDefinition[] {
  const factsOf = new Map(drafts.map(draft => [draft, factsAbout(draft)]))
  addUnshownValues(factsOf, report)
  const withUnits = labelsWithUnits(text)
  const definitions = new Map<Draft, ImportedDefinition>()
  const withOptionalValue = new Set(drafts.filter(({ value }) => value?.optional).map(({ entry }) => entry))
  for (const [draft, facts] of factsOf) {
    const definition = defineOption(draft, facts, withUnits)
    // The default of an optional value may be what the bare option means, and `unparse` would leave it out.
    // `-C NUM, --context[=NUM]` are two options with one description, so that holds for both.
    if (draft.value && withOptionalValue.has(draft.entry)) delete definition.defaultValue
    definitions.set(draft, definition)
    const doubt = doubtOfRepeats(draft, facts)
    if (doubt) report(draft.entry.line, doubt)
  }
  for (const [draft, definition] of definitions) {
    const target = draft.standsFor && definitions.get(bySpelling.get(draft.standsFor)!)!
    if (target && target !== definition && target.bareValue && !target.keyed)
      definition.implies = { [target.name]: true }
  }
  return [...definitions.values()]
}

function factsAbout({ entry, names, repeats }: Draft): Facts {
  const facts = readFacts(entry.description, names.filter(isOneCharacter))
  if (repeats) facts.repetition = 'stated'
  return facts
}

/** The first word of the usage, without its folder. */
function programIn(text: string): string | undefined {
  return PROGRAM.exec(text)?.[1]
}

function failWithoutOptions(text: string, note: Note | undefined): never {
  const reason = note
    ? `line ${note.line} looks like one, but ${note.reason}: ${note.text}`
    : text.trim() === ''
      ? 'the text is empty (if the program prints its help on stderr, add 2>&1)'
      : 'no line starts with a spelling such as -x or --name'
  throw new InputError(`found no options: ${reason}`)
}
