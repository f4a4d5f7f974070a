// What a run loads only if the command has a `config`.

import type { Section } from '../../../model/key-tree.js'
import { type CompiledCommand, commandsOnPath } from '../tree.js'
import { keyTreeOf } from './key-tree.js'

export { configStage } from '../../../engine/config/stage.js'

export function treeOfRoute(command: CompiledCommand): Section {
  return keyTreeOf(commandsOnPath(command), command).top
}
