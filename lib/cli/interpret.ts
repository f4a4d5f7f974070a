// Reads a program's command line, and does all that comes before its handler. `run` and `argdef test` share it.

import { issuesOf, warningsOf } from '../engine/issues/issues.js'
import type { ParseState } from '../model/state.js'
import type { Settings } from '../model/types/definition.js'
import { printableColored } from '../text/colored.js'
import { type BuiltInRequest, COMPLETION_REQUEST_PREFIX, findBuiltInRequest } from './commands/built-ins.js'
import type { CompiledCommand } from './commands/compile-command.js'
import { needsSubcommand, parseBuiltIns, parseRoute } from './commands/parse-route.js'
import { type CommandSegment, followRoute, type Route } from './commands/route.js'
import { displayOf } from './process/display.js'
import { BAD_COMMAND_LINE } from './process/exit-codes.js'
import type { Streams } from './process/streams.js'
import { layOutReport } from './reports/layout.js'
import type { Output } from './types.js'

export interface Terminal {
  readonly streams: Streams
  readonly env: Settings['env']
}

export type Interpretation =
  /** The line asked for help or the like, which has been printed. */
  | { readonly kind: 'answered'; readonly code: number }
  | { readonly kind: 'parsed'; readonly route: Route; readonly state: ParseState }

export async function interpret(
  root: CompiledCommand,
  argv: readonly string[],
  terminal: Terminal,
  segments?: CommandSegment[]
): Promise<Interpretation> {
  if (root.spec.completion && argv[0]?.startsWith(COMPLETION_REQUEST_PREFIX)) {
    return { kind: 'answered', code: await complete(root, argv, terminal) }
  }
  const route = await followRoute(root, argv, segments)
  const request = findBuiltInRequest(route)
  if (request) {
    terminal.streams.stdout.write(await answerTo(request, terminal))
    return { kind: 'answered', code: 0 }
  }
  const builtIns = await parseBuiltIns(route)
  const state = builtIns?.problems.length ? builtIns : await parseRoute(route)
  if (state.problems.length > 0 || !needsSubcommand(route.command)) return { kind: 'parsed', route, state }
  const { stderr } = terminal.streams
  stderr.write(await helpFor(route.command, stderr, terminal))
  return { kind: 'answered', code: BAD_COMMAND_LINE }
}

async function complete(
  root: CompiledCommand,
  argv: readonly string[],
  { streams }: Terminal
): Promise<number> {
  const { answerRequest } = await import('./completion/answer.js')
  const answer = await answerRequest(argv, words => followRoute(root, words))
  if (answer === undefined)
    streams.stderr.write(`${root.messages.error}: ${root.messages.unreadableRequest}\n`)
  else streams.stdout.write(answer)
  return answer === undefined ? BAD_COMMAND_LINE : 0
}

async function answerTo(request: BuiltInRequest, terminal: Terminal): Promise<string> {
  const { spec } = request.command
  switch (request.kind) {
    case 'help':
      return helpFor(request.command, terminal.streams.stdout, terminal)
    case 'version':
      return `${printableColored(spec.version!, spec.version!.includes('\x1b') && displayOf(terminal.streams.stdout, terminal.env).color)}\n`
    case 'script': {
      const { completionScript } = await import('./completion/script.js')
      return completionScript(request.shell, spec.name)
    }
  }
}

async function helpFor(command: CompiledCommand, stream: Output, { env }: Terminal): Promise<string> {
  const { helpOf } = await import('./help/help-text.js')
  return helpOf(command, displayOf(stream, env))
}

export function printWarnings({ command }: Route, state: ParseState, { streams }: Terminal): void {
  for (const { message } of warningsOf(state))
    streams.stderr.write(`${command.messages.warning}: ${message}\n`)
}

export function printReport(route: Route, state: ParseState, { streams: { stderr }, env }: Terminal): void {
  const { spec, messages } = route.segments[0]!.command
  stderr.write(
    layOutReport(issuesOf(state), { argv: route.argv, program: spec.name }, displayOf(stderr, env), messages)
  )
}
