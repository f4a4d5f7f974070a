import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { show } from '../../text/printable.js'
import type { CompiledCommand } from '../commands/tree.js'
import type { Host } from '../host.js'
import { programAsker, terminalAsker } from './askers.js'
import { promptForMissing } from './prompts.js'

/** Rejects with `CANCELLED` for Ctrl-C. */
export function prompt(
  state: ParseState,
  only: Option | undefined,
  root: CompiledCommand,
  answers: NonNullable<ReturnType<Host['answers']>>,
  host: Host
): Promise<void> {
  const { spec, messages } = root
  return promptForMissing(state, only, messages, () => {
    if (answers !== 'terminal') return programAsker(answers)
    const { ask } = spec
    if (!ask) return terminalAsker(host.stdin, host.streams.stderr, messages)
    return programAsker(question => host.watch('ask', show(spec.name), Promise.resolve(ask(question))))
  })
}
