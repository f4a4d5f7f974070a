// Ways to use the types that compiled with the release, and must go on compiling.
import {
  type Checked, 
  type CommandLineOptions, commandLineArgs, createParser, type Definition, define, type OptionDefinition, type ParsedValues, type ParseOptions, type Parser, type ParserOptions, parse,type SafeResult, safeParse, tokenize, unparse
} from 'argdef'
import { type Command, command, type Middleware, middleware, parseOrExit } from 'argdef/cli'
import { typeOf } from './expect.js'

const options = define([{ name: 'dry-run', type: Boolean }, { name: 'log.level', defaultValue: 'info' }])
type Options = typeof options
type ByName = { 'dry-run': boolean; 'log.level': string }

declare const wide: ParserOptions
declare const own: ParserOptions<Options>
declare const camel: ParserOptions<Options, true, false, false, false>
declare const every: ParserOptions<Options, false, true, false, false, true>
interface MoreOptions extends ParserOptions<Options, false, false, false, false> { more?: number }
declare const more: MoreOptions
typeOf(parse([] as Definition[], wide)).is<Record<string, unknown>>()
typeOf(parse(options, own)).is<Record<string, unknown>>()
typeOf(parse(options, camel)).is<{ dryRun: boolean; logLevel: string }>()
typeOf(parse(options, { ...camel, argv: [] })).is<{ dryRun: boolean; logLevel: string }>()
typeOf(parse(options, every)).is<{ 'dry-run': boolean; log: { level: string }; _unknown: string[] }>()
typeOf(parse(options, more)).is<ByName>()
typeOf(parse(options, undefined)).is<ByName>()
typeOf(parse(options, { camelCase: undefined })).is<ByName>()
typeOf(parse(options, { camelCase: false, partial: Math.random() > 0.5 })._unknown).is<string[] | undefined>()
typeOf(parse(options, Math.random() > 0.5 ? ['-x'] : { env: {} })).is<ByName>()
typeOf(parse(options, Math.random() > 0.5 ? { camelCase: true } : { camelCase: false })).is<Record<string, unknown>>()
typeOf(parse(options, Math.random() > 0.5 ? { env: {} } : { partial: true })['dry-run']).is<boolean>()
typeOf(parse(options, { camelCase: true } as const satisfies ParserOptions).dryRun).is<boolean>()
typeOf(parse(JSON.parse(''))).is<Record<string, unknown>>()
typeOf(parse<Options>(options, { env: {} })).is<ByName>()
// @ts-expect-error the result would not have these keys
parse<Options>(options, { camelCase: true })
// @ts-expect-error a mode is a boolean
parse(options, { camelCase: 'yes' })
// @ts-expect-error the arguments are strings
parse(options, [1])
// @ts-expect-error and they are an array
parse(options, '-x')
export const fromArgv = <Argv extends string[]>(argv: Argv) => parse(options, argv)
tokenize([], options, camel)
unparse(options, { dryRun: true }, camel)
parse(options, { config: (_values, defaults) => ({ level: defaults['log.level'] }) })

typeOf(await parseOrExit({ name: 'bare' })).is<NonNullable<unknown>>()
typeOf(await parseOrExit({ partial: true })).is<{ _unknown: string[] }>()
typeOf(await parseOrExit(options, ['-x'])).is<ByName>()
typeOf(await parseOrExit<Options>(options)).is<ByName>()
typeOf(await parseOrExit<Options>({ options })).is<ByName>()
typeOf(await parseOrExit([] as Definition[])).is<Record<string, unknown>>()
typeOf(await parseOrExit({ options: [] as Definition[] })).is<Record<string, unknown>>()
typeOf(await parseOrExit([{ name: 'n', type: text => text.length }])).is<{ n?: number }>()
typeOf(await parseOrExit({ options: [{ name: 'n', type: text => text.length }] })).is<{ n?: number }>()
typeOf(await parseOrExit({ options, check: values => void typeOf(values).is<ByName>() })).is<ByName>()

export function passOn<const D extends readonly Definition[]>(definitions: Checked<D>, argv: string[]) {
  const plain: ParsedValues<D> = parse(definitions)
  const withArgv: ParsedValues<D> = parse(definitions, argv)
  const withOptions: ParsedValues<D> = parse<D>(definitions, { env: {} })
  const inferred: ParsedValues<D> = parse(definitions, { argv, env: {} })
  const script: Promise<ParsedValues<D>> = parseOrExit(definitions)
  const same: D = define(definitions)
  const app: Command = command({ name: 'app', options: definitions })
  return {
    others: [plain, withArgv, withOptions, inferred, script, same, app],
    safe: safeParse(definitions, { camelCase: true }),
    named: parseOrExit({ name: 'app', options: definitions }),
    parser: createParser(definitions),
    used: middleware({ options: definitions })
  }
}
export function withModes<const D extends readonly Definition[], Camel extends boolean, O extends ParserOptions>(
  definitions: Checked<D>,
  settings: ParserOptions<D, Camel, false, false, false, false>,
  wide: ParserOptions<D>,
  any: O
) {
  return [parse(definitions, settings), parse(definitions, { ...settings, argv: [] }), parse(definitions, wide), parse([] as Definition[], any)] as const
}
typeOf(withModes([{ name: 'a-b', count: true }], { camelCase: true }, {}, {})[0]).is<{ aB: number }>()
const passed = passOn([{ name: 'a-b', count: true }], [])
typeOf(passed.safe.values.aB).is<number | undefined>()
typeOf(await passed.named).is<{ 'a-b': number }>()
export const parser: Parser<{ 'a-b': number }> = passed.parser
export const result: SafeResult<ByName> = safeParse(options)
export const checked: Checked<Options> = options
typeOf(parse(checked)).is<ByName>()
export const loose: ReturnType<typeof define> = [{ name: 'a' }]
export const first: Parameters<typeof parse>[0] = [{ name: 'a', complete: (_prefix, { given }) => given.a ?? [] }]

command({
  name: 'child',
  camelCase: true,
  options: [{ name: 'out-dir' }, { name: 'a', check: (_a, values) => values['out-dir'] }]
})

declare const maybe: boolean
parse([{ name: 'a', check: (text: string) => text.trim() }, ...(maybe ? ([{ name: 'b' }] as const) : [])])
parse([{ name: 'a', check: text => text.trim() }, maybe ? { name: 'b' } : { name: 'c', type: Number }])
parse([{ name: 'a', type: text => text.length }, ...(['b', 'c'] as const).map(name => ({ name, type: Boolean }))])
parse([{ name: 'a', complete: prefix => [prefix] }, ...([] as Definition[])])
parse([{ name: 'a', check: undefined, complete: 'file', nested: undefined }, { name: 'b', check: text => text.trim() }])
typeOf(parse([{ name: 'a', nested: undefined }]).a).is<string | undefined>()
const wrap = <Value>(check: (value: Value) => string | undefined) => check
parse([{ name: 'a', type: Number, check: wrap((n: number) => n.toFixed()) }, { name: 'b', format: value => `${value}` }])
const stored = [{ name: 'a', meta: { options: [1] } }] as const satisfies readonly Definition[]
typeOf(parse(stored)).is<{ a?: string }>()
command({ name: 'app', inherits: [] as Definition[], options: [{ name: 'a', conflicts: 'any' }] })
command({ name: 'app', use: [] as Middleware[], options: [{ name: 'a' }] })
command({ name: 'app', options: maybe ? options : undefined, inherits: stored, run: values => values.a })
command({ ...({} as Command), name: 'app', camelCase: true })
command({ name: 'app', ...(maybe ? { partial: true } : {}), run: values => values })
const base = { camelCase: true, options } as const
command({ ...base, name: 'app', run: values => typeOf(values.dryRun).is<boolean>() })
parseOrExit({ ...base, name: 'app' }).then(values => typeOf(values.dryRun).is<boolean>())
parseOrExit(base).then(values => typeOf(values.dryRun).is<boolean>())
parseOrExit(JSON.parse(''))
command(JSON.parse(''))
command({ name: 'app', meta: { list: [1] }, run: (_values, { meta }) => meta.list.push(2) })

// The drop-in

interface OwnDefinition extends OptionDefinition { description: string }
declare const described: OwnDefinition[]
typeOf(commandLineArgs(described, { argv: [], own: 1 })).is<CommandLineOptions>()
typeOf(commandLineArgs({ name: 'a', type: Boolean, own: 1 })).is<{ a?: boolean }>()
typeOf(commandLineArgs([{ name: 'a', type: text => text.length, own: 1 }]).a).is<number | null | undefined>()
export const classic = <D extends OptionDefinition[], O extends ParseOptions>(definitions: D, settings: O) =>
  commandLineArgs(definitions, settings)
// @ts-expect-error a known field keeps its type
commandLineArgs([{ name: 'a', multiple: 'yes' }])
// @ts-expect-error so does a parse option
commandLineArgs([{ name: 'a' }], { partial: 'yes' })
// @ts-expect-error a definition has a name
commandLineArgs([{ alias: 'a' }])
