import { type Checked, type Definition, define, parse } from 'argdef'
import { command, defaultMessages, middleware, parseOrExit, run } from 'argdef/cli'
import { integer } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { typeOf } from './expect.js'

// A script in one call

typeOf(await parseOrExit([{ name: 'port', type: integer(), defaultValue: 80 }])).is<{ port: number }>()
typeOf(
  await parseOrExit({ name: 'serve', camelCase: true, options: [{ name: 'dry-run', type: Boolean }] })
).is<{ dryRun: boolean }>()
await parseOrExit({
  name: 'serve',
  options: [{ name: 'port', type: Number, check: port => void typeOf(port).is<number>() }],
  check: async values => void typeOf(values).is<{ port?: number }>()
})
// @ts-expect-error a script has no handler
await parseOrExit({ name: 'serve', run() {} })
// @ts-expect-error the definitions are checked
await parseOrExit({ name: 'serve', options: [{ name: 'port', type: Number, defaultValue: 'x' }] })

// Middleware

declare function connect(token: string): Promise<{ upload(): number; close(): void }>
type Client = Awaited<ReturnType<typeof connect>>

const logging = middleware({
  options: [{ name: 'verbose', count: true }],
  setup: ({ verbose }) => ({ log: (text: string) => text.repeat(verbose) })
})
const account = middleware({
  use: [logging],
  options: [{ name: 'token', env: 'TOKEN', required: true, secret: true, check: token => token.trim() }],
  setup: async (values, context) => {
    typeOf(values).is<{ token: string; verbose: number }>()
    typeOf(context.log('')).is<string>()
    return { client: await connect(values.token) }
  },
  cleanup: ({ client, log }, { error }) => [typeOf(client).is<Client>(), typeOf(error).is<unknown>(), log('')]
})
const onlyOptions = middleware({ options: [{ name: 'json', type: Boolean }] })
const onlySetup = middleware({ setup() {} })
const onlyCleanup = middleware({ cleanup: ({ stderr }) => stderr.write('') })

const deploy = command({
  name: 'deploy',
  use: [account, onlyOptions, onlySetup, onlyCleanup],
  meta: { audit: true },
  options: [{ name: 'target', positional: true, required: true, conflicts: 'json' }],
  run(values, context) {
    typeOf(values).is<{ target: string; token: string; verbose: number; json: boolean }>()
    typeOf(context.client).is<Client>()
    typeOf(context.log('')).is<string>()
    typeOf(context.meta.audit).is<boolean>()
    typeOf(context.signal.aborted).is<boolean>()
    typeOf(context.env.HOME).is<string | undefined>()
    typeOf(context.origins.token.overrides.length).is<number>()
    // @ts-expect-error nothing adds it
    context.database
  },
  onError(_error, { values, path }) {
    typeOf(values.json).is<boolean | undefined>()
    typeOf(path).is<string[]>()
  }
})
command({
  name: 'checks',
  use: [account],
  options: [{ name: 'a', check: (_a, values) => void typeOf(values.token).is<string>() }]
})
command({ name: 'bare', use: [logging], run: values => typeOf(values).is<{ verbose: number }>() })
// @ts-expect-error a sibling that does not use it has no client
command({ name: 'login', run: (_values, { client }) => client })
// @ts-expect-error a built-in member cannot be replaced
middleware({ setup: () => ({ stdout: 1 }) })
// @ts-expect-error nor can that of another middleware
middleware({ use: [logging], setup: async () => ({ log: 1 }) })
// @ts-expect-error its options are checked
middleware({ options: [{ name: 'a', defualtValue: 1 }] })

// Checks

const checked = define([
  { name: 'port', type: integer(), defaultValue: 80 },
  {
    name: 'host',
    multiple: true,
    check: (hosts, values) => void [typeOf(hosts).is<string[]>(), typeOf(values.port).is<number>()]
  },
  { name: 'mode', choices: ['a', 'b'], check: mode => void typeOf(mode).is<'a' | 'b'>() }
])
typeOf(parse(checked)).is<{ port: number; host: string[]; mode?: 'a' | 'b' }>()
typeOf(parse([{ name: 'n', type: Number, check: n => (n > 1 ? undefined : 'small') }])).is<{ n?: number }>()
typeOf(parse([...checked, { name: 'n', count: true, check: n => void typeOf(n).is<number>() }]).n).is<number>()
command({
  name: 'spread',
  options: [...checked, { name: 'n', type: Number, check: n => void typeOf(n).is<number>() }],
  run: values => typeOf(values.mode).is<'a' | 'b' | undefined>()
})
command({
  name: 'waits',
  options: [{ name: 'n', type: Number, check: async n => void typeOf(n).is<number>() }],
  config: async values => ({ n: typeOf(values.n).is<number | undefined>() }),
  check: async values => void typeOf(values).is<{ n?: number }>(),
  run: values => typeOf(values).is<{ n?: number }>()
})
// @ts-expect-error the check takes another type
define([{ name: 'n', type: Number, check: (n: string) => n }])
define([{ name: 'n', check: () => true }])
// @ts-expect-error a number is no answer
define([{ name: 'n', check: () => 0 }])
// @ts-expect-error parse cannot wait
parse([{ name: 'n' }], { check: async () => undefined })

function passOn<const D extends readonly Definition[]>(definitions: Checked<D>) {
  return [parse(definitions), parse<D>(definitions), command({ name: 'app', options: definitions })] as const
}
typeOf(passOn([{ name: 'a', count: true }])[0]).is<{ a: number }>()

// Exactly one of

const input = parse([
  { name: 'file', oneOf: 'input' },
  { name: 'url', type: URL, oneOf: 'input' },
  { name: 'quiet', type: Boolean }
])
typeOf(input.quiet).is<boolean>()
typeOf(input.url).is<URL | undefined>()
if (input.file === undefined) typeOf(input.url).is<URL>()
else typeOf(input.url).is<undefined>()
command({
  name: 'two groups',
  camelCase: true,
  options: [
    { name: 'all', type: Boolean, oneOf: 'what' },
    { name: 'user-id', type: Number, oneOf: 'what' },
    { name: 'to', oneOf: 'where' },
    { name: 'port', type: Number, oneOf: 'where' }
  ],
  run(values) {
    if (!values.all) typeOf(values.userId).is<number>()
    if (values.port === undefined) typeOf(values.to).is<string>()
  }
})

// Prompts, messages, testing and the smaller things

const app = command({
  name: 'app',
  version: '1',
  versionOption: { aliases: ['v'], inherited: true },
  helpOption: { aliases: ['?'] },
  flagValues: true,
  usage: ['$0 [options]'],
  options: [
    { name: 'colour', positional: true, named: true, required: true, prompt: 'Which colour?' },
    { name: 'shade', complete: (_prefix, { given }) => given.colour ?? [] }
  ],
  ask: async ({ question, choices, secret, problem }) => `${question}${choices?.[0]}${secret}${problem}`,
  messages: { error: 'Fehler', unknownOption: ({ option }) => option.toUpperCase() },
  commands: [deploy, { name: 'lazy', group: 'More', deprecated: 'gone', load: () => ({ default: deploy }) }]
})
// @ts-expect-error no message has this name
command({ name: 'app', messages: { unknownOptoin: 'x' } })
typeOf(defaultMessages.error).is<string>()
typeOf(await run(app)).is<number>()
typeOf(await invoke(app, [], { env: {}, stdin: '', answers: ['a'] })).is<{
  code: number
  stdout: string
  stderr: string
}>()
