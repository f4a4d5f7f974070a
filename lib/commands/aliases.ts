import { split } from 'shlex'
import { BAD_COMMAND_LINE, type CommandAlias, type LazyCommand } from '../cli/add-on.js'
import { defaultMessages } from '../text/messages.js'
import { show } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'

/**
 * Makes entries for `findCommands` of texts such as `{ co: 'pr checkout --force' }`. Each text is split at spaces, with a
 * shell's quotes and backslashes. Nothing in it is expanded or run.
 *
 * @param {object} [aliases] - The texts by the alias's name.
 * @returns {object[]} An entry for each, in the group "Aliases".
 */
export function aliasCommands(
  aliases?: { readonly [name: string]: string | undefined } | null
): (CommandAlias | LazyCommand)[] {
  const group = defaultMessages.aliasesHeading
  return Object.entries(aliases ?? {}).flatMap(([name, text]): CommandAlias | LazyCommand | never[] => {
    try {
      return text === undefined ? [] : { name, expandsTo: split(text), group }
    } catch {
      // Only using it fails, so that one bad text does not take the other aliases with it.
      const error = wordedError(messages => messages.aliasUnreadable({ alias: show(name) }))
      return { name, group, load: () => Promise.reject(Object.assign(error, { exitCode: BAD_COMMAND_LINE })) }
    }
  })
}
