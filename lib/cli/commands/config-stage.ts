// What a run loads only if the command has a `config`.

import type { CommandFacts } from '../../model/state.js'
import { configTopFor } from './sections.js'
import type { CompiledCommand } from './tree.js'

export { configStage } from '../../engine/config/stage.js'

export function configFactsOf(
  command: CompiledCommand,
  watch?: CommandFacts['watch']
): Partial<CommandFacts> {
  return {
    configTop: configTopFor(command),
    async findUnknownKeys(layers) {
      const found = (await import('./unknown-keys.js')).findUnknownKeys(command, layers)
      return watch ? watch('load', command.messages.aLazyCommand, found) : found
    }
  }
}
