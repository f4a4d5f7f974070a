import { withLayer } from '../model/config.js'
import { loadedLayer } from './loaded-layer.js'
import { absolute, folderOf, readText } from './read-text.js'

/**
 * Attaches a file name to a config object that you read yourself, such as with cosmiconfig. Errors and `origins` then give that file,
 * and a relative `path()` in it starts from that file's folder.
 *
 * @param {object} values - The config. It is not changed. `null` and `undefined` give an empty layer.
 * @param {object} source - `file` is the path that it was read from.
 * @returns {object} A layer for the parse option `config`.
 */
export function configLayer(values: unknown, { file }: { file?: string | undefined } = {}): object {
  if (file === undefined) return (values ?? {}) as object
  const nearby = absolute() ? process.getBuiltinModule('node:path').relative('', file) : file
  const name = { file, label: nearby.startsWith('..') ? file : nearby }
  const directory = folderOf(file)
  try {
    const facts = { ...name, directory, searched: [{ ...name, outcome: 'read' } as const] }
    const layer = loadedLayer(facts, values, () => (directory === undefined ? '' : textIfAny(file)))
    return withLayer(layer.values, layer)
  } catch (fault) {
    // It may be called outside a `config` function, where a throw would end the program with a stack.
    return withLayer({}, { values: {}, fault })
  }
}

/** The file need not exist. */
function textIfAny(file: string): string {
  try {
    return readText(file)
  } catch {
    return ''
  }
}
