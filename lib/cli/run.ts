import { readArgv } from '../api/argv.js'
import { workbench } from '../api/hand-over.js'
import { compileRoot } from './commands/compile-command.js'
import { execute } from './execute.js'
import { processHost } from './host.js'
import { whileWatchingOutput } from './process/write-errors.js'
import type { Command, RunOptions } from './types.js'

/**
 * Runs a program: parses its command line, then prints help or a report, or calls the handler.
 * It sets `process.exitCode` in place of calling `process.exit`, so piped output is whole.
 *
 * @param {Command} app - The root command.
 * @param {object} [options] - `argv`, `env`, `stdout` and `stderr`. The streams need only `write`.
 * @returns {Promise<number>} The exit code: 0, 2 for a bad command line, or that of the handler's error.
 * @throws Rejects with a `DefinitionError` for a bad command, bad definitions or bad middleware.
 */
export function run(app: Command, options: RunOptions | readonly string[] = {}): Promise<number> {
  workbench()?.({ caller: 'run', subject: app })
  return runInProcess(app, options)
}

async function runInProcess(app: Command, options: RunOptions | readonly string[]): Promise<number> {
  const given = toRunOptions(options)
  const root = compileRoot(app, given.env)
  const host = processHost(given, root.messages)
  let code = await whileWatchingOutput(
    { ...given, messages: root.messages, abandon: signal => host.abandonHandler?.(signal) },
    () =>
      new Promise((resolve, reject) => {
        host.fail = () => resolve(1)
        execute(root, readArgv(given.argv ?? app.argv), host).then(resolve, reject)
      })
  )
  code ||= host.stalls.length > 0 ? 1 : 0
  process.exitCode = code
  return code
}

export function toRunOptions(options: RunOptions | readonly string[]): RunOptions {
  return (Array.isArray(options) ? { argv: options } : options) as RunOptions
}
