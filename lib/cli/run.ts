import { readArgv } from '../api/argv.js'
import { issuesOf } from '../engine/issues/issues.js'
import { findSecrets } from '../engine/issues/secrets.js'
import { buildSources } from '../engine/output/values.js'
import { DefinitionError, ParseError } from '../model/errors.js'
import type { ParseState } from '../model/state.js'
import { printableLines } from '../text/printable.js'
import { type CompiledCommand, compileRoot, nearestSetting } from './commands/compile-command.js'
import type { CommandSegment, Route } from './commands/route.js'
import { interpret, printReport, printWarnings, type Terminal } from './interpret.js'
import { BAD_COMMAND_LINE, exitCodeOf, exitCodeOr } from './process/exit-codes.js'
import { errorText, resultText } from './process/outcomes.js'
import { streamsOf } from './process/streams.js'
import { whileWatchingOutput } from './process/write-errors.js'
import type { Command, Context, RunOptions } from './types.js'

/**
 * Runs a program: parses its command line, then prints help or a report, or calls the handler.
 * It sets `process.exitCode` in place of calling `process.exit`, so piped output is whole.
 *
 * @param {Command} app - The root command.
 * @param {object} [options] - `argv`, `env`, `stdout` and `stderr`. The streams need only `write`.
 * @returns {Promise<number>} The exit code: 0, 2 for a bad command line, or that of the handler's error.
 * @throws Rejects with a `DefinitionError` for a bad command or bad definitions.
 */
export async function run(app: Command, options: RunOptions | readonly string[] = {}): Promise<number> {
  const given = (Array.isArray(options) ? { argv: options } : options) as RunOptions
  const root = compileRoot(app, given.env)
  const terminal = { streams: streamsOf(given), env: given.env }
  const code = await whileWatchingOutput(given, () =>
    execute(root, readArgv(given.argv ?? app.argv), terminal)
  )
  process.exitCode = code
  return code
}

async function execute(root: CompiledCommand, argv: readonly string[], terminal: Terminal): Promise<number> {
  const segments: CommandSegment[] = []
  try {
    const line = await interpret(root, argv, terminal, segments)
    if (line.kind === 'answered') return line.code
    const { route, state } = line
    if (state.problems.length === 0) return await callHandler(route, state, terminal)
    const onError = nearestSetting(route.unknownCommand?.parent ?? route.command, 'onError')
    if (onError) return exitCodeOr(await onError(new ParseError(issuesOf(state))), BAD_COMMAND_LINE)
    printReport(route, state, terminal)
    return BAD_COMMAND_LINE
  } catch (error) {
    if (error instanceof DefinitionError) throw error
    return reportError(segments.at(-1)?.command ?? root, error, terminal)
  }
}

async function callHandler(route: Route, state: ParseState, terminal: Terminal): Promise<number> {
  const { streams } = terminal
  const { spec, path } = route.command
  if (state.warnings) printWarnings(route, state, terminal)
  // What an earlier `run` left there is not this handler's.
  process.exitCode &&= 0
  try {
    const context: Context = {
      sources: buildSources(state),
      uses: state.uses!,
      path,
      // Getters, so that a handler which prints nothing opens no stream.
      get stdout() {
        return streams.stdout
      },
      get stderr() {
        return streams.stderr
      }
    }
    const result = await spec.run?.(state.values, context)
    if (result !== undefined && nearestSetting(route.command, 'printResult'))
      streams.stdout.write(resultText(result))
    return Number(process.exitCode ?? 0)
  } catch (error) {
    return reportError(route.command, error, terminal, state)
  }
}

/** With the `state` of the parse, its secrets are masked. */
async function reportError(
  command: CompiledCommand,
  error: unknown,
  { streams }: Terminal,
  state?: ParseState
): Promise<number> {
  if (streams.isClosedBy(error)) return 0
  const status = exitCodeOf(error)
  const onError = nearestSetting(command, 'onError')
  if (onError) return exitCodeOr(await onError(error as Error), status)
  const { messages } = command
  const text = errorText(error, messages)
  streams.stderr.write(`${messages.error}: ${printableLines(state ? findSecrets(state).mask(text) : text)}\n`)
  return status
}
