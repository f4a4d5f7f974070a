// A config's layers, and where their values stand.
import { getOwn, isObject, type Values } from '../text/data.js'

/** The keys and array indexes that lead to a value in a config. */
export type ConfigPath = readonly (string | number)[]

/** A line in three parts. The middle one is underlined. */
export type Echo = [before: string, fault: string, after: string]

export interface FilePlace {
  readonly line: number
  readonly column: number
  /** The line with its keys. Of its values, it shows at most the one at this place. */
  quote(isSecret: boolean): Echo
}

export interface ConfigFileName {
  /** For programs: in `origins` and in the `details` of an issue. */
  readonly file: string
  /** For people. */
  readonly label: string
}

/** A file that was looked for, or a folder that was `searched` and has none. */
export interface SearchedFile extends ConfigFileName {
  readonly outcome: 'read' | 'missing' | 'denied' | 'lacksKey' | 'passedOver' | 'foreign' | 'searched'
}

/** The user's own file, one that they named, or one that came with the project and that anyone may have written. */
export type FileKind = 'user' | 'named' | 'project'

/** One config object, and what is known of it. */
export interface Layer extends Partial<ConfigFileName> {
  readonly values: Values
  readonly kind?: FileKind | undefined
  /** The folder that its relative paths start from, if that is not the working directory. */
  readonly directory?: string | undefined
  /** The files that were looked for to find it, in that order. */
  readonly searched?: readonly SearchedFile[] | undefined
  /** For a profile, its name. */
  readonly profile?: string | undefined
  /** For a file that may have profiles, their layers by name. */
  readonly profiles?: ReadonlyMap<string, Layer> | undefined
  /** The keys that its text repeats, by the object that has them. */
  readonly repeatedKeys?: ReadonlyMap<object, ReadonlySet<string>> | undefined
  /** The keys that its text repeats on the way to a profile. */
  readonly repeatedProfiles?: readonly ConfigPath[] | undefined
  /** Why it has no values. */
  readonly fault?: unknown
  locate?(path: ConfigPath, part: 'key' | 'value'): FilePlace | undefined
  /** For a file that a loader has read: how its text may spell a number that stands under a key. */
  spellingsOf?(key: string, number: number): readonly string[]
}

/** Where the value of a config came from. */
export interface ConfigOrigin {
  readonly source: 'config'
  readonly layer: Layer
  readonly path: ConfigPath
  /** Counts the layers, and in each its top and then its sections from the outermost in. The higher wins. */
  readonly rank: number
}

export function originIn(layer: Layer, path: ConfigPath = []): ConfigOrigin {
  return { source: 'config', layer, path, rank: 0 }
}

export function withItsProfiles(file: Layer): Layer[] {
  return [file, ...(file.profiles?.values() ?? [])]
}

export function knownProfiles(layers: readonly Layer[]): string[] {
  return [...new Set(layers.flatMap(({ profiles }) => [...(profiles?.keys() ?? [])]))]
}

/**
 * A program gets a layer as the plain object of its values, and may hand that back. The rest of the record goes with it
 * under this key, which is not enumerable. So it does with the error about a broken file.
 */
const RECORD = '$argdef'

export function withLayer<Target extends object>(target: Target, layer: Layer): Target {
  return Object.defineProperty(target, RECORD, { value: layer, enumerable: false })
}

export function layerOf(target: unknown): Layer {
  const values = isObject(target) ? target : {}
  const isRecord = !Object.prototype.propertyIsEnumerable.call(values, RECORD)
  return (isRecord && (getOwn(values, RECORD) as Layer)) || { values }
}
