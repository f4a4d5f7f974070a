// Imported only when `ship deploy` is run or asked about.
import { command } from 'argdef/cli'
import { globalOptions } from './options.js'

export default command({
  name: 'deploy',
  description: 'Upload a build.',
  inherits: globalOptions,
  options: [
    {
      name: 'target',
      positional: true,
      required: true,
      complete: () => ['staging', 'production'],
      description: 'The server.'
    },
    { name: 'token', secret: true, required: true, env: 'SHIP_TOKEN', description: 'The upload key.' },
    { name: 'dry-run', alias: 'n', type: Boolean, conflicts: 'force', description: 'Only list the changes.' },
    { name: 'force', alias: 'f', type: Boolean, description: 'Replace newer files too.' }
  ],
  camelCase: true,
  run: ({ target, dryRun }, { sources }) =>
    `Would ${dryRun ? 'compare with' : 'upload to'} ${target} (token from ${sources.token})`
})
