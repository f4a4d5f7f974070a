// The subcommands and options that start with what was typed.

import { withHyphens } from '../../engine/definitions/labels.js'
import { accumulates } from '../../engine/definitions/shape.js'
import { namedOptions, negatableSpellings, usableSpellings } from '../../engine/definitions/spellings.js'
import { foldCase } from '../../engine/definitions/table.js'
import { placeWords } from '../../engine/tokenizer/place-words.js'
import { BUILT_IN, type Option, type Table } from '../../model/table.js'
import type { Messages } from '../../text/messages.js'
import { descriptionOf } from '../commands/option-notes.js'
import type { Route } from '../commands/route.js'
import { findSubcommand, topicsOf } from '../commands/tree.js'
import type { Command } from '../types.js'
import { acceptsCommand, type Cursor } from './cursor.js'
import type { Candidate } from './protocol.js'

function startsWith(table: Table, text: string, typed: string): boolean {
  return foldCase(table, text).startsWith(foldCase(table, typed))
}

export function commandCandidates(cursor: Cursor, typed: string, withHelp: boolean): Candidate[] {
  return cursor.segments.flatMap(segment => {
    const { command, table } = segment
    if (!acceptsCommand(cursor, segment, 'help')) return []
    const help: Command = { name: 'help', description: command.messages.helpCommandDescription }
    const builtIns: readonly Command[] = withHelp
      ? findSubcommand(command, 'help')
        ? []
        : [help]
      : topicsOf(command)
    return [...(command.spec.commands ?? []), ...builtIns].flatMap(
      ({ name, aliases = [], description, hidden, deprecated }) => {
        // Each command is listed once: by an alias only where its name does not match.
        const text = [name, ...aliases].find(each => startsWith(table, each, typed))
        const summary = description?.split(/\n\s*\n/, 1)[0]
        return hidden || text === undefined
          ? []
          : [{ text, description: marked(summary, deprecated, command.messages) }]
      }
    )
  })
}

export function optionCandidates(cursor: Cursor, route: Route, typed: string): Candidate[] {
  const used = new Set(
    route.segments.flatMap(({ tokens }) => tokens).map(({ option }) => option && identity(option))
  )
  const excluded = excludedIds(route)
  return cursor.segments.flatMap(({ table, command }) =>
    [...namedOptions(table)]
      .filter(option => !excluded.has(option.id))
      .filter(option => !option.fields.hidden && (accumulates(option) || !used.has(identity(option))))
      .flatMap(option => formsOf(option, table, command.messages))
      .filter(({ text }) => startsWith(table, text, typed))
  )
}

/** The options that conflict with one on the line. */
function excludedIds({ segments, command: { table } }: Route): Set<number> {
  const { conflicts, groups } = table.links
  const tokens = segments.flatMap(segment => placeWords(segment).tokens)
  const given = new Set(
    tokens.flatMap(({ kind, option }) => (kind === 'option' || kind === 'positional' ? option! : []))
  )
  const rivals = [...given].flatMap(({ id, fields: { oneOf } }) => [
    ...(conflicts.get(id) ?? []),
    ...(groups.get(oneOf!) ?? []).filter(member => member.id !== id)
  ])
  return new Set(rivals.map(({ id }) => id))
}

/** A subcommand holds copies of its parent's options, under the same ids. */
function identity({ id, name }: Option): number | string {
  return id === BUILT_IN ? name : id
}

/** The mark comes first, since a shell cuts a long description short. */
function marked(
  description: string | undefined,
  note: string | undefined,
  messages: Messages
): string | undefined {
  return note === undefined ? description : `[${messages.deprecatedNote({ note })}] ${description ?? ''}`
}

function formsOf(option: Option, table: Table, messages: Messages): Candidate[] {
  const { deprecated } = option.fields
  const description = marked(descriptionOf(option), deprecated, messages)
  const isPartial = option.fields.attachedOnly
  const suffix = isPartial && option.bareValue === undefined ? '=' : ''
  const spellings = usableSpellings(option, table)
  return [
    ...spellings.map(each => ({ text: withHyphens(each, table) + suffix, description, isPartial })),
    ...negatableSpellings(option, table, spellings).map(each => ({
      text: withHyphens(`no-${each}`, table),
      description: marked(
        messages.negationDescription({ option: withHyphens(each, table) }),
        deprecated,
        messages
      )
    }))
  ]
}
