import { createParser, type Definition, define, type ParsedValues, parse, safeParse, unparse } from 'argdef'
import { boolean, date, integer, json, literal, path, pattern, regexp, url } from 'argdef/setters'
import * as v from 'valibot'
import { z } from 'zod'
import { typeOf } from './expect.js'

const server = define([
  { name: 'port', alias: 'p', type: integer({ min: 1 }), env: 'PORT', defaultValue: 8080 },
  { name: 'mode', choices: ['dev', 'prod'], required: true },
  { name: 'root', positional: true }
])
type Server = { port: number; mode: 'dev' | 'prod'; root?: string }
typeOf(parse(server)).is<Server>()
typeOf(createParser(server).parse()).is<Server>()
typeOf({} as ParsedValues<typeof server>).is<Server>()
typeOf(parse([...server, { name: 'more', type: Boolean, conflicts: 'port' }]).more).is<boolean>()

const outcome = safeParse(server)
if (outcome.ok) typeOf(outcome.values.port).is<number>()
else typeOf(outcome.values.port).is<number | undefined>()

typeOf(
  parse([
    { name: 'flag', type: Boolean },
    { name: 'color', type: Boolean, negatable: true },
    { name: 'cache', type: Boolean, negatable: true, defaultValue: true },
    { name: 'proxy', negatable: true },
    { name: 'verbose', count: true },
    { name: 'files', multiple: true, defaultValue: ['a'] },
    { name: 'ids', type: Number, separator: ',' },
    { name: 'point', type: Number, arity: 2 },
    { name: 'path', type: Number, arity: 2, lazyMultiple: true },
    { name: 'define', keyed: true, defaultValue: { a: 'b' } },
    { name: 'external', keyed: true, type: Boolean },
    { name: 'format', lazyMultiple: true, bareValue: true },
    { name: 'when', choices: ['always', 'never'], bareValue: 'auto' },
    { name: 'level', type: Number, choices: [1, 2], lazyMultiple: true },
    { name: 'owner', defaultValue: null },
    { name: 'either', requiredUnless: 'flag' },
    { name: 'rest', rest: true },
    { name: 'parts', type: text => text.split(','), meta: { own: 1 } },
    { name: 'since', type: Date },
    { name: 'plugin', lazyMultiple: true, nested: { options: [{ name: 'x', type: Boolean }] } }
  ])
).is<{
  flag: boolean
  color?: boolean
  cache: boolean
  proxy?: string | false
  verbose: number
  files: string[]
  ids: number[]
  point?: number[]
  path: number[][]
  define: Record<string, string>
  external: Record<string, boolean>
  format: (string | true)[]
  when?: 'always' | 'never' | 'auto'
  level: (1 | 2)[]
  owner: string | null
  either?: string
  rest: string[]
  parts?: string[]
  since?: Date
  plugin: { x: boolean }[]
}>()

typeOf(
  parse([
    { name: 'a', type: z.coerce.number(), defaultValue: 1 },
    { name: 'b', type: v.pipe(v.string(), v.transform(text => text.length > 0)), required: true },
    { name: 'c', type: boolean() },
    { name: 'd', type: date(), defaultValue: new Date() },
    { name: 'e', type: json() },
    { name: 'f', type: json<{ n: number[] }>(), defaultValue: { n: [1] } },
    { name: 'g', type: literal(), required: true },
    { name: 'h', type: path(), required: true },
    { name: 'i', type: pattern<string>(/a/), required: true },
    { name: 'j', type: regexp(), required: true },
    { name: 'k', type: url(), required: true }
  ])
).is<{
  a: number; b: boolean; c?: boolean; d: Date; e?: unknown; f: { n: number[] }
  g: boolean | number | string | null | undefined; h: string; i: string; j: RegExp; k: URL
}>()

const dashed = define([{ name: 'dry-run', type: Boolean }, { name: 'X', type: Boolean }])
typeOf(parse(dashed, { camelCase: true })).is<{ dryRun: boolean; X: boolean }>()
typeOf(parse(dashed, { partial: true })._unknown).is<string[]>()
typeOf(parse(dashed, { stopAtFirstUnknown: true })._unknown).is<string[]>()
typeOf(parse([{ name: 'exec', stopAfter: true }])._unknown).is<string[]>()
typeOf(parse(dashed, { loose: true })._).is<(string | number)[]>()
typeOf(parse(dashed, { loose: 'equals' }).other).is<unknown>()
typeOf(parse(dashed, { loose: true })['dry-run']).is<boolean>()
typeOf(parse([], ['-x'])).is<NonNullable<unknown>>()
typeOf(parse([] as Definition[])).is<Record<string, unknown>>()
typeOf(parse([{ name: 'a', type: Number }].concat([]))).is<Record<string, unknown>>()
parse(dashed, {
  camelCase: true,
  check: values => typeOf(values.dryRun).is<boolean>(),
  config: values => (values.dryRun ? { X: true } : [{}, undefined])
})
parse([{ name: 'mode', choices: ['a', 'b'], defaultValue: String('a') }, { name: 'n', type: Number, format: (n: number) => n.toFixed() }])
unparse(server, { mode: 'dev' })
unparse(server, parse(server))

declare const maybe: boolean
typeOf(parse([{ name: 'a', multiple: maybe }]).a).is<unknown>()
// @ts-expect-error it is there only on one branch
parse(maybe ? define([{ name: 'a', required: true }]) : define([{ name: 'b' }])).a
// @ts-expect-error the factory is not called
parse([{ name: 'a', type: url }])
// @ts-expect-error null is not of the target's type
parse([{ name: 'a', implies: { b: null } }, { name: 'b' }])
// @ts-expect-error a misspelt key
parse(server).prot
// @ts-expect-error a misspelt parse option
parse(server, { camelcase: true })
// @ts-expect-error not one of the choices
unparse(server, { mode: 'test' })

define([
  { name: 'a', alias: 'x' },
  // @ts-expect-error a duplicate name
  { name: 'a' },
  // @ts-expect-error a duplicate alias
  { name: 'b', alias: 'x' },
  // @ts-expect-error an alias that is another's name
  { name: 'c', aliases: ['k', 'b'] },
  // @ts-expect-error a misspelt field
  { name: 'd', requierd: true },
  // @ts-expect-error a default of the wrong type
  { name: 'e', type: Number, defaultValue: '1' },
  // @ts-expect-error a default outside the choices
  { name: 'f', choices: ['x', 'y'], defaultValue: 'z' },
  // @ts-expect-error an item outside the choices
  { name: 'g', choices: ['x', 'y'], multiple: true, defaultValue: ['x', 'z'] },
  // @ts-expect-error no such option
  { name: 'h', conflicts: ['a', 'nope'] },
  // @ts-expect-error no such option
  { name: 'i', requires: 'nope' },
  // @ts-expect-error no such option
  { name: 'j', implies: { nope: true } },
  // @ts-expect-error an implied value of the wrong type
  { name: 'l', implies: { e: 'one' } },
  { name: 'm', alias: 'm', requiredUnless: ['a'], implies: { e: 1, f: 'x' } }
])
parse([
  { name: 'fine', type: text => text.length },
  // @ts-expect-error the checks hold inline, and inside brackets
  { name: 'outer', nested: { options: [{ name: 'a', defualtValue: 1 }] } }
])
