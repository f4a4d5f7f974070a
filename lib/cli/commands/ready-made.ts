import { defaultMessages, type Messages } from '../../text/messages.js'
import type { Command } from '../types.js'
import { REWORD, standalone } from './standalone.js'

/** A command that stands alone, and whose descriptions follow the program's `messages`. */
export function readyMade(name: string, wordedParts: (messages: Messages) => Omit<Command, 'name'>): Command {
  const command = standalone({ name, ...wordedParts(defaultMessages) })
  const ownCommands = command.commands!
  return Object.assign(command, {
    // The program may have spread it, to rename it or to add a subcommand.
    [REWORD](this: Command, messages: Messages): Command {
      const { description, commands } = wordedParts(messages)
      return {
        ...this,
        description: this.description === command.description ? description : this.description,
        commands: this.commands?.map(each => commands![ownCommands.indexOf(each)] ?? each)
      }
    }
  })
}
