// Where the user's and the project's config file may be.
import type { ConfigFileName, SearchedFile } from '../model/config.js'
import type { Settings } from '../model/types/definition.js'
import { fileFault } from '../text/decode.js'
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

export function searchUserFolder({ name, extensions, env }: Search): SearchedFile[] {
  const { join, isAbsolute } = paths()
  const home = homeIn(env)
  const usual = process.platform === 'win32' ? env.APPDATA : home && join(home, '.config')
  // The XDG specification says to ignore a relative path.
  const base = [env.XDG_CONFIG_HOME, usual].find(folder => folder && isAbsolute(folder))
  if (!base) return []
  const files = extensions.map(extension => join(base, name, `config${extension}`))
  return searchFolder(
    files.map(file => ({ file, label: file })),
    name
  )
}

export function searchProjectFolders({ name, extensions, cwd, env }: Search): SearchedFile[] {
  if (cwd === undefined) return []
  const { join, dirname, sep } = paths()
  const names = [
    `.${name}rc`,
    ...extensions.map(extension => `.${name}rc${extension}`),
    ...extensions.map(extension => `${name}.config${extension}`),
    'package.json'
  ]
  const home = homeIn(env)
  const searched: SearchedFile[] = []
  for (let folder = cwd, above = ''; ; folder = dirname(folder)) {
    const files = names.map(each => ({ file: join(folder, each), label: above + each }))
    searched.push(...searchFolder(files, name))
    if (searched.slice(-names.length).some(({ outcome }) => outcome === 'read')) return searched
    if (folder === dirname(folder) || exists(join(folder, '.git')) || isSameFolder(folder, home))
      return searched
    above += `..${sep}`
  }
}

export function homeIn(env: Search['env']): string | undefined {
  return (process.platform === 'win32' && env.USERPROFILE) || env.HOME || undefined
}

function searchFolder(names: ConfigFileName[], key: string): SearchedFile[] {
  let isFound = false
  return names.map(name => {
    const absence = absenceOf(name.file)
    if (absence) return { ...name, outcome: absence }
    if (isPackageJson(name.file) && !hasPackageKey(name, key)) return { ...name, outcome: 'lacksKey' }
    const outcome = isFound ? 'passedOver' : 'read'
    isFound = true
    return { ...name, outcome }
  })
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
