// An object under a subcommand's name in a config is that command's section.

import { configSpellings } from '../../engine/definitions/spellings.js'
import type { Section } from '../../model/config.js'
import type { Subcommand } from './declared.js'
import { namesOf, STANDS_ALONE } from './declared.js'
import type { CompiledCommand } from './tree.js'
import { commandsOnPath } from './tree.js'

/** A ready-made command has no keys and no section. */
export function sharesConfig(entry: Subcommand): boolean {
  return !(STANDS_ALONE in entry)
}

/** A command's subcommands by each key that opens their sections. */
export function sectionKeysOf({ spec: { commands = [] } }: CompiledCommand): Map<string, Subcommand> {
  const written = commands.filter(sharesConfig).flatMap(entry =>
    namesOf(entry)
      .filter(name => !name.startsWith('-'))
      .map(name => [name, entry] as const)
  )
  const respelt = written.flatMap(([name, entry]) => configSpellings(name).map(key => [key, entry] as const))
  return new Map([...respelt, ...written])
}

/** Whether the key of a command's section comes from its `renamedFrom`. */
export function isFormerKey(key: string, { name, aliases = [] }: Subcommand): boolean {
  return ![name, ...aliases].flatMap(configSpellings).includes(key)
}

/** The command whose `config` applies. The top of a layer is its section, and may also hold those of the root's subcommands. */
export function configOwnerOf(command: CompiledCommand): CompiledCommand {
  return commandsOnPath(command).findLast(({ spec }) => spec.config !== undefined) ?? command
}

/** The top of a layer, as the running command reads it. */
export function configTopFor(running: CompiledCommand): Section {
  const onPath = commandsOnPath(running)
  const owner = configOwnerOf(running)
  const sectionOf = (command: CompiledCommand): Section => {
    const next = onPath[command.path.length + 1]
    let keys: Map<string, Subcommand> | undefined
    return {
      reach: running.table.settings.requireSections ? command.table.options.length : Infinity,
      open(key) {
        keys ??= sectionKeysOf(command)
        if (!keys.has(key)) return undefined
        if (!next || keys.get(key) !== next.entry) return 'other'
        return { ...sectionOf(next), renamedTo: isFormerKey(key, next.entry) ? next.entry.name : undefined }
      }
    }
  }
  const [ofOwner, ofRoot] = [sectionOf(owner), sectionOf(onPath[0]!)]
  return { reach: ofOwner.reach, open: key => ofOwner.open(key) ?? ofRoot.open(key) }
}
