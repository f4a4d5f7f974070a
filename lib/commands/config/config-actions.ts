// The code of `configCommand`, which is loaded when one of its subcommands runs or is completed.

import { type Context, runOf } from '../../cli/add-on.js'
import type { Values } from '../../text/data.js'
import { get, list } from './read.js'
import { set } from './set.js'
import { printPath } from './target.js'
import { unset } from './unset.js'
import { openWorkspace } from './workspace.js'

export { completeKey, completeValue } from './complete.js'

export type Verb = 'get' | 'set' | 'unset' | 'list' | 'path'

export async function run(verb: Verb, files: object, values: Values, context: Context): Promise<void> {
  const key = (values.key ?? '') as string
  // `--project` may be that of `config` itself.
  const isProject = values.project === true || runOf(context).parentHasFlag('project')
  const workspace = await openWorkspace(files, context, key, isProject)
  const form = { reveals: values.reveal === true, asJson: values.json === true }
  if (verb === 'get') get(workspace, key, form, context)
  else if (verb === 'set') await set(workspace, key, values.value as string[], context)
  else if (verb === 'unset') await unset(workspace, key, context)
  else if (verb === 'list') list(workspace, form, context)
  else printPath(workspace, context)
}
