// A program from its command line to its exit code. `run`, `parseOrExit` and `invoke` share it.

import { findSecrets } from '../engine/issues/secrets.js'
import { buildValues } from '../engine/output/values.js'
import { DefinitionError, ParseError } from '../model/errors.js'
import type { ParseState } from '../model/state.js'
import { confineColor, printableColored } from '../text/colored.js'
import { show, withoutColor } from '../text/printable.js'
import { parseBrokenRoute } from './commands/parse-route.js'
import type { CommandSegment, Route } from './commands/route.js'
import type { CompiledCommand } from './commands/tree.js'
import { nearestSetting, ownCommandOf } from './commands/tree.js'
import { runHandler } from './handler.js'
import type { Host } from './host.js'
import { type Interpretation, interpret, printWarnings } from './interpret.js'
import { displayOf } from './process/display.js'
import { BAD_COMMAND_LINE, exitCodeOf, exitCodeOr } from './process/exit-codes.js'
import { errorText } from './process/outcomes.js'
import { reportText } from './reports/run-reports.js'
import type { ErrorContext } from './types.js'

export type Execution = { readonly code: number } | { readonly route: Route; readonly state: ParseState }

/** Does all that comes before the handler. It gives the exit code if the run ends there. */
export async function prepare(
  root: CompiledCommand,
  argv: readonly string[],
  host: Host
): Promise<Execution> {
  const segments: CommandSegment[] = []
  let line: Interpretation
  try {
    line = await interpret(root, argv, host, segments)
    if (line.kind === 'answered') return line
    if (line.state.problems.length === 0) await printWarnings(line.route, line.state, host)
  } catch (error) {
    if (error instanceof DefinitionError) throw error
    const command = segments.at(-1)?.command ?? root
    const needsValues = segments.length > 0 && nearestSetting(command, 'onError')
    const state = needsValues ? await parseBrokenRoute(segments) : undefined
    return { code: await reportError(command, error, host, state) }
  }
  const { route, state } = line
  if (state.problems.length === 0) return line
  const command = route.unknownCommand?.parent ?? route.command
  try {
    const { issuesOf } = await import('../engine/issues/issues.js')
    const issues = issuesOf(state)
    const { stderr } = host.streams
    const print = () => stderr.write(reportText(route, issues, displayOf(stderr, host.env)))
    if (nearestSetting(command, 'onError'))
      return {
        code: await callOnError(command, new ParseError(issues), BAD_COMMAND_LINE, host, state, print)
      }
    print()
    return { code: BAD_COMMAND_LINE }
  } catch (error) {
    return { code: await reportError(command, error, host, state) }
  }
}

export async function execute(root: CompiledCommand, argv: readonly string[], host: Host): Promise<number> {
  const prepared = await prepare(root, argv, host)
  if ('code' in prepared) return prepared.code
  const { route, state } = prepared
  const { errors, code, signal } = await runHandler(route, state, host)
  const codes: number[] = []
  for (const error of errors) codes.push(await reportError(route.command, error, host, state))
  if (signal) return host.endBy(signal)
  return errors.length > 0 ? (codes.find(each => each !== 0) ?? 0) : code
}

/** With the `state` of the parse, its secrets are masked. */
async function reportError(
  command: CompiledCommand,
  error: unknown,
  host: Host,
  state?: ParseState
): Promise<number> {
  if (host.streams.isClosedBy(error)) return 0
  if (nearestSetting(command, 'onError')) return callOnError(command, error, exitCodeOf(error), host, state)
  printError(command, error, host, state)
  return exitCodeOf(error)
}

function printError(
  { messages }: CompiledCommand,
  error: unknown,
  { streams, env }: Host,
  state?: ParseState
): void {
  const { color } = displayOf(streams.stderr, env)
  const mask = state ? findSecrets(state).mask : String
  const text = errorText(error, messages)
  const plain = withoutColor(text)
  // A colour code in the middle of a secret would hide it from the mask.
  const shown = color && withoutColor(mask(text)) === mask(plain) ? mask(text) : mask(plain)
  const lines = confineColor(shown.split(/\r?\n/).map(line => printableColored(line, color)))
  streams.stderr.write(`${messages.error}: ${lines.join('\n')}\n`)
}

async function callOnError(
  command: CompiledCommand,
  error: unknown,
  code: number,
  host: Host,
  state?: ParseState,
  printReport?: () => void
): Promise<number> {
  const { streams, watch } = host
  const context: ErrorContext = {
    values: state?.table.standsAlone
      ? buildValues(state, ownCommandOf(command).table)
      : (state?.values ?? {}),
    path: command.path,
    report: (given = error) =>
      printReport && given === error ? void printReport() : printError(command, given, host, state),
    mask: text => (state ? findSecrets(state).mask(String(text)) : text),
    get stdout() {
      return streams.stdout
    },
    get stderr() {
      return streams.stderr
    }
  }
  const answer = Promise.resolve(nearestSetting(command, 'onError')!(error as Error, context))
  return exitCodeOr(await watch('onError', show(command.spec.name), answer), code)
}
