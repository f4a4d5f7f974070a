import commandLineArgs, { type CommandLineOptions, type OptionDefinition, type ParseOptions } from 'argdef'
import { typeOf } from './expect.js'

const typical = commandLineArgs([
  { name: 'verbose', alias: 'v', type: Boolean },
  { name: 'src', multiple: true, defaultOption: true },
  { name: 'timeout', type: Number, defaultValue: 5 },
  { name: 'tag', lazyMultiple: true, defaultValue: [] },
  { name: 'loud', type: Boolean, multiple: true },
  { name: 'parts', type: text => text.split(',') },
  { name: 'since', type: Date },
  { name: 'limit', type: Number, defaultValue: false, description: 'extra properties compile' }
])
typeOf(typical).is<{
  verbose?: boolean
  src?: string[]
  timeout: number | null
  tag: string[]
  loud?: boolean[]
  parts?: string[] | null
  since?: Date | null
  limit: number | boolean | null
}>()
// @ts-expect-error a misspelt key
typical.verbsoe
// @ts-expect-error only the partial modes have it
typical._unknown
typical.timeout = 1

class Point { constructor(readonly text: string) {} }
const frozen = [{ name: 'at', type: Point }] as const
typeOf(commandLineArgs(frozen, { partial: true })).is<{ at?: Point | null; _unknown?: string[] }>()
typeOf(commandLineArgs(frozen, { stopAtFirstUnknown: true })._unknown).is<string[] | undefined>()
typeOf(commandLineArgs({ name: 'one', type: Boolean }, ['--one'])).is<{ one?: boolean }>()
typeOf(commandLineArgs([{ name: 's3-url' }, { name: 'dry-run', type: Boolean }], { camelCase: true })).is<{ s3Url?: string | null; dryRun?: boolean }>()

const grouped = commandLineArgs([
  { name: 'a', type: Boolean, group: 'one' },
  { name: 'b', type: Boolean, group: ['one', 'two'], defaultValue: false },
  { name: 'c', type: Boolean }
])
typeOf(grouped).is<{
  _all: { a?: boolean; b: boolean; c?: boolean }
  one: { a?: boolean; b: boolean }
  two: { b: boolean }
  _none?: { c?: boolean }
}>()

// Code written for @types/command-line-args.
interface Own extends OptionDefinition { required?: string; validate?: (value: number) => boolean; hidden?: 1 }
const own: Own[] = [{ name: 'a', required: 'yes' }]
const options: ParseOptions = { argv: ['x'], partial: true }
typeOf(commandLineArgs(own, options)).is<CommandLineOptions>()
const plain = [{ name: 'a', type: Number }, { name: 'b', alias: 'b', type: Boolean }]
typeOf(commandLineArgs(plain)).is<CommandLineOptions>()
typeOf(commandLineArgs(JSON.parse('[]'))).is<CommandLineOptions>()
const spaced: commandLineArgs.OptionDefinition[] = own
const result: commandLineArgs.CommandLineOptions = commandLineArgs(spaced, {} as commandLineArgs.ParseOptions)
result.anything.goes
own[0]?.type?.('callable')
const returned: ReturnType<typeof commandLineArgs> = result
const first: Parameters<typeof commandLineArgs>[0] = own
const loose: CommandLineOptions = typical
export const cast = [commandLineArgs(first) as { a: number }, returned, loose]

// @ts-expect-error a name is needed
commandLineArgs([{ alias: 'a' }])
// @ts-expect-error a type is a function
commandLineArgs([{ name: 'a', type: 'string' }])
