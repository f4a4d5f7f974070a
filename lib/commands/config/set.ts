// `config set`.

import { badCommandLine, type Context, runOf, type Settings } from '../../cli/add-on.js'
import type { ConfigFile } from '../../model/config-call.js'
import type { Place, TypedKey } from '../../model/key-tree.js'
import { MAX_INPUT_BYTES } from '../../model/limits.js'
import type { Option } from '../../model/table.js'
import { decode } from '../../text/decode.js'
import { listed, printable, show } from '../../text/printable.js'
import { wordedError } from '../../text/worded-error.js'
import { type Address, addressOf, isKeyOf, unknownKey } from './addresses.js'
import { hasEntries } from './rows.js'
import { placeText } from './shown-values.js'
import { change, fileToChange } from './target.js'
import { rivalsOf } from './typed-keys.js'
import { withSetting } from './with-setting.js'
import type { Workspace } from './workspace.js'

export async function set(
  workspace: Workspace,
  typed: string,
  given: string[],
  context: Context
): Promise<void> {
  const { messages, isProject, factsOf } = workspace
  const address = addressOf(workspace, typed)
  const key = checkedKey(workspace, address)
  const name = key.id.join('.')
  const secret = key.owners.find(({ option }) => factsOf(option).isSecret)?.option
  if (secret && isProject) throw badCommandLine(messages.secretInProject({ key: show(name) }))
  const file = fileToChange(workspace)
  const isLeftOut = secret && (given.length === 0 || given.join() === '-')
  const answer = isLeftOut ? await readSecret(workspace, secret, name, given.length > 0, context) : undefined
  const texts = isLeftOut ? (answer ? [answer] : []) : given
  if (texts.length === 0) throw badCommandLine(messages.missingValue({ option: show(name) }))
  const folder = process.getBuiltinModule('node:path').dirname(file.file)
  const value = await workspace.storedValue({ key, texts, folder, isPortable: isProject })
  let result = ''
  await change(workspace, file, context, (text, layer) => {
    result = withSetting(workspace, file, { text, layer }, address, value)
    return result
  })
  for (const note of notesOn(await workspace.after(file, result), file, address))
    context.stderr.write(`${messages.warning}: ${note}\n`)
}

/** A key that a run would refuse is not written. */
function checkedKey(workspace: Workspace, address: Address): TypedKey {
  const { messages, reading, isProject, target } = workspace
  const { key, namesProfile } = address
  if (!key?.owners.length) throw unknownKey(workspace, address)
  const { option, directory, profile } = reading.reader
  const facts = { key: show(key.id.join('.')), config: messages.theConfig }
  if (isKeyOf(key, option) || isKeyOf(key, directory)) throw badCommandLine(messages.notSettable(facts))
  if (isKeyOf(key, profile) && namesProfile) throw badCommandLine(messages.profileInProfile(facts))
  if (isProject && target?.kind === 'project' && key.owners.some(({ isUserOnly }) => isUserOnly))
    throw badCommandLine(messages.userOnlyInProject(facts))
  const rivals = rivalsOf(key)
  if (rivals.length === 0) return key
  const commands = listed(rivals.map(({ section }) => show(section.path.join(' '))))
  const keys = rivals.map(({ section }) =>
    [...section.path, ...key.id.slice(key.section.path.length)].join('.')
  )
  throw badCommandLine(
    messages.ambiguousSetting({ setting: facts.key, commands }),
    messages.writeOneOf({ candidates: listed(keys) })
  )
}

/** Either way keeps it out of the shell's history. */
async function readSecret(
  workspace: Workspace,
  option: Option,
  key: string,
  isDash: boolean,
  context: Context
): Promise<string | undefined> {
  const { stdin } = context
  const { prompt } = option.fields
  const question = typeof prompt === 'string' ? prompt : workspace.factsOf(option).description || key
  const answer = isDash && !stdin.isTTY ? undefined : await runOf(context).askSecret(option.name, question)
  if (answer !== undefined || stdin.isTTY) return answer
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stdin) {
    size += chunk.length
    if (size > MAX_INPUT_BYTES) throw wordedError('fileTooLarge')
    chunks.push(chunk)
  }
  return decode(Buffer.concat(chunks)).replace(/\r?\n$/, '')
}

/** What keeps the new value from being used, or what it keeps from being used. */
function notesOn(settings: Settings, { file }: ConfigFile, { key: typed, profile }: Address): string[] {
  const { messages, layers, factsOf } = settings
  const { id, owners, isEntry } = typed!
  const name = (isEntry ? id.slice(0, -1) : id).join('.')
  const places = settings.resolve(layers).candidates.filter(place => place.id.join('.') === name)
  const at = places.findIndex(({ origin: { layer } }) => layer.file === file && layer.profile === profile)
  // It has gone into a profile that is not in use.
  if (at < 0) return []
  const merges = owners.some(({ option }) => option.fields.merge)
  const entriesOf = (place: Place) => (hasEntries(place) ? Object.keys(place.value as object) : [])
  const replaces = (place: Place) =>
    !merges || place.value === false || (isEntry && entriesOf(place).includes(id.at(-1)!))
  const stronger = places.slice(at + 1).findLast(replaces)
  const variable = merges ? undefined : owners.map(({ option }) => factsOf(option).variable).find(Boolean)
  const place = variable ? printable(variable) : stronger && placeText({ place: stronger })
  if (place) return [messages.overriddenKey({ key: show(id.join('.')), place })]
  const own = new Set(entriesOf(places[at]!))
  return (merges ? [] : places.slice(0, at)).flatMap(weaker => {
    const entries = entriesOf(weaker).filter(entry => !own.has(entry))
    return entries.length > 0
      ? messages.hidesEntries({
          key: show(name),
          config: placeText({ place: weaker }),
          entries: listed(entries)
        })
      : []
  })
}
