// What Tab offers for a key and for its value.

import { descriptionOf, shownChoices } from '../../cli/commands/option-notes.js'
import type { Route } from '../../cli/commands/route.js'
import { INTERNALS } from '../../cli/commands/standalone.js'
import { resultTypeOf } from '../../engine/definitions/results.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import type { Candidate, LineSoFar } from '../../model/types/definition.js'
import { getOwn } from '../../text/data.js'
import { endOfName } from '../../text/mask.js'
import { addressOf, isKeyOf } from './addresses.js'
import { filesToRead } from './read.js'
import { isKeyed, type Owner, type Scope } from './scopes.js'
import { placesOfFiles, settingsOf } from './settings.js'
import { findKey, sectionOf, shownKeys, shownSections } from './typed-keys.js'
import { openWorkspace, profileNames, type Workspace } from './workspace.js'

function routeOf(line: LineSoFar): Route {
  return (line as LineSoFar & { [INTERNALS]: { route: Route } })[INTERNALS].route
}

function workspaceOf(files: object, line: LineSoFar): Promise<Workspace> {
  return openWorkspace(files, routeOf(line), 'project' in line.given)
}

/** The keys of the definitions, and those that the files have, such as entries. */
export async function completeKey(files: object, prefix: string, line: LineSoFar): Promise<Candidate[]> {
  const workspace = await workspaceOf(files, line)
  const { profile, namesProfile, text } = addressOf(workspace, prefix)
  const [scope, start] = sectionOf(workspace.top, text)
  const { name: verb } = routeOf(line).command.spec
  const descriptions = new Map<string, string | undefined>()
  for (const { id, places } of settingsOf(
    placesOfFiles(workspace, filesToRead(workspace), profile, namesProfile)
  )) {
    const name = id.join('.')
    // An unknown key is offered only to be removed, and not if it may hold a secret.
    if (places[0]!.kind !== 'unknown' || (verb === 'unset' && endOfName(name) === name.length))
      descriptions.set(name, undefined)
  }
  for (const [name, { option }] of keysFrom(scope, start))
    if (!isKeyOf(findKey(workspace.top, name), workspace.chooser.file))
      descriptions.set(name, descriptionOf(option))
  const head = prefix.slice(0, prefix.length - text.length)
  return Array.from(descriptions, ([name, description]) => ({ value: head + name, description }))
}

/** All that a scope takes, and from each section below it only that command's own options, which keeps the list short. */
function* keysFrom(scope: Scope, start: string, isBelow = false): Generator<[string, Owner]> {
  const tables = scope.tables.filter(({ command }) => !isBelow || command === scope.command)
  for (const [name, owner] of shownKeys({ ...scope, tables })) yield [start + name, owner]
  for (const [name, section] of shownSections(scope)) yield* keysFrom(section, `${start}${name}.`, true)
}

export async function completeValue(files: object, prefix: string, line: LineSoFar): Promise<Candidate[]> {
  const workspace = await workspaceOf(files, line)
  const { key } = addressOf(workspace, line.given.key?.[0] ?? '')
  const [owner] = key?.owners ?? []
  if (!key || !owner || key.owners.some(({ option }) => holdsSecret(option))) return []
  const { option } = owner
  const earlier = line.given.value ?? []
  const takesSeveral = !key.isEntry && option.shape.kind !== 'single' && option.takesValue
  if (earlier.length > 0 && !takesSeveral) return []
  if (isKeyOf(key, workspace.chooser.profile) && !option.choices) return profileNames(workspace.loaded)
  // In `KEY=VALUE` only the value has choices.
  const head = isKeyed(owner) && !key.isEntry ? /^[^=]+=/.exec(prefix)?.[0] : ''
  if (head === undefined) return []
  const [first = [], ...others] = key.owners.flatMap(({ option }) => {
    const choices =
      shownChoices(option) ?? (resultTypeOf(option) === 'boolean' ? ['true', 'false'] : undefined)
    return choices ? [choices] : []
  })
  return first
    .filter(choice => !earlier.includes(choice) && others.every(each => each.includes(choice)))
    .map(choice => ({
      value: head + choice,
      description: getOwn(option.fields.choiceDescriptions ?? {}, choice) as string | undefined
    }))
}
