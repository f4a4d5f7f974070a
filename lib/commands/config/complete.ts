// What Tab offers for a key and for its value.

import type { Keys, Owner } from '../../model/key-tree.js'
import type { Candidate, LineSoFar } from '../../model/types/definition.js'
import { getOwn } from '../../text/data.js'
import { endOfName } from '../../text/mask.js'
import { addressOf, isKeyOf } from './addresses.js'
import { rowsOf } from './rows.js'
import { isKeyed, rivalsOf, sectionOf, shownOptions, shownSections } from './typed-keys.js'
import { layersOfProfile, openWorkspace } from './workspace.js'

/** The keys of the definitions, and those that the files have, such as entries. An unknown key is offered only to be removed. */
export async function completeKey(
  files: object,
  prefix: string,
  line: LineSoFar,
  isToRemove: boolean
): Promise<Candidate[]> {
  const workspace = await openWorkspace(files, line, prefix, 'project' in line.given)
  const { reading, top, inView, factsOf } = workspace
  const { profile, namesProfile, text } = addressOf(workspace, prefix)
  const [keys, start] = sectionOf(top.keys(), text)
  const descriptions = new Map<string, string | undefined>()
  // It may hold a secret, as in `token=abc`.
  for (const { key, held } of rowsOf(
    workspace,
    inView(namesProfile ? layersOfProfile(reading.layers, profile!) : workspace.layers)
  ))
    if (held[0]!.place.kind !== 'unknown' || (isToRemove && endOfName(key) === key.length))
      descriptions.set(key, undefined)
  for (const [name, owners] of keysFrom(keys, start))
    if (!isKeyOf({ owners }, reading.reader.option))
      descriptions.set(name, factsOf(owners[0]!.option).description)
  const head = prefix.slice(0, prefix.length - text.length)
  return Array.from(descriptions, ([name, description]) => ({ value: head + name, description }))
}

/** All that a section takes, and from each one below it only that command's own options, which keeps the list short. */
function* keysFrom(keys: Keys, start: string, isBelow = false): Generator<[string, Owner[]]> {
  const { section } = keys
  for (const [name, owners] of shownOptions(keys))
    if (isBelow ? owners[0]!.section === section : rivalsOf({ owners, section }).length === 0)
      yield [start + name, owners]
  for (const [name, inner] of shownSections(keys)) yield* keysFrom(inner, `${start}${name}.`, true)
}

export async function completeValue(files: object, prefix: string, line: LineSoFar): Promise<Candidate[]> {
  const typed = line.given.key?.[0] ?? ''
  const workspace = await openWorkspace(files, line, typed, 'project' in line.given)
  const { key } = addressOf(workspace, typed)
  const [owner] = key?.owners ?? []
  if (!key || !owner) return []
  const { option } = owner
  const { isSecret, choices } = workspace.factsOf(option)
  const earlier = line.given.value ?? []
  const takesSeveral = !key.isEntry && option.shape.kind !== 'single' && option.takesValue
  // In `KEY=VALUE` only the value has choices.
  const head = isKeyed(owner) && !key.isEntry ? /^[^=]+=/.exec(prefix)?.[0] : ''
  if (isSecret || (earlier.length > 0 && !takesSeveral) || head === undefined) return []
  return (choices ?? (isKeyOf(key, workspace.reading.reader.profile) ? workspace.profileNames : []))
    .filter(choice => !earlier.includes(choice))
    .map(choice => ({
      value: head + choice,
      description: getOwn(option.fields.choiceDescriptions ?? {}, choice) as string | undefined
    }))
}
