// What the three layouts say alike.

import type { Messages } from '../../text/messages.js'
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

function entryRow(entry: HelpEntry, messages: Messages): Row {
  const choices = entry.choices
    ?.map(choice => (/^$|,|^\s|\s$/.test(choice) ? JSON.stringify(choice) : choice))
    .join(', ')
  const notes = [
    entry.required && entry.spellings.length > 0 && messages.requiredNote,
    entry.repeatable && messages.repeatableNote,
    choices !== undefined && messages.choicesNote({ choices }),
    entry.default !== undefined && messages.defaultNote({ value: entry.default }),
    entry.env !== undefined && messages.envNote({ variable: entry.env }),
    entry.deprecated !== undefined && messages.deprecatedNote({ note: entry.deprecated })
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
export function sectionsOf(model: HelpModel, withInherited: boolean, messages: Messages): Section[] {
  const commands = model.commands.map(({ name, aliases, description, isDefault }) => ({
    names: [name, ...aliases].map(printable),
    value: '',
    // A list of commands has room for the first paragraph only.
    description: prose(description).split('\n\n', 1)[0]!,
    notes: isDefault ? [messages.defaultCommandNote] : []
  }))
  const groups = model.groups.filter(group => withInherited || !group.inherited)
  const rowsOf = (entries: HelpEntry[]) => entries.map(entry => entryRow(entry, messages))
  return [
    { title: messages.commandsHeading, rows: commands },
    { title: messages.argumentsHeading, rows: rowsOf(model.arguments) },
    ...groups.map(({ title, options }) => ({ title: printable(title), rows: rowsOf(options) }))
  ].filter(section => section.rows.length > 0)
}
