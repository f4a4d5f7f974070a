// The handlers of `argdef test`, `check` and `docs`.

import { basename, extname } from 'node:path'
import { invalidCommand } from '../../cli/commands/check-command.js'
import { compileRoot } from '../../cli/commands/compile-command.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { compileDefaults, walkCommands } from '../../cli/commands/tree.js'
import { configSchema, manifest, manPage, markdown } from '../../cli/documents.js'
import { helpOf } from '../../cli/help/help-text.js'
import { processHost } from '../../cli/host.js'
import { interpret, printReport, printWarnings } from '../../cli/interpret.js'
import { displayOf } from '../../cli/process/display.js'
import { BAD_COMMAND_LINE } from '../../cli/process/exit-codes.js'
import { toJson } from '../../cli/process/outcomes.js'
import type { Command, Context } from '../../cli/types.js'
import { compile } from '../../engine/definitions/compile.js'
import { DefinitionError } from '../../model/errors.js'
import { excerpt, show } from '../../text/printable.js'
import { InputError, nameOf } from '../load/input.js'
import { loadDefinitions } from '../load/load.js'
import { loadTree } from '../load/tree.js'
import { tokenRows, valueRows } from './tables.js'

/** Runs `use` on the file's command. Bare definitions become a command that is named after the file. */
export async function withCommand<Result>(
  file: string,
  use: (app: Command, isBare: boolean) => Promise<Result>
): Promise<Result> {
  const loaded = await loadDefinitions(file)
  const name = file === '-' ? 'program' : basename(file, extname(file))
  try {
    return await use(
      Array.isArray(loaded) ? { name, options: loaded } : (loaded as Command),
      Array.isArray(loaded)
    )
  } catch (error) {
    throw error instanceof DefinitionError
      ? new InputError(`${nameOf(file)}: ${error.message} [${error.name}]`)
      : error
  }
}

export function testFile(
  { file, args, json, tokens }: { file: string; args: string[]; json: boolean; tokens: boolean },
  { stdout, stderr }: Context
): Promise<void> {
  return withCommand(file, async (app, isBare) => {
    const root = compileRoot(app)
    const host = Object.assign(processHost({ stdout, stderr }), { answers: () => undefined })
    // Bare definitions are read as `safeParse` reads them, with no --help of their own.
    const line = await interpret(isBare ? { ...root, table: compile(app.options, {}) } : root, args, host)
    if (line.kind === 'answered') {
      process.exitCode = line.code
      return
    }
    const { route, state } = line
    if (tokens) stdout.write(tokenRows(route, state, json))
    printWarnings(route, state, host)
    if (state.problems.length > 0) {
      printReport(route, state, host)
      process.exitCode = BAD_COMMAND_LINE
    } else if (json) {
      if (!tokens) stdout.write(toJson(state.values))
    } else {
      const { path } = route.command
      const heading = path.length > 0 ? `command: ${excerpt(path.join(' '), 200)}\n` : ''
      stdout.write((tokens ? '\n' : '') + heading + valueRows(state))
    }
  })
}

export function checkFile({ file }: { file: string }, { stdout }: Context): Promise<void> {
  return withCommand(file, async (app, isBare) => {
    let commands = 0
    let definitions = 0
    for await (const command of walkCommands(compileRoot(app), () => true)) {
      checkInherits(command)
      commands++
      definitions += command.table.options.length - (command.parent?.table.options.length ?? 0)
    }
    const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`
    stdout.write(
      `ok: ${count(definitions, 'definition')}${isBare ? '' : ` in ${count(commands, 'command')}`}\n`
    )
  })
}

/** `inherits` only types the handler, so nothing else would notice an option there that never has a value. */
function checkInherits({ spec, parent }: CompiledCommand): void {
  const names = new Set(parent?.table.options.map(option => option.name))
  const missing = spec.inherits?.find(definition => !names.has(definition?.name))
  if (missing === undefined) return
  throw invalidCommand(
    spec.name,
    'UNKNOWN_REFERENCE',
    `inherits names ${show(missing?.name)}, which no parent command has`
  )
}

export function printDocs(
  { file, format }: { file: string; format: 'text' | 'markdown' | 'man' | 'json' | 'schema' },
  { stdout }: Context
): Promise<void> {
  return withCommand(file, async app => {
    const root = compileRoot(app)
    if (format === 'json' || format === 'schema') await loadTree(app, file)
    if (format === 'text') stdout.write(helpOf(root, displayOf(stdout), await compileDefaults(root)))
    else if (format === 'json') stdout.write(toJson(await manifest(app)))
    else if (format === 'schema') stdout.write(toJson(await configSchema(app)))
    else stdout.write(await (format === 'man' ? manPage : markdown)(app))
  })
}
