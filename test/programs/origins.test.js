import assert from 'node:assert/strict'
import { join } from 'node:path'
import { configFile } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { scratch } from '../support/process.js'

describe("the context's origins", () => {
  const file = join(scratch({ 'app.json': '{ "level": "file", "host": "h" }' }), 'app.json')
  const options = [
    { name: 'config', defaultValue: file },
    { name: 'quiet', type: Boolean, implies: { level: 'none' } },
    { name: 'level', env: 'LEVEL' },
    { name: 'host' },
    { name: 'tag', lazyMultiple: true },
    { name: 'absent' }
  ]
  async function originsOf(argv, env) {
    const run = (_, { origins }) => origins
    const app = { name: 'app', options, config: configFile('config'), printResult: true, run }
    return JSON.parse((await invoke(app, argv, { env })).stdout)
  }
  const place = (source, fields) => ({ source, overrides: [], ...fields })

  it('name the place of each value that there is', async () => {
    assert.deepEqual(await originsOf(['--tag', 'a', '--tag=b'], { LEVEL: 'x' }), {
      config: place('default'),
      quiet: place('default'),
      level: place('env', { variable: 'LEVEL', overrides: [place('config', { file, line: 1 })] }),
      host: place('config', { file, line: 1 }),
      tag: place('argv', { index: 2 })
    })
  })

  it('list what a value overrode, the strongest first', async () => {
    const { level } = await originsOf(['--quiet', '--level', 'all'], { LEVEL: 'x' })
    const overrides = [
      place('implied'),
      place('env', { variable: 'LEVEL' }),
      place('config', { file, line: 1 })
    ]
    assert.deepEqual(level, place('argv', { index: 2, overrides }))
    assert.deepEqual(
      (await originsOf(['--quiet'])).level,
      place('implied', { overrides: overrides.slice(2) })
    )
  })
})
