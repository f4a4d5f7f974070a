// What `configFiles` tells `configCommand` about its files.
import type { ConfigFileName } from './config.js'

/** Gives where each token of a JSON text starts and ends. A comment is a token, and white space is not. */
export type Scan = (text: string) => Iterable<readonly [start: number, end: number]>

/** A config file, which need not exist. */
export interface ConfigFile extends ConfigFileName {
  readonly hasLoader: boolean
  /** The keys that lead to the config in it, which a `package.json` has. */
  readonly above: readonly string[]
  /** Reads it as one layer, with its profiles in it. A fault is thrown. */
  load(): object | Promise<object>
  /** The same for a text that it might hold. */
  parse(text: string): object
  /** It is handed over, so that the package holds the scanner once. */
  readonly scan: Scan
}

export interface FoundFiles {
  /** Those that a parse reads, the weakest first. */
  readonly read: readonly ConfigFile[]
  /** The ones to change. There is none without a home folder, or a working directory. */
  readonly user: ConfigFile | undefined
  readonly project: ConfigFile | undefined
}

/** It takes the arguments of a `config` function. */
export type FileFinder = (values: object, defaults: object) => FoundFiles

/** Registered, so that both module formats share it. */
export const FILE_FINDER: unique symbol = /* @__PURE__ */ Symbol.for('argdef.fileFinder')

export function fileFinderOf(config: unknown): FileFinder | undefined {
  return (config as { [FILE_FINDER]?: FileFinder } | null | undefined)?.[FILE_FINDER]
}
