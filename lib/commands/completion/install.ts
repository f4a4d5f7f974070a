// The handlers of `completion install` and `completion uninstall`.

import { badCommandLine, type Context, runOf, SHELLS, type Shell } from '../../cli/add-on.js'
import { invalidCommand } from '../../model/errors.js'
import type { Messages } from '../../text/messages.js'
import { printable, show } from '../../text/printable.js'
import { foldersOf } from './folders.js'
import { INSTALLATIONS, type Installation } from './installations.js'
import { isMarked, removeMarked, writeMarked } from './marked-files.js'

interface Request {
  readonly shell?: Shell
  readonly launchers?: boolean
}

export function install({ shell, launchers }: Request, context: Context): void {
  const { messages } = runOf(context)
  const installation = installationFor(shell, context)
  if (launchers && !installation.withLaunchers) throw badCommandLine(messages.noLaunchers)
  const forLaunchers = !!launchers || hasLaunchers(installation)
  const files = forLaunchers ? installation.withLaunchers! : installation.files
  writeMarked(files, forLaunchers, messages)
  const lines = files.map(({ path }) => messages.wroteFile({ file: printable(path) }))
  const { startUp } = installation
  if (startUp) {
    if (startUp.isOptional && !forLaunchers) lines.push(messages.loadedByPackage)
    const file = printable(startUp.file)
    lines.push(
      messages.addLine({ file: startUp.mayBeInZdotdir ? messages.orInZdotdir({ file }) : file }),
      `  ${printable(startUp.line)}`
    )
    if (startUp.loginFile) lines.push(messages.loginShell({ file: printable(startUp.loginFile) }))
  }
  print([...lines, messages.startNewShell], context)
}

export function uninstall({ shell }: Request, context: Context): void {
  const { messages } = runOf(context)
  const installation = installationFor(shell, context)
  const files = hasLaunchers(installation) ? installation.withLaunchers! : installation.files
  const removed = removeMarked(files, installation.ownFolder, messages)
  const lines = removed.map(path => messages.removedFile({ file: printable(path) }))
  print(lines.length > 0 ? lines : [messages.notInstalled({ file: printable(files[0]!.path) })], context)
}

/** Once installed, they stay until `uninstall`, so that a later plain `install` takes nothing away. */
function hasLaunchers({ withLaunchers = [] }: Installation): boolean {
  return withLaunchers.some(({ path }) => isMarked(path, true))
}

function installationFor(shell: Shell | undefined, context: Context): Installation {
  const { root, messages } = runOf(context)
  const { name, completion } = root
  if (!completion) throw invalidCommand(name, 'CONTRADICTION', 'completionCommand() needs completion: true')
  if (/[/\\\p{Cc}]|^\.\.?$/u.test(name))
    throw invalidCommand(name, 'INVALID_PROPERTY', "completionCommand() needs the name of the program's file")
  return INSTALLATIONS[shell ?? defaultShell(context, messages)](name, foldersOf(context.env, messages))
}

function defaultShell({ env: { SHELL = '' } }: Context, messages: Messages): Shell {
  // A file such as `zsh-5.9` or `bash.exe` counts too.
  const [file] = /^[a-z]*/.exec(SHELL.toLowerCase().split(/[/\\]/).at(-1)!)!
  const name = file === 'pwsh' ? 'powershell' : file === 'nu' ? 'nushell' : file
  const shell = SHELLS.find(each => each === name)
  if (!shell) throw badCommandLine(messages.unknownShell({ value: show(SHELL), choices: SHELLS.join(', ') }))
  return shell
}

function print(lines: readonly string[], { stdout }: Context): void {
  stdout.write(`${lines.join('\n')}\n`)
}
