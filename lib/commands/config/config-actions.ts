// The code of `configCommand`, which is loaded when one of its subcommands runs or is completed.

import { CANCELLED } from '../../cli/cancelled.js'
import { internalsOf } from '../../cli/commands/standalone.js'
import type { Context } from '../../cli/types.js'
import type { Values } from '../../text/data.js'
import { get, list } from './read.js'
import { openWorkspace } from './workspace.js'
import { printPath, set, unset } from './write.js'

export { completeKey, completeValue } from './complete.js'

export type Verb = 'get' | 'set' | 'unset' | 'list' | 'path'

export async function run(verb: Verb, files: object, values: Values, context: Context): Promise<void> {
  const { route, state, host } = internalsOf(context)
  // A parent's options give no values here, and `--project` may be that of `config` itself.
  const isProject = values.project || state.slots[route.command.parent!.table.options.length - 1]?.value
  const workspace = await openWorkspace(files, route, isProject === true, host.watch)
  const key = values.key as string
  try {
    if (verb === 'get') get(workspace, key, values.reveal === true, context)
    else if (verb === 'set') await set(workspace, key, values.value as string[], context)
    else if (verb === 'unset') await unset(workspace, key, context)
    else if (verb === 'list') list(workspace, context)
    else printPath(workspace, context)
  } catch (error) {
    if (error !== CANCELLED) throw error
    process.exitCode = await host.endBy('SIGINT')
  }
}
