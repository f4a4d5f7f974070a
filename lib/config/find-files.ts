// Which files one call of `configFiles`' function is to read, and how.

import type { ConfigFileName, SearchedFile } from '../model/config.js'
import { configCallOf } from '../model/config-call.js'
import type { Environment } from '../model/types/definition.js'
import { expandHome } from '../text/home.js'
import { valueOfOption } from './config-option.js'
import type { LayerRequest } from './load-layer.js'
import { absolute } from './read-text.js'
import {
  absenceOf,
  homeIn,
  isPackageJson,
  type Search,
  searchProjectFolders,
  searchUserFolder
} from './search.js'

export interface FindOptions {
  readonly name: string
  readonly option?: string | undefined
  readonly loaders?: object | undefined
  readonly cwd?: string | undefined
}

export interface Finding {
  readonly options: FindOptions
  readonly search: Search
  /** `--no-config` reads no file. */
  readonly isOff: boolean
  /** Whether the user named the `given` files. Otherwise they are the option's default. */
  readonly isNamed: boolean
  readonly given: SearchedFile[]
  /** Each search is made when it is read. There is none for the project if a given file stands in for that. */
  readonly user: SearchedFile[]
  readonly project: SearchedFile[] | undefined
}

export function findFiles(
  options: FindOptions,
  values: object,
  defaults: object,
  env?: Environment
): Finding {
  const { name, option, loaders = {} } = options
  const named = option === undefined ? undefined : valueOfOption(values, option)
  const paths = named ?? (option === undefined ? undefined : valueOfOption(defaults, option))
  const isOff = paths === false || (Array.isArray(named) && named.length === 0)
  const search = {
    name,
    extensions: [...new Set(['.json', ...Object.keys(loaders)])].filter(each => each !== `.${name}rc`),
    cwd: absolute(options.cwd ?? ''),
    env: env ?? configCallOf(values)?.env ?? process.env
  }
  const isNamed = named !== undefined
  const given = isOff ? [] : [paths ?? []].flat().map(path => givenFile(path, isNamed, search))
  return {
    options,
    search,
    isOff,
    isNamed,
    given,
    get user() {
      return searchUserFolder(search)
    },
    get project() {
      return given.some(({ outcome }) => outcome === 'read') ? undefined : searchProjectFolders(search)
    }
  }
}

/** The option's default need not exist, but a file that the user named must. */
function givenFile(path: unknown, isNamed: boolean, { cwd, env }: Search): SearchedFile {
  const label = String(path)
  const expanded = expandHome(label, homeIn(env))
  const file = absolute(cwd ?? '', expanded) ?? expanded
  return { file, label, outcome: (!isNamed && absenceOf(file)) || 'read' }
}

export function requestFor(
  { file, label }: ConfigFileName,
  { name, loaders = {} }: FindOptions
): LayerRequest {
  const key = isPackageJson(file) ? name : undefined
  const [[, loader] = []] = Object.entries(key ? {} : loaders)
    .filter(([extension]) => file.toLowerCase().endsWith(extension.toLowerCase()))
    .sort(([a], [b]) => b.length - a.length)
  return { file, label, loader: loader as LayerRequest['loader'], key, isNamed: false, searched: [] }
}
