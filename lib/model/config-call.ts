// What a `config` function and the parse that calls it tell each other, besides the values.
import type { Values } from '../text/data.js'
import type { LoadedConfig, ParseState, Steps } from './state.js'
import type { Environment } from './types/definition.js'

export interface ConfigCall {
  readonly env: Environment
  /** Gives an option's value with each promise replaced by its result. With `namesFile`, it notes that the option names a file. */
  resolve(optionName: string, value: unknown, namesFile?: boolean): unknown
  /** Set by a reader of profiles, since any layer may name the profile. So only a program that has them holds their code. */
  settle?(state: ParseState, loaded: LoadedConfig): Steps<LoadedConfig>
}

/** The names of the options that choose a reader's file and its profile. */
export type ConfigOptions = readonly [file?: string | undefined, profile?: string | undefined]

// The symbols are registered, so that both module formats share them.
const CONFIG_CALL = /* @__PURE__ */ Symbol.for('argdef.configCall')
const CONFIG_OPTIONS = /* @__PURE__ */ Symbol.for('argdef.configOptions')

/** It travels with the arguments of a `config` function, so it also reaches one that is wrapped. */
export function withConfigCall(values: Values, call: ConfigCall): Values {
  return Object.defineProperty(values, CONFIG_CALL, { value: call })
}

export function configCallOf(values: object): ConfigCall | undefined {
  return (values as { [CONFIG_CALL]?: ConfigCall })[CONFIG_CALL]
}

/** Notes them on a `config` function, so that a command can check that they exist. */
export function withConfigOptions<Config extends object>(config: Config, ...names: ConfigOptions): Config {
  return Object.defineProperty(config, CONFIG_OPTIONS, { value: names })
}

export function configOptionsOf(config: unknown): ConfigOptions {
  return (config as { [CONFIG_OPTIONS]?: ConfigOptions } | undefined)?.[CONFIG_OPTIONS] ?? []
}
