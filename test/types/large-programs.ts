import { define, parse } from 'argdef'
import { command, middleware, parseOrExit, run } from 'argdef/cli'
import { aliasCommands, configCommand, externalCommands } from 'argdef/commands'
import { configFiles } from 'argdef/config'
import { typeOf } from './expect.js'

type Environment = { readonly [name: string]: string | undefined }

// Plugins, aliases and profiles

const deploy = command({ name: 'deploy' })
const files = configFiles({ name: 'acme', profile: 'profile' })

export default command({
  name: 'acme',
  config: files,
  options: [{ name: 'profile', env: 'ACME_PROFILE' }, { name: 'aliases', keyed: true, hidden: true }],
  commands: [deploy, configCommand(files)],
  findCommands: async ({ aliases }, { env }) => [...aliasCommands(aliases), ...(await externalCommands('acme', { env }))]
})

// inherits

const shared = define([{ name: 'verbose', alias: 'v', count: true }, { name: 'profile' }])
const logging = middleware({
  inherits: shared,
  options: [{ name: 'log', conflicts: 'verbose' }],
  setup(values, { sources }) {
    typeOf(values).is<{ verbose: number; profile?: string; log?: string }>()
    return { isGiven: sources.verbose === 'argv' }
  }
})
command({ name: 'root', options: shared, use: [logging], run: (_values, { isGiven }) => typeOf(isGiven).is<boolean>() })
command({ name: 'a', use: [logging], run: values => typeOf(values).is<{ log?: string }>() })
command({ name: 'a', inherits: shared, options: [{ name: 'version', alias: 'v' }] })
command({ name: 'a', inherits: [...shared, { name: 'b', required: true }], run: values => typeOf(values.b).is<string>() })
// @ts-expect-error the parent has this option
command({ name: 'a', inherits: shared, options: [{ name: 'verbose', type: Boolean }] })
// @ts-expect-error a middleware has it
command({ name: 'a', use: [logging], options: [{ name: 'log' }] })
// @ts-expect-error a middleware cannot define it again either
middleware({ inherits: shared, options: [{ name: 'profile' }] })

// findCommands, config, onError and help

command({
  name: 'acme',
  inherits: shared,
  camelCase: true,
  options: [{ name: 'plugin-dir', required: true }, { name: 'aliases', keyed: true }],
  topics: [{ name: 'environment', description: 'The variables.', text: 'None.' }],
  config: (_values, _defaults, { env }) => void typeOf(env).is<Environment>(),
  async findCommands(values, { env }) {
    typeOf(values).is<{ verbose?: number; profile?: string; pluginDir?: string; aliases?: Record<string, string> }>()
    typeOf(env).is<Environment>()
    return [
      ...aliasCommands(values.aliases),
      { name: 'co', expandsTo: ['pr', 'checkout'], group: 'Aliases' },
      { name: 'lazy', load: () => ({ default: command({ name: 'lazy' }) }) },
      command({ name: 'found', options: [{ name: 'n', count: true }], run: ({ n }) => n.toFixed() })
    ]
  },
  onError(error, { report, mask }) {
    typeOf(mask(error.message)).is<string>()
    report(error)
  },
  help(_model, usual) {
    typeOf(usual).is<{ text: string; width: number; color: boolean }>()
    return usual.text
  }
})
run({ name: 'plain', findCommands: (values, { env }) => [{ name: `${values.a}${env.HOME}`, expandsTo: [] }] })
parse(shared, { config: (_values, _defaults, { env }) => ({ profile: env.PROFILE }) })
parseOrExit({ config: async (_values, _defaults, { env }) => ({ profile: env.PROFILE }) })
// @ts-expect-error what it finds has a name
command({ name: 'a', findCommands: () => [{ expandsTo: ['b'] }] })
// @ts-expect-error a script has no subcommands
parseOrExit({ name: 'a', findCommands: () => [] })
// @ts-expect-error a topic has a text
command({ name: 'a', topics: [{ name: 'b' }] })
