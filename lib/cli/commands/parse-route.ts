import { parseSegments } from '../../engine/pipeline.js'
import type { WordProblem } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import { BUILT_IN } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { camelCase } from '../../text/camel-case.js'
import {
  type CompiledCommand,
  commandsOnPath,
  isLazy,
  type Subcommand,
  walkCommands
} from './compile-command.js'
import type { Route } from './route.js'

/** Runs the pipeline on the segments of a route. */
export function parseRoute(route: Route): Promise<ParseState> {
  const { argv, command, unknownCommand } = route
  // What follows an unknown command was meant for that command, so it is not checked.
  const end = unknownCommand?.token.index ?? argv.length
  const segments = route.segments.map(({ table, tokens }) => ({
    table,
    tokens: tokens.filter(({ index, option }) => index < end && option?.id !== BUILT_IN)
  }))
  return parseSegments({
    argv,
    segments,
    listsUses: true,
    command: {
      path: command.path,
      unknownCommand: unknownCommand && unknownCommandProblem(unknownCommand.parent, unknownCommand.token),
      isRunnable: !unknownCommand && !needsSubcommand(command),
      findUnknownKeys: keys => findUnknownKeys(command, keys)
    }
  })
}

export function needsSubcommand({ subcommands, spec }: CompiledCommand): boolean {
  return subcommands.size > 0 && !spec.run
}

function unknownCommandProblem({ spec }: CompiledCommand, token: ScannedToken): WordProblem {
  const visible = spec.commands!.filter(entry => !entry.hidden)
  return {
    kind: 'unknownCommand',
    token,
    names: visible.map(entry => entry.name),
    aliases: visible.flatMap(entry => entry.aliases ?? [])
  }
}

/** Lazy commands are loaded last, and only while a key is unaccounted for. */
async function findUnknownKeys(command: CompiledCommand, keys: readonly string[]): Promise<Set<string>> {
  const unknown = new Set(keys)
  const owner = commandsOnPath(command).findLast(({ spec }) => spec.config !== undefined)!
  for (const wanted of [(entry: Subcommand) => !isLazy(entry), () => unknown.size > 0]) {
    for await (const { table } of walkCommands(owner, wanted)) {
      for (const { name } of table.options) {
        unknown.delete(name)
        unknown.delete(camelCase(name))
      }
    }
  }
  return unknown
}
