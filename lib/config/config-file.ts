import { withLayerNotes } from '../model/config.js'
import { withConfigOptions } from '../model/config-call.js'
import { isPlainObject } from '../text/data.js'
import { fileFault } from '../text/file-fault.js'
import { expandHome } from '../text/home.js'
import { parseJsonFile } from '../text/json-file.js'
import { wordedError } from '../text/worded-error.js'
import { valueOfOption } from './config-option.js'
import { jsonLocator } from './json-places.js'
import { isDenied, isMissingFile, readText } from './read-text.js'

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
): (values: object, defaults?: object) => object {
  const config = (values: object, defaults: object = {}) => {
    const named = valueOfOption(values, optionName)
    // `--no-config` reads nothing.
    const paths =
      named === false ? [] : [named ?? valueOfOption(defaults, optionName) ?? fallbackPath ?? []].flat()
    const layers = paths.map(path => {
      try {
        return readLayer(path as string, named === undefined)
      } catch (error) {
        throw wordedError(messages =>
          messages.unreadableConfig({ file: String(path), reason: fileFault(error, messages) })
        )
      }
    })
    return layers.length > 1 ? layers : (layers[0] ?? {})
  }
  return withConfigOptions(config, optionName)
}

function readLayer(path: string, mayBeMissing: boolean): object {
  const name = { file: String(path), label: String(path) }
  let text: string
  try {
    text = readText(typeof path === 'string' ? expandHome(path) : path)
  } catch (error) {
    if (mayBeMissing && (isMissingFile(error) || isDenied(error)))
      return withLayerNotes({}, { searched: [{ ...name, outcome: isDenied(error) ? 'denied' : 'missing' }] })
    throw error
  }
  const isEmpty = text.trim() === ''
  if (isEmpty && !mayBeMissing) throw wordedError('emptyConfig')
  const config = isEmpty ? {} : parseJsonFile(text)
  if (!isPlainObject(config)) throw wordedError('notJsonObject')
  return withLayerNotes(config, {
    ...name,
    searched: [{ ...name, outcome: 'read' }],
    locate: jsonLocator(text)
  })
}
