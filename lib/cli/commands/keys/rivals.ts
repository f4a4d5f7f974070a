// Finds the other commands that a key or a variable would reach, and that have a different option for it.

import { allVariablesOf } from '../../../engine/definitions/variables.js'
import { problemWith } from '../../../engine/values/state.js'
import { readerOf } from '../../../model/config-call.js'
import type { Place } from '../../../model/key-tree.js'
import type { ValueProblem } from '../../../model/problem.js'
import type { Claim, ParseState } from '../../../model/state.js'
import type { Option } from '../../../model/table.js'
import { append, startsWith } from '../../../text/data.js'
import { type CompiledCommand, commandsOnPath } from '../tree.js'
import { configOwnerOf, type KeyTree, keyTreeOf } from './key-tree.js'
import type { LoadedCommands } from './loaded-commands.js'

interface Rival {
  readonly option: Option
  readonly command: CompiledCommand
}

export async function findAmbiguities(
  loaded: LoadedCommands,
  state: ParseState,
  claims: readonly Claim[]
): Promise<ValueProblem[]> {
  const { running } = loaded
  const onPath = commandsOnPath(running)
  await loaded.load(claims.flatMap(claim => reachOf(claim, running)))
  const tree = keyTreeOf(loaded.all, running)
  const readers = readersOfVariables(loaded.all)
  return claims.flatMap(claim => {
    const { slot, origin, input } = claim
    const { path } = onPath.find(({ table }) => slot.option.id < table.options.length)!
    const reached =
      typeof input === 'object'
        ? ownersOfKey(input, tree, running)
        : (readers.get((origin as { variable: string }).variable) ?? [])
    // A command above or below has this option too, so the ranks of the spellings have settled it.
    const rivals = reached
      .filter(
        ({ option, command }) =>
          option.definition !== slot.option.definition &&
          !startsWith(path, command.path) &&
          !startsWith(command.path, path)
      )
      .map(({ command }) => command.path)
      .sort()
    const [unloaded] = reachOf(claim, running).map(each => loaded.failureBelow(each))
    if (rivals.length === 0 && !unloaded) return []
    return problemWith(state, { ...slot, origin }, undefined, {
      kind: 'ambiguousSetting',
      path,
      rivals,
      unloaded
    })
  })
}

/** The command below which a lazy one may be reached. A long variable is for one command alone. */
function reachOf({ slot, origin, input }: Claim, running: CompiledCommand): (readonly string[])[] {
  if (typeof input === 'object')
    return [input.keys.section.parent ? input.keys.section.path : configOwnerOf(running).path]
  return origin.source === 'env' && origin.variable === slot.option.fields.longVariable ? [] : [[]]
}

function readersOfVariables(commands: readonly CompiledCommand[]): Map<string, Rival[]> {
  const readers = new Map<string, Rival[]>()
  for (const command of commands)
    for (const option of command.table.options.slice(command.parent?.table.options.length))
      for (const variable of allVariablesOf(option)) append(readers, variable, { option, command })
  return readers
}

/** The place was found by the route's tree. This looks it up in the larger one. */
function ownersOfKey(
  { keys: { id, section }, key }: Place,
  { top, commandOf }: KeyTree,
  running: CompiledCommand
): Rival[] {
  const same = section.path.reduce(each => each.children.find(({ isOnRoute }) => isOnRoute)!, top)
  const keys = id.slice(section.path.length).reduce((each, part) => each.branches.get(part)!, same.keys())
  return (keys.owners.get(key) ?? [])
    .map(({ option, section }) => ({ option, command: commandOf.get(section)! }))
    .filter(({ command }) => readsSameFiles(command, running))
}

function readsSameFiles(...commands: [CompiledCommand, CompiledCommand]): boolean {
  const [one, other] = commands.map(({ table }) => table.settings.config)
  const name = readerOf(one)?.name
  return one === other || (name !== undefined && name === readerOf(other)?.name)
}
