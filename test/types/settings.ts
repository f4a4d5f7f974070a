import { createParser, define, type ParsedValues, parse, type Source, safeParse, unparse } from 'argdef'
import { command, parseOrExit } from 'argdef/cli'
import { configCommand } from 'argdef/commands'
import { configFiles, configLayer } from 'argdef/config'
import { bytes, duration } from 'argdef/setters'
import { parse as parseToml } from 'smol-toml'
import YAML from 'yaml'
import { typeOf } from './expect.js'

// defaultText

typeOf(
  parse([
    { name: 'wait', type: duration({ max: '1h' }), defaultText: '30s', env: ['A', 'B'] },
    { name: 'size', type: bytes(), env: false },
    { name: 'tag', lazyMultiple: true, merge: true }
  ], { envPrefix: 'APP', unknownConfigKeys: 'warn' })
).is<{ wait: number; tag: string[]; size?: number }>()
// @ts-expect-error it excludes defaultValue
define([{ name: 'wait', defaultText: '1', defaultValue: '1' }])

// dotted

const options = define([
  { name: 'coverage.enabled', type: Boolean, aliases: ['coverage'] },
  { name: 'coverage.provider', choices: ['v8', 'istanbul'] },
  { name: 'coverage.limits.per-file', type: Number, defaultValue: 0 },
  { name: 'env', keyed: true }
])
type Nested = {
  env: Record<string, string>
  coverage: { enabled: boolean; provider?: 'v8' | 'istanbul'; limits: { 'per-file': number } }
}
typeOf(parse(options, { dotted: true })).is<Nested>()
typeOf({} as ParsedValues<typeof options, { dotted: true }>).is<Nested>()
typeOf(parse(options, { dotted: true, camelCase: true }).coverage.limits).is<{ perFile: number }>()
typeOf(parse(options)['coverage.enabled']).is<boolean>()
typeOf(parse(options, { camelCase: true }).coverageEnabled).is<boolean>()
typeOf(parse(options, { dotted: Math.random() > 0.5 })).is<Record<string, unknown>>()
typeOf(parse(options, { dotted: true, partial: true })._unknown).is<string[]>()
typeOf(await parseOrExit({ options, dotted: true })).is<Nested>()
typeOf(parse([{ name: 'p', nested: { options: [{ name: 'a.b' }] } }], { dotted: true }).p).is<{ a: { b?: string } } | undefined>()
typeOf(parse([{ name: 'a.b', oneOf: 'x' }, { name: 'a.c', oneOf: 'x' }], { dotted: true }).a.b).is<string | undefined>()

for (const result of [safeParse(options, { dotted: true }), createParser(options, { dotted: true }).safeParse()]) {
  if (result.ok) {
    typeOf(result.values).is<Nested>()
    typeOf(result.sources['coverage.enabled']).is<Source>()
    typeOf(result.origins['coverage.limits.per-file'].line).is<number | undefined>()
    // @ts-expect-error the sources stay flat
    result.sources.coverage
  } else typeOf(result.values.coverage.enabled).is<boolean | undefined>()
}

command({
  name: 'app',
  options,
  dotted: true,
  showConfig: true,
  config: values => [typeOf(values.coverage.enabled).is<boolean | undefined>()].map(() => ({})),
  check: values => void typeOf(values).is<Nested>(),
  run(values, { origins }) {
    typeOf(values).is<Nested>()
    typeOf(origins['coverage.enabled'].source).is<Source>()
  }
})

unparse(options, { coverage: { provider: 'v8' } }, { dotted: true })
// @ts-expect-error a value in a branch is checked
unparse(options, { coverage: { provider: 'c8' } }, { dotted: true })

// argdef/config

const files = configFiles({
  name: 'app',
  option: 'config',
  loaders: {
    '.yaml': YAML.parse,
    '.toml': parseToml,
    '.one': text => ({ length: typeOf(text).is<string>() }),
    '.two': async (text, path) => ({ text, path: typeOf(path).is<string>() })
  }
})
command({ name: 'app', config: files })
command({ name: 'app', config: async values => [configLayer({}, { file: 'x' }), ...(await files(values))] })
parse(options, { config: values => [{}, ...configFiles({ name: 'app' })(values)] })
parse(options, { config: values => [{}, ...configFiles({ name: 'app', loaders: { '.yaml': YAML.parse } })(values)] })
// @ts-expect-error a loader is a function
configFiles({ name: 'app', loaders: { '.x': 'yaml' } })
typeOf(files({})).is<object[] | Promise<object[]>>()

// profiles, and the config command

const withProfiles = configFiles({ name: 'acme', profile: 'profile', loaders: { '.mjs': async () => ({}) } })
command({
  name: 'acme',
  options: [{ name: 'profile' }],
  config: (values, defaults, context) => withProfiles(values, defaults, context),
  commands: [configCommand(withProfiles), { ...configCommand(configFiles({ name: 'acme' })), name: 'settings' }]
})
// @ts-expect-error it takes the result of configFiles
configCommand({ name: 'acme' })
