// The handler of `argdef lint`.

import { declaredSecrets } from '../../cli/commands/declared-secrets.js'
import type { Command, Context, Output } from '../../cli/types.js'
import type { Option } from '../../model/table.js'
import { excerpt, printable, show } from '../../text/printable.js'
import { loadTree } from '../load/tree.js'
import { checkLine } from './check-line.js'
import { invocationOf } from './launchers.js'
import { Program } from './program.js'
import { reportOf } from './report.js'
import { exampleSources, markdownSource, type Source } from './sources.js'

export interface LintRequest {
  /** The file that the program was loaded from. */
  readonly app: string
  readonly files: readonly string[]
  /** The program's other names. */
  readonly name: readonly string[]
  /** The commands that are found only at run time. */
  readonly allow: readonly string[]
}

interface Linter {
  readonly program: Program
  readonly secrets: readonly Option[]
  readonly stderr: Output
}

interface Tally {
  lines: number
  faulty: number
  /** The labels of the sources that never call the program. */
  readonly empty: string[]
}

const FOUND_FAULTS = 1

export async function lint(app: Command, request: LintRequest, { stdout, stderr }: Context): Promise<void> {
  const commands = await loadTree(app, request.app)
  const files: Source[] = []
  // All are read first, so that a wrong name does not come after pages of reports.
  for (const file of new Set(request.files)) files.push(await markdownSource(file))
  const linter = { program: new Program(app, request.allow), secrets: declaredSecrets(commands), stderr }
  const names = [app.name, ...request.name]
  const inExamples = await checkAll(linter, await exampleSources(commands, request.app), [...names, '$0'])
  const inFiles = await checkAll(linter, files, names)

  const name = show(app.name)
  for (const label of inExamples.empty)
    stderr.write(`warning: ${label} does not call ${name}, and is not checked\n`)
  const foundNone = files.length > 0 && inFiles.lines === 0
  if (foundNone) {
    const where = excerpt(inFiles.empty.join(', '), 200)
    stderr.write(
      `error: no command line of ${name} in ${where}\n  if it has another name there, give --name\n`
    )
  }
  const faulty = inExamples.faulty + inFiles.faulty
  const hasFailed = faulty > 0 || foundNone
  stdout.write(`${hasFailed ? 'failed' : 'ok'}: ${summaryOf(inExamples, inFiles, files.length)}\n`)
  if (hasFailed) process.exitCode = FOUND_FAULTS
}

async function checkAll(
  { program, secrets, stderr }: Linter,
  sources: Source[],
  names: string[]
): Promise<Tally> {
  const tally: Tally = { lines: 0, faulty: 0, empty: [] }
  for (const { label, calls, placeOf } of sources) {
    const before = tally.lines
    for (const call of calls) {
      const invocation = invocationOf(call.words, names)
      const { isFragment = false } = call
      // A sentence that only names the program has no command line.
      if (!invocation || (isFragment && (invocation.args.length === 0 || call.fault))) continue
      const checked = call.fault ? undefined : await checkLine(program, secrets, invocation, isFragment)
      tally.lines++
      if (call.fault || checked?.faults.length) tally.faulty++
      // A line that the shell cannot read is not echoed, since there is no telling where its secrets are.
      const report = call.fault ? `error: ${call.fault}\n` : checked && reportOf(checked, stderr)
      if (report) stderr.write(`${printable(placeOf(call))}:\n${report}\n`)
    }
    if (tally.lines === before) tally.empty.push(label)
  }
  return tally
}

function summaryOf(inExamples: Tally, inFiles: Tally, files: number): string {
  const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`
  const holders = inFiles.empty.length > 0 ? `${files - inFiles.empty.length} of ` : ''
  const places =
    files > 0
      ? `${inExamples.lines} in examples, ${inFiles.lines} in ${holders}${count(files, 'file')}`
      : 'in examples'
  const faulty = inExamples.faulty + inFiles.faulty
  const checked = `checked ${count(inExamples.lines + inFiles.lines, 'line')} (${places})`
  return faulty > 0 ? `${checked}, ${faulty} with faults` : checked
}
