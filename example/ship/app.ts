// A program with several commands. `npm start -- --help` shows what it can do.
import { command } from 'argdef/cli'
import { aliasCommands, completionCommand, configCommand, externalCommands } from 'argdef/commands'
import { configFiles } from 'argdef/config'
import { login, whoami } from './account.js'
import { shared } from './base.js'
import { build } from './build.js'
import { output, reportError } from './output.js'

const files = configFiles({ name: 'ship', option: 'config', directory: 'cwd', profile: 'profile' })

const environment = `SHIP_TOKEN is used in place of the saved token.
SHIP_HOME is the folder that holds the saved token. The default is .ship.
SHIP_PROFILE chooses a profile of the config files.`

export default command({
  name: 'ship',
  version: '1.3.0',
  description:
    'Build and deploy a site. The server of this example is a pretence, and takes the token "demo".',
  use: [output],
  options: shared,
  camelCase: true,
  config: files,
  requireSections: true,
  showConfig: true,
  completion: true,
  mayAsk: ({ input }, { env }) => input !== false && !env.CI,
  onError: reportError,
  commands: [
    build,
    { name: 'deploy', description: 'Upload a build.', load: () => import('./deploy.js') },
    { name: 'rollback', description: 'Go back to an earlier release.', load: () => import('./rollback.js') },
    login,
    whoami,
    configCommand(files),
    completionCommand()
  ],
  // A program `ship-NAME` on the PATH becomes `ship NAME`.
  findCommands: async ({ aliases }, { env }) => [
    ...aliasCommands(aliases),
    ...(await externalCommands('ship', { env }))
  ],
  topics: [{ name: 'environment', description: 'The variables that ship reads.', text: environment }],
  help: (_model, { text }) => `${text}\nRun "ship help NAME" for a command or a topic.`
})
