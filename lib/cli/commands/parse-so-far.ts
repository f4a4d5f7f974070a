import { valuesForChecks } from '../../engine/output/values.js'
import { winningSlot } from '../../engine/values/state.js'
import type { CommandFacts, ParseState } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import { startsWith } from '../../text/data.js'
import { isOfNamedOption, parseRoute } from './parse-route.js'
import type { Route } from './route.js'
import type { CompiledCommand } from './tree.js'

/**
 * What the line so far, the environment and the config give the options of a command, which need not be the one that the
 * route ends at. Nothing is asked for or checked, and a value that is refused is left out.
 */
export async function parseSoFar(
  route: Route,
  command: CompiledCommand,
  facts: Partial<CommandFacts> = {}
): Promise<ParseState> {
  const { table } = command
  const shared = route.segments.findLast(segment => startsWith(command.path, segment.command.path))!.command
  // Its options may also stand after the name of a subcommand.
  const isOwn = (token: ScannedToken) =>
    isOfNamedOption(token) && token.option!.id < shared.table.options.length
  const segments = route.segments.map(segment =>
    segment.command.path.length > shared.path.length
      ? { ...segment, table, tokens: segment.tokens.filter(isOwn) }
      : segment
  )
  const state = await parseRoute(
    { ...route, segments, command, unknownCommand: undefined },
    {
      isRunnable: true,
      stopsAfterSources: true,
      skipsComputed: true,
      findUnknownKeys: async () => [],
      ...facts
    }
  )
  for (const { id } of table.options) {
    const slot = winningSlot(state, id)
    if (slot?.failed) slot.hasValue = false
  }
  return { ...state, values: valuesForChecks(state) }
}
