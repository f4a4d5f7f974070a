// Calls `findCommands`, and adds what it gives to the command's subcommands.

import { foldCase } from '../../engine/definitions/table.js'
import { toIssues } from '../../engine/issues/issues.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import { invalidCommand } from '../../model/errors.js'
import type { ParseState } from '../../model/state.js'
import { printableColored } from '../../text/colored.js'
import { isObject, isPlainObject } from '../../text/data.js'
import { LEFT_OUT } from '../../text/mask.js'
import { defaultMessages } from '../../text/messages.js'
import { printable, show, withoutColor } from '../../text/printable.js'
import { wordError } from '../../text/worded-error.js'
import type { Host } from '../host.js'
import type { Command, CommandAlias, FoundCommand } from '../types.js'
import { checkCommand } from './check-command.js'
import type { Subcommand } from './declared.js'
import { isAlias, namesOf } from './declared.js'
import type { FoundAlias } from './found-aliases.js'
import { parseSoFar } from './parse-so-far.js'
import type { Route } from './route.js'
import { checkHyphenAliases } from './subcommand-names.js'
import type { CompiledCommand } from './tree.js'
import { findSubcommand, invocationOf } from './tree.js'

/** Whatever goes wrong is only told to `warn`, so that the declared commands still work. */
export async function searchCommands(
  route: Route,
  command: CompiledCommand,
  host: Host,
  warn: (message: string) => void
): Promise<void> {
  const { spec, table, messages } = command
  command.found = new Set()
  const state = await parseSoFar(route, command, { watch: host.watch })
  const secrets = findSecrets(state)
  const fail = (error: unknown) => {
    const reason = printableColored(secrets.mask(withoutColor(wordError(error, messages))), false)
    warn(messages.cannotFindCommands({ command: show(invocationOf(command)), reason }))
  }
  // What it would have found may be in a config that cannot be read.
  const unread = state.problems.filter(({ kind }) => kind === 'configFailed')
  for (const { message } of toIssues(state, unread)) fail(message)
  let found: readonly FoundCommand[] = []
  try {
    const answer = spec.findCommands!(state.values, { env: table.settings.env ?? process.env })
    const given = await host.watch('findCommands', show(spec.name), Promise.resolve(answer))
    if (!Array.isArray(given)) throw new TypeError(`findCommands must give an array, not ${show(given)}`)
    found = given
  } catch (error) {
    fail(error)
  }
  const ofProject = namesFromProject(state)
  const fileOptions = [...(state.config?.fileOptions.keys() ?? [])]
  const added: (Subcommand | undefined)[] = []
  const unusedAliases: Subcommand[] = []
  // An alias takes its name last, so that it never hides a plugin.
  for (const [at, each] of [...found.entries()].sort(
    ([, a], [, b]) => Number(isListedAsAlias(a)) - Number(isListedAsAlias(b))
  )) {
    try {
      const entry = asEntry(each, command)
      added[at] = addFound(
        command,
        isAlias(entry) && ofProject.has(entry.name) ? ({ ...entry, fileOptions } as FoundAlias) : entry
      )
      if (!added[at] && isAlias(entry)) unusedAliases.push({ ...entry, description: messages.aliasHidden })
    } catch (error) {
      fail(error)
    }
  }
  command.found = new Set(added.filter(entry => entry !== undefined))
  command.unusedAliases = unusedAliases
  command.spec = { ...spec, commands: [...(spec.commands ?? []), ...command.found] }
}

/** That includes one whose text cannot be read. */
function isListedAsAlias(found: FoundCommand): boolean {
  return isObject(found) && ('expandsTo' in found || found.group === defaultMessages.aliasesHeading)
}

/** The keys of the objects in a project's file, where a program keeps its aliases. */
function namesFromProject({ config }: ParseState): Set<string> {
  const places = [...(config?.candidates.values() ?? [])]
    .flat()
    .filter(({ origin }) => origin.layer.kind === 'project')
  return new Set(places.flatMap(({ value }) => (isPlainObject(value) ? Object.keys(value) : [])))
}

function asEntry(found: FoundCommand, parent: CompiledCommand): Subcommand {
  const { messages } = parent
  const { expandsTo, ...listing } = Object(found) as CommandAlias
  checkCommand(isObject(found) && expandsTo !== undefined ? listing : found)
  // `argdef/commands` cannot know the program's own messages.
  const heading = (['aliasesHeading', 'pluginsHeading'] as const).find(
    key => defaultMessages[key] === found.group
  )
  const entry = { ...found, group: heading ? messages[heading] : found.group }
  if (expandsTo === undefined) return entry
  if (!Array.isArray(expandsTo) || expandsTo.some(word => typeof word !== 'string'))
    throw invalidCommand(found.name, 'INVALID_PROPERTY', 'expandsTo must be an array of strings')
  const words = withoutValues(expandsTo, parent.spec)
  return {
    ...entry,
    description: found.description ?? messages.aliasDescription({ words: printable(words.join(' ')) })
  }
}

/** The names of the commands and of the options. No command is loaded to tell them, so the first word counts as one. */
function withoutValues(words: readonly string[], parent: Command): string[] {
  let { commands } = parent
  const shown = words.map((word, at) => {
    const entry = commands?.find(each => namesOf(each).includes(word))
    if (entry) commands = (entry as Command).commands
    const name =
      /^(--[^\s=:]*[=:]?|-\D)/su.exec(word)?.[0] ?? (entry || at === 0 ? word.split(/\s/, 1)[0]! : '')
    return name === word && word !== '' ? word : name + LEFT_OUT
  })
  return shown.filter((word, at) => word !== LEFT_OUT || shown[at - 1] !== LEFT_OUT)
}

/** A word that is taken stays so. An entry whose name is taken is left out. */
function addFound(command: CompiledCommand, found: Subcommand): Subcommand | undefined {
  const { table, subcommands } = command
  const isFree = (word: string) => foldCase(table, word) !== 'help' && !findSubcommand(command, word)
  if (!isFree(found.name)) return undefined
  checkHyphenAliases(found, table)
  const entry = { ...found, aliases: found.aliases?.filter(isFree) }
  for (const word of namesOf(entry).filter(isFree)) subcommands.set(foldCase(table, word), entry)
  return entry
}
