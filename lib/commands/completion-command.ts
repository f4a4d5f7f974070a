import { type Command, readyMade, SHELLS } from '../cli/add-on.js'

/**
 * The command `completion`, with `install` and `uninstall`, for a root that has `completion: true`.
 *
 * @returns {Command} An entry for the root's `commands`. [Installing](completion.md#installing) tells what it writes.
 */
export function completionCommand(): Command {
  const load = () => import('./completion/install.js')
  const shell = { name: 'shell', positional: true, choices: SHELLS }
  return readyMade('completion', messages => ({
    description: messages.installerDescription,
    commands: [
      {
        name: 'install',
        description: messages.installDescription,
        options: [shell, { name: 'launchers', type: Boolean, description: messages.launchersDescription }],
        run: async (values, context) => (await load()).install(values, context)
      },
      {
        name: 'uninstall',
        description: messages.uninstallDescription,
        options: [shell],
        run: async (values, context) => (await load()).uninstall(values, context)
      }
    ]
  }))
}
