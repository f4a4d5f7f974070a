// An object under a subcommand's name in a config is that command's section.

import { configSpellings } from '../../engine/sources/config-keys.js'
import type { Sections } from '../../model/config.js'
import type { Subcommand } from './declared.js'
import type { CompiledCommand } from './tree.js'
import { commandsOnPath } from './tree.js'

/** A command's subcommands by each key that opens their sections. */
export function sectionKeysOf({ spec: { commands = [] } }: CompiledCommand): Map<string, Subcommand> {
  // With its aliases, so that a command can be renamed without breaking anyone's config.
  const written = commands.flatMap(entry =>
    [entry.name, ...(entry.aliases ?? [])]
      .filter(name => !name.startsWith('-'))
      .map(name => [name, entry] as const)
  )
  const respelt = written.flatMap(([name, entry]) => configSpellings(name).map(key => [key, entry] as const))
  return new Map([...respelt, ...written])
}

/** The command whose `config` applies. The top of a layer is its section, and may also hold those of the root's subcommands. */
export function configOwnerOf(command: CompiledCommand): CompiledCommand {
  return commandsOnPath(command).findLast(({ spec }) => spec.config !== undefined) ?? command
}

export function sectionsFor(running: CompiledCommand): Sections {
  const onPath = commandsOnPath(running)
  const below = (depth: number): Sections => {
    let keys: Map<string, Subcommand> | undefined
    return key => {
      keys ??= sectionKeysOf(onPath[depth]!)
      if (!keys.has(key)) return undefined
      return keys.get(key) === onPath[depth + 1]?.entry ? below(depth + 1) : 'other'
    }
  }
  const [ofOwner, ofRoot] = [below(configOwnerOf(running).path.length), below(0)]
  return key => ofOwner(key) ?? ofRoot(key)
}
