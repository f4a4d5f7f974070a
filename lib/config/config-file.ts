import { CONFIG_FILE } from '../engine/sources/config.js'
import { MAX_INPUT_BYTES } from '../model/limits.js'
import { camelCase } from '../text/camel-case.js'
import { getOwn, isPlainObject, type Values } from '../text/data.js'
import { decode, fileFault } from '../text/decode.js'
import { expandHome } from '../text/home.js'
import { parseJsonFile } from '../text/json-file.js'
import { wordedError } from '../text/worded-error.js'

/** Registered, so that the workbench and both module formats read it. */
const CONFIG_OPTION = /* @__PURE__ */ Symbol.for('argdef.configOption')

/**
 * The option that a `configFile` function reads its path from.
 * @ignore
 */
export function configOptionOf(config: unknown): string | undefined {
  return (config as { [CONFIG_OPTION]?: string })[CONFIG_OPTION]
}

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
  const pathIn = (values: object) =>
    getOwn(values as Values, optionName) ?? getOwn(values as Values, camelCase(optionName))
  const config = (values: object, defaults: object = {}) => {
    const named = pathIn(values)
    // `--no-config` reads nothing.
    const paths = named === false ? [] : [named ?? pathIn(defaults) ?? fallbackPath ?? []].flat()
    const layers = paths.map(path => {
      try {
        return Object.defineProperty(readConfigFile(path as string, named === undefined), CONFIG_FILE, {
          value: String(path)
        })
      } catch (error) {
        throw wordedError(messages =>
          messages.unreadableConfig({ file: String(path), reason: fileFault(error, messages) })
        )
      }
    })
    return layers.length > 1 ? layers : (layers[0] ?? {})
  }
  return Object.defineProperty(config, CONFIG_OPTION, { value: optionName })
}

function readConfigFile(path: string, mayBeMissing: boolean): object {
  let bytes: Uint8Array
  try {
    bytes = readUpToLimit(typeof path === 'string' ? expandHome(path) : path)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (mayBeMissing && (code === 'ENOENT' || code === 'ENOTDIR')) return {}
    throw error
  }
  const text = decode(bytes, true)
  if (text.trim() === '') {
    if (mayBeMissing) return {}
    throw wordedError('emptyConfig')
  }
  const config = parseJsonFile(text)
  if (!isPlainObject(config)) throw wordedError('notJsonObject')
  return config
}

/** A pipe or a device has no size to ask for, so the reading itself stops. */
function readUpToLimit(path: string): Uint8Array {
  // Fetched on use, which keeps it off the start-up path.
  const fs = process.getBuiltinModule('node:fs')
  const bytes = Buffer.allocUnsafe(MAX_INPUT_BYTES + 1)
  const descriptor = fs.openSync(path, 'r')
  try {
    for (let size = 0, count = 0; size < bytes.length; size += count) {
      count = fs.readSync(descriptor, bytes, size, bytes.length - size, null)
      if (count === 0) return bytes.subarray(0, size)
    }
    throw wordedError('fileTooLarge')
  } finally {
    fs.closeSync(descriptor)
  }
}
