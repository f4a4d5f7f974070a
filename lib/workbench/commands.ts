// The handlers of `argdef test`, `check` and `docs`.
import { basename, extname } from 'node:path'
import { builtInAnswer } from '../cli/built-ins.js'
import { helpOf } from '../cli/documents.js'
import { evaluate } from '../cli/evaluate.js'
import { type Command, type Context, manPage, markdown } from '../cli/index.js'
import { descend, rootLevel } from '../cli/level.js'
import { toJson } from '../cli/outcomes.js'
import { reportOf, secretsOf } from '../cli/reports.js'
import { followRoute } from '../cli/route.js'
import { lookOf } from '../cli/terminal.js'
import { compileStrict } from '../definitions/compile-strict.js'
import { DefinitionError } from '../errors.js'
import { InputError, nameOf } from '../load/input.js'
import { loadDefinitions } from '../load/load.js'
import { excerpt } from '../text/printable.js'
import { tokenRows, valueRows } from './tables.js'

type Streams = Pick<Context, 'stdout' | 'stderr'>

/** Runs `use` on the file's command. Bare definitions become a command that is named after the file. */
async function withCommand(
  file: string,
  use: (app: Command, isBare: boolean) => Promise<void>
): Promise<void> {
  const loaded = await loadDefinitions(file)
  const name = file === '-' ? 'program' : basename(file, extname(file))
  try {
    await use(Array.isArray(loaded) ? { name, options: loaded } : (loaded as Command), Array.isArray(loaded))
  } catch (error) {
    throw error instanceof DefinitionError
      ? new InputError(`${nameOf(file)}: ${error.message} [${error.name}]`)
      : error
  }
}

export function testFile(
  { file, args, json, tokens }: { file: string; args: string[]; json: boolean; tokens: boolean },
  { stdout, stderr }: Streams
): Promise<void> {
  return withCommand(file, async (app, isBare) => {
    const root = rootLevel(app)
    // Bare definitions are read as `safeParse` reads them, with no --help of their own.
    const route = await followRoute(isBare ? { ...root, table: compileStrict(app.options, {}) } : root, args)
    const answer = builtInAnswer(route, () => lookOf(stdout))
    if (answer !== undefined) {
      stdout.write(answer)
      return
    }
    const { run, result, lacksCommand } = await evaluate(route, args)
    if (tokens) stdout.write(tokenRows(route, args, secretsOf(route, args), json))
    for (const { message } of result.warnings) stderr.write(`warning: ${message}\n`)
    const { level } = route.legs.at(-1)!
    if (!result.ok || lacksCommand) {
      const look = lookOf(stderr)
      stderr.write(
        result.ok ? helpOf(level, look) : reportOf(result.issues, args, route, look, !!stderr.isTTY)
      )
      process.exitCode = 2
    } else if (json) {
      if (!tokens) stdout.write(toJson(result.values))
    } else {
      const { path } = level
      const heading = path.length > 0 ? `command: ${excerpt(path.join(' '), 200)}\n` : ''
      stdout.write((tokens ? '\n' : '') + heading + valueRows(result, run.table))
    }
  })
}

export function checkFile({ file }: { file: string }, { stdout }: Streams): Promise<void> {
  return withCommand(file, async (app, isBare) => {
    let commands = 0
    let definitions = 0
    for await (const { command } of descend(rootLevel(app), () => true)) {
      commands++
      definitions += command.options?.length ?? 0
    }
    const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`
    stdout.write(
      `ok: ${count(definitions, 'definition')}${isBare ? '' : ` in ${count(commands, 'command')}`}\n`
    )
  })
}

export function printDocs(
  { file, format }: { file: string; format: 'text' | 'markdown' | 'man' },
  { stdout }: Streams
): Promise<void> {
  return withCommand(file, async app => {
    if (format === 'text') stdout.write(helpOf(rootLevel(app), lookOf(stdout)))
    else stdout.write(await (format === 'man' ? manPage : markdown)(app))
  })
}
