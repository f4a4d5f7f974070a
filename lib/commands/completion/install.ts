// The handlers of `completion install` and `completion uninstall`.

import { invalidCommand } from '../../cli/commands/check-command.js'
import { SHELLS, type Shell } from '../../cli/commands/compile-command.js'
import { internalsOf } from '../../cli/commands/standalone.js'
import { BAD_COMMAND_LINE } from '../../cli/process/exit-codes.js'
import type { Context } from '../../cli/types.js'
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
  const { messages } = internalsOf(context).route.command
  const installation = installationFor(shell, context)
  if (launchers && !installation.withLaunchers) throw badLine(messages.noLaunchers)
  const forLaunchers = !!launchers || hasLaunchers(installation)
  const files = forLaunchers ? installation.withLaunchers! : installation.files
  writeMarked(files, forLaunchers, messages)
  const lines = files.map(({ path }) => messages.wroteFile({ file: printable(path) }))
  const { startUp } = installation
  if (startUp) {
    if (startUp.isOptional && !forLaunchers) lines.push(messages.loadedByPackage)
    lines.push(messages.addLine({ file: printable(startUp.file) }), `  ${printable(startUp.line)}`)
    if (startUp.loginFile) lines.push(messages.loginShell({ file: printable(startUp.loginFile) }))
  }
  print([...lines, messages.startNewShell], context)
}

export function uninstall({ shell }: Request, context: Context): void {
  const { messages } = internalsOf(context).route.command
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
  const { segments, command } = internalsOf(context).route
  const { messages } = command
  const { name, completion } = segments[0]!.command.spec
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
  if (!shell) throw badLine(messages.unknownShell({ value: show(SHELL), choices: SHELLS.join(', ') }))
  return shell
}

function badLine(message: string): Error {
  return Object.assign(new Error(message), { exitCode: BAD_COMMAND_LINE })
}

function print(lines: readonly string[], { stdout }: Context): void {
  stdout.write(`${lines.join('\n')}\n`)
}
