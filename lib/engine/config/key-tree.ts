// Builds the keys of each section from the options of its command, of those above it and of those below it.

import type { Keys, Owner, Section } from '../../model/key-tree.js'
import type { Option, Table } from '../../model/table.js'
import { isOneCharacter } from '../../text/characters.js'
import { append, toArray } from '../../text/data.js'
import { hasSecret, isUserOnly } from '../definitions/secrets.js'
import { camelCaseKey, configSpellings } from '../definitions/spellings.js'

/** Where two options would share a key, a name wins over an alias, and that over a former name. */
const RANKS: Record<Owner['spelling'], number> = { name: 0, alias: 10, hiddenAlias: 10, former: 20 }

/** It adds itself to its parent's children. */
export function createSection(facts: Omit<Section, 'children' | 'keys'>): Section {
  let keys: Keys | undefined
  const section: Section = { ...facts, children: [], keys: () => (keys ??= keysOf(section)) }
  facts.parent?.children.push(section)
  return section
}

/** The tree of a parse that has no commands. */
export function treeOfTable(table: Table): Section {
  const flags = { isHidden: false, requiresSections: false, hasConfig: true, isOnRoute: true }
  return createSection({ path: [], parent: undefined, names: [], formerNames: [], table, ...flags })
}

/** A section and the loaded ones below it, parents first. */
function sectionsFrom(first: Section): Section[] {
  const sections = [first]
  for (const { children } of sections) for (const child of children) if (child.table) sections.push(child)
  return sections
}

function keysOf(section: Section): Keys {
  const below = sectionsFrom(section)
  // The top of a layer also stands for the section of each command that has a config.
  const standsFor = section.parent ? [] : below.slice(1).filter(each => each.hasConfig)
  const keys = createKeys(section.path, section, [section, ...standsFor])
  const around = new Set([section, ...standsFor].flatMap(sectionsAbove))
  const withSecret = new Set(below.filter(({ table }) => hasSecret(table!)).flatMap(sectionsAbove))
  const hidden = new Set<Section | undefined>()
  for (const each of [...sectionsAbove(section).slice(0, -1), ...below]) {
    const { table, parent, isHidden, requiresSections } = each
    if (each.path.length > section.path.length && (isHidden || hidden.has(parent))) hidden.add(each)
    const isInReach = around.has(each) || !requiresSections
    const isGuarded = (option: Option) => isUserOnly(option, withSecret.has(each))
    for (const option of table!.options.slice(parent?.table?.options.length)) {
      const implied = Object.keys(option.fields.implies ?? {}).map(name => table!.links.byName.get(name)!)
      const isShown = !option.fields.hidden && !hidden.has(each)
      const owner = { option, section: each, isShown, isUserOnly: [option, ...implied].some(isGuarded) }
      addOption(keys, owner, isInReach && option.fields.config !== false ? 'owners' : 'refusers')
    }
  }
  sortOwners(keys)
  return keys
}

/** From the root down to this one. */
function sectionsAbove(section: Section): Section[] {
  const sections: Section[] = []
  for (let each: Section | undefined = section; each; each = each.parent) sections.push(each)
  return sections.reverse()
}

/** The children of `parents` have their sections in it. Where two have one name, those of the running command win. */
function createKeys(id: Keys['id'], section: Section, parents: Section[] = []): Keys {
  const [onRoute, others] = [parents.filter(each => each.isOnRoute), parents.filter(each => !each.isOnRoute)]
  const sections = [...onRoute.reverse(), ...others].flatMap(({ children }) => children)
  let byKey: Map<string, Section> | undefined
  const sectionAt = (key: string) => {
    byKey ??= sectionsByKey(sections)
    return byKey.get(key)
  }
  return { id, section, owners: new Map(), refusers: new Map(), branches: new Map(), sections, sectionAt }
}

export function sectionKeysOf({ names, formerNames }: Section): string[] {
  return [...names, ...formerNames].filter(name => !name.startsWith('-'))
}

/** A name as it is written wins over another's spelling, and else the earlier section. */
function sectionsByKey(sections: readonly Section[]): Map<string, Section> {
  const written = sections
    .toReversed()
    .flatMap(section => sectionKeysOf(section).map(name => [name, section] as const))
  const respelt = written.flatMap(([name, section]) =>
    configSpellings(name).map(key => [key, section] as const)
  )
  return new Map([...respelt, ...written])
}

function addOption(keys: Keys, facts: Omit<Owner, 'spelling' | 'rank'>, list: 'owners' | 'refusers'): void {
  const { name, fields } = facts.option
  const long = (aliases: readonly string[] = []) => aliases.filter(alias => !isOneCharacter(alias))
  const names = {
    name: [name],
    alias: long(fields.aliases),
    hiddenAlias: long(fields.hiddenAliases),
    former: toArray(fields.renamedFrom)
  }
  for (const spelling of Object.keys(names) as Owner['spelling'][])
    for (const each of names[spelling])
      addName(keys, each, { ...facts, spelling, rank: RANKS[spelling] }, list)
  // `db.name` is also `dbName`.
  if (name.includes('.')) addOwner(keys[list], camelCaseKey(name), { ...facts, spelling: 'name', rank: 1 })
}

/** `a.b.c` can be set by that key, by `b.c` in the object `a`, and by `c` in the object `b` in that. */
function addName(top: Keys, name: string, owner: Owner, list: 'owners' | 'refusers'): void {
  const parts = name.split('.')
  let keys = top
  for (const [at, part] of parts.entries()) {
    for (const [style, key] of configSpellings(parts.slice(at).join('.')).entries())
      addOwner(keys[list], key, { ...owner, rank: owner.rank + style })
    if (at === parts.length - 1) return
    const { branches, id, section } = keys
    const spellings = configSpellings(part)
    keys = branches.get(part) ?? branches.get(spellings[1]!) ?? createKeys([...id, part], section)
    for (const key of spellings) if (!branches.has(key)) branches.set(key, keys)
  }
}

/** Each command keeps only its closest match. */
function addOwner(lists: Map<string, Owner[]>, key: string, owner: Owner): void {
  const last = lists.get(key)?.at(-1)
  if (last?.section !== owner.section) append(lists, key, owner)
  else if (owner.rank <= last.rank) lists.get(key)!.splice(-1, 1, owner)
}

/** A subcommand's spelling shadows its parent's. */
function sortOwners({ owners, branches }: Keys): void {
  for (const list of owners.values())
    list.sort((a, b) => a.rank - b.rank || b.section.path.length - a.section.path.length)
  for (const branch of new Set(branches.values())) sortOwners(branch)
}
