// The words that a command's subcommands answer to.

import { foldCase } from '../../engine/definitions/table.js'
import { invalidCommand } from '../../model/errors.js'
import type { Table } from '../../model/table.js'
import { show } from '../../text/printable.js'
import type { Command } from '../types.js'
import { checkCommand } from './check-command.js'
import type { Subcommand } from './declared.js'
import { namesOf } from './declared.js'

export function subcommandsByWord(
  { name, commands = [], defaultCommand, topics = [] }: Command,
  table: Table
): Map<string, Subcommand> {
  const subcommands = new Map<string, Subcommand>()
  for (const entry of commands) {
    checkCommand(entry)
    checkHyphenAliases(entry, table)
    for (const word of namesOf(entry)) {
      if ((subcommands.get(foldCase(table, word)) ?? entry) !== entry) {
        throw invalidCommand(name, 'DUPLICATE_NAME', `two of its subcommands answer to ${show(word)}`)
      }
      subcommands.set(foldCase(table, word), entry)
    }
  }
  const topicWords = new Set<string>()
  for (const topic of topics) {
    const word = foldCase(table, topic.name)
    if (subcommands.has(word) || topicWords.has(word))
      throw invalidCommand(
        name,
        'DUPLICATE_NAME',
        `its topic ${show(topic.name)} has the name of a subcommand or another topic`
      )
    topicWords.add(word)
  }
  if (defaultCommand !== undefined && !subcommands.has(foldCase(table, defaultCommand))) {
    throw invalidCommand(
      name,
      'UNKNOWN_REFERENCE',
      `its defaultCommand ${show(defaultCommand)} is not one of its commands`
    )
  }
  return subcommands
}

export function checkHyphenAliases(entry: Subcommand, table: Table): void {
  for (const word of namesOf(entry)) if (word.startsWith('-')) checkHyphenAlias(entry.name, word, table)
}

function checkHyphenAlias(name: string, word: string, table: Table): void {
  if (word === name || !/^--?[^-\s]/.test(word))
    throw invalidCommand(name, 'INVALID_PROPERTY', `${show(word)} would be read as an option`)
  const spelling = foldCase(table, word.replace(/^--?/, ''))
  const isLong = word.startsWith('--') || table.settings.singleDashLong
  const option =
    (word.startsWith('--') ? undefined : table.short.get(spelling)) ??
    (isLong ? table.long.get(spelling) : undefined)
  if (option)
    throw invalidCommand(
      name,
      'DUPLICATE_ALIAS',
      `its alias ${show(word)} is also a spelling of the option ${show(option.name)}`
    )
}
