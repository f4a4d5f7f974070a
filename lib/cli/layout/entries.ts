// What the three layouts say alike.
import { printable, printableLines } from '../../text/printable.js'
import type { HelpEntry, HelpModel } from '../types.js'

/** One row of a list, safe to print. */
export interface Row {
  /** What the user types. */
  names: string[]
  value: string
  description: string
  notes: string[]
}

export interface Section {
  title: string
  rows: Row[]
}

export function prose(text: string): string {
  return printableLines(text.replaceAll('\t', ' ')).trim()
}

function entryRow(entry: HelpEntry): Row {
  const notes = [
    entry.required && entry.spellings.length > 0 && 'required',
    entry.repeatable && 'repeatable',
    entry.choices &&
      `choices: ${entry.choices.map(choice => (/^$|,|^\s|\s$/.test(choice) ? JSON.stringify(choice) : choice)).join(', ')}`,
    entry.default !== undefined && `default: ${entry.default}`,
    entry.env !== undefined && `env: ${entry.env}`,
    entry.deprecated !== undefined && (entry.deprecated ? `deprecated: ${entry.deprecated}` : 'deprecated')
  ]
  const isPositional = entry.spellings.length === 0
  return {
    names: (isPositional ? [entry.value] : entry.spellings).map(printable),
    value: isPositional ? '' : printable(entry.value),
    description: prose(entry.description),
    notes: notes.filter(note => typeof note === 'string').map(printable)
  }
}

/** A document shows inherited options once, under the command that defines them. */
export function sectionsOf(model: HelpModel, withInherited: boolean): Section[] {
  const commands = model.commands.map(({ name, aliases, description, isDefault }) => ({
    names: [name, ...aliases].map(printable),
    value: '',
    // A list of commands has room for the first paragraph only.
    description: prose(description).split('\n\n', 1)[0]!,
    notes: isDefault ? ['default'] : []
  }))
  const groups = model.groups.filter(group => withInherited || !group.inherited)
  return [
    { title: 'Commands', rows: commands },
    { title: 'Arguments', rows: model.arguments.map(entryRow) },
    ...groups.map(({ title, options }) => ({ title: printable(title), rows: options.map(entryRow) }))
  ].filter(section => section.rows.length > 0)
}
