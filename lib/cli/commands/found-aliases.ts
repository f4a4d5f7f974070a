// Replaces the name of an alias by its words.

import type { Messages } from '../../text/messages.js'
import { excerpt, show } from '../../text/printable.js'
import { BAD_COMMAND_LINE } from '../process/exit-codes.js'
import type { CommandAlias } from '../types.js'

export interface ExpandedLine {
  readonly argv: readonly string[]
  /** In order. `following` counts the words after those that the alias gave, which no later expansion inside them changes. */
  readonly expansions: readonly { readonly alias: CommandAlias; readonly following: number }[]
}

export function expand(
  { argv, expansions }: ExpandedLine,
  index: number,
  alias: CommandAlias,
  messages: Messages
): ExpandedLine {
  const following = argv.length - index - 1
  const enclosing = expansions.filter(each => each.following <= following).map(each => each.alias)
  if (enclosing.includes(alias)) {
    const path = [...enclosing.slice(enclosing.indexOf(alias)), alias].map(({ name }) => name).join(' → ')
    const message = messages.aliasLoop({ alias: show(alias.name), path: excerpt(path, 200) })
    throw Object.assign(new Error(message), { exitCode: BAD_COMMAND_LINE })
  }
  return {
    argv: [...argv.slice(0, index), ...alias.expandsTo, ...argv.slice(index + 1)],
    expansions: [...expansions, { alias, following }]
  }
}
