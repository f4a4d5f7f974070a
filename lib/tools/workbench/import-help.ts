// The handler of `argdef import`.
import type { Context } from '../../cli/types.js'
import { decode } from '../../text/decode.js'
import { excerpt } from '../../text/printable.js'
import { readHelp } from '../import/read-help.js'
import { writeDefinitions } from '../import/write-definitions.js'
import { nameOf, readInput } from '../load/input.js'

export async function importHelp(
  { file, format }: { file: string; format: 'json' | 'js' | 'ts' },
  { stdout, stderr }: Pick<Context, 'stdout' | 'stderr'>
): Promise<void> {
  const { definitions, notes } = readHelp(decode(await readInput(file)))
  const where = excerpt(nameOf(file), 200)
  stderr.write(
    notes
      .map(
        ({ line, reason, text }) =>
          `warning: line ${line} of ${where}: ${excerpt(reason, 200)}: ${excerpt(text.trim(), 100)}\n`
      )
      .join('')
  )
  stdout.write(writeDefinitions(definitions, format))
}
