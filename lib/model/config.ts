// What the readers of config files and the engine tell each other.
import type { Values } from '../text/data.js'
import type { Settings } from './types/definition.js'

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

export interface SearchedFile extends ConfigFileName {
  readonly outcome: 'read' | 'missing' | 'lacksKey' | 'passedOver'
}

/** What is known of a config layer besides its values. */
export interface LayerNotes extends Partial<ConfigFileName> {
  /** The folder that its relative paths start from, if that is not the working directory. */
  readonly directory?: string | undefined
  /** The files that were looked for to find it, in that order. */
  readonly searched?: readonly SearchedFile[]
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
  /** The keys that may stand in its place, as the program wrote them. */
  candidates(): string[]
}

/** Gives the section that a key opens if the running command reads it, and `'other'` for any other command's. */
export type Sections = (key: string) => Sections | 'other' | undefined

// The symbols are registered, so that both module formats share them.
const LAYER_NOTES = /* @__PURE__ */ Symbol.for('argdef.layerNotes')
const PARSE_ENV = /* @__PURE__ */ Symbol.for('argdef.parseEnv')

/** A layer has notes, and so has the error about a broken file. */
export function withLayerNotes<Target extends object>(target: Target, notes: LayerNotes): Target {
  return Object.defineProperty(target, LAYER_NOTES, { value: notes })
}

export function layerNotesOf(target: unknown): LayerNotes {
  return (target as { [LAYER_NOTES]?: LayerNotes } | null | undefined)?.[LAYER_NOTES] ?? {}
}

/** The parse's `env` travels with the first argument of a `config` function, so it also reaches one that is wrapped. */
export function withParseEnv(values: Values, env: Settings['env']): Values {
  return env ? Object.defineProperty(values, PARSE_ENV, { value: env }) : values
}

export function parseEnvOf(values: object): NonNullable<Settings['env']> {
  return (values as { [PARSE_ENV]?: Settings['env'] })[PARSE_ENV] ?? process.env
}
