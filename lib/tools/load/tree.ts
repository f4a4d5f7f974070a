// Loads and checks every command of a program, so that a fault is reported as one of its file.

import { compileRoot } from '../../cli/commands/compile-command.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { walkCommands } from '../../cli/commands/tree.js'
import type { Command } from '../../cli/types.js'
import { DefinitionError } from '../../model/errors.js'
import { messageOf } from '../../text/printable.js'
import { InputError, nameOf } from './input.js'

export async function loadTree(app: Command, file: string): Promise<CompiledCommand[]> {
  const commands: CompiledCommand[] = []
  try {
    for await (const command of walkCommands(compileRoot(app), () => true)) commands.push(command)
  } catch (error) {
    if (error instanceof DefinitionError) throw error
    throw new InputError(`cannot load a command of ${nameOf(file)}: ${messageOf(error).split('\n', 1)[0]}`)
  }
  return commands
}
