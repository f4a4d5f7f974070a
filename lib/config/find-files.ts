// Which files one call of `configFiles`' function is to read, and which of them `config set` may change.

import type { FileKind, SearchedFile } from '../model/config.js'
import type { CallContext, Reader } from '../model/config-call.js'
import { expandHome, homeIn } from '../text/home.js'
import type { FileFacts } from './json-layer.js'
import { absolute } from './read-text.js'
import { outcomeOf, valueOfOption } from './reader-call.js'
import { repositoryOf, type Search, searchProjectFolders, searchUserFolder, userFolder } from './search.js'

export interface FindOptions extends Reader {
  readonly name: string
  readonly loaders?: object | undefined
  readonly cwd?: string | undefined
}

/** One layer: the files that were looked at for it, of which at most one is read. */
export interface Found {
  readonly kind: FileKind
  readonly searched: SearchedFile[]
}

export interface Finding {
  /** The weakest first. */
  readonly found: Found[]
  targets(): Record<FileKind, FileFacts | undefined>
}

export function findFiles(
  options: FindOptions,
  values: object,
  defaults: object,
  { env = process.env, call }: CallContext
): Finding {
  const { name, option, directory, loaders = {} } = options
  const start = valueOfOption(values, directory, call) ?? valueOfOption(defaults, directory, call)
  const search: Search = {
    name,
    extensions: [...new Set(['.json', ...Object.keys(loaders)])].filter(each => each !== `.${name}rc`),
    cwd: absolute(
      options.cwd ?? '',
      ...[start || []].flat().map(each => expandHome(String(each), homeIn(env)))
    ),
    env,
    call
  }
  const named = valueOfOption(values, option, call)
  const paths = named ?? valueOfOption(defaults, option, call)
  // `--no-config` reads no file.
  const isOff = paths === false || (Array.isArray(named) && named.length === 0)
  const given = isOff
    ? []
    : [paths ?? []].flat().map(path => givenFile(String(path), named !== undefined, search))
  const searches = (): Found[] => [
    { kind: 'user', searched: searchUserFolder(search) },
    ...given,
    // A given file stands in for the project's.
    ...(given.some(fileOf) ? [] : [{ kind: 'project', searched: searchProjectFolders(search) } as const])
  ]
  const found = isOff ? [] : searches()
  return { found, targets: () => targetsOf(isOff ? searches() : found, given, search) }
}

export function fileOf({ kind, searched }: Found): FileFacts | undefined {
  const read = searched.find(({ outcome }) => outcome === 'read')
  return read && { file: read.file, label: read.label, kind, searched }
}

/** The option's default is the project's file if it leads into the project. */
function givenFile(label: string, isNamed: boolean, search: Search): Found {
  const { isAbsolute, sep } = process.getBuiltinModule('node:path')
  const expanded = expandHome(label, homeIn(search.env))
  const file = absolute(search.cwd ?? '', expanded) ?? expanded
  const isInProject = () => !isAbsolute(expanded) || file.startsWith(`${repositoryOf(search)}${sep}`)
  const kind = isNamed ? 'named' : isInProject() ? 'project' : 'user'
  return { kind, searched: [{ file, label, outcome: outcomeOf(file, isNamed) }] }
}

function targetsOf(
  [user, ...others]: Found[],
  given: Found[],
  search: Search
): Record<FileKind, FileFacts | undefined> {
  const newIn = (folder: string | undefined, name: string, kind: FileKind): FileFacts | undefined => {
    const file = folder && process.getBuiltinModule('node:path').join(folder, name)
    return file ? { file, label: file, kind } : undefined
  }
  const read = others.flatMap(each => fileOf(each) ?? []).at(-1)
  const absent = given.map(({ kind, searched: [name] }) => ({ ...name!, kind })).at(-1)
  return {
    user: fileOf(user!) ?? newIn(userFolder(search), 'config.json', 'user'),
    named: read?.kind === 'named' ? read : undefined,
    // A new one goes to the top of the repository, so that all of it sees the file.
    project: read ?? absent ?? newIn(repositoryOf(search) ?? search.cwd, `.${search.name}rc.json`, 'project')
  }
}
