// What a key on the command line stands for.

import { type CompiledCommand, commandsOnPath } from '../../cli/commands/tree.js'
import { nearest } from '../../text/nearest.js'
import { type Id, idOf, isKeyed, type Owner, ownersOf, type Scope, scopesAt } from './scopes.js'

export interface Key {
  readonly id: Id
  /** There are none for a section, or for the first parts of dotted names. */
  readonly owners: Owner[]
  /** How many parts of `id` name sections. */
  readonly depth: number
  /** Whether the last part of `id` is an entry of a keyed option. */
  readonly isEntry: boolean
}

/** Each way to cut a text at one of its dots. The name of a command or an option may have dots of its own. */
export function cutsOf(text: string): [before: string, after: string][] {
  return Array.from(text.matchAll(/\./g), ({ index }) => [text.slice(0, index), text.slice(index + 1)])
}

export function findKey(scope: Scope, text: string): Key | undefined {
  const depth = scope.section.length
  const owners = ownersOf(scope.tables, text)
  if (owners.length > 0) return { id: idOf(scope, owners, text), owners, depth, isEntry: false }
  for (const [name, rest] of cutsOf(text)) {
    for (const inner of scopesAt(scope, name)) {
      const key = findKey(inner, rest)
      if (key) return key
    }
    const keyed = ownersOf(scope.tables, name).filter(isKeyed)
    if (keyed.length > 0 && rest !== '')
      return { id: [...idOf(scope, keyed, name), rest], owners: keyed, depth, isEntry: true }
  }
  const [inner] = scopesAt(scope, text)
  return inner && { id: inner.id, owners: [], depth: inner.section.length, isEntry: false }
}

/** The innermost section that a text names, what names it, and the rest. */
export function sectionOf(scope: Scope, text: string, start = ''): [Scope, start: string, rest: string] {
  const [name, rest] = cutsOf(text).find(([each]) => scope.sections.has(each)) ?? []
  return name === undefined
    ? [scope, start, text]
    : sectionOf(scope.sections.get(name)!, rest!, `${start}${name}.`)
}

/** The options that can be set in a scope itself, and are not hidden. */
export function shownKeys({ tables, section }: Scope): Map<string, Owner> {
  const isShown = (command: CompiledCommand) =>
    commandsOnPath(command).every(({ entry, path }) => !entry.hidden || path.length <= section.length)
  return new Map(
    tables
      .filter(({ command }) => isShown(command))
      .flatMap(table =>
        [...table.keys.visible].flatMap(name => ownersOf([table], name).map(owner => [name, owner] as const))
      )
  )
}

export function shownSections({ sections }: Scope): Map<string, Scope> {
  const shown = [...sections.values()].filter(({ command }) => !command!.entry.hidden)
  return new Map(shown.map(section => [section.command!.entry.name, section]))
}

/** The key that the user most likely meant. The slip may be in any of its parts. */
export function suggestKey(top: Scope, text: string): string | undefined {
  const [scope, start, rest] = sectionOf(top, text)
  const [keys, sections] = [shownKeys(scope), shownSections(scope)]
  const [name, after] = cutsOf(rest)[0] ?? []
  const holders = [
    ...sections.keys(),
    ...[...keys].filter(([, owner]) => isKeyed(owner)).map(([each]) => each)
  ]
  const holder = name && nearest(name, holders)
  if (holder && holder !== name) {
    const mended = `${start}${holder}.${after}`
    const found = findKey(top, mended) ? mended : suggestKey(top, mended)
    if (found) return found
  }
  const found = nearest(rest, keys.keys())
  if (found !== undefined) return start + found
  for (const [each, section] of sections) {
    const inner = nearest(rest, shownKeys(section).keys())
    if (inner !== undefined) return `${start}${each}.${inner}`
  }
  return undefined
}
