// Reads a program's command line, and does all that comes before its handler. `run` and `argdef test` share it.

import type { CommandFacts, ParseState } from '../model/state.js'
import { printableColored } from '../text/colored.js'
import { show } from '../text/printable.js'
import { CANCELLED } from './cancelled.js'
import {
  type BuiltInRequest,
  COMPLETION_REQUEST_PREFIX,
  configRequest,
  findBuiltInRequest
} from './commands/built-ins.js'
import { isExternal, isLazy } from './commands/declared.js'
import { needsSubcommand, parseBuiltIns, parseRoute } from './commands/parse-route.js'
import { type CommandSegment, followRoute, type Route } from './commands/route.js'
import type { CompiledCommand } from './commands/tree.js'
import { compileDefaults, nearestSetting } from './commands/tree.js'
import type { Host } from './host.js'
import { displayOf } from './process/display.js'
import { BAD_COMMAND_LINE } from './process/exit-codes.js'
import { toJson } from './process/outcomes.js'
import { warningsText } from './reports/run-reports.js'
import type { Output } from './types.js'

export type Interpretation =
  /** The line asked for help or the like, which has been printed. */
  | { readonly kind: 'answered'; readonly code: number }
  | { readonly kind: 'parsed'; readonly route: Route; readonly state: ParseState }

export async function interpret(
  root: CompiledCommand,
  argv: readonly string[],
  host: Host,
  segments?: CommandSegment[]
): Promise<Interpretation> {
  if (root.spec.completion && argv[0]?.startsWith(COMPLETION_REQUEST_PREFIX)) {
    return { kind: 'answered', code: await complete(root, argv, host) }
  }
  const { watch } = host
  const search = searcher(host, message =>
    host.streams.stderr.write(`${root.messages.warning}: ${message}\n`)
  )
  const route = await followRoute(root, argv, segments, {
    search,
    enter(parent, entry, isDefault) {
      const entered = parent.enter(entry, isDefault)
      return isLazy(entry) ? watch('load', show(entry.name), entered) : entered
    }
  })
  const request = findBuiltInRequest(route)
  // Another program knows its help best, so it is run to give it.
  if (request && !(request.kind === 'help' && isExternal(request.command))) {
    if (request.kind === 'help') await search(route, request.command)
    host.streams.stdout.write(await watch('load', root.messages.aLazyCommand, answerTo(request, host)))
    return { kind: 'answered', code: 0 }
  }
  const configForm = configRequest(route)
  if (configForm) return showConfig(route, configForm, host)
  const builtIns = route.unknownCommand ? undefined : await parseBuiltIns(route)
  if (builtIns?.problems.length) return { kind: 'parsed', route, state: builtIns }
  const prompt: CommandFacts['prompt'] = async (state, only) => {
    if (!host.answers()) return
    const prompts = await import('./prompts/index.js')
    const answers = await prompts.answersFor(route, state, host)
    if (answers) await prompts.prompt(state, only, route, answers, host)
  }
  const state = await parseRoute(route, { prompt, watch }).catch(error => {
    if (error !== CANCELLED) throw error
  })
  if (!state) return { kind: 'answered', code: await host.endBy('SIGINT') }
  if (state.problems.length > 0 || !needsSubcommand(route.command)) return { kind: 'parsed', route, state }
  await search(route)
  const { stderr } = host.streams
  stderr.write(await helpFor(route.command, stderr, host))
  return { kind: 'answered', code: BAD_COMMAND_LINE }
}

/** Its function calls the `findCommands` of a command on a route, unless that has been done. */
function searcher(host: Host, warn: (message: string) => void) {
  return async (route: Route, command = route.command): Promise<void> => {
    if (!command.spec.findCommands || command.found) return
    await (await import('./commands/found-commands.js')).searchCommands(route, command, host, warn)
  }
}

/** A refused value is reported after the table, which helps to find it. A config that was not read would make the table wrong. */
async function showConfig(route: Route, form: 'table' | 'json', host: Host): Promise<Interpretation> {
  const { configJson, configText, secretsOfAllCommands } = await import('./settings/show-config.js')
  const { watch } = host
  const secrets = await watch('load', route.command.messages.aLazyCommand, secretsOfAllCommands(route))
  const state = await parseRoute(route, {
    isRunnable: true,
    stopsAfterSources: true,
    findSecrets: () => secrets,
    watch
  })
  const { stdout } = host.streams
  if (!state.problems.some(({ kind }) => kind === 'configFailed'))
    stdout.write(
      form === 'json'
        ? configJson(state)
        : configText(state, route.command.messages, displayOf(stdout, host.env).color)
    )
  if (state.problems.length > 0) return { kind: 'parsed', route, state }
  await printWarnings(route, state, host)
  return { kind: 'answered', code: 0 }
}

async function complete(root: CompiledCommand, argv: readonly string[], host: Host): Promise<number> {
  const { streams } = host
  const { answerRequest } = await import('./completion/answer.js')
  // A warning would land in the middle of the user's line.
  const search = searcher(host, () => {})
  const answer = await answerRequest(argv, words => followRoute(root, words, [], { search }), search)
  if (answer === undefined)
    streams.stderr.write(`${root.messages.error}: ${root.messages.unreadableRequest}\n`)
  else streams.stdout.write(answer)
  return answer === undefined ? BAD_COMMAND_LINE : 0
}

async function answerTo(request: BuiltInRequest, host: Host): Promise<string> {
  const { spec } = request.command
  switch (request.kind) {
    case 'help':
      return helpFor(request.command, host.streams.stdout, host)
    case 'topic': {
      const { topicText } = await import('./help/help-text.js')
      return topicText(request.topic, displayOf(host.streams.stdout, host.env))
    }
    case 'manifest':
      return toJson(await (await import('./contract/manifest.js')).manifestOf(request.command, true))
    case 'version': {
      const version = nearestSetting(request.command, 'version')!
      return `${printableColored(version, displayOf(host.streams.stdout, host.env).color)}\n`
    }
    case 'script': {
      const { completionScript } = await import('./completion/script.js')
      return completionScript(request.shell, spec.name)
    }
  }
}

async function helpFor(command: CompiledCommand, stream: Output, { env }: Host): Promise<string> {
  const { helpOf } = await import('./help/help-text.js')
  return helpOf(command, displayOf(stream, env), await compileDefaults(command))
}

export async function printWarnings(route: Route, state: ParseState, host: Host): Promise<void> {
  const isOutdated = ({ command: { spec } }: CommandSegment) =>
    (spec.deprecated ?? spec.renamedFrom) !== undefined
  if (!state.warnings && !route.segments.some(isOutdated)) return
  const { warningsOf } = await import('../engine/issues/issues.js')
  const text = warningsText(route, warningsOf(state), () => displayOf(host.streams.stderr, host.env))
  if (text) host.streams.stderr.write(text)
}
