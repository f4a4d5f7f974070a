// What the three layouts say alike.

import { printableColored } from '../../text/colored.js'
import type { Values } from '../../text/data.js'
import { append, getOwn } from '../../text/data.js'
import type { Messages } from '../../text/messages.js'
import type { HelpEntry, HelpModel } from '../types.js'

/** One row of a list, safe to print. */
export interface Row {
  /** What the user types. */
  names: string[]
  value: string
  description: string
  notes: string[]
  /** Choices that have descriptions are listed below the row, in place of a note. */
  choices?: { name: string; description: string }[] | undefined
}

export interface Section {
  title: string
  rows: Row[]
  listsCommands?: boolean
}

/** A program's text, safe to print. Its own colours are kept only with `color`. */
export function prose(text: string, color = false): string {
  const lines = text
    .replaceAll('\t', ' ')
    .split(/\r?\n/)
    .map(line => printableColored(line, color))
  const kept = lines
    .slice(
      Math.max(
        0,
        lines.findIndex(line => line.trim() !== '')
      )
    )
    .join('\n')
    .trimEnd()
  // In text of several lines, such as a banner, the first indent lines up with the others.
  return kept.includes('\n') ? kept : kept.trimStart()
}

/** A name or a label, safe to print on one line. */
export function plain(text: string): string {
  return printableColored(text, false)
}

function choiceNotation(choice: string): string {
  return /^$|,|^\s|\s$/.test(choice) ? JSON.stringify(choice) : choice
}

function choiceRows(choices: string[], descriptions: Values, color = false): NonNullable<Row['choices']> {
  return choices.map(choice => ({
    name: plain(choiceNotation(choice)),
    description: prose(String(getOwn(descriptions, choice) ?? ''), color).replace(/\s*\n\s*/g, ' ')
  }))
}

function entryRow(entry: HelpEntry, messages: Messages, color: boolean): Row {
  const { choiceDescriptions, requiredIf } = entry
  const choices = choiceDescriptions ? undefined : entry.choices?.map(choiceNotation).join(', ')
  const notes = [
    entry.required && entry.spellings.length > 0 && messages.requiredNote,
    requiredIf !== undefined && messages.requiredIfNote({ condition: requiredIf }),
    entry.repeatable && messages.repeatableNote,
    choices !== undefined && messages.choicesNote({ choices }),
    entry.default !== undefined && messages.defaultNote({ value: entry.default }),
    entry.env !== undefined && messages.envNote({ variable: entry.env }),
    entry.deprecated !== undefined && messages.deprecatedNote({ note: entry.deprecated })
  ]
  const isPositional = entry.spellings.length === 0
  return {
    names: (isPositional ? [entry.value] : entry.spellings).map(plain),
    value: isPositional ? '' : plain(entry.value),
    description: prose(entry.description, color),
    notes: notes.filter(note => typeof note === 'string').map(plain),
    choices: choiceDescriptions && choiceRows(entry.choices ?? [], choiceDescriptions, color)
  }
}

/** A document shows inherited options once, under the command that defines them. */
export function sectionsOf(
  model: HelpModel,
  withInherited: boolean,
  messages: Messages,
  color = false
): Section[] {
  const commands = new Map<string, Row[]>([[messages.commandsHeading, []]])
  for (const { name, aliases, description, isDefault, group, deprecated } of model.commands) {
    append(commands, group || messages.commandsHeading, {
      names: [name, ...aliases].map(plain),
      value: '',
      // A list of commands has room for the first paragraph only.
      description: prose(description, color).split('\n\n', 1)[0]!,
      notes: [
        ...(isDefault ? [messages.defaultCommandNote] : []),
        ...(deprecated === undefined ? [] : [plain(messages.deprecatedNote({ note: deprecated }))])
      ]
    })
  }
  const topics = (model.topics ?? []).map(({ name, description = '' }) => ({
    names: [plain(name)],
    value: '',
    description: prose(description, color),
    notes: []
  }))
  const groups = model.groups.filter(group => withInherited || !group.inherited)
  const rowsOf = (entries: HelpEntry[]) => entries.map(entry => entryRow(entry, messages, color))
  return [
    ...Array.from(commands, ([title, rows]) => ({ title: plain(title), rows, listsCommands: true })),
    { title: messages.argumentsHeading, rows: rowsOf(model.arguments) },
    ...groups.map(({ title, options }) => ({ title: plain(title), rows: rowsOf(options) })),
    { title: messages.topicsHeading, rows: topics, listsCommands: true }
  ].filter(section => section.rows.length > 0)
}
