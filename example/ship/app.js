// A program with several commands. `npm start -- --help` shows what it can do.
import { command, configFile } from 'argdef/cli'
import { completionCommand } from 'argdef/commands'
import { login, whoami } from './account.js'
import { build } from './build.js'
import { output, reportError } from './output.js'

export default command({
  name: 'ship',
  version: '1.2.0',
  description:
    'Build and deploy a site. The server of this example is a pretence, and takes the token "demo".',
  use: [output],
  options: [
    {
      name: 'config',
      alias: 'c',
      typeLabel: 'file',
      complete: 'file',
      description: 'Read settings from this JSON file.'
    }
  ],
  config: configFile('config', 'ship.json'),
  completion: true,
  onError: reportError,
  commands: [
    build,
    { name: 'deploy', description: 'Upload a build.', load: () => import('./deploy.js') },
    login,
    whoami,
    completionCommand()
  ]
})
