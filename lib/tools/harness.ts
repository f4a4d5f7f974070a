// The test harness: parses its own arguments with the definitions that are piped to it.
import { inspect } from 'node:util'
import { commandLineArgs } from '../api/command-line-args.js'
import { watchStream } from '../cli/process/write-errors.js'
import type { OptionDefinition } from '../model/types/classic.js'
import { excerpt, messageOf } from '../text/printable.js'
import { exitWhenWritten } from './load/exit.js'
import { loadDefinitions } from './load/load.js'

const USAGE = `Usage: cat DEFINITIONS | command-line-args [ARGUMENTS...]

Parses the arguments with the piped option definitions, and prints the result.
The pipe may hold an ES module, a CommonJS module or JSON. A module is code, and is run.

  echo '[{ "name": "timeout", "type": "Number" }]' | command-line-args --timeout=1000
`

watchStream(process.stdout, 'stdout')
if (process.stdin.isTTY) {
  const asked = process.argv.includes('--help') || process.argv.includes('-h')
  process[asked ? 'stdout' : 'stderr'].write(USAGE)
  process.exitCode = asked ? 0 : 2
} else {
  try {
    const values = commandLineArgs((await loadDefinitions('-')) as OptionDefinition[])
    const colors = process.stdout.isTTY && process.stdout.hasColors()
    process.stdout.write(
      `${inspect(values, { depth: null, maxArrayLength: null, maxStringLength: null, colors })}\n`
    )
  } catch (error) {
    process.stderr.write(`command-line-args: ${excerpt(messageOf(error), 400)}\n`)
    process.exitCode = 2
  }
}
exitWhenWritten()
