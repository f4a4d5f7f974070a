// A run gathers the secrets of the other commands for its one report. Here they are gathered once, for all reports.

import { lastNamedCommand, type Route } from '../../cli/commands/route.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { spellingsOf } from '../../engine/definitions/spellings.js'
import type { SecretsElsewhere } from '../../model/state.js'

export type SecretsOfRoute = (route: Route) => SecretsElsewhere

/** `commands` is the whole tree, with its lazy commands loaded. */
export function secretsOf(commands: readonly CompiledCommand[]): SecretsOfRoute {
  const secret = new Set<string>()
  const other = new Set<string>()
  const aboveSecretWords = new Set<CompiledCommand['entry']>()
  for (const { table, parent } of commands) {
    for (const option of table.options.slice(parent?.table.options.length)) {
      const { fields, definition, takesValue } = option
      const isSecret = fields.secret && takesValue
      for (const spelling of spellingsOf(option)) (isSecret ? secret : other).add(spelling)
      if (!isSecret || !(fields.positional || fields.rest || definition.defaultOption)) continue
      for (let above = parent; above; above = above.parent) aboveSecretWords.add(above.entry)
    }
  }
  const spellings = [...secret]
  return route => ({
    spellings,
    isOtherOption: spelling => other.has(spelling) && !secret.has(spelling),
    mayBeAnyOption: false,
    hasLazyCommand: false,
    mayBeAnyWord: aboveSecretWords.has(lastNamedCommand(route).entry)
  })
}
