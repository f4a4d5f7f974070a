// Which names `envPrefix` would give to more than one option, read from the commands as they are written.

import type { Option } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { append, toArray } from '../../text/data.js'
import { snakeCase } from '../../text/snake-case.js'
import type { Command } from '../types.js'
import { declaredCommands, declaredOptions, isLazy, type Subcommand, sharesSettings } from './declared.js'

/** Its function errs on the side of yes. `loaded` holds lazy commands by their entries. With any other there is no telling. */
export function sharedVariableTest(
  root: Command,
  loaded?: ReadonlyMap<Subcommand, Command>
): (option: Option) => boolean {
  let readers: Map<string, Definition[]> | 'unknown' | undefined
  return ({ definition, fields }) => {
    readers ??= readersIn(root, loaded)
    const known = readers
    const names = [...namesRead(definition as Definition), fields.env as string, ...fields.formerVariables!]
    return known === 'unknown' || names.some(name => known.get(name)?.some(other => other !== definition))
  }
}

function readersIn(
  root: Command,
  loaded?: ReadonlyMap<Subcommand, Command>
): Map<string, Definition[]> | 'unknown' {
  const commands = [root, ...(loaded?.values() ?? [])].flatMap(each => declaredCommands(each, sharesSettings))
  if (commands.some(entry => isLazy(entry) && !loaded?.has(entry))) return 'unknown'
  const readers = new Map<string, Definition[]>()
  for (const definition of new Set(commands.flatMap(declaredOptions)))
    for (const name of namesRead(definition)) append(readers, name, definition)
  return readers
}

/** The variables that it names, or else the ends of those that a prefix gives it. */
function namesRead({ name, renamedFrom, env, positional, named, rest }: Definition): readonly string[] {
  if (env !== undefined) return toArray(env || undefined)
  return (positional && !named) || rest
    ? []
    : [name, ...toArray(renamedFrom)].map(each => `_${snakeCase(String(each))}`)
}
