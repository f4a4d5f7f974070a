// What a reader of config files, such as `configFiles`, and the parse that calls it tell each other.
import type { ConfigFileName, FileKind, Layer } from './config.js'
import type { Environment } from './types/definition.js'

/** The program's name in the names of the files, and the options that choose them. */
export interface Reader {
  readonly name?: string | undefined
  readonly option?: string | undefined
  readonly directory?: string | undefined
  readonly profile?: string | undefined
  /** The extensions that have a loader. A manifest of an earlier release does not say. */
  readonly extensions?: readonly string[] | undefined
}

/** The third argument of a `config` function. A function that passes it on behaves as the reader that it wraps. */
export interface CallContext {
  readonly env?: Environment | undefined
  readonly call?: ConfigCall | undefined
}

export interface ConfigCall {
  /** Whether the options that choose the files have their values. If not, nothing is read, and the parse calls again. */
  mayRead(reader: Reader): boolean
  /** The results of the promises that setters returned. */
  readonly results: ReadonlyMap<unknown, unknown> | undefined
  /** The text of each file that this run has read. */
  readonly texts: Map<string, string>
  /** Whether a broken file gives a layer with a `fault`, in place of an error. */
  readonly toleratesFaults: boolean
  /** Each reader adds what it has found. */
  readonly readings: Reading[]
}

export interface Reading {
  readonly reader: Reader
  /** The top of each file, the weakest first. */
  readonly layers: readonly Layer[]
  /** The profiles that the reader's first argument names, if it has that option. */
  readonly profiles: readonly string[] | undefined
  /** The files that `config set` may change. There is none without a home folder, or a working directory. */
  targets(): Record<FileKind, ConfigFile | undefined>
}

/** A config file, which need not exist. */
export interface ConfigFile extends ConfigFileName {
  readonly kind: FileKind
  readonly hasLoader: boolean
  /** The keys that lead to the config in it, which a `package.json` has. */
  readonly above: readonly string[]
  /** The layer of a text that it might hold. A fault is thrown. */
  parse(text: string): Layer
}

/** `configFile` and `configFiles` describe their function, for what must be known without calling it. */
export function readerOf(config: unknown): Reader | undefined {
  return typeof config === 'function' ? (config as { reader?: Reader }).reader : undefined
}
