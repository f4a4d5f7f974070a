import type { CompiledCommand } from '../commands/tree.js'
import { walkCommands } from '../commands/tree.js'
import type { HelpModel } from '../types.js'
import { helpModel } from './help-model.js'

/** The help of a command and of every visible one below it, parents first. */
export async function helpModels(root: CompiledCommand): Promise<HelpModel[]> {
  const models: HelpModel[] = []
  for await (const command of walkCommands(root, entry => !entry.hidden)) models.push(helpModel(command))
  return models
}
