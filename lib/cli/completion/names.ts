// The subcommands and options that start with what was typed.
import { fold } from '../../definitions/compile.js'
import { liveSpellings, negatableSpellings, speltOptions } from '../../definitions/spellings.js'
import { dashed } from '../../issues/labels.js'
import type { Option, Table } from '../../records.js'
import { BUILT_IN, findSubcommand } from '../level.js'
import type { Route } from '../route.js'
import type { Command } from '../types.js'
import { acceptsCommand, type Cursor } from './cursor.js'
import type { Candidate } from './protocol.js'

const HELP_COMMAND: Command = { name: 'help', description: 'Show the help of a command.' }

function startsWith(table: Table, text: string, typed: string): boolean {
  return fold(table, text).startsWith(fold(table, typed))
}

export function commandCandidates(cursor: Cursor, typed: string, withHelp: boolean): Candidate[] {
  return cursor.legs.flatMap(leg => {
    const { level } = leg
    if (!acceptsCommand(cursor, leg, HELP_COMMAND.name)) return []
    const builtIns = withHelp && !findSubcommand(level, HELP_COMMAND.name) ? [HELP_COMMAND] : []
    return [...level.command.commands!, ...builtIns].flatMap(
      ({ name, aliases = [], description, hidden }) => {
        // Each command is listed once: by an alias only where its name does not match.
        const text = [name, ...aliases].find(each => startsWith(level.table, each, typed))
        return hidden || text === undefined
          ? []
          : [{ text, description: description?.split(/\n\s*\n/, 1)[0] }]
      }
    )
  })
}

export function optionCandidates(cursor: Cursor, route: Route, typed: string): Candidate[] {
  const used = new Set(route.legs.flatMap(leg => leg.tokens).map(({ option }) => option && identity(option)))
  return cursor.legs.flatMap(({ level: { table } }) =>
    [...speltOptions(table)]
      .filter(option => !option.rules.hidden && (isRepeatable(option) || !used.has(identity(option))))
      .flatMap(option => formsOf(option, table))
      .filter(({ text }) => startsWith(table, text, typed))
  )
}

/** A subcommand holds copies of its parent's options, under the same ids. */
function identity({ id, name }: Option): number | string {
  return id === BUILT_IN ? name : id
}

function isRepeatable({ list, rules }: Option): boolean {
  return list || !!rules.keyed || !!rules.count
}

function formsOf(option: Option, table: Table): Candidate[] {
  const { rules, definition } = option
  const { description } = definition
  const isPartial = rules.attachedOnly
  const suffix = isPartial && rules.bareValue === undefined ? '=' : ''
  const spellings = liveSpellings(option, table)
  const negations = negatableSpellings(option, table, spellings).map(each => `no-${each}`)
  return [
    ...spellings.map(each => ({
      text: dashed(each, table) + suffix,
      description,
      isPartial
    })),
    ...negations.map(each => ({ text: dashed(each, table), description }))
  ]
}
