// The errors of the subcommands. Like a bad command line, one that the user can mend has the exit code 2.

import { BAD_COMMAND_LINE } from '../../cli/process/exit-codes.js'
import { wordUnknownKey } from '../../engine/issues/config-wording.js'
import { didYouMean, listed } from '../../engine/issues/hints.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import type { WordingContext } from '../../engine/issues/wording-context.js'
import { layerNotesOf } from '../../model/config.js'
import type { ConfigFile } from '../../model/file-finder.js'
import { fileFault } from '../../text/file-fault.js'
import { endOfName } from '../../text/mask.js'
import { nearest } from '../../text/nearest.js'
import { printable, show } from '../../text/printable.js'
import { wordError } from '../../text/worded-error.js'
import { ownersOf } from './scopes.js'
import { findKey, sectionOf, shownKeys, suggestKey } from './typed-keys.js'
import { profileNames, type Workspace } from './workspace.js'

export function refusal(message: string, hint?: string, exitCode = BAD_COMMAND_LINE): Error {
  return Object.assign(new Error(hint ? `${message}\n  ${hint}` : message), { exitCode })
}

export function mayHaveSecret({ secrets }: Workspace): boolean {
  return secrets.options.length > 0 || secrets.hasUnloadedCommand
}

export function wordingContext(workspace: Workspace): WordingContext {
  const { state, messages } = workspace
  return { state, messages, secrets: { ...findSecrets(state), mayExist: mayHaveSecret(workspace) } }
}

export function unknownKey(workspace: Workspace, text: string, exitCode?: number): Error {
  const { top, messages, unloaded } = workspace
  const [scope, , rest] = sectionOf(top, text)
  const holders = [rest, rest.split('.', 1)[0]!].flatMap(name => ownersOf(scope.misplaced, name))
  const sections = [...new Set(holders.map(({ command }) => command.path.join('.')))]
  const isClosed = [...scope.tables, ...scope.misplaced].some(({ keys }) => keys.options.has(rest))
  if (isClosed && sections.length === 0)
    return refusal(messages.notSettable({ key: show(text) }), undefined, exitCode)
  const unknown = {
    origin: { source: 'config', layer: {}, path: [text] } as const,
    value: undefined,
    candidates: () => [],
    optionAt: () => undefined,
    ...(sections.length > 0 ? { sections } : unloaded && { unloaded })
  }
  const { message, hint } = wordUnknownKey(unknown, wordingContext(workspace))
  return refusal(message, hint ?? keyHint(workspace, text), exitCode)
}

function keyHint(workspace: Workspace, text: string): string | undefined {
  const { top, messages } = workspace
  const name = text.slice(0, endOfName(text))
  const isObject = findKey(top, name)?.owners.length === 0
  if (isObject) {
    const [scope, start] = sectionOf(top, `${name}.`)
    const keys = [...shownKeys(scope)].filter(
      ([, { command }]) => command.path.length >= scope.section.length
    )
    const inside = keys.map(([key]) => start + key).filter(key => key.startsWith(`${name}.`))
    return inside.length > 0 ? messages.writeOneOf({ candidates: listed(inside) }) : undefined
  }
  // The name without its `no-` would mean the opposite.
  const positive = name.replace(/(^|\.)no-/, '$1')
  if (positive !== name && findKey(top, positive))
    return messages.didYouMean({ suggestion: `${show(positive)}: false` })
  const found = suggestKey(top, name)
  return found && messages.didYouMean({ suggestion: show(found) })
}

/** Only a name on the command line is refused. Any other may be the fault that the user has come to mend. */
export function checkProfile({ profile, loaded, messages, chooser }: Workspace): void {
  if (profile?.source !== 'argv' || profile.isKnown || loaded.some(({ fault }) => fault)) return
  const names = profileNames(loaded)
  const reason = names.length > 0 ? messages.expectedChoice({ choices: listed(names) }) : messages.noProfiles
  throw refusal(
    messages.invalidValue({ option: `--${chooser.profile}`, value: show(profile.name), reason }),
    didYouMean(nearest(profile.name, names), messages)
  )
}

/** A loader's error may quote a secret. */
export function readingFault(workspace: Workspace, fault: unknown): string {
  const { unquoted } = layerNotesOf(fault)
  return wordError(unquoted && mayHaveSecret(workspace) ? unquoted : fault, workspace.messages)
}

export function writingFault(workspace: Workspace, { label }: ConfigFile, error: unknown): unknown {
  const { messages } = workspace
  const { code, exitCode, name } = error as NodeJS.ErrnoException & { exitCode?: number }
  if (exitCode || name === 'AbortError') return error
  if (layerNotesOf(error).file !== undefined) return refusal(readingFault(workspace, error))
  const reason =
    code === 'ENOSPC' || code === 'EDQUOT'
      ? messages.diskFull
      : code === 'EPERM'
        ? messages.permissionDenied
        : code === 'ENOTDIR'
          ? wordError(error, messages)
          : fileFault(error, messages)
  return refusal(
    messages.unwritableConfig({ file: printable(label), reason }),
    undefined,
    code ? 1 : undefined
  )
}
