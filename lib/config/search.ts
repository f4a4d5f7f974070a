// Where the user's and the project's config file may be.
import type { ConfigFileName, SearchedFile } from '../model/config.js'
import type { Settings } from '../model/types/definition.js'
import { fileFault } from '../text/file-fault.js'
import { wordedError } from '../text/worded-error.js'
import { hasPackageKey } from './load-layer.js'
import { absolute, isDenied, isMissingFile } from './read-text.js'

export interface Search {
  readonly name: string
  /** `.json`, then those of the loaders. */
  readonly extensions: readonly string[]
  /** There is none if the working directory was deleted. */
  readonly cwd: string | undefined
  readonly env: NonNullable<Settings['env']>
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
    search.name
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
    const found = searchFolder(folder, files, name)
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

/** Where a project's file is made: at the top of the repository, so that all of it sees the file. A home is no project. */
export function projectFolder(search: Search): string | undefined {
  const top = [...projectFolders(search)].at(-1)
  return top && isRepository(top) && !isSameFolder(top, homeIn(search.env)) ? top : search.cwd
}

function isRepository(folder: string): boolean {
  return !!exists(paths().join(folder, '.git'))
}

export function homeIn(env: Search['env']): string | undefined {
  return (process.platform === 'win32' && env.USERPROFILE) || env.HOME || undefined
}

/** The files that are there. The folder stands for those that are not. */
function searchFolder(folder: string, names: ConfigFileName[], key: string): SearchedFile[] {
  let isFound = false
  const files = names.map((name): SearchedFile => {
    const absence = absenceOf(name.file)
    if (absence) return { ...name, outcome: absence }
    if (isPackageJson(name.file) && !hasPackageKey(name, key)) return { ...name, outcome: 'lacksKey' }
    const outcome = isFound ? 'passedOver' : 'read'
    isFound = true
    return { ...name, outcome }
  })
  const whole = { file: folder, label: folder }
  if (names.every(({ file }) => exists(file) === undefined)) return [{ ...whole, outcome: 'denied' }]
  return [{ ...whole, outcome: 'searched' }, ...files.filter(({ outcome }) => outcome !== 'missing')]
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

/** Why a file that the user did not name is passed over. Any other fault is left for the reading to report. */
export function absenceOf(file: string): 'missing' | 'denied' | undefined {
  if (exists(file) === false) return 'missing'
  try {
    // Opening a named pipe would use up its writer.
    if (fs().statSync(file).isFile()) fs().closeSync(fs().openSync(file, 'r'))
    return undefined
  } catch (error) {
    return isDenied(error) ? 'denied' : undefined
  }
}

/** A link that leads nowhere exists, so that reading it reports the fault. In a closed folder there is no telling. */
function exists(file: string): boolean | undefined {
  try {
    return !!fs().lstatSync(file, { throwIfNoEntry: false })
  } catch (error) {
    if (isMissingFile(error)) return false
    if (isDenied(error)) return undefined
    const folder = paths().dirname(file)
    throw wordedError(messages => messages.unreadableFolder({ folder, reason: fileFault(error, messages) }))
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
