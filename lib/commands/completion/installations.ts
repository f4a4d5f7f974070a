// Which files each shell gets, and what it needs in order to load them.

import type { Shell } from '../../cli/add-on.js'
import { completionScript } from '../../cli/add-on.js'
import { quoteForPowerShell, quoteForSh } from '../../text/shell-quoting.js'
import { bashLaunchers } from './bash-launchers.js'
import { fishLauncherFile, fishLaunchers } from './fish-launchers.js'
import type { Folders } from './folders.js'
import { LAUNCHERS } from './launchers.js'
import type { ScriptFile } from './marked-files.js'
import { zshWithLaunchers } from './zsh-launchers.js'

export interface Installation {
  readonly files: readonly ScriptFile[]
  /** What `--launchers` writes in their place. */
  readonly withLaunchers?: readonly ScriptFile[]
  /** A folder that holds only this program's files. */
  readonly ownFolder?: string
  /** The line that the user must add to a start-up file. */
  readonly startUp?: {
    readonly line: string
    readonly file: string
    /** zsh heeds that variable even if it is not exported, and then no program can see it. */
    readonly mayBeInZdotdir?: boolean
    /** What a login shell reads in place of that file. */
    readonly loginFile?: string
    /** The bash-completion package loads the script without it, but only on a Tab after the program's own name. */
    readonly isOptional?: boolean
  }
}

const join = (...names: string[]) => process.getBuiltinModule('node:path').join(...names)

/** A POSIX shell ends if it sources a file that is gone. */
const sourceLine = (path: string, condition = '') =>
  `if ${condition}[ -r ${quoteForSh(path)} ]; then . ${quoteForSh(path)}; fi`

export const INSTALLATIONS: Record<Shell, (name: string, folders: Folders) => Installation> = {
  bash(name, { home, named, data }) {
    const path = join(
      named('BASH_COMPLETION_USER_DIR') ?? join(data(), 'bash-completion'),
      'completions',
      name
    )
    const text = completionScript('bash', name)
    // Bash reads only the first of these, so a new `.bash_profile` would hide a `.profile`.
    const loginFiles = ['.bash_profile', '.bash_login', '.profile'].map(file => home(file))
    const loginFile = loginFiles.find(process.getBuiltinModule('node:fs').existsSync) ?? loginFiles[0]!
    return {
      files: [{ path, text }],
      withLaunchers: [{ path, text: text + bashLaunchers(name) }],
      // `sh` reads `.profile` too.
      startUp: {
        line: sourceLine(path, '[ -n "$BASH_VERSION" ] && '),
        file: home('.bashrc'),
        loginFile,
        isOptional: true
      }
    }
  },

  // No folder of the user's is on zsh's `fpath` by default.
  zsh(name, { home, named, data }) {
    const path = join(data(), 'zsh', 'site-functions', `_${name}`)
    return {
      files: [{ path, text: completionScript('zsh', name) }],
      withLaunchers: [{ path, text: zshWithLaunchers(name) }],
      startUp: {
        line: sourceLine(path),
        file: join(named('ZDOTDIR') ?? home(), '.zshrc'),
        mayBeInZdotdir: !named('ZDOTDIR')
      }
    }
  },

  fish(name, { config }) {
    const fish = join(config(), 'fish')
    const script = { path: join(fish, 'completions', `${name}.fish`), text: completionScript('fish', name) }
    const folder = `${name}-launchers`
    return {
      files: [script],
      withLaunchers: [
        script,
        { path: join(fish, 'conf.d', `${folder}.fish`), text: fishLaunchers(name, folder) },
        ...LAUNCHERS.map(launcher => ({
          path: join(fish, folder, `${launcher}.fish`),
          text: fishLauncherFile(name, launcher)
        }))
      ],
      ownFolder: join(fish, folder)
    }
  },

  powershell(name, { config, data }) {
    const path = join(data(), 'powershell', 'completions', `${name}.ps1`)
    const quoted = quoteForPowerShell(path)
    // On Windows the profile is under Documents, which only PowerShell can find.
    const file =
      process.platform === 'win32'
        ? '$PROFILE'
        : `$PROFILE (${join(config(), 'powershell', 'Microsoft.PowerShell_profile.ps1')})`
    return {
      files: [{ path, text: completionScript('powershell', name) }],
      startUp: { line: `if (Test-Path -LiteralPath ${quoted}) { . ${quoted} }`, file }
    }
  },

  nushell(name, folders) {
    const path = join(nushellData(folders), 'nushell', 'vendor', 'autoload', `${name}.nu`)
    return { files: [{ path, text: completionScript('nushell', name) }] }
  }
}

/** Without the XDG variable, Nushell follows the custom of each system. */
function nushellData({ home, named, data }: Folders): string {
  if (named('XDG_DATA_HOME')) return data()
  if (process.platform === 'win32') return named('APPDATA') ?? home('AppData', 'Roaming')
  return process.platform === 'darwin' ? home('Library', 'Application Support') : data()
}
