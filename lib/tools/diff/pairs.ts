// Which command and which option of the new release stands for each one of the old.

import type { Subcommand } from '../../cli/commands/declared.js'
import { namesOf } from '../../cli/commands/declared.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { commandsOnPath, findSubcommand } from '../../cli/commands/tree.js'
import { storedDefinition } from '../../cli/contract/stored-definition.js'
import { typeNameOf } from '../../cli/contract/stored-values.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import { isNamed, spellingsOf, usableSpellings } from '../../engine/definitions/spellings.js'
import { type StoredDefinition, WITHHELD } from '../../model/stored.js'
import type { Option, Table } from '../../model/table.js'
import { toArray } from '../../text/data.js'
import type { IsolatedProgram } from '../load/isolated-program.js'

export interface Sides<Each> {
  readonly before: Each
  readonly after: Each
}

export interface CommandPair extends Sides<CompiledCommand> {
  readonly parent: CommandPair | undefined
  /** A word that names it in both releases. */
  readonly word: string
  /** The new option for each old one, by the old one's id. */
  readonly counterparts: (Option | undefined)[]
  readonly children: Map<Subcommand, CommandPair>
}

export interface Comparison extends Sides<IsolatedProgram> {
  /** By `pathKeyOf` the old command, parents first. */
  readonly pairs: Map<string, CommandPair>
}

export function pathKeyOf({ path }: CompiledCommand): string {
  return path.join('\0')
}

/** Every spelling that reaches it, also those that help does not show. */
export function workingSpellings(option: Option, table: Table): string[] {
  return usableSpellings(option, table, spellingsOf(option))
}

/** Where a command lists itself or a parent, the tree ends. */
export function subcommandsOf(command: CompiledCommand): Subcommand[] {
  const above = new Set(commandsOnPath(command).map(({ entry }) => entry))
  return (command.spec.commands ?? []).filter(entry => !above.has(entry))
}

export async function compare(programs: Sides<IsolatedProgram>): Promise<Comparison> {
  const pairs = new Map([['', createPair(programs.before.root, programs.after.root, undefined, '')]])
  for (const pair of pairs.values()) {
    for (const [entry, next, word] of matchCommands(pair)) {
      const before = await programs.before.enter(pair.before, entry)
      const child = createPair(before, await programs.after.enter(pair.after, next), pair, word)
      pair.children.set(entry, child)
      pairs.set(pathKeyOf(before), child)
    }
  }
  return { ...programs, pairs }
}

function createPair(
  before: CompiledCommand,
  after: CompiledCommand,
  parent: CommandPair | undefined,
  word: string
): CommandPair {
  return {
    before,
    after,
    parent,
    word,
    counterparts: matchOptions(before.table, after.table, parent?.counterparts),
    children: new Map()
  }
}

/** By name where that stays, and otherwise by any word that still works. */
function matchCommands({ before, after }: CommandPair): [Subcommand, Subcommand, string][] {
  const entries = subcommandsOf(before)
  const free = new Set(subcommandsOf(after))
  const matches = new Map<Subcommand, [Subcommand, Subcommand, string]>()
  for (const byName of [true, false]) {
    for (const entry of entries) {
      if (matches.has(entry)) continue
      for (const word of namesOf(entry)) {
        const next = findSubcommand(after, word)
        if (!next || (byName && next.name !== entry.name) || !free.delete(next)) continue
        matches.set(entry, [entry, next, word])
        break
      }
    }
  }
  return entries.filter(entry => matches.has(entry)).map(entry => matches.get(entry)!)
}

/** The options that take bare words, in the order of the line. */
export function takersOfWords({ links, defaultOption }: Table): Option[] {
  return defaultOption ? [defaultOption] : links.positionals
}

/** As in the parent command, then by name, then by a spelling that still works, then by place among the bare words. */
export function matchOptions(
  before: Table,
  after: Table,
  inherited: CommandPair['counterparts'] = []
): (Option | undefined)[] {
  const counterparts: (Option | undefined)[] = before.options.map(() => undefined)
  const free = new Set(after.options)
  const byName = new Map(after.options.map(option => [option.name, option]))
  const bySpelling = new Map(
    after.options.filter(isNamed).flatMap(option => spellingsOf(option).map(each => [each, option] as const))
  )
  const finders: ((option: Option) => (Option | undefined)[])[] = [
    ({ id }) => [inherited[id] && after.options[inherited[id].id]],
    ({ name }) => [byName.get(name)],
    ({ name }) => after.options.filter(({ fields }) => toArray(fields.renamedFrom).includes(name)),
    option => (isNamed(option) ? spellingsOf(option).map(spelling => bySpelling.get(spelling)) : []),
    option => [
      option.fields.rest ? after.links.rest : takersOfWords(after)[takersOfWords(before).indexOf(option)]
    ]
  ]
  for (const find of finders)
    for (const option of before.options)
      counterparts[option.id] ??= find(option).find(next => next && free.delete(next))
  return counterparts
}

const stored = new WeakMap<object, StoredDefinition>()

/** An option as its manifest has it, which is what the two releases are compared by. */
export function storedOf(option: Option, table: Table): StoredDefinition {
  if (!stored.has(option))
    stored.set(
      option,
      storedDefinition(option, table, {
        isListed: () => true,
        isPublic: false,
        mayShareVariable: () => false
      })
    )
  return stored.get(option)!
}

export function isCustom(option: Option): boolean {
  return typeNameOf(option) === 'custom'
}

/** Whether it comes from a manifest, which holds text in place of the program's own setter. */
export function hasStandInSetter(option: Option): boolean {
  return setterTraits(option.definition.type)?.stored?.name === 'custom'
}

/** Whether it comes from a manifest that left out its default or its choices. */
export function lacksValues(option: Option): boolean {
  return WITHHELD in option.definition
}
