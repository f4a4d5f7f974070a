import { type Layer, withLayer } from '../model/config.js'
import type { CallContext, Reader } from '../model/config-call.js'
import { expandHome, homeIn } from '../text/home.js'
import { jsonLayer } from './json-layer.js'
import { outcomeOf, textOf, valueOfOption } from './reader-call.js'

/**
 * Makes a `config` function that reads the JSON file named by an option.
 *
 * @param {string} optionName - The option that holds the file's path.
 * @param {string} [fallbackPath] - The file to read when that option is not given. It may be missing or empty.
 * @returns {function} For the parse option `config`.
 */
export function configFile(
  optionName: string,
  fallbackPath?: string
): (values: object, defaults?: object, context?: object) => object {
  const reader: Reader = { option: optionName, extensions: [] }
  const config = (values: object, defaults: object = {}, context: CallContext = {}) => {
    const { call } = context
    if (call?.mayRead(reader) === false) return {}
    const named = valueOfOption(values, optionName, call)
    // `--no-config` reads nothing.
    const paths =
      named === false ? [] : [named ?? valueOfOption(defaults, optionName, call) ?? fallbackPath ?? []].flat()
    const layers = paths
      .map(path => readLayer(path, named !== undefined, context))
      .map(layer => withLayer(layer.values, layer))
    return layers.length > 1 ? layers : (layers[0] ?? {})
  }
  return Object.assign(config, { reader })
}

function readLayer(path: unknown, isNamed: boolean, { env, call }: CallContext): Layer {
  const label = String(path)
  const isUrl = path instanceof URL
  const file = isUrl
    ? process.getBuiltinModule('node:url').fileURLToPath(path)
    : expandHome(label, homeIn(env))
  const searched = [{ file, label, outcome: outcomeOf(file, isNamed) }]
  if (searched[0]!.outcome !== 'read') return { values: {}, searched }
  // A relative path leads into whatever project the user is in.
  const kind = isNamed ? 'named' : process.getBuiltinModule('node:path').isAbsolute(file) ? 'user' : 'project'
  const facts = { file, label, kind, searched } as const
  return jsonLayer(facts, textOf(facts, call))
}
