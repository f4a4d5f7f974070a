import { valuesForChecks } from '../../engine/output/values.js'
import { winningSlot } from '../../engine/values/state.js'
import type { CommandFacts, ParseState } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import { isOfNamedOption, parseRoute } from './parse-route.js'
import type { Route } from './route.js'
import type { CompiledCommand } from './tree.js'

/**
 * What the line so far, the environment and the config give the options of one command on the route. Nothing is asked
 * for or checked, and a value that is refused is left out.
 */
export async function parseSoFar(
  route: Route,
  command: CompiledCommand,
  watch?: CommandFacts['watch']
): Promise<ParseState> {
  const { table } = command
  // Its options may also stand after the name of a subcommand.
  const segments = route.segments.map(segment => {
    const isBelow = segment.command.path.length > command.path.length
    const isOwn = (token: ScannedToken) => isOfNamedOption(token) && token.option!.id < table.options.length
    return isBelow ? { ...segment, table, tokens: segment.tokens.filter(isOwn) } : segment
  })
  const facts = {
    isRunnable: true,
    stopsAfterSources: true,
    skipsComputed: true,
    findUnknownKeys: async () => []
  }
  const state = await parseRoute(
    { ...route, segments, command, unknownCommand: undefined },
    watch ? { ...facts, watch } : facts
  )
  for (const { id } of table.options) {
    const slot = winningSlot(state, id)
    if (slot?.failed) slot.hasValue = false
  }
  return { ...state, values: valuesForChecks(state) }
}
