import { define } from 'argdef'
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
        typeOf(context.sources.outDir).is<'argv' | 'implied' | 'env' | 'config' | 'default'>()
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
