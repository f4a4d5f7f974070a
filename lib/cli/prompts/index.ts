import type { ParseState } from '../../model/state.js'
import type { CompiledCommand } from '../commands/tree.js'
import type { Host } from '../host.js'
import { listAsker, programAsker, terminalAsker } from './askers.js'
import { promptForMissing } from './prompts.js'

/** Resolves to false if the user cancelled. */
export function prompt(
  state: ParseState,
  root: CompiledCommand,
  answers: 'terminal' | string[],
  host: Host
): Promise<boolean> {
  const { spec, messages } = root
  return promptForMissing(state, messages, () => {
    if (answers !== 'terminal') return listAsker(answers, host.streams.stderr, messages)
    return spec.ask ? programAsker(spec.ask) : terminalAsker(host.stdin, host.streams.stderr, messages)
  })
}
