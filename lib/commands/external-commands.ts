import { type Command, external } from '../cli/add-on.js'
import type { Environment } from '../model/types/definition.js'
import { defaultMessages } from '../text/messages.js'

/**
 * Makes a command of each program named `PREFIX-NAME` in the absolute folders of `PATH`. None is run to find it.
 *
 * @param {string} prefix - Usually the program's name.
 * @param {object} [options] - `env` holds `PATH`. The default is `process.env`.
 * @returns {Promise<Command[]>} For `findCommands`, in the group "Plugins".
 */
export async function externalCommands(
  prefix: string,
  options: { env?: Environment | undefined } = {}
): Promise<Command[]> {
  const { findPrograms } = await import('./external/programs.js')
  const programs = await findPrograms(`${prefix}-`, options.env ?? process.env)
  return programs.map(({ name, file, isExecutable }) =>
    external({
      name,
      ...(!isExecutable && { hidden: true }),
      group: defaultMessages.pluginsHeading,
      run: async (_values, context) => (await import('./external/run-program.js')).runProgram(file, context)
    })
  )
}
