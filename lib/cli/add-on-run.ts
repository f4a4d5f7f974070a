// What a ready-made or an external command may know of its run, beyond the context.

import { compile } from '../engine/definitions/compile.js'
import { createState } from '../engine/values/state.js'
import type { Messages } from '../text/messages.js'
import { CANCELLED } from './cancelled.js'
import { findBuiltInRequest } from './commands/built-ins.js'
import { variablesToPass } from './commands/passed-options.js'
import { internalsOf, type RunInternals } from './commands/standalone.js'
import { commandsOnPath } from './commands/tree.js'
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
  /** Asks without echo. It gives nothing where there is no terminal, and `null` once Ctrl-C has ended the run. */
  askSecret(name: string, question: string): Promise<string | undefined | null>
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
    askSecret: (name, question) => askSecret(internals, name, question),
    raise
  }
}

async function askSecret(
  { route, state, host }: RunInternals,
  name: string,
  question: string
): Promise<string | undefined | null> {
  const answers = host.answers()
  if (!answers) return undefined
  const definition = { name, positional: true, secret: true, required: true, prompt: question }
  const table = compile([definition], { messages: state.table.settings.messages })
  const asking = createState({
    argv: [],
    segments: [{ table, tokens: [] }],
    listsUses: false,
    command: state.command!
  })
  const { prompt } = await import('./prompts/index.js')
  try {
    await prompt(asking, table.options[0], commandsOnPath(route.command)[0]!, answers, host)
    return asking.slots[0]?.value as string | undefined
  } catch (error) {
    if (error !== CANCELLED) throw error
    process.exitCode = await host.endBy('SIGINT')
    return null
  }
}
