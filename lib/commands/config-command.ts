import { type Command, readyMade } from '../cli/add-on.js'
import { readerOf } from '../model/config-call.js'
import { DefinitionError } from '../model/errors.js'
import type { Definition } from '../model/types/definition.js'
import type { Messages } from '../text/messages.js'

const load = () => import('./config/config-actions.js')

/**
 * Makes the subcommand `config`, with `get`, `set`, `unset`, `list` and `path`. See [the config command](config-command.md).
 *
 * @param {function} files - What `configFiles` returned.
 * @returns {Command} For a program's `commands`.
 * @throws A `DefinitionError` for anything else.
 */
export function configCommand(files: (values?: object, defaults?: object) => unknown): Command {
  if (readerOf(files)?.name === undefined)
    throw new DefinitionError(
      'INVALID_PROPERTY',
      'Invalid configCommand(): it takes the result of configFiles()'
    )
  return readyMade('config', messages => wordedParts(files, messages))
}

function wordedParts(files: object, messages: Messages) {
  const project = { name: 'project', type: Boolean, description: messages.configProjectDescription }
  const reveal = { name: 'reveal', type: Boolean, description: messages.configRevealDescription }
  const json = { name: 'json', type: Boolean, description: messages.configJsonDescription }
  const key = (isToRemove = false): Definition => ({
    name: 'key',
    positional: true,
    required: true,
    description: messages.configKeyDescription,
    complete: async (prefix, line) => (await load()).completeKey(files, prefix, line, isToRemove)
  })
  const value: Definition = {
    name: 'value',
    positional: true,
    multiple: true,
    description: messages.configValueDescription,
    complete: async (prefix, line) => (await load()).completeValue(files, prefix, line)
  }
  const subcommand = (
    name: 'get' | 'set' | 'unset' | 'list' | 'path',
    description: string,
    ...options: Definition[]
  ): Command => ({
    name,
    description,
    options: [...options, project],
    run: async (values, context) => (await load()).run(name, files, values, context)
  })
  return {
    description: messages.configDescription,
    // It may also stand before the subcommand.
    options: [{ ...project, hidden: true }],
    commands: [
      subcommand('get', messages.configGetDescription, key(), reveal, json),
      subcommand('set', messages.configSetDescription, key(), value),
      subcommand('unset', messages.configUnsetDescription, key(true)),
      subcommand('list', messages.configListDescription, json),
      subcommand('path', messages.configPathDescription)
    ]
  }
}
