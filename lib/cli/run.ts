import { readArgv } from '../argv.js'
import { DefinitionError, ParseError } from '../errors.js'
import { redact } from '../issues/redact.js'
import type { Run } from '../records.js'
import { printableLines } from '../text/printable.js'
import type { Issue } from '../types/results.js'
import { builtInAnswer, builtInIssues } from './built-ins.js'
import { answerRequest } from './completion/answer.js'
import { isRequest } from './completion/protocol.js'
import { helpOf } from './documents.js'
import { evaluate } from './evaluate.js'
import { type Level, rootLevel } from './level.js'
import { errorText, resultText } from './outcomes.js'
import { reportOf } from './reports.js'
import { followRoute, type Route } from './route.js'
import { type Streams, streamsOf } from './streams.js'
import { lookOf } from './terminal.js'
import type { Command, Context, RunOptions } from './types.js'

const BAD_COMMAND_LINE = 2

/** One call of `run`. */
interface Call {
  app: Command
  argv: readonly string[]
  env: RunOptions['env']
  streams: Streams
  isOwnClosedPipe(error: unknown): boolean
}

/**
 * Runs a program: parses its command line, then prints help or a report, or calls the handler.
 * It sets `process.exitCode` and never calls `process.exit`, so piped output is whole.
 *
 * @param {Command} app - The root command.
 * @param {object} [options] - `argv`, `env`, `stdout` and `stderr`. The streams need only `write`.
 * @returns {Promise<number>} The exit code: 0, 2 for a bad command line, or that of the handler's error.
 * @throws Rejects with a `DefinitionError` for a bad command or bad definitions.
 */
export async function run(app: Command, options: RunOptions | readonly string[] = {}): Promise<number> {
  const given = (Array.isArray(options) ? { argv: options } : options) as RunOptions
  const root = rootLevel(app, given.env)
  const code = await new Promise<number>((resolve, reject) => {
    const call: Call = {
      app,
      argv: readArgv(given.argv ?? app.argv),
      env: given.env,
      ...streamsOf(given, () => resolve(0))
    }
    respond(call, root)
      .catch(error => fail(call, error))
      .then(resolve, reject)
  })
  process.exitCode = code
  return code
}

async function respond(call: Call, root: Level): Promise<number> {
  const { app, argv, env, streams } = call
  if (app.completion && isRequest(argv)) return complete(call, root)
  const route = await followRoute(root, argv)
  const answer = builtInAnswer(route, () => lookOf(streams.stdout, env))
  if (answer !== undefined) {
    streams.stdout.write(answer)
    return 0
  }
  const misuses = builtInIssues(route, argv)
  if (misuses.length > 0) return refuse(call, route, misuses)
  const { level } = route.legs.at(-1)!
  const { run, result, lacksCommand } = await evaluate(route, argv)
  const { issues } = result
  if (issues.length > 0) return refuse(call, route, issues)
  if (lacksCommand) {
    streams.stderr.write(helpOf(level, lookOf(streams.stderr, env)))
    return BAD_COMMAND_LINE
  }
  for (const { message } of result.warnings) streams.stderr.write(`warning: ${message}\n`)
  // What an earlier `run` left there is not this handler's.
  process.exitCode &&= 0
  try {
    const { values, sources, uses } = result
    // Getters, so that a handler which prints nothing opens no stream.
    const context = Object.defineProperties(
      { sources, uses, path: level.path },
      Object.getOwnPropertyDescriptors(streams)
    )
    const outcome = await level.command.run?.(values, context as Context)
    if (app.printResult && outcome !== undefined) streams.stdout.write(resultText(outcome))
    return Number(process.exitCode ?? 0)
  } catch (error) {
    return fail(call, error, run)
  }
}

async function complete({ argv, streams }: Call, root: Level): Promise<number> {
  const answer = await answerRequest(root, argv)
  if (answer === undefined) {
    streams.stderr.write('error: cannot read this completion request; install the script again\n')
    return BAD_COMMAND_LINE
  }
  streams.stdout.write(answer)
  return 0
}

async function refuse(
  { app, argv, env, streams: { stderr } }: Call,
  route: Route,
  issues: Issue[]
): Promise<number> {
  if (app.onError) return exitCodeOr(await app.onError(new ParseError(issues)), BAD_COMMAND_LINE)
  stderr.write(reportOf(issues, argv, route, lookOf(stderr, env), !!stderr.isTTY))
  return BAD_COMMAND_LINE
}

/** `run` is given for a handler's error, and absent for one that came before the handler. */
async function fail({ app, streams, isOwnClosedPipe }: Call, error: unknown, run?: Run): Promise<number> {
  if (isOwnClosedPipe(error)) return 0
  if (!run && error instanceof DefinitionError) throw error
  const { exitCode, code } = Object(error) as { exitCode?: unknown; code?: unknown }
  const status = ([exitCode, code].find(each => each !== 0 && isExitCode(each)) as number | undefined) ?? 1
  if (app.onError) return exitCodeOr(await app.onError(error as Error), status)
  streams.stderr.write(`error: ${printableLines(run ? redact(run, errorText(error)) : errorText(error))}\n`)
  return status
}

function isExitCode(code: unknown): code is number {
  return Number.isInteger(code) && (code as number) >= 0 && (code as number) <= 255
}

function exitCodeOr(code: unknown, otherwise: number): number {
  return isExitCode(code) ? code : otherwise
}
