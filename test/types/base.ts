import { parse } from 'argdef'
import { ask, type ContextOf, command, conceal, define, type ErrorContext, middleware } from 'argdef/cli'
import { integer, json } from 'argdef/setters'
import { typeOf } from './expect.js'

// command.with

const shared = define([{ name: 'site-id', required: true }])
const output = middleware({
  options: [{ name: 'as-json', type: Boolean }],
  setup(values) {
    typeOf(values).is<{ 'as-json': boolean; asJson: boolean }>()
    return { print: (_text: string) => {} }
  }
})
const account = middleware({ use: [output], setup: () => ({ user: 'ada' }) })
const acme = command.with({ inherits: shared, use: [output], camelCase: true })

acme({
  name: 'deploy',
  options: [{ name: 'dry-run', type: Boolean, conflicts: 'as-json' }, { name: 'vars', type: json<number[]>() }],
  run(values, { print, sources }) {
    typeOf(values).is<{ siteId: string; asJson: boolean; dryRun: boolean; vars?: number[] }>()
    print(sources.siteId)
  }
})
acme({ name: 'a', camelCase: false, run: values => typeOf(values).is<{ 'site-id': string; 'as-json': boolean }>() })
acme({ name: 'a', use: [account], inherits: [{ name: 'b-c' }], run: ({ bC, siteId }, { user, print }) => print(bC ?? siteId + user) })
acme.with({ use: [account], dotted: true })({
  name: 'a',
  options: [{ name: 'a.b-c', count: true }],
  run: ({ a, siteId }, { user, print }) => print(a.bC.toFixed() + siteId + user)
})
// @ts-expect-error the base inherits this option
acme({ name: 'a', options: [{ name: 'site-id' }] })
// @ts-expect-error a base has no options of its own
command.with({ options: shared })

// Callbacks in files of their own

const greet = ({ user, print, stderr }: ContextOf<typeof account>) => stderr.isTTY && print(user)
const report = (error: Error, { values, report }: ErrorContext<{ asJson: boolean }>) => values.asJson || report(error)
const reportAny = (_error: Error, { values }: ErrorContext) => values.anything
acme({ name: 'a', use: [account], onError: report, run: (_values, context) => greet(context) })
acme({ name: 'a', onError: reportAny })
// @ts-expect-error it does not use that middleware
acme({ name: 'a', run: (_values, context) => greet(context) })

// Asking

acme({
  name: 'a',
  mayAsk: ({ asJson }, { env }) => !asJson && !env.CI,
  async run(_values, context) {
    typeOf(await ask(context, { prompt: 'Name?' })).is<string>()
    typeOf(await ask(context, { prompt: 'Sure?', type: Boolean })).is<boolean>()
    typeOf(await ask(context, { prompt: 'Port?', type: integer() })).is<number>()
    typeOf(await ask(context, { prompt: 'Late?', type: async text => text.length })).is<number>()
    typeOf(await ask(context, { prompt: 'Mode?', choices: ['dev', 'prod'] })).is<'dev' | 'prod'>()
    typeOf(conceal(context, String(context.env.TOKEN))).is<string>()
    // @ts-expect-error it never assumes an answer
    await ask(context, { prompt: 'Sure?', defaultValue: true })
  }
})

// The program's own generic setter loses no other type.

declare function fixed<Value>(value: Value): (text: string) => Value
command({ name: 'a', options: [{ name: 'a', type: fixed(1) }, { name: 'n', count: true }], run: ({ n }) => n.toFixed() })

// omitAbsent

const absent = define([
  { name: 'flag', type: Boolean },
  { name: 'count', count: true },
  { name: 'list', multiple: true },
  { name: 'map', keyed: true },
  { name: 'kept', type: Boolean, defaultValue: false },
  { name: 'inner', required: true, nested: { options: [{ name: 'flag', type: Boolean }] } }
])
type Absent = { flag?: boolean; count?: number; list?: string[]; map?: Record<string, string>; kept: boolean; inner: { flag?: boolean } }
typeOf(parse(absent, { omitAbsent: true })).is<Absent>()
command.with({ omitAbsent: true })({ name: 'a', options: absent, run: values => typeOf(values).is<Absent>() })
