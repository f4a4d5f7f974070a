import { define, parse } from 'argdef'
import { command, configFile, type HelpModel, helpText, run } from 'argdef/cli'
import { typeOf } from './expect.js'

const shared = define([{ name: 'verbose', count: true }, { name: 'config' }])
const app = command({
  name: 'app',
  options: shared,
  config: configFile('config'),
  help: model => {
    typeOf(model).is<HelpModel>()
    return model.name
  },
  onError: error => (error.message ? 3 : undefined),
  commands: [
    command({
      name: 'build',
      inherits: shared,
      camelCase: true,
      options: [{ name: 'out-dir', required: true, conflicts: 'config' }],
      check: values => (values.outDir === '/' ? 'not there' : undefined),
      run: (values, context) => {
        typeOf(values).is<{ verbose: number; config?: string; outDir: string }>()
        typeOf(context.sources.outDir).is<'argv' | 'implied' | 'env' | 'config' | 'prompt' | 'default'>()
        // @ts-expect-error a misspelt key
        values.outdir
      }
    }),
    command({ name: 'bare', run: values => typeOf(values).is<NonNullable<unknown>>() }),
    { name: 'lazy', load: async () => ({ default: command({ name: 'lazy' }) }) },
    { name: 'plain', run: values => values.anything }
  ]
})
typeOf(run(app, { stdout: { write() {} } })).is<Promise<number>>()
typeOf(helpText(app, { path: ['build'], width: 40 })).is<Promise<string>>()

command({
  name: 'wrong',
  // @ts-expect-error a default outside the choices
  options: [{ name: 'mode', choices: ['a'], defaultValue: 'b' }]
})
// @ts-expect-error a misspelt field
command({ name: 'wrong', descripton: '' })

const wrap = <V>(handler: (values: V) => void) => handler
const timed = <V, C, R>(handler: (values: V, context: C) => R) => async (values: V, context: C) => handler(values, context)
command({
  name: 'wrapped',
  options: [{ name: 'x', type: Number, required: true }],
  check: wrap(values => typeOf(values).is<{ x: number }>()),
  run: wrap(values => typeOf(values).is<{ x: number }>())
})
command({
  name: 'wrapped twice',
  inherits: shared,
  options: [{ name: 'x' }],
  run: timed(timed((values, { path }) => [typeOf(values).is<{ verbose: number; config?: string; x?: string }>(), typeOf(path).is<string[]>()]))
})
command({
  name: 'callbacks',
  options: [
    { name: 'branch', complete: prefix => [prefix.trim()] },
    { name: 'size', type: text => text.length, defaultValue: 1 },
    { name: 'mode', choices: ['a', 'b'], required: true, async complete(prefix) { return [prefix] } },
    { name: 'at', type: Number, format: value => `${value}` }
  ],
  run: values => typeOf(values).is<{ branch?: string; size: number; mode: 'a' | 'b'; at?: number }>()
})
typeOf(parse([{ name: 'size', type: text => text.length }, { name: 'b', complete: prefix => [prefix] }], {
  check: wrap(values => typeOf(values).is<{ size?: number; b?: string }>())
})).is<{ size?: number; b?: string }>()
typeOf(parse(define([{ name: 'size', type: text => text.length }]))).is<{ size?: number }>()
command({
  name: 'wrong callbacks',
  // @ts-expect-error a default of another type
  options: [{ name: 'size', type: text => text.length, defaultValue: 'a' }]
})
command({
  name: 'both',
  camelCase: true,
  options: [{ name: 'max-size', type: (text: string) => text.length }],
  run: wrap(values => typeOf(values).is<{ maxSize?: number }>())
})
