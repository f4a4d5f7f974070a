// The option that names a config file.
import { camelCase } from '../text/camel-case.js'
import { getOwn, type Values } from '../text/data.js'

/** Registered, so that the workbench and both module formats read it. */
const CONFIG_OPTION = /* @__PURE__ */ Symbol.for('argdef.configOption')

/** Notes the option on a `config` function, so that a command can check that it exists. */
export function withConfigOption<Config extends object>(
  config: Config,
  optionName: string | undefined
): Config {
  return Object.defineProperty(config, CONFIG_OPTION, { value: optionName })
}

export function configOptionOf(config: unknown): string | undefined {
  return (config as { [CONFIG_OPTION]?: string })[CONFIG_OPTION]
}

export function valueOfOption(values: object, optionName: string): unknown {
  return getOwn(values as Values, optionName) ?? getOwn(values as Values, camelCase(optionName))
}
