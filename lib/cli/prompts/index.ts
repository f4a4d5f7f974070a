import { buildValues } from '../../engine/output/values.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { show } from '../../text/printable.js'
import type { Route } from '../commands/route.js'
import type { Host } from '../host.js'
import { programAsker, terminalAsker } from './askers.js'
import { promptForMissing } from './prompts.js'

type Answers = NonNullable<ReturnType<Host['answers']>>

/** Where the answers come from, if there is someone to ask and the root's `mayAsk` allows it. */
export async function answersFor(route: Route, state: ParseState, host: Host): Promise<Answers | undefined> {
  const answers = host.answers()
  const { spec, table } = route.segments[0]!.command
  if (!answers || !spec.mayAsk) return answers
  const isAllowed = await spec.mayAsk(buildValues(state, table), { env: table.settings.env ?? process.env })
  return isAllowed ? answers : undefined
}

/** Rejects with `CANCELLED` for Ctrl-C, and if `stop` is aborted while the terminal is in use. */
export function prompt(
  state: ParseState,
  only: Option | undefined,
  route: Route,
  answers: Answers,
  host: Host,
  stop?: AbortSignal
): Promise<void> {
  const { spec, messages } = route.segments[0]!.command
  return promptForMissing(state, only, messages, () => {
    if (answers !== 'terminal') return programAsker(answers)
    const { ask } = spec
    if (!ask) return terminalAsker(host.stdin, host.streams.stderr, messages, stop)
    return programAsker(question => host.watch('ask', show(spec.name), Promise.resolve(ask(question))))
  })
}
