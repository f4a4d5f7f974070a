import { compile } from '../../engine/definitions/compile.js'
import { isFlagSetter } from '../../engine/definitions/setter.js'
import { parseCommandLine } from '../../engine/pipeline.js'
import { scan } from '../../engine/tokenizer/scan.js'
import type { WordProblem } from '../../model/problem.js'
import type { CommandFacts, ParseState, SecretsElsewhere } from '../../model/state.js'
import { BUILT_IN } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import type { Definition } from '../../model/types/definition.js'
import type { Subcommand } from './declared.js'
import { declaredCommands, declaredOptions, isLazy } from './declared.js'
import { type CommandSegment, lastNamedCommand, type Route } from './route.js'
import { sectionsFor } from './sections.js'
import type { CompiledCommand } from './tree.js'
import { findSubcommand } from './tree.js'

/** Runs the pipeline on the segments of a route. */
export function parseRoute(route: Route, facts: Partial<CommandFacts>): Promise<ParseState> {
  const end = route.unknownCommand?.token.index ?? Infinity
  const segments = route.segments.map(({ table, tokens }) => ({
    table,
    tokens: tokens.flatMap(token => {
      if (token.option?.id === BUILT_IN) return []
      if (token.index < end) return token
      // What follows an unknown command was meant for that command, so it is not checked.
      // The parents' options there still count, so that `onError` can see a `--json`.
      return token.option && token.kind !== 'positional' ? { ...token, muted: true } : []
    })
  }))
  return parseCommandLine(route.argv, segments, { ...factsOf(route, end), ...facts })
}

/** Reads the options of the commands that were reached before one failed to load, so that `onError` can see a `--json`. */
export function parseBrokenRoute(argv: readonly string[], segments: CommandSegment[]): Promise<ParseState> {
  const { command, table, scanner } = segments.at(-1)!
  const isOwn = ({ option, kind }: ScannedToken) => option && option.id !== BUILT_IN && kind !== 'positional'
  const known = [...segments, scan(argv, table, scanner.limit + 1)].map(each => ({
    table: each.table,
    tokens: each.tokens.filter(isOwn)
  }))
  const route = { argv, segments, command, hasHelpCommand: false, unknownCommand: undefined }
  return parseCommandLine(argv, known, { ...factsOf(route, scanner.limit), isRunnable: false })
}

/** A built-in option has no slot, so one that was given a value, or lacks one, is parsed on its own. */
export function parseBuiltIns(route: Route): Promise<ParseState> | undefined {
  for (const { tokens, table } of route.segments) {
    const option = tokens.find(isBuiltInWithValue)?.option
    if (!option) continue
    const { singleDashLong, messages } = table.settings
    const own = compile([option.fields], { singleDashLong, messages })
    const uses = tokens
      .filter(token => token.option === option)
      .map(token => ({ ...token, table: own, option: own.options[0] }))
    const facts = {
      ...factsOf(route, -1),
      unknownCommand: undefined,
      isRunnable: false,
      secretsElsewhere: () => secretsOfTree(route, [])
    }
    return parseCommandLine(route.argv, [{ table: own, tokens: uses }], facts)
  }
  return undefined
}

function isBuiltInWithValue({ option, kind }: ScannedToken): boolean {
  return option?.id === BUILT_IN && (option.takesValue || kind === 'attached')
}

export function needsSubcommand({ subcommands, spec }: CompiledCommand): boolean {
  return subcommands.size > 0 && !spec.run
}

function factsOf(route: Route, unreadAfter: number): CommandFacts {
  const { command, segments, unknownCommand } = route
  return {
    path: command.path,
    unknownCommand: unknownCommand && unknownCommandProblem(unknownCommand.parent, unknownCommand.token),
    isRunnable: !unknownCommand && !needsSubcommand(command),
    unreadAfter,
    prompt: async () => {},
    stopsAfterSources: false,
    configSections: sectionsFor(command),
    findUnknownKeys: async () => [],
    hasSubcommand: word => !!findSubcommand(lastNamedCommand(route), word),
    isCommandName: index =>
      segments.some(({ scanner }, at) => scanner.limit === index && segments[at + 1]?.isDefault === false),
    secretsElsewhere: () =>
      secretsOfTree(
        route,
        segments.map(segment => segment.command.spec)
      )
  }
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

/** `parsed` holds the commands whose secrets the parse knows itself. */
function secretsOfTree(route: Route, parsed: Subcommand[]): SecretsElsewhere {
  const definitionsOf = (entries: Subcommand[]) => entries.flatMap(declaredOptions)
  const isSecret = (definition: Definition) => definition.secret && !isFlagSetter(definition.type)
  const spell = ({ name, alias, aliases }: Definition) => [name, alias ?? name, ...(aliases ?? [])]
  const onPath = route.segments.map(({ command }) => command.spec)
  const everywhere = [...new Set(onPath.flatMap(declaredCommands))].filter(entry => !parsed.includes(entry))
  const all = definitionsOf(everywhere)
  const others = new Set(all.filter(each => !isSecret(each)).flatMap(spell))
  const below = declaredCommands(lastNamedCommand(route).spec).filter(entry => !parsed.includes(entry))
  const hasLazy = below.some(isLazy)
  return {
    spellings: all.filter(isSecret).flatMap(spell),
    isOtherOption: spelling => others.has(spelling),
    mayBeAnyOption: hasLazy,
    hasLazyCommand: everywhere.some(isLazy),
    mayBeAnyWord:
      hasLazy ||
      definitionsOf(below).some(
        each => isSecret(each) && (each.positional || each.rest || each.defaultOption)
      )
  }
}
