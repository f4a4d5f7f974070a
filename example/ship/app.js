// A program with several commands. `npm start -- --help` shows what it can do.
import { command, configFile } from 'argdef/cli'
import { integer } from 'argdef/setters'
import { globalOptions } from './options.js'

const build = command({
  name: 'build',
  aliases: ['b'],
  description: 'Build the site.',
  inherits: globalOptions,
  options: [
    {
      name: 'pages',
      positional: true,
      multiple: true,
      complete: 'file',
      description: 'Build only these pages.'
    },
    {
      name: 'mode',
      alias: 'm',
      choices: ['dev', 'prod'],
      defaultValue: 'dev',
      description: 'How much to optimise.'
    },
    {
      name: 'out',
      alias: 'o',
      typeLabel: 'dir',
      defaultValue: 'site',
      complete: 'directory',
      description: 'Where to write.'
    },
    { name: 'define', alias: 'D', keyed: true, description: 'Set a template variable.' },
    {
      name: 'cache',
      type: Boolean,
      negatable: true,
      defaultValue: true,
      description: 'Reuse unchanged pages.'
    },
    { name: 'watch', alias: 'w', type: Boolean, group: 'Preview', description: 'Rebuild on every change.' },
    {
      name: 'port',
      alias: 'p',
      type: integer({ min: 1, max: 65535 }),
      env: 'SHIP_PORT',
      defaultValue: 8080,
      group: 'Preview',
      description: 'Where to serve the preview.'
    }
  ],
  examples: [{ description: 'Preview one page', command: 'ship build --watch index.md' }],
  run: values => values
})

const remote = command({
  name: 'remote',
  description: 'Manage the servers to deploy to.',
  defaultCommand: 'list',
  commands: [
    command({ name: 'list', description: 'List the servers.', run: () => 'staging\nproduction' }),
    command({
      name: 'add',
      description: 'Add a server.',
      options: [
        { name: 'name', positional: true, required: true, description: 'What to call it.' },
        { name: 'url', positional: true, required: true, type: URL, description: 'Its address.' }
      ],
      run: ({ name, url }) => `Would add ${name} at ${url}`
    })
  ]
})

export default command({
  name: 'ship',
  version: '1.2.0',
  description: 'Build and deploy a site. This example only prints what it would do.',
  options: globalOptions,
  config: configFile('config', 'ship.json'),
  completion: true,
  printResult: true,
  commands: [
    build,
    { name: 'deploy', description: 'Upload a build.', load: () => import('./deploy.js') },
    remote
  ]
})
