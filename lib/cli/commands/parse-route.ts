import { compile } from '../../engine/definitions/compile.js'
import { parseCommandLine } from '../../engine/pipeline.js'
import { scan } from '../../engine/tokenizer/scan.js'
import type { WordProblem } from '../../model/problem.js'
import type { CommandFacts, ParseState } from '../../model/state.js'
import { BUILT_IN } from '../../model/table.js'
import type { OwnedToken, ScannedToken } from '../../model/token.js'
import type { Command } from '../types.js'
import { isExternal } from './declared.js'
import { declaredSecrets } from './declared-secrets.js'
import type { OtherCommands } from './keys/other-commands.js'
import { type CommandSegment, lastNamedCommand, type Route } from './route.js'
import type { CompiledCommand } from './tree.js'
import { hasSubcommands, topicsOf } from './tree.js'

/** Runs the pipeline on the segments of a route. */
export async function parseRoute(route: Route, facts: Partial<CommandFacts>): Promise<ParseState> {
  const { argv, command, unknownCommand } = route
  const end =
    unknownCommand?.token.index ?? (isExternal(command) ? route.segments.at(-1)!.scanner.limit - 1 : Infinity)
  // What follows an unknown command was meant for that command, so it is not checked.
  // The parents' options there still count, so that `onError` can see a `--json`.
  const segments = route.segments.map(({ table, tokens }) => ({
    table,
    tokens: tokens
      .filter(token => !route.overridden?.has(token))
      .filter(token => (token.index < end ? token.option?.id !== BUILT_IN : isOfNamedOption(token)))
      .map(token => (token.index < end ? token : { ...token, muted: true }))
  }))
  const all = { ...factsOf(route, end, facts.watch), ...facts }
  if (command.table.settings.config == null || !all.isRunnable) return parseCommandLine(argv, segments, all)
  const { configStage, treeOfRoute } = await import('./keys/config-stage.js')
  return parseCommandLine(argv, segments, { ...all, keyTree: treeOfRoute(command) }, configStage)
}

function otherCommands(command: CompiledCommand, watch: CommandFacts['watch']): OtherCommands {
  let others: Promise<OtherCommands> | undefined
  function ask<Answer>(question: (others: OtherCommands) => Promise<Answer>): Promise<Answer> {
    others ??= import('./keys/other-commands.js').then(({ otherCommandsOf }) => otherCommandsOf(command))
    return Promise.resolve(watch('load', command.messages.aLazyCommand, others.then(question)))
  }
  return {
    findUnknownKeys: layers => ask(({ findUnknownKeys }) => findUnknownKeys(layers)),
    findAmbiguities: (state, claims) => ask(({ findAmbiguities }) => findAmbiguities(state, claims))
  }
}

export function isOfNamedOption({ option, kind }: ScannedToken): boolean {
  return !!option && option.id !== BUILT_IN && kind !== 'positional'
}

/** Reads the options of the commands that were reached before one failed to load, so that `onError` can see a `--json`. */
export function parseBrokenRoute(segments: CommandSegment[]): Promise<ParseState> {
  const { command, table, scanner } = segments.at(-1)!
  const { argv } = scanner
  const known = [...segments, scan(argv, table, scanner.limit + 1)].map(each => ({
    table: each.table,
    tokens: each.tokens.filter(isOfNamedOption)
  }))
  const route = {
    argv,
    segments,
    command,
    hasHelpCommand: false,
    aliases: [],
    unknownCommand: undefined,
    texts: new Map()
  }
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
      .filter((token): token is OwnedToken => token.option === option)
      .map(token => ({ ...token, table: own, option: own.options[0]! }))
    const facts = { ...factsOf(route, Infinity), isRunnable: false }
    return parseCommandLine(route.argv, [{ table: own, tokens: uses }], facts)
  }
  return undefined
}

function isBuiltInWithValue({ option, kind }: ScannedToken): boolean {
  return option?.id === BUILT_IN && (option.takesValue || kind === 'attached')
}

export function needsSubcommand(command: CompiledCommand): boolean {
  return hasSubcommands(command) && !command.spec.run
}

function factsOf(
  route: Route,
  unreadAfter: number,
  watch: CommandFacts['watch'] = (_callback, _owner, promise) => promise
): CommandFacts {
  const { command, segments, unknownCommand } = route
  return {
    path: command.path,
    name: command.spec.name,
    unknownCommand:
      unknownCommand &&
      unknownCommandProblem(unknownCommand.parent, unknownCommand.token, route.hasHelpCommand),
    isRunnable: !unknownCommand && !needsSubcommand(command),
    unreadAfter,
    wholeLine: segments,
    prompt: async () => {},
    stopsAfterSources: false,
    keyTree: undefined,
    texts: route.texts,
    ...otherCommands(command, watch),
    watch,
    subcommands: lastNamedCommand(route).subcommands,
    isDefault: segments.at(-1)!.isDefault,
    findSecrets: () => declaredSecrets(segments.map(segment => segment.command))
  }
}

function unknownCommandProblem(
  parent: CompiledCommand,
  token: ScannedToken,
  isAfterHelp: boolean
): WordProblem {
  const commands = [...(parent.spec.commands ?? []), ...(isAfterHelp ? topicsOf(parent) : [])]
  return {
    kind: 'unknownCommand',
    token,
    path: parent.path,
    commands: commands.filter(entry => !(entry as Command).hidden)
  }
}
