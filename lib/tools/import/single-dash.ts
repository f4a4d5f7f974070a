// Long spellings with one hyphen, such as `-path` and `-ff`. Only the parse option `singleDashLong` reads them.
import type { Entry, ImportedDefinition, Report, Spelling } from './records.js'

/** `leftOut` holds the names that were taken out of the entries, because no parse option will read them. */
export function settleSingleDash(
  entries: Entry[],
  asCommand: boolean,
  report: Report
): { singleDashLong: boolean; leftOut: string[] } {
  const first = entries.find(entry => entry.spellings.some(isSingleDash))
  if (!first) return { singleDashLong: false, leftOut: [] }
  if (!isHabit(entries)) {
    if (!asCommand) return { singleDashLong: false, leftOut: leaveOut(entries, report) }
    report(
      first.line,
      'it needs singleDashLong, under which clusters (-ab) and attached values (-ofile) are refused'
    )
    // The option keeps the name that it has in the other formats.
    for (const { spellings } of entries)
      spellings.sort((one, other) => +isSingleDash(one) - +isSingleDash(other))
  } else if (!asCommand)
    report(
      first.line,
      'long options have one hyphen here: pass singleDashLong: true, or use --format command'
    )
  adaptAttachedValues(entries, report)
  return { singleDashLong: true, leftOut: [] }
}

function isSingleDash({ kind }: Spelling): boolean {
  return kind === 'single-dash'
}

/** Whether most long spellings have one hyphen, as in Go's programs. */
function isHabit(entries: Entry[]): boolean {
  const counts = { short: 0, long: 0, 'single-dash': 0, number: 0 }
  for (const { spellings } of entries) for (const { kind } of spellings) counts[kind]++
  // Among many letters, a lone `-Idirectory` is a letter with its value.
  return counts['single-dash'] > Math.max(counts.long, counts.short / 4)
}

/** Under `singleDashLong`, only a keyed option takes a value that is attached without `=`. */
function adaptAttachedValues(entries: Entry[], report: Report): void {
  for (const { line, spellings } of entries) {
    for (const spelling of spellings) {
      const { kind, name, suffix } = spelling
      if (kind === 'long' || /^(?:$|\[?[=:]|\.\.\.)/.test(suffix)) continue
      if (kind === 'short' && suffix.includes('=')) spelling.attachedKey = true
      else report(line, `under singleDashLong, the value of -${name} needs a space or an = sign before it`)
    }
  }
}

function leaveOut(entries: Entry[], report: Report): string[] {
  return entries.flatMap(entry => {
    const names = entry.spellings.filter(isSingleDash).map(({ name }) => name)
    entry.spellings = entry.spellings.filter(spelling => !isSingleDash(spelling))
    for (const name of names)
      report(entry.line, `-${name} was left out, since it needs singleDashLong, which --format command sets`)
    return names
  })
}

/** Beside `-f FILE`, a `-ff` that was left out would name the file f. A pattern makes that an error. */
export function refuseMisreadings(leftOut: string[], definitions: ImportedDefinition[]): void {
  const bySpelling = new Map<string | undefined, ImportedDefinition>()
  for (const each of definitions)
    for (const name of [each.name, each.alias, ...(each.aliases ?? [])]) bySpelling.set(name, each)
  const refused = new Map<ImportedDefinition, Set<string>>()
  for (const name of leftOut) {
    const owners = name.split('').map(letter => bySpelling.get(letter))
    const at = owners.findIndex(owner => owner?.type !== 'Boolean' && !owner?.count)
    const owner = owners[at]
    if (!owner || owner.type || owner.choices || owner.keyed || at === name.length - 1) continue
    const value = name.slice(at + 1).replace(/[.+]/g, '\\$&')
    refused.set(owner, (refused.get(owner) ?? new Set<string>()).add(value))
  }
  for (const [definition, values] of refused)
    definition.type = { name: 'pattern', regexp: `/(?!(?:${[...values].join('|')})$).*/s` }
}
