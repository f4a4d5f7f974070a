// What the readers of config files and the engine tell each other.
import type { Values } from '../text/data.js'
import type { Option } from './table.js'

/** The keys and array indexes that lead to a value in a config. */
export type ConfigPath = readonly (string | number)[]

/** A line in three parts. The middle one is underlined. */
export type Echo = [before: string, fault: string, after: string]

/** Which values of a quoted line are masked. */
export type Masking = 'none' | 'others' | 'all'

export interface FilePlace {
  readonly line: number
  readonly column: number
  /** Gives nothing if the line cannot be masked. */
  quote(masking: Masking): Echo | undefined
}

export interface ConfigFileName {
  /** For programs: in `origins` and in the `details` of an issue. */
  readonly file: string
  /** For people. */
  readonly label: string
}

/** A file that was looked for, or a folder that was `searched` and has none. */
export interface SearchedFile extends ConfigFileName {
  readonly outcome: 'read' | 'missing' | 'denied' | 'lacksKey' | 'passedOver' | 'searched'
}

/** What is known of a config layer besides its values. */
export interface LayerNotes extends Partial<ConfigFileName> {
  /** The folder that its relative paths start from, if that is not the working directory. */
  readonly directory?: string | undefined
  /** The files that were looked for to find it, in that order. */
  readonly searched?: readonly SearchedFile[]
  /** For a profile, the keys that lead to it in its file. */
  readonly path?: ConfigPath
  /** For a file that may have profiles, their layers by name. */
  readonly profiles?: ReadonlyMap<string, object>
  /** The keys that such a file repeats on the way to a profile. */
  readonly repeated?: readonly ConfigPath[]
  /** Why it has no values. */
  readonly fault?: Error
  /** For an error whose message may quote the file: the same error without that. */
  readonly unquoted?: Error | undefined
  locate?(path: ConfigPath, part: 'key' | 'value'): FilePlace | undefined
}

/** Where the value of a config came from. */
export interface ConfigOrigin {
  readonly source: 'config'
  readonly layer: LayerNotes
  readonly path: ConfigPath
}

/** One key of an object in a config. */
export interface ConfigMember {
  readonly holder: Values
  readonly key: string
  readonly value: unknown
  readonly origin: ConfigOrigin
}

export interface UnknownKey {
  readonly origin: ConfigOrigin
  readonly value: unknown
  /** The keys that may stand in its place, as the program wrote them. */
  candidates(): string[]
  /** The option that a key in its place would name. */
  optionAt(key: string): Option | undefined
  /** Under `requireSections`, the sections in which it would be read. */
  readonly sections?: readonly string[]
  /** A lazy command that may have it, but could not be loaded. */
  readonly unloaded?: { readonly path: readonly string[]; readonly error: unknown }
}

/** The top of a layer, or the section of a command on the way to the running one. */
export interface Section {
  /** The options with a lower id than this can be set in it. */
  readonly reach: number
  /** The command's name, if the section's key is a former one. */
  readonly renamedTo?: string | undefined
  /** Gives the section that a key opens if the running command reads it, and `'other'` for any other command's. */
  open(key: string): Section | 'other' | undefined
}

// Registered, so that both module formats share it.
const LAYER_NOTES = /* @__PURE__ */ Symbol.for('argdef.layerNotes')

/** A layer has notes, and so has the error about a broken file. */
export function withLayerNotes<Target extends object>(target: Target, notes: LayerNotes): Target {
  return Object.defineProperty(target, LAYER_NOTES, { value: notes })
}

export function layerNotesOf(target: unknown): LayerNotes {
  return (target as { [LAYER_NOTES]?: LayerNotes } | null | undefined)?.[LAYER_NOTES] ?? {}
}
