// The key tree of some of a program's commands. An object under a subcommand's name is that command's section.

import { createSection } from '../../../engine/config/key-tree.js'
import type { Section } from '../../../model/key-tree.js'
import { toArray } from '../../../text/data.js'
import { type Subcommand, sharesSettings } from '../declared.js'
import { type CompiledCommand, commandsOnPath } from '../tree.js'

export interface KeyTree {
  readonly top: Section
  readonly commandOf: ReadonlyMap<Section, CompiledCommand>
}

/** `commands` holds the parent of each one in it. Any other command has a section that is not read. */
export function keyTreeOf(commands: readonly CompiledCommand[], running: CompiledCommand): KeyTree {
  const onRoute = new Set(commandsOnPath(running))
  const children = new Map(commands.map(command => [command, new Map<Subcommand, CompiledCommand>()]))
  for (const command of commands) children.get(command.parent!)?.set(command.entry, command)
  const commandOf = new Map<Section, CompiledCommand>()
  const add = (entry: Subcommand, command: CompiledCommand | undefined, parent?: Section): Section => {
    const isOnRoute = onRoute.has(command!)
    const section = createSection({
      path: parent ? [...parent.path, entry.name] : [],
      parent,
      names: [entry.name, ...(entry.aliases ?? [])],
      formerNames: toArray(entry.renamedFrom),
      isHidden: !!entry.hidden,
      table: command?.table,
      requiresSections: !!(isOnRoute ? running : command)?.table.settings.requireSections,
      hasConfig: command?.spec.config !== undefined,
      isOnRoute
    })
    if (command) commandOf.set(section, command)
    return section
  }
  const [root] = onRoute
  const top = add(root!.entry, root)
  // The loop visits what it adds.
  for (const [section, command] of commandOf)
    for (const entry of command.spec.commands?.filter(sharesSettings) ?? [])
      add(entry, children.get(command)!.get(entry), section)
  return { top, commandOf }
}

/** The command whose `config` applies. */
export function configOwnerOf(command: CompiledCommand): CompiledCommand {
  return commandsOnPath(command).findLast(({ spec, parent }) => spec.config !== undefined || !parent)!
}
