import { unknownProperty } from '../engine/definitions/fields.js'
import { parseEnvOf, type SearchedFile, withConfigOption, withLayerNotes } from '../model/config.js'
import { DefinitionError } from '../model/errors.js'
import { isObject } from '../text/data.js'
import { expandHome } from '../text/home.js'
import { show } from '../text/printable.js'
import { valueOfOption } from './config-option.js'
import { loadLayer } from './load-layer.js'
import { absolute } from './read-text.js'
import {
  absenceOf,
  homeIn,
  isPackageJson,
  type Search,
  searchProjectFolders,
  searchUserFolder
} from './search.js'

/** Turns a file's text into an object, or under `run` into a promise of one. */
export type Loader = (text: string, path: string) => unknown

/**
 * A parser such as `YAML.parse`, whose second parameter is for options. A second call signature would cost an
 * arrow function the types of its parameters.
 */
interface Parser {
  apply(self: undefined, text: [string]): unknown
}

type Loaders = { readonly [extension: string]: Loader | Parser }

/** `YAML.parse` gives `any`, which is no promise. */
type PromiseFrom<Each> = Each extends (...text: never[]) => infer Result
  ? 0 extends 1 & Result
    ? never
    : Result extends PromiseLike<unknown>
      ? Promise<object[]>
      : never
  : never

export interface ConfigFilesOptions<Given extends Loaders = Loaders> {
  /** The program's name in the names of its files. */
  name: string
  /** The option that names a file to read in place of the project's. */
  option?: string | undefined
  /** By extension, with its dot. The key `.NAMErc` is for the file of that name, which is otherwise JSON. */
  loaders?: Given | undefined
  /** Where the search starts. The default is the working directory. */
  cwd?: string | undefined
}

/** The weakest first. It is a promise only if a loader gave one. */
type ConfigLayers = object[] | Promise<object[]>

/**
 * Makes a `config` function that finds and reads the user's config file and the project's.
 *
 * @param {object} options - `name`, and if wanted `option`, `loaders` and `cwd`. See [config files](config-files.md).
 * @returns {function} For the parse option `config`. It gives an array of layers, the project's last.
 * @throws A `DefinitionError` for bad options.
 */
export function configFiles<Given extends Loaders = Loaders>(
  options: ConfigFilesOptions<Given>
): (values?: object, defaults?: object) => object[] | PromiseFrom<Given[keyof Given]> {
  checkOptions(options)
  const { name, option, loaders = {} } = options
  const extensions = [...new Set(['.json', ...Object.keys(loaders)])].filter(
    extension => extension !== `.${name}rc`
  )
  const config = (values: object = {}, defaults: object = {}): ConfigLayers => {
    const named = option === undefined ? undefined : valueOfOption(values, option)
    const given = named ?? (option === undefined ? undefined : valueOfOption(defaults, option))
    // `--no-config` gives false, or an empty list.
    if (given === false || (Array.isArray(named) && named.length === 0)) return []
    const cwd = absolute(options.cwd ?? '')
    const search = { name, extensions, cwd, env: parseEnvOf(values) }
    const files = [given ?? []].flat().map(path => givenFile(path, named !== undefined, search))
    const searches = [searchUserFolder(search), ...files.map(file => [file])]
    if (files.every(({ outcome }) => outcome !== 'read')) searches.push(searchProjectFolders(search))
    return inTurn(
      searches.map(
        searched => () => layerOf(searched, options, named !== undefined && files.includes(searched[0]!))
      )
    )
  }
  return withConfigOption(config, option) as never
}

/** The option's default need not exist, but a file that the user named must. */
function givenFile(path: unknown, isNamed: boolean, { cwd, env }: Search): SearchedFile {
  const label = String(path)
  const expanded = expandHome(label, homeIn(env))
  const file = absolute(cwd ?? '', expanded) ?? expanded
  return { file, label, outcome: (!isNamed && absenceOf(file)) || 'read' }
}

function layerOf(
  searched: SearchedFile[],
  { name, loaders = {} }: ConfigFilesOptions,
  isNamed: boolean
): object {
  const found = searched.find(({ outcome }) => outcome === 'read')
  if (!found) return withLayerNotes({}, { searched })
  const key = isPackageJson(found.file) ? name : undefined
  const [[, loader] = []] = Object.entries(key ? {} : loaders)
    .filter(([extension]) => found.file.toLowerCase().endsWith(extension.toLowerCase()))
    .sort(([a], [b]) => b.length - a.length)
  return loadLayer({
    ...found,
    loader: loader as Loader | undefined,
    key,
    isNamed,
    searched
  })
}

/** One after another, so that no rejection is left unhandled when a later step throws. */
function inTurn(steps: (() => object)[], layers: object[] = []): ConfigLayers {
  for (const [at, step] of steps.entries()) {
    const layer = step()
    if (layer instanceof Promise)
      return layer.then(loaded => inTurn(steps.slice(at + 1), [...layers, loaded]))
    layers.push(layer)
  }
  return layers
}

function checkOptions(options: unknown): void {
  const invalid = (fault: string) =>
    new DefinitionError('INVALID_PROPERTY', `Invalid configFiles(): ${fault}`)
  if (!isObject(options)) throw invalid(`it takes an object with a name, not ${show(options)}`)
  const { name, option, loaders = {}, cwd, ...others } = options
  for (const key in others) {
    const fault = unknownProperty(key, ['name', 'option', 'loaders', 'cwd'])
    throw new DefinitionError('UNKNOWN_PROPERTY', `Invalid configFiles(): ${fault}`)
  }
  if (typeof name !== 'string' || !/^[^/\\\0]+$/.test(name) || /^\.\.?$/.test(name))
    throw invalid(`name must be a string that can be part of a file's name, not ${show(name)}`)
  for (const [key, value] of Object.entries({ option, cwd }))
    if (value !== undefined && typeof value !== 'string')
      throw invalid(`${key} must be a string, not ${show(value)}`)
  if (!isObject(loaders)) throw invalid(`loaders must be an object, not ${show(loaders)}`)
  for (const [extension, loader] of Object.entries(loaders)) {
    if (!/^\.[^/\\]+$/.test(extension))
      throw invalid(`a key of loaders is an extension with its dot, such as ".yaml", not ${show(extension)}`)
    if (typeof loader !== 'function')
      throw invalid(`the loader for ${extension} must be a function, not ${show(loader)}`)
  }
}
