import { readArgv } from '../api/argv.js'
import { workbench } from '../api/hand-over.js'
import { invalidCommand } from '../model/errors.js'
import type { NoModes, Settled } from '../model/types/modes.js'
import type { ParsedValues, Unwritten } from '../model/types/values.js'
import { compileRoot } from './commands/compile-command.js'
import { prepare } from './execute.js'
import { processHost } from './host.js'
import { drainOutput } from './process/streams.js'
import { toRunOptions } from './run.js'
import type { ScriptArgument } from './spec-types.js'
import type { Command, RunOptions } from './types.js'

/**
 * Parses a script's command line. For help, the version, completion or a bad line it prints what `run` would,
 * and ends the process.
 *
 * @param {Command | Definition[]} spec - A command with no `run` and no `commands`, or just its options.
 *   The name defaults to that of the script's file.
 * @param {object} [options] - `argv`, `env`, `stdout` and `stderr`, as for `run`.
 * @returns {Promise<object>} The values by option name.
 * @throws Rejects with a `DefinitionError` for a bad command or bad definitions.
 */
export function parseOrExit<
  const Own extends Unwritten = Unwritten,
  M = NoModes,
  const Seen = unknown,
  const SeenInSpec = unknown
>(
  spec: ScriptArgument<Own, M, Seen, SeenInSpec>,
  options: RunOptions | readonly string[] = {}
): Promise<ParsedValues<Own, Settled<M>>> {
  const fields = (Array.isArray(spec) ? { options: spec } : spec) as Command
  workbench()?.({ caller: 'parseOrExit', subject: fields })
  return parseInProcess(fields, options) as never
}

async function parseInProcess(fields: Command, options: RunOptions | readonly string[]): Promise<object> {
  const given = toRunOptions(options)
  const app = { ...fields, name: fields?.name ?? scriptName() }
  const root = compileRoot(app, given.env)
  const hasHandler = app.run || app.commands || root.middleware.some(({ setup, cleanup }) => setup || cleanup)
  if (hasHandler)
    throw invalidCommand(
      app.name,
      'CONTRADICTION',
      'parseOrExit runs no handler, subcommand or setup; use run for those'
    )
  const prepared = await prepare(root, readArgv(given.argv ?? app.argv), processHost(given, root.messages))
  if ('state' in prepared) return prepared.state.values
  const isWritten = await drainOutput(given.stdout, given.stderr)
  return process.exit(isWritten ? prepared.code : prepared.code || 1)
}

function scriptName(): string {
  return /([^/\\]+?)(\.[cm]?[jt]s)?$/.exec(process.argv[1] ?? '')?.[1] ?? 'program'
}
