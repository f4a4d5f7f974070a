// The handler of `argdef import --from commander`.

import type { Context } from '../../cli/types.js'
import { DefinitionError } from '../../model/errors.js'
import { toCommand } from '../commander/ported.js'
import { writeProgram } from '../commander/write-program.js'
import { InputError } from '../load/input.js'
import { inFile, loadCommanderProgram } from '../load/program.js'
import { loadTree } from '../load/tree.js'

export async function importCommander(
  { file, format, type }: { file: string; format: string; type: readonly unknown[] },
  { stdout, stderr, sources }: Pick<Context<{ format: string }>, 'stdout' | 'stderr' | 'sources'>
): Promise<void> {
  if (format === 'json' && sources.format !== 'default')
    throw new InputError('a commander program is written as a module, and not as JSON')
  if (type.length > 0) throw new InputError('--type is only for a help text')
  const { ported } = await loadCommanderProgram(file)
  // A program that argdef would refuse is not written.
  await loadTree(toCommand(ported), file).catch(error => {
    throw error instanceof DefinitionError ? new InputError(inFile(file, error)) : error
  })
  const { text, warnings } = writeProgram(ported)
  stderr.write(warnings.map(warning => `warning: ${warning}\n`).join(''))
  stdout.write(text)
}
