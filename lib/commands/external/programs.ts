// Finds the programs on `PATH` whose names start with a prefix.

import type { Environment } from '../../model/types/definition.js'

export interface Program {
  readonly name: string
  readonly file: string
  /** One that is not counts only if no other has its name, so that the user learns why it does not run. */
  readonly isExecutable: boolean
}

/** Sorted by name. The earlier folder wins. A relative folder would run what the working directory holds. */
export async function findPrograms(prefix: string, env: Environment): Promise<Program[]> {
  const { delimiter, join } = process.getBuiltinModule('node:path')
  const { readdir } = process.getBuiltinModule('node:fs/promises')
  const folders = [...new Set(variable('PATH', env)?.split(delimiter).map(unquoted))].filter(isAbsolute)
  const listings = await Promise.all(folders.map(folder => readdir(folder).catch(() => [])))
  const endings = isWindows() ? extensionsIn(env) : ['']
  const programs = new Map<string, Program>()
  for (const [at, listing] of listings.entries()) {
    const entries = listing.filter(entry => folded(entry).startsWith(folded(prefix)))
    for (const ending of endings) {
      for (const entry of entries.filter(each => folded(each).endsWith(ending))) {
        const name = folded(entry).slice(prefix.length, entry.length - ending.length)
        const file = join(folders[at]!, entry)
        if (!/^[^-]/.test(name) || programs.get(name)?.isExecutable || !(await isFile(file))) continue
        const isExecutable = await mayExecute(file)
        if (isExecutable || !programs.has(name)) programs.set(name, { name, file, isExecutable })
      }
    }
  }
  return [...programs.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
}

const isWindows = () => process.platform === 'win32'

const folded = (name: string) => (isWindows() ? name.toLowerCase() : name)

const unquoted = (folder: string) => (isWindows() ? folder.replaceAll('"', '') : folder)

/** A copy of Windows' environment has `Path`. */
function variable(name: string, env: Environment): string | undefined {
  return env[name] ?? Object.entries(env).find(([key]) => folded(key) === folded(name))?.[1]
}

function isAbsolute(folder: string): boolean {
  return isWindows() ? /^([a-z]:[\\/]|[\\/]{2})/i.test(folder) : folder.startsWith('/')
}

/** Windows can start only these without asking which application opens them. */
function extensionsIn(env: Environment): string[] {
  const startable = ['.com', '.exe', '.bat', '.cmd']
  return (
    variable('PATHEXT', env)
      ?.toLowerCase()
      .split(';')
      .filter(each => startable.includes(each)) ?? startable
  )
}

function isFile(file: string): Promise<boolean> {
  return process
    .getBuiltinModule('node:fs/promises')
    .stat(file)
    .then(
      stats => stats.isFile(),
      () => false
    )
}

function mayExecute(file: string): Promise<boolean> {
  const { access, constants } = process.getBuiltinModule('node:fs/promises')
  return access(file, constants.X_OK).then(
    () => true,
    () => false
  )
}
