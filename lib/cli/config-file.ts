import { getOwn, isPlainObject } from '../data.js'
import { MAX_INPUT_BYTES } from '../limits.js'
import type { Values } from '../records.js'
import { CONFIG_NAME } from '../sources/config.js'
import { camelCase } from '../text/camel-case.js'
import { decode, fileFault } from '../text/decode.js'
import { parseJson } from '../text/json.js'
import { messageOf } from '../text/printable.js'

const optionNames = new WeakMap<object, string>()

/**
 * The option that a `configFile` function reads its path from.
 * @ignore
 */
export function configOptionOf(config: unknown): string | undefined {
  return optionNames.get(config as object)
}

/**
 * Makes a `config` function that reads the JSON file named by an option.
 *
 * @param {string} optionName - The option that holds the file's path.
 * @param {string} [fallbackPath] - The file to read when that option is not given. It may be missing.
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
        return Object.defineProperty(readConfigFile(path as string, named === undefined), CONFIG_NAME, {
          value: String(path)
        })
      } catch (error) {
        throw new Error(`cannot read the config file ${path}: ${messageOf(error)}`)
      }
    })
    return layers.length > 1 ? layers : (layers[0] ?? {})
  }
  optionNames.set(config, optionName)
  return config
}

function readConfigFile(path: string, mayBeMissing: boolean): object {
  let bytes: Uint8Array
  try {
    bytes = readUpToLimit(path)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (mayBeMissing && (code === 'ENOENT' || code === 'ENOTDIR')) return {}
    throw new Error(fileFault(error))
  }
  const text = decode(bytes, true)
  if (text.trim() === '') throw new Error('it is empty; expected a JSON object at line 1, column 1')
  const config = parseJson(text, 'it is not valid JSON')
  if (!isPlainObject(config)) throw new Error('it must hold a JSON object of options')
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
    throw new Error('it is over the limit of 10 MB')
  } finally {
    fs.closeSync(descriptor)
  }
}
