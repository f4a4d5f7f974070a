// What a parse may have to ask of the commands that are not running. It is loaded only then.

import type { CommandFacts } from '../../../model/state.js'
import type { CompiledCommand } from '../tree.js'
import { LoadedCommands } from './loaded-commands.js'
import { findAmbiguities } from './rivals.js'
import { findUnknownKeys } from './unknown-keys.js'

export type OtherCommands = Pick<CommandFacts, 'findUnknownKeys' | 'findAmbiguities'>

export function otherCommandsOf(running: CompiledCommand): OtherCommands {
  const loaded = new LoadedCommands(running)
  return {
    findUnknownKeys: layers => findUnknownKeys(loaded, layers),
    findAmbiguities: (state, claims) => findAmbiguities(loaded, state, claims)
  }
}
