// The handlers of `argdef test`, `check` and `docs`.

import { compileRoot } from '../../cli/commands/compile-command.js'
import { compileDefaults } from '../../cli/commands/tree.js'
import { configSchema, manifest, manPage, markdown } from '../../cli/documents.js'
import { helpOf } from '../../cli/help/help-text.js'
import { processHost } from '../../cli/host.js'
import { interpret, printWarnings } from '../../cli/interpret.js'
import { displayOf } from '../../cli/process/display.js'
import { BAD_COMMAND_LINE } from '../../cli/process/exit-codes.js'
import { toJson } from '../../cli/process/outcomes.js'
import { layOutReport } from '../../cli/reports/layout.js'
import type { Context } from '../../cli/types.js'
import { compile } from '../../engine/definitions/compile.js'
import { issuesOf } from '../../engine/issues/issues.js'
import { excerpt, printable } from '../../text/printable.js'
import { mistakesIn } from '../load/check-program.js'
import { InputError } from '../load/input.js'
import { inFile, withProgram } from '../load/program.js'
import { loadTree } from '../load/tree.js'
import { tokenRows, valueRows, valuesAsJson } from './tables.js'

export function testFile(
  { file, args, json, tokens }: { file: string; args: string[]; json: boolean; tokens: boolean },
  { stdout, stderr }: Context
): Promise<void> {
  return withProgram(file, async ({ app, isBare }) => {
    const root = compileRoot(app)
    const host = Object.assign(processHost({ stdout, stderr }), { answers: () => undefined })
    // Bare definitions are read as `safeParse` reads them, with no --help of their own.
    const line = await interpret(
      isBare ? { ...root, table: compile(app.options, root.table.settings) } : root,
      args,
      host
    )
    if (line.kind === 'answered') {
      process.exitCode = line.code
      return
    }
    const { route, state } = line
    if (tokens) stdout.write(tokenRows(route, state, json))
    await printWarnings(route, state, host)
    if (state.problems.length > 0) {
      const echoed = { argv: route.argv, program: app.name }
      stderr.write(layOutReport(issuesOf(state), echoed, displayOf(stderr)))
      process.exitCode = BAD_COMMAND_LINE
    } else if (json) {
      if (!tokens) stdout.write(valuesAsJson(state))
    } else {
      const { path } = route.command
      const heading = path.length > 0 ? `command: ${excerpt(path.join(' '), 200)}\n` : ''
      stdout.write((tokens ? '\n' : '') + heading + valueRows(state))
    }
  })
}

export function checkFile({ file }: { file: string }, { stdout, stderr }: Context): Promise<void> {
  return withProgram(file, async ({ app, isBare }) => {
    const commands = await loadTree(app, file)
    const mistakes: string[] = []
    let definitions = 0
    for (const command of commands) {
      for await (const mistake of mistakesIn(command)) mistakes.push(inFile(file, mistake))
      definitions += command.table.options.length - (command.parent?.table.options.length ?? 0)
    }
    // The last is thrown, which reports it in the same way and sets the exit code.
    for (const mistake of mistakes.slice(0, -1)) stderr.write(`error: ${printable(mistake)}\n`)
    if (mistakes.length > 0) throw new InputError(mistakes.at(-1))
    const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`
    stdout.write(
      `ok: ${count(definitions, 'definition')}${isBare ? '' : ` in ${count(commands.length, 'command')}`}\n`
    )
  })
}

export function printDocs(
  { file, format }: { file: string; format: 'text' | 'markdown' | 'man' | 'json' | 'schema' },
  { stdout }: Context
): Promise<void> {
  return withProgram(file, async ({ app }) => {
    const root = compileRoot(app)
    if (format === 'json' || format === 'schema') await loadTree(app, file)
    if (format === 'text') stdout.write(helpOf(root, displayOf(stdout), await compileDefaults(root)))
    else if (format === 'json') stdout.write(toJson(await manifest(app)))
    else if (format === 'schema') stdout.write(toJson(await configSchema(app)))
    else stdout.write(await (format === 'man' ? manPage : markdown)(app))
  })
}
