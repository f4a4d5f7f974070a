// What a key on the command line stands for.

import {
  type Keys,
  type Owner,
  optionIdOf,
  shownKeysOf,
  shownSectionsOf,
  type TypedKey
} from '../../model/key-tree.js'
import { nearest } from '../../text/nearest.js'

/** Each way to cut a text at one of its dots. The name of a command or an option may have dots of its own. */
export function cutsOf(text: string): [before: string, after: string][] {
  return Array.from(text.matchAll(/\./g), ({ index }) => [text.slice(0, index), text.slice(index + 1)])
}

export function isKeyed({ option }: Owner): boolean {
  return option.shape.kind === 'map'
}

/** A section may have the name of a branch, whose keys then come first. */
function objectsAt(keys: Keys, name: string): Keys[] {
  const section = keys.sectionAt(name)
  return [keys.branches.get(name), section?.table && section.keys()].filter(each => each !== undefined)
}

export function findKey(keys: Keys, text: string): TypedKey | undefined {
  const { section } = keys
  const owners = keys.owners.get(text)
  if (owners) return { id: optionIdOf(keys, owners), owners, section, isEntry: false }
  for (const [name, rest] of cutsOf(text)) {
    const [inner] = objectsAt(keys, name).flatMap(each => findKey(each, rest) ?? [])
    if (inner) return inner
    const keyed = keys.owners.get(name)?.filter(isKeyed)
    if (keyed?.length && rest !== '')
      return { id: [...optionIdOf(keys, keyed), rest], owners: keyed, section, isEntry: true }
  }
  const [inner] = objectsAt(keys, text)
  return inner && { id: inner.id, owners: [], section: inner.section, isEntry: false }
}

/** The keys of the innermost section that a text names, what names it, and the rest. */
export function sectionOf(keys: Keys, text: string, start = ''): [Keys, start: string, rest: string] {
  const [name, rest] = cutsOf(text).find(([each]) => keys.sectionAt(each)?.table) ?? []
  return name === undefined
    ? [keys, start, text]
    : sectionOf(keys.sectionAt(name)!.keys(), rest!, `${start}${name}.`)
}

/** The options that can be set in an object itself, and are not hidden. */
export function shownOptions(keys: Keys): Map<string, Owner[]> {
  return new Map(
    shownKeysOf(keys).flatMap(name => (keys.owners.has(name) ? [[name, keys.owners.get(name)!]] : []))
  )
}

export function shownSections(keys: Keys): [name: string, Keys][] {
  return [...shownSectionsOf(keys)].flatMap(([name, section]) =>
    section.table ? [[name, section.keys()]] : []
  )
}

/** The key that the user most likely meant. The slip may be in any of its parts. */
export function suggestKey(top: Keys, text: string): string | undefined {
  const [keys, start, rest] = sectionOf(top, text)
  const [options, sections] = [shownOptions(keys), shownSections(keys)]
  const [name, after] = cutsOf(rest)[0] ?? []
  const holders = [...sections, ...[...options].filter(([, owners]) => owners.some(isKeyed))].map(
    ([each]) => each
  )
  const holder = name && nearest(name, holders)
  if (holder && holder !== name) {
    const mended = `${start}${holder}.${after}`
    const found = findKey(top, mended) ? mended : suggestKey(top, mended)
    if (found) return found
  }
  const found = nearest(rest, options.keys())
  if (found !== undefined) return start + found
  for (const [each, section] of sections) {
    const inner = nearest(rest, shownOptions(section).keys())
    if (inner !== undefined) return `${start}${each}.${inner}`
  }
  return undefined
}

/** The commands below a key's section that have different options for it. A run would refuse it there. */
export function rivalsOf({ owners, section }: Pick<TypedKey, 'owners' | 'section'>): Owner[] {
  const below = owners.filter(owner => owner.section.path.length > section.path.length)
  return below.some(({ option }) => option.definition !== below[0]!.option.definition) ? below : []
}
