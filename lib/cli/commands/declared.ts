import type { Definition } from '../../model/types/definition.js'
import { isObject, toArray } from '../../text/data.js'
import type { Command, CommandAlias, LazyCommand } from '../types.js'

export type Subcommand = Command | LazyCommand

export function isLazy(entry: Subcommand): entry is LazyCommand {
  return (entry as LazyCommand).load !== undefined
}

/** A command's options as they are written, with those of its middleware. Nothing is checked. */
export function declaredOptions(entry: Subcommand): Definition[] {
  const owners = new Set<Pick<Command, 'options' | 'use'>>([entry as Command])
  for (const { use } of owners) for (const each of toArray(use)) if (isObject(each)) owners.add(each)
  return [...owners].flatMap(({ options }) => toArray(options)).filter(Boolean)
}

/** A command and those below it, each once, as they are written. No lazy command is loaded. */
export function declaredCommands(root: Command, isWanted = (_: Subcommand) => true): Subcommand[] {
  const entries = new Set<Subcommand>([root])
  for (const entry of entries)
    for (const child of toArray((entry as Command).commands))
      if (isObject(child) && isWanted(child)) entries.add(child)
  return [...entries]
}

/** The words that a subcommand answers to. */
export function namesOf({ name, aliases = [], renamedFrom }: Subcommand): string[] {
  return [name, ...aliases, ...toArray(renamedFrom)]
}

export function isAlias(entry: Subcommand): entry is CommandAlias {
  return 'expandsTo' in entry
}

/** The mark of standalone.ts. It is registered, so that both module formats share it. */
export const STANDS_ALONE: unique symbol = /* @__PURE__ */ Symbol.for('argdef.standsAlone')

/** A ready-made command and an alias have no variables, no config keys and no section. */
export function sharesSettings(entry: Subcommand): boolean {
  return !(STANDS_ALONE in entry) && !isAlias(entry)
}

export function isExternal({ spec }: { spec: Command }): boolean {
  return (spec as { [STANDS_ALONE]?: unknown })[STANDS_ALONE] === 'external'
}
