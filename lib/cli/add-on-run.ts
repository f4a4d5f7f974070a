// What a ready-made or an external command may know of its run, beyond the context.

import type { Messages } from '../text/messages.js'
import { findBuiltInRequest } from './commands/built-ins.js'
import { variablesToPass } from './commands/passed-options.js'
import { internalsOf } from './commands/standalone.js'
import type { Host } from './host.js'
import { displayOf } from './process/display.js'
import { raise } from './process/signals.js'
import type { Command, Context } from './types.js'

export interface AddOnRun extends Pick<Host, 'ownStreams' | 'listen'> {
  readonly root: Command
  readonly messages: Messages
  /** Whether stdout takes colours. */
  hasColor(): boolean
  /** The words after an external command's name, as they were typed. `help NAME` adds `--help`. */
  words(): string[]
  /** The variables that stand for the options before that name. It throws if one has none. */
  variables(): Record<string, string>
  /** Whether this flag of the command's parent was given. Its value is not among the command's own. */
  parentHasFlag(name: string): boolean
  /** Asks without echo. It gives nothing where nobody answers. */
  askSecret(name: string, question: string): Promise<string | undefined>
  /** Ends the process by a signal, or with the code where it cannot. */
  raise: typeof raise
}

export function runOf(context: Context): AddOnRun {
  const internals = internalsOf(context)
  const { route, state, host } = internals
  const { segments, command, argv } = route
  return {
    root: segments[0]!.command.spec,
    messages: command.messages,
    ownStreams: host.ownStreams,
    listen: host.listen,
    hasColor: () => displayOf(context.stdout, context.env).color,
    words: () => [
      ...argv.slice(segments.at(-1)!.scanner.limit),
      ...(findBuiltInRequest(route) ? ['--help'] : [])
    ],
    variables: () => variablesToPass(state, command),
    parentHasFlag: name => state.slots[command.parent!.table.links.byName.get(name)!.id]?.value === true,
    async askSecret(name, prompt) {
      const { answerTo } = await import('./handler-question.js')
      return (await answerTo(internals, { name, prompt, secret: true }))?.value as string | undefined
    },
    raise
  }
}
