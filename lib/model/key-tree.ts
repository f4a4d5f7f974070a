// The key tree says what each key of a config sets, and where it may stand.
import type { Values } from '../text/data.js'
import type { ConfigOrigin } from './config.js'
import type { Option, Table } from './table.js'

/** A command, as far as a config is concerned. The root's section is the top of a layer. */
export interface Section {
  /** The subcommands' names from the root, which has none. */
  readonly path: readonly string[]
  readonly parent: Section | undefined
  /** In the order in which they are declared. */
  readonly children: Section[]
  /** The command's name and its aliases. */
  readonly names: readonly string[]
  readonly formerNames: readonly string[]
  readonly isHidden: boolean
  /** There is none if the command is not loaded. Its section is then not read. */
  readonly table: Table | undefined
  readonly requiresSections: boolean
  /** Whether the command has a `config` of its own, whose top then stands for its section too. */
  readonly hasConfig: boolean
  /** Whether it is the running command, or on the way to that. */
  readonly isOnRoute: boolean
  /** They are built on first use. */
  readonly keys: () => Keys
}

/** The current names of the sections, and the parts of an option's name. All spellings of a key share it. */
export type KeyId = readonly string[]

/** The keys that one object may have: a section, or a branch, which sets dotted names. */
export interface Keys {
  readonly id: KeyId
  readonly section: Section
  /** The options that each key sets, the closest match first. Commands may share a key, and each define it in its own way. */
  readonly owners: Map<string, Owner[]>
  /** Those that it would set, but for `config: false` or `requireSections`. */
  readonly refusers: Map<string, Owner[]>
  readonly branches: Map<string, Keys>
  /** The section that a key opens. */
  sectionAt(key: string): Section | undefined
  readonly sections: readonly Section[]
}

/** An option that a key names. */
export interface Owner {
  readonly option: Option
  /** That of the command which defines it. */
  readonly section: Section
  readonly spelling: 'name' | 'alias' | 'hiddenAlias' | 'former'
  /** A lower rank is the closer match. The option's name as it is written has 0. */
  readonly rank: number
  /** Whether help would show the option, seen from the section that the key stands in. */
  readonly isShown: boolean
  /** Whether a project's file must not set it. */
  readonly isUserOnly: boolean
}

/** One member of an object in a layer. An `object` is a section or a branch. */
export interface Place {
  readonly kind: 'option' | 'object' | 'unknown'
  readonly id: KeyId
  /** Those of the object that it stands in. */
  readonly keys: Keys
  readonly owners: readonly Owner[]
  /** The section that it opens. */
  readonly opens?: Section | undefined
  readonly holder: Values
  readonly key: string
  readonly value: unknown
  readonly origin: ConfigOrigin
}

/** What a key such as `deploy.region` stands for on the line of the config command. */
export interface TypedKey {
  readonly id: KeyId
  /** There are none for a section, or for the first parts of dotted names. */
  readonly owners: readonly Owner[]
  /** The section that it stands in. */
  readonly section: Section
  /** Whether the last part of `id` is an entry of a keyed option. */
  readonly isEntry: boolean
}

/** A lazy command that could not be loaded. */
export interface Unloaded {
  readonly path: readonly string[]
  readonly error: unknown
}

export function optionIdOf({ section }: Keys, [owner]: readonly Owner[]): KeyId {
  return [...section.path, ...owner!.option.name.split('.')]
}

/** The options and the branches that a hint or a Tab may offer, by their names. */
export function shownKeysOf({ owners, branches }: Keys): string[] {
  const options = [...owners].filter(([, list]) => list.some(({ rank, isShown }) => rank === 0 && isShown))
  const shownBranches = [...new Set(branches.values())].filter(branch => shownKeysOf(branch).length > 0)
  return [...options.map(([key]) => key), ...shownBranches.map(({ id }) => id.at(-1)!)]
}

export function shownSectionsOf({ sections }: Keys): Map<string, Section> {
  return new Map(sections.filter(({ isHidden }) => !isHidden).map(section => [section.names[0]!, section]))
}
