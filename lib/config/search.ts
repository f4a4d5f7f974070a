// Where the user's and the project's config file may be.
import type { Stats } from 'node:fs'
import type { ConfigFileName, SearchedFile } from '../model/config.js'
import type { ConfigCall } from '../model/config-call.js'
import type { Environment } from '../model/types/definition.js'
import { getOwn } from '../text/data.js'
import { homeIn } from '../text/home.js'
import { absolute, exists, readBytes } from './read-text.js'
import { textOf } from './reader-call.js'

export interface Search {
  readonly name: string
  /** `.json`, then those of the loaders. */
  readonly extensions: readonly string[]
  /** There is none if the working directory was deleted. */
  readonly cwd: string | undefined
  readonly env: Environment
  readonly call: ConfigCall | undefined
}

// Fetched on use, as in the rest of the package: importing them would slow every start.
const fs = () => process.getBuiltinModule('node:fs')
const paths = () => process.getBuiltinModule('node:path')

export function userFolder({ name, env }: Search): string | undefined {
  const { join, isAbsolute } = paths()
  const home = homeIn(env)
  const usual = process.platform === 'win32' ? env.APPDATA : home && join(home, '.config')
  // The XDG specification says to ignore a relative path.
  const base = [env.XDG_CONFIG_HOME, usual].find(folder => folder && isAbsolute(folder))
  return base && join(base, name)
}

export function searchUserFolder(search: Search): SearchedFile[] {
  const folder = userFolder(search)
  if (!folder) return []
  const files = search.extensions.map(extension => paths().join(folder, `config${extension}`))
  return searchFolder(
    folder,
    files.map(file => ({ file, label: file })),
    search
  )
}

export function searchProjectFolders(search: Search): SearchedFile[] {
  const { name, extensions } = search
  const { join, sep } = paths()
  const names = [
    `.${name}rc`,
    ...extensions.map(extension => `.${name}rc${extension}`),
    ...extensions.map(extension => `${name}.config${extension}`),
    'package.json'
  ]
  const searched: SearchedFile[] = []
  let above = ''
  for (const folder of projectFolders(search)) {
    const files = names.map(each => ({ file: join(folder, each), label: above + each }))
    const found = searchFolder(folder, files, search)
    searched.push(...found)
    if (found.some(({ outcome }) => outcome === 'read')) break
    above += `..${sep}`
  }
  return searched
}

/** From the working directory upwards. */
function* projectFolders({ cwd, env }: Search): Generator<string> {
  const { dirname } = paths()
  for (let folder = cwd; folder !== undefined; folder = dirname(folder)) {
    yield folder
    if (folder === dirname(folder) || isRepository(folder) || isSameFolder(folder, homeIn(env))) return
  }
}

/** The top of the repository that the search starts in. A home is no project. */
export function repositoryOf(search: Search): string | undefined {
  const top = [...projectFolders(search)].at(-1)
  return top && isRepository(top) && !isSameFolder(top, homeIn(search.env)) ? top : undefined
}

function isRepository(folder: string): boolean {
  return !!exists(paths().join(folder, '.git'))
}

/** The files that are there. The folder stands for those that are not. */
function searchFolder(folder: string, names: ConfigFileName[], search: Search): SearchedFile[] {
  const whole = { file: folder, label: folder }
  const presences = names.map(({ file }) => exists(file))
  if (presences.every(each => each === undefined)) return [{ ...whole, outcome: 'denied' }]
  const present = names
    .filter((_, at) => presences[at])
    .map(name => ({ ...name, outcome: outcomeOf(name, search) }))
  const own = present.filter(({ outcome }) => outcome === 'read')
  // An empty file hides no other.
  const filled = own.length > 1 ? own.filter(name => roughText(name, search)?.trim() !== '') : own
  const chosen = filled[0] ?? own[0]
  const files = present.flatMap((each): SearchedFile[] => {
    if (each.outcome !== 'read' || each === chosen) return each.outcome === 'missing' ? [] : [each]
    return filled.includes(each) ? [{ ...each, outcome: 'passedOver' }] : []
  })
  return [{ ...whole, outcome: 'searched' }, ...files]
}

/** Only a regular file counts, since reading a pipe could wait for ever. A fault of one that is the program's is left to the reading. */
function outcomeOf(name: ConfigFileName, search: Search): SearchedFile['outcome'] {
  const stats = statsOf(name.file)
  if (stats && !stats.isFile()) return 'missing'
  if (isPackageJson(name.file) && !hasKey(roughText(name, search) ?? '', search.name)) return 'lacksKey'
  return isForeign(name.file, stats) ? 'foreign' : 'read'
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

function statsOf(file: string): Stats | undefined {
  return attempt(() => fs().statSync(file))
}

/** In a folder such as /tmp, another ordinary user may have planted the file, or a link in its place. */
function isForeign(file: string, target: Stats | undefined): boolean {
  const isOpenToAll =
    process.platform !== 'win32' && ((statsOf(paths().dirname(file))?.mode ?? 0) & 0o002) !== 0
  return (
    isOpenToAll &&
    [fs().lstatSync(file), target].some(stats => stats && stats.uid !== 0 && stats.uid !== process.geteuid!())
  )
}

/** Bytes that are not UTF-8 still show whether there is anything, and which keys. */
function roughText(name: ConfigFileName, { call }: Search): string | undefined {
  try {
    return textOf(name, call)
  } catch {
    return attempt(() => Buffer.from(readBytes(name.file)).toString('latin1').replaceAll('\0', ''))
  }
}

/** A broken `package.json` is another program's trouble, unless it names this key. */
function hasKey(text: string, key: string): boolean {
  try {
    return getOwn(JSON.parse(text), key) != null
  } catch {
    return text.split(JSON.stringify(key)).some((after, at) => at > 0 && after.trimStart().startsWith(':'))
  }
}

/** In another case, it is that file only where the file system says so. */
export function isPackageJson(file: string): boolean {
  const { basename, dirname, join } = paths()
  if (basename(file) === 'package.json') return true
  if (basename(file).toLowerCase() !== 'package.json') return false
  const idOf = (path: string) => fs().lstatSync(path, { bigint: true }).ino
  try {
    return idOf(file) === idOf(join(dirname(file), 'package.json'))
  } catch {
    return false
  }
}

/** The working directory has no links in it, but `HOME` may. */
function isSameFolder(folder: string, other: string | undefined): boolean {
  if (!other) return false
  try {
    return fs().realpathSync.native(folder) === fs().realpathSync.native(other)
  } catch {
    // A home folder that is hidden still ends the search.
    return folder === absolute(other)
  }
}
