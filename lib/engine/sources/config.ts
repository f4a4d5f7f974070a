// Finds the config's value for each option.
import type { ConfigOrigin, GeneralProblem } from '../../model/problem.js'
import type { Option, Table } from '../../model/table.js'
import { camelCase } from '../../text/camel-case.js'
import { isObject } from '../../text/data.js'

/** The key under which `configFile` notes a config's path. Registered, so that both module formats share it. */
export const CONFIG_FILE: unique symbol = /* @__PURE__ */ Symbol.for('argdef.configName')

export interface ConfigEntry {
  readonly value: unknown
  readonly origin: ConfigOrigin
}

export interface LoadedConfig {
  readonly entries: Map<Option, ConfigEntry>
  readonly problems: GeneralProblem[]
}

/** `config` is one layer, or an array of layers of which the later wins. */
export function readConfigLayers(table: Table, config: unknown): LoadedConfig {
  const loaded: LoadedConfig = { entries: new Map(), problems: [] }
  const findOption = optionFinder(table.options)
  for (const layer of Array.isArray(config) ? config : [config]) {
    if (layer == null) continue
    if (!isObject(layer) || Array.isArray(layer) || layer instanceof Map) {
      loaded.problems.push({ kind: 'configNotAnObject', type: Array.isArray(layer) ? 'array' : typeof layer })
      continue
    }
    const origin: ConfigOrigin = {
      source: 'config',
      file: (layer as { [CONFIG_FILE]?: string })[CONFIG_FILE]
    }
    for (const [key, value] of Object.entries(layer)) {
      const option = findOption(key)
      if (option && value != null) loaded.entries.set(option, { value, origin })
      else if (!option && key !== '$schema') loaded.problems.push({ kind: 'unknownConfigKey', key, origin })
    }
  }
  return loaded
}

/** Finds an option by its name or its camel case. The camel-case keys are only built if a name misses. */
function optionFinder(options: readonly Option[]): (key: string) => Option | undefined {
  const byName = new Map(options.map(option => [option.name, option]))
  let byCamelCase: Map<string, Option> | undefined
  return key => {
    if (byName.has(key)) return byName.get(key)
    byCamelCase ??= new Map(
      options.filter(({ name }) => name.length > 1).map(option => [camelCase(option.name), option])
    )
    return byCamelCase.get(key)
  }
}
