// `config set`, `config unset` and `config path`.

import { descriptionOf } from '../../cli/commands/option-notes.js'
import { internalsOf } from '../../cli/commands/standalone.js'
import { commandsOnPath } from '../../cli/commands/tree.js'
import type { Context } from '../../cli/types.js'
import { compile } from '../../engine/definitions/compile.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { createState } from '../../engine/values/state.js'
import type { ConfigFile } from '../../model/file-finder.js'
import type { Option } from '../../model/table.js'
import { printable, show } from '../../text/printable.js'
import { type Address, addressOf, isKeyOf } from './addresses.js'
import { changeFile } from './change-file.js'
import { pathsToRemove, withoutPaths, withSetting } from './changes.js'
import { checkProfile, refusal, unknownKey, writingFault } from './faults.js'
import { storedValue } from './stored-value.js'
import type { Workspace } from './workspace.js'

export async function set(
  workspace: Workspace,
  typed: string,
  given: string[],
  context: Context
): Promise<void> {
  const { messages, chooser, isProject } = workspace
  const address = addressOf(workspace, typed)
  const { key } = address
  if (!key?.owners.length) throw unknownKey(workspace, address.text)
  const facts = { key: show(key.id.join('.')), config: messages.theConfig }
  if (isKeyOf(key, chooser.file)) throw refusal(messages.notSettable(facts))
  if (isKeyOf(key, chooser.profile) && address.namesProfile) throw refusal(messages.profileInProfile(facts))
  const secret = key.owners.find(({ option }) => holdsSecret(option))?.option
  if (secret && isProject) throw refusal(messages.secretInProject(facts))
  const file = fileToChange(workspace)
  const texts = given.length === 0 && secret ? await askFor(secret, key.id.join('.'), context) : given
  if (texts.length === 0) throw refusal(messages.missingValue({ option: facts.key }))
  const folder = process.getBuiltinModule('node:path').dirname(file.file)
  const value = await storedValue(workspace, { key, texts, folder })
  await change(workspace, file, context, text => withSetting(workspace, file, text, address, value))
}

export async function unset(workspace: Workspace, typed: string, context: Context): Promise<void> {
  const { messages, loaded } = workspace
  const address = addressOf(workspace, typed)
  if (!address.namesProfile) checkProfile(workspace)
  const file = fileToChange(workspace)
  const edit = (text: string) => withoutPaths(file, text, pathsIn(workspace, file.parse(text), address))
  if (await change(workspace, file, context, edit)) return
  const other = loaded.find(
    each => each.file.file !== file.file && pathsIn(workspace, each.values, address).length > 0
  )
  if (!other) return
  const note = messages.setElsewhere({ key: show(typed), config: printable(other.file.label) })
  context.stderr.write(`${messages.warning}: ${note}\n`)
}

/** A profile that the user did not choose for this call must not keep them from a key outside it. */
function pathsIn(workspace: Workspace, values: object, address: Address): (readonly string[])[] {
  const paths = pathsToRemove(workspace, values, address, address.profile)
  const source = workspace.profile?.source
  const isChosen = address.namesProfile || (source !== 'config' && source !== 'default')
  return paths.length > 0 || isChosen ? paths : pathsToRemove(workspace, values, address, undefined)
}

export function printPath(workspace: Workspace, { stdout }: Context): void {
  const { file } = targetOf(workspace)
  stdout.write(`${stdout.isTTY ? printable(file) : file}\n`)
}

function targetOf({ found, isProject, messages }: Workspace): ConfigFile {
  const file = isProject ? found.project : found.user
  if (file) return file
  const variable = process.platform === 'win32' ? 'APPDATA' : 'HOME'
  throw refusal(isProject ? messages.noProjectFolder : messages.noUserFolder({ variable }))
}

function fileToChange(workspace: Workspace): ConfigFile {
  const file = targetOf(workspace)
  if (file.hasLoader) throw refusal(workspace.messages.needsLoader({ file: printable(file.label) }))
  return file
}

async function change(
  workspace: Workspace,
  file: ConfigFile,
  context: Context,
  edit: (text: string) => string
): Promise<boolean> {
  // Once the signal has been read, Ctrl-C waits for a write that has begun, so no lock or copy is left behind.
  const writing = { isPrivate: !workspace.isProject, signal: context.signal as AbortSignal }
  try {
    return await changeFile(file.file, edit, writing)
  } catch (error) {
    throw writingFault(workspace, file, error)
  }
}

/** It gives nothing where there is no terminal. The answer is checked like a value that was typed. */
async function askFor(option: Option, key: string, context: Context): Promise<string[]> {
  const { route, state, host } = internalsOf(context)
  const answers = host.answers()
  if (!answers) return []
  const { prompt: own } = option.fields
  const question = typeof own === 'string' ? own : descriptionOf(option) || key
  const definition = { name: option.name, positional: true, secret: true, required: true, prompt: question }
  const table = compile([definition], { messages: state.table.settings.messages })
  const asking = createState({
    argv: [],
    segments: [{ table, tokens: [] }],
    listsUses: false,
    command: state.command!
  })
  const { prompt } = await import('../../cli/prompts/index.js')
  await prompt(asking, table.options[0], commandsOnPath(route.command)[0]!, answers, host)
  return asking.slots[0] ? [asking.slots[0].value as string] : []
}
