// The handler of `argdef import`.
import type { Context } from '../../cli/types.js'
import { decode } from '../../text/decode.js'
import { excerpt, messageOf } from '../../text/printable.js'
import { applyTypes, type GivenType } from '../import/given-types.js'
import { readHelp } from '../import/read-help.js'
import { type Format, writeCommand, writeDefinitions } from '../import/write-definitions.js'
import { InputError, nameOf, readInput } from '../load/input.js'

export { readGivenType } from '../import/given-types.js'

export async function importHelp(
  { file, format, type }: { file: string; format: Format | 'command'; type: readonly GivenType[] },
  { stdout, stderr }: Pick<Context, 'stdout' | 'stderr'>
): Promise<void> {
  const imported = readHelp(await readText(file), format === 'command')
  const where = excerpt(nameOf(file), 200)
  const warnings = imported.notes
    .map(
      ({ line, reason, text }) =>
        `line ${line} of ${where}: ${excerpt(reason, 200)}: ${excerpt(text.trim(), 100)}`
    )
    .concat(applyTypes(imported.definitions, type))
  stderr.write(warnings.map(warning => `warning: ${warning}\n`).join(''))
  stdout.write(format === 'command' ? writeCommand(imported) : writeDefinitions(imported.definitions, format))
}

async function readText(file: string): Promise<string> {
  const bytes = await readInput(file)
  try {
    return decode(bytes)
  } catch (error) {
    throw new InputError(`cannot read ${nameOf(file)}: ${messageOf(error)}`)
  }
}
