// Parses one line as the program would, and keeps the problems that are the line's own.

import { COMPLETION_REQUEST_PREFIX, configRequest, findBuiltInRequest } from '../../cli/commands/built-ins.js'
import { parseBuiltIns, parseRoute } from '../../cli/commands/parse-route.js'
import type { Route } from '../../cli/commands/route.js'
import { variablesOf } from '../../engine/definitions/variables.js'
import type { Problem } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { asCommanderJudges, asCommanderReads } from './commander-grammar.js'
import { isExcused } from './excuses.js'
import { fit } from './fit.js'
import type { Invocation } from './launchers.js'
import { disguise, hasPlaceholder } from './placeholders.js'
import type { Program } from './program.js'

export interface CheckedLine {
  readonly route: Route
  readonly state: ParseState
  readonly faults: readonly Problem[]
  readonly warning?: string
}

/** Gives nothing for a line that asks for help or the like, which a program answers without parsing. */
export async function checkLine(
  program: Program,
  secrets: readonly Option[],
  { args, variables }: Invocation,
  isFragment: boolean
): Promise<CheckedLine | undefined> {
  const fitted = await fit(program, await asCommanderReads(program, args))
  const line = { ...fitted, isFragment, isPartial: fitted.isPartial || isFragment }
  const { route } = line
  const asksToComplete =
    route.segments[0]!.command.spec.completion && route.argv[0]?.startsWith(COMPLETION_REQUEST_PREFIX)
  if (asksToComplete || findBuiltInRequest(route)) return undefined
  const builtIns = await parseBuiltIns(route)
  // `--completion <shell>`
  if (builtIns?.problems.some(problem => 'text' in problem && hasPlaceholder(problem.text ?? '')))
    return undefined
  if (builtIns?.problems.length) return { route, state: builtIns, faults: builtIns.problems }

  const parseWith = async (environment: Invocation['variables']): Promise<CheckedLine> => {
    program.setVariables(environment)
    const state = await parseRoute(route, {
      stopsAfterSources: !!configRequest(route),
      skipsComputed: true,
      findSecrets: () => secrets
    })
    const parsed = { ...line, program, state }
    const faults = state.problems.filter(problem => !isExcused(problem, parsed))
    return { route, state, ...asCommanderJudges(parsed, faults) }
  }
  const checked = await parseWith(variables)
  // If a variable gives a positional, its word goes to the next one.
  const movers = route.command.table.links.positionals.flatMap(variablesOf)
  if (movers.length === 0 || !checked.faults.some(({ kind }) => kind === 'missingOption')) return checked
  const moved = await parseWith({
    ...Object.fromEntries(movers.map(name => [name, disguise('...')])),
    ...variables
  })
  return moved.faults.length === 0 ? moved : parseWith(variables)
}
