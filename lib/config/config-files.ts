import { unknownProperty } from '../engine/definitions/properties.js'
import type { CallContext } from '../model/config-call.js'
import { DefinitionError } from '../model/errors.js'
import { isObject } from '../text/data.js'
import { show } from '../text/printable.js'
import type { Loader } from './loaded-layer.js'
import { readFiles } from './read-files.js'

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
  /** The option that names a profile. The object under `profiles.NAME` in a file overrides the rest of that file. */
  profile?: string | undefined
  /** By extension, with its dot. The key `.NAMErc` is for the file of that name, which is otherwise JSON. */
  loaders?: Given | undefined
  /** Where the search starts. The default is the working directory. */
  cwd?: string | undefined
  /** The option that names the folder where the search starts, as `-C dir` does. */
  directory?: string | undefined
}

/**
 * Makes a `config` function that finds and reads the user's config file and the project's.
 *
 * @param {object} options - `name`, and if wanted `option`, `profile`, `loaders`, `cwd` and `directory`. See [config files](config-files.md).
 * @returns {function} For the parse option `config`. It gives an array of layers, the project's last.
 * @throws A `DefinitionError` for bad options.
 */
export function configFiles<Given extends Loaders = Loaders>(
  options: ConfigFilesOptions<Given>
): (
  values?: object,
  defaults?: object,
  // Written out, since a program's own declarations could not name a type that is not exported.
  context?: { env?: { readonly [name: string]: string | undefined } | undefined }
) => object[] | PromiseFrom<Given[keyof Given]> {
  checkOptions(options)
  const config = (values: object = {}, defaults: object = {}, context: CallContext = {}) =>
    readFiles(options, values, defaults, context)
  const { name, option, directory, profile } = options
  return Object.assign(config, {
    reader: { name, option, directory, profile, extensions: Object.keys(options.loaders ?? {}) }
  }) as never
}

function checkOptions(options: unknown): void {
  const invalid = (fault: string) =>
    new DefinitionError('INVALID_PROPERTY', `Invalid configFiles(): ${fault}`)
  if (!isObject(options)) throw invalid(`it takes an object with a name, not ${show(options)}`)
  const { name, option, profile, loaders = {}, cwd, directory, ...others } = options
  for (const key in others) {
    const fault = unknownProperty(key, ['name', 'option', 'profile', 'loaders', 'cwd', 'directory'])
    throw new DefinitionError('UNKNOWN_PROPERTY', `Invalid configFiles(): ${fault}`)
  }
  if (typeof name !== 'string' || !/^[^/\\\0]+$/.test(name) || /^\.\.?$/.test(name))
    throw invalid(`name must be a string that can be part of a file's name, not ${show(name)}`)
  for (const [key, value] of Object.entries({ option, profile, cwd, directory }))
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
