// Finds the config's value for each option.

import type { ConfigOrigin } from '../../model/problem.js'
import type { LoadedConfig } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import { camelCase } from '../../text/camel-case.js'
import { isObject, type Values } from '../../text/data.js'
import { digitsOf, jsonNotesOf } from '../../text/json-notes.js'

/** The key under which `configFile` notes a config's path. Registered, so that both module formats share it. */
export const CONFIG_FILE: unique symbol = /* @__PURE__ */ Symbol.for('argdef.configName')

/** `config` is one layer, or an array of layers of which the later wins. */
export function readConfigLayers(table: Table, config: unknown): LoadedConfig {
  const loaded: LoadedConfig = { entries: new Map(), problems: [], warnings: [] }
  const findOption = optionFinder(table.options)
  for (const layer of Array.isArray(config) ? config : [config]) {
    if (layer == null) continue
    if (isObject(layer) && !Array.isArray(layer) && !(layer instanceof Map))
      readLayer(loaded, layer, findOption)
    else
      loaded.problems.push({ kind: 'configNotAnObject', type: Array.isArray(layer) ? 'array' : typeof layer })
  }
  return loaded
}

function readLayer(
  { entries, problems, warnings }: LoadedConfig,
  layer: Values,
  findOption: (key: string) => Option | undefined
): void {
  const origin: ConfigOrigin = { source: 'config', file: (layer as { [CONFIG_FILE]?: string })[CONFIG_FILE] }
  const notes = jsonNotesOf(layer)
  for (const [key, value] of Object.entries(layer)) {
    const option = findOption(key)
    if (!option) {
      if (key !== '$schema') problems.push({ kind: 'unknownConfigKey', key, origin })
      continue
    }
    const isOtherSpelling = value != null && entries.get(option)?.origin === origin
    if (isOtherSpelling || notes?.repeatedKeys.has(key))
      warnings.push({ kind: 'repeatedConfigKey', key, optionName: option.name, origin })
    for (const inner of jsonNotesOf(value)?.repeatedKeys ?? []) {
      warnings.push({ kind: 'repeatedConfigKey', key: `${key}.${inner}`, optionName: option.name, origin })
    }
    const earlier = isOtherSpelling ? entries.get(option)!.earlier : entries.get(option)
    if (value != null) entries.set(option, { value, digits: digitsOf(layer, key), origin, earlier })
  }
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
