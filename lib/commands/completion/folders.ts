// The user's folders, as the shells find them.

import type { Context } from '../../cli/add-on.js'
import type { Messages } from '../../text/messages.js'

export interface Folders {
  /** A path under the home folder. */
  home(...names: string[]): string
  /** The folder that this variable names. The XDG specification says to ignore a relative one. */
  named(variable: string): string | undefined
  config(): string
  data(): string
}

export function foldersOf(env: Context['env'], messages: Messages): Folders {
  const { delimiter, isAbsolute, join } = process.getBuiltinModule('node:path')
  const named = (variable: string) => {
    // Since version 2.12, that of bash-completion may be a list.
    const folder = variable.startsWith('BASH_') ? env[variable]?.split(delimiter)[0] : env[variable]
    return folder && isAbsolute(folder) ? folder : undefined
  }
  const home = (...names: string[]) => {
    const folder = named('HOME') ?? (process.platform === 'win32' ? named('USERPROFILE') : undefined)
    if (!folder) throw new Error(messages.noHome)
    return join(folder, ...names)
  }
  return {
    home,
    named,
    config: () => named('XDG_CONFIG_HOME') ?? home('.config'),
    data: () => named('XDG_DATA_HOME') ?? home('.local', 'share')
  }
}
