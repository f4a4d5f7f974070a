// `config unset`.

import { badCommandLine, type Context } from '../../cli/add-on.js'
import { type Layer, withItsProfiles } from '../../model/config.js'
import type { ConfigFile } from '../../model/config-call.js'
import { isPlainObject, type Values } from '../../text/data.js'
import { printable, show } from '../../text/printable.js'
import { type Address, addressOf, isKeyOf, unknownKey } from './addresses.js'
import { withoutMembers } from './json-removal.js'
import { hasEntries } from './rows.js'
import { change, fileToChange } from './target.js'
import { checkProfile, type Workspace } from './workspace.js'

type Path = readonly string[]

export async function unset(workspace: Workspace, typed: string, context: Context): Promise<void> {
  const { messages, reading } = workspace
  const address = addressOf(workspace, typed)
  if (!address.namesProfile) checkProfile(workspace)
  const file = fileToChange(workspace)
  const edit = (text: string, layer: Layer) => {
    const paths = pathsIn(workspace, layer, address)
    const result = withoutMembers(
      text,
      paths.map(path => [...file.above, ...path])
    )
    if (address.isOfProfiles) checkStillChosen(workspace, file, layer, file.parse(result))
    return result
  }
  if ((await change(workspace, file, context, edit)) !== undefined) return
  const other = reading.layers.find(
    layer =>
      layer.file &&
      layer.file !== file.file &&
      address.text !== 'profiles' &&
      pathsIn(workspace, layer, address).length > 0
  )
  if (other) {
    const note = messages.setElsewhere({ key: show(typed), config: printable(other.label!) })
    context.stderr.write(`${messages.warning}: ${note}\n`)
  } else if (!address.key && !reading.layers.some(layer => isAnywhereIn(workspace, layer, address)))
    throw unknownKey(workspace, address)
}

function isAnywhereIn(workspace: Workspace, layer: Layer, address: Address): boolean {
  return (
    address.text === 'profiles' ||
    withItsProfiles(layer).some(each => pathsOfKey(workspace, each, address).length > 0)
  )
}

/** A profile that the user did not choose for this call must not keep them from a key outside it. */
function pathsIn(workspace: Workspace, layer: Layer, address: Address): Path[] {
  const { profile, namesProfile, isOfProfiles, text } = address
  const name = text.slice('profiles.'.length)
  if (isOfProfiles)
    return text === 'profiles' ? [[text]] : [['profiles', name]].filter(() => layer.profiles?.has(name))
  const inProfile = profile === undefined ? undefined : layer.profiles?.get(profile)
  const paths = inProfile ? pathsOfKey(workspace, inProfile, address) : []
  const source = workspace.profile?.origin.source
  const isChosen = profile !== undefined && (namesProfile || (source !== 'config' && source !== 'default'))
  return paths.length > 0 || isChosen ? paths : pathsOfKey(workspace, layer, address)
}

/** The members that hold the key in any spelling, all that `get` shows for it, and those that are written as it was typed. */
function pathsOfKey({ placesIn }: Workspace, layer: Layer, { key, text }: Address): Path[] {
  const places = placesIn([layer])
  const base = layer.profile === undefined ? [] : ['profiles', layer.profile]
  const written = pathsWritten(layer.values, text).map(path => [...base, ...path])
  const wanted = key?.id.join('.') ?? text
  if (key?.isEntry) {
    const entry = key.id.at(-1)!
    const holders = places.filter(
      place =>
        hasEntries(place) &&
        `${place.id.join('.')}.${entry}` === wanted &&
        Object.hasOwn(place.value as Values, entry)
    )
    // An empty object would still replace the entries of a weaker file.
    return [
      ...written,
      ...holders.map(
        ({ origin, value }) =>
          (Object.keys(value as Values).length === 1 ? origin.path : [...origin.path, entry]) as Path
      )
    ]
  }
  const under = places.filter(({ id }) => `${id.join('.')}.`.startsWith(`${wanted}.`))
  // An option that is set stands for itself alone, as it does for `get`.
  const own = under.filter(place => place.kind === 'option' && place.id.join('.') === wanted)
  return [
    ...written,
    ...(own.length > 0 && !own.some(hasEntries) ? own : under).map(({ origin }) => origin.path as Path)
  ]
}

/** The members whose keys, joined by dots, are this text. That finds a key which no definition knows. */
function pathsWritten(holder: unknown, text: string): string[][] {
  return Object.entries(isPlainObject(holder) ? holder : {}).flatMap(([key, value]) => {
    if (key === text) return [[key]]
    return text.startsWith(`${key}.`)
      ? pathsWritten(value, text.slice(key.length + 1)).map(path => [key, ...path])
      : []
  })
}

/** Without a profile that a file chooses, every later command would fail. */
function checkStillChosen(
  { reading, messages, placesIn }: Workspace,
  { file }: ConfigFile,
  before: Layer,
  after: Layer
): void {
  const layers = [after, ...reading.layers.filter(layer => layer.file !== file)]
  const isGone = (name: string) =>
    before.profiles?.has(name) && !layers.some(({ profiles }) => profiles?.has(name))
  for (const { owners, value, origin } of placesIn(layers)) {
    if (!isKeyOf({ owners }, reading.reader.profile)) continue
    const { separator } = owners[0]!.option.fields
    const gone = [value]
      .flat()
      .flatMap(each => (separator ? String(each).split(separator) : String(each)))
      .find(isGone)
    if (gone === undefined) continue
    const facts = {
      key: show(origin.path.join('.')),
      config: printable(origin.layer.label!),
      profile: show(gone)
    }
    throw badCommandLine(messages.profileInUse(facts))
  }
}
