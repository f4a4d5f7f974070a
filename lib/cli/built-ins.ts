import { Kind } from '../records.js'
import { printable } from '../text/printable.js'
import { helpOf } from './documents.js'
import { BUILT_IN } from './level.js'
import type { Route } from './route.js'
import type { Look } from './terminal.js'

/** What `--help`, `--version` or `help` prints, if the line asks for one. */
export function builtInAnswer({ legs, asksForHelp, unknownCommand }: Route, look: Look): string | undefined {
  const lastNamed = legs.findLastIndex(leg => !leg.isDefault)
  for (const [at, { level, tokens }] of legs.entries()) {
    const name = tokens.find(({ kind, option }) => kind === Kind.Option && option!.id === BUILT_IN)?.option
      ?.name
    if (name === 'version') return `${printable(level.command.version!)}\n`
    if (name === 'help') return helpOf(legs[Math.max(at, lastNamed)]!.level, look)
  }
  return asksForHelp && !unknownCommand ? helpOf(legs[lastNamed]!.level, look) : undefined
}
