// The option that names a config file.
import { camelCase } from '../text/camel-case.js'
import { getOwn, isObject } from '../text/data.js'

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
  const valueIn = (holder: unknown, name: string) =>
    isObject(holder) ? (getOwn(holder, name) ?? getOwn(holder, camelCase(name))) : undefined
  return valueIn(values, optionName) ?? optionName.split('.').reduce(valueIn, values)
}
