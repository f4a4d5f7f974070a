import { createParser, type Definition, define, parse, safeParse, unparse } from 'argdef'
import { command, middleware, parseOrExit } from 'argdef/cli'
import { duration, json } from 'argdef/setters'
import { typeOf } from './expect.js'

declare function currentBranch(repo: string): string
declare const maybe: boolean

// The result

typeOf(
  parse([
    { name: 'repo', defaultValue: '.' },
    { name: 'branch', computeDefault: ({ repo }) => currentBranch(repo), defaultLabel: 'the current branch' },
    { name: 'jobs', type: Number, computeDefault: () => 4 },
    { name: 'tag', computeDefault: ({ repo }) => (maybe ? repo : undefined) },
    { name: 'user', required: true, computeDefault: () => undefined },
    { name: 'never', computeDefault() {} },
    { name: 'owner', computeDefault: () => (maybe ? 'me' : null) },
    { name: 'mode', choices: ['a', 'b'], computeDefault: ({ repo }) => (repo ? 'a' : 'b') },
    { name: 'color', type: Boolean, negatable: true, computeDefault: () => maybe },
    { name: 'quiet', type: Boolean, computeDefault: () => undefined },
    { name: 'files', multiple: true, computeDefault: ({ repo }) => [repo] },
    { name: 'env', keyed: true, computeDefault: () => ({ a: 'b' }) },
    { name: 'size', type: text => text.length, computeDefault: ({ repo }) => repo.length },
    { name: 'data', type: json<{ kind: 'a' | 'b' }>(), computeDefault: () => ({ kind: 'a' }) },
    { name: 'read', computeDefault: () => JSON.parse('') },
    { name: 'label', defaultLabel: 'none' }
  ])
).is<{
  repo: string; branch: string; jobs: number; tag?: string; user: string; never?: string; owner: string | null
  mode: 'a' | 'b'; color: boolean; quiet: boolean; files: string[]; env: Record<string, string>; size: number
  data: { kind: 'a' | 'b' }; read?: string; label?: string
}>()

// What it gets

const shared = define([
  { name: 'earlier', computeDefault: () => 'a' },
  { name: 'own', computeDefault: values => `${typeOf(values).is<{ earlier: string; port: number; later?: string }>()}` },
  { name: 'port', type: Number, defaultValue: 80 },
  { name: 'later', required: true, computeDefault: () => 'b' }
])
typeOf(parse(shared)).is<{ earlier: string; own: string; port: number; later: string }>()
parse([...shared, { name: 'last', computeDefault: ({ own, later }) => own.concat(later) }])
parse([{ name: 'out-dir', defaultValue: '.' }, { name: 'log', computeDefault: values => values.outDir + values['out-dir'] }], { camelCase: true })
parse([
  { name: 'a', computeDefault: ({ quiet }) => void typeOf(quiet).is<boolean | undefined>() },
  { name: 'quiet', type: Boolean, computeDefault: () => true }
])
// @ts-expect-error a misspelt name
define([{ name: 'repo' }, { name: 'branch', computeDefault: ({ rpo }) => rpo }])

interface Elsewhere { repo: string }
define([{ name: 'branch', computeDefault: ({ repo }: Elsewhere) => repo }, { name: 'other', check: text => text.trim() }])
export const plain: Definition = { name: 'branch', computeDefault: ({ repo }) => currentBranch(repo) }

typeOf(
  parse([{ name: 'p', required: true, nested: { options: [
    { name: 'a', type: Number, defaultValue: 1 },
    { name: 'b', type: Number, computeDefault: ({ a }) => Number(a.toFixed()) }
  ] } }]).p
).is<{ a: number; b: number }>()

// Commands wait

const account = middleware({
  inherits: shared,
  options: [{ name: 'user', computeDefault: async ({ port }) => port.toFixed() }],
  setup: values => ({ greeting: typeOf(values.user).is<string>() })
})
command({
  name: 'deploy',
  inherits: shared,
  use: [account],
  options: [
    { name: 'dry-run', type: Boolean },
    {
      name: 'target',
      async computeDefault(values) {
        typeOf(values).is<{ earlier: string; own: string; port: number; later: string; 'dry-run': boolean; region?: 'eu' | 'us'; user?: string }>()
        return values.later
      }
    },
    { name: 'region', choices: ['eu', 'us'], computeDefault: async () => (maybe ? 'eu' : undefined) }
  ],
  run({ target, region, user }) {
    typeOf(target).is<string>()
    typeOf(user).is<string>()
    typeOf(region).is<'eu' | 'us' | undefined>()
  }
})
const waiting = define([{ name: 'a', computeDefault: async () => 'a' }])
typeOf(await parseOrExit(waiting)).is<{ a: string }>()
typeOf(await parseOrExit([{ name: 'a', count: true }, { name: 'b', computeDefault: async ({ a }) => a.toFixed() }])).is<{ a: number; b: string }>()
typeOf(await parseOrExit({ options: [{ name: 'a', count: true }, { name: 'b', computeDefault: ({ a }) => a.toFixed() }] })).is<{ a: number; b: string }>()
typeOf(await parseOrExit([{ name: 'a', type: async (text: string) => text, computeDefault: async () => 'a' }])).is<{ a: string | Promise<string> }>()
unparse(waiting, { a: 'b' })
// @ts-expect-error parse cannot wait
parse(waiting)
// @ts-expect-error nor can safeParse
safeParse([{ name: 'a' }, { name: 'b', computeDefault: async ({ a }) => a }])
// @ts-expect-error nor a parser
createParser(waiting)

// What does not compile

define([
  // @ts-expect-error the result skips the setter
  { name: 'a', type: duration(), computeDefault: () => '30s' },
  // @ts-expect-error also once it is awaited
  { name: 'b', type: Number, computeDefault: async () => '1' },
  // @ts-expect-error not one of the choices
  { name: 'c', choices: ['x', 'y'], computeDefault: () => 'z' },
  // @ts-expect-error it excludes defaultValue
  { name: 'd', defaultValue: 'x', computeDefault: () => 'x' },
  // @ts-expect-error even a false one
  { name: 'e', type: Boolean, defaultValue: false, computeDefault: () => true },
  // @ts-expect-error it excludes defaultText
  { name: 'f', defaultText: 'x', computeDefault: () => 'x' },
  // @ts-expect-error a member of a group has no default
  { name: 'h', oneOf: 'input', computeDefault: () => 'x' },
  { name: 'g', defaultValue: undefined, computeDefault: () => 'x' }
])
// @ts-expect-error the result of a function with no annotation is checked too
define([{ name: 'a', count: true }, { name: 'b', computeDefault: ({ a }) => a }])
// @ts-expect-error and so are its choices
define([{ name: 'a' }, { name: 'b', choices: ['x', 'y'], computeDefault: async ({ a }) => (a ? 'x' : 'z') }])
// @ts-expect-error a label is text
define([{ name: 'a', defaultLabel: 1 }])
