import assert from 'node:assert/strict'
import { parse, safeParse, unparse } from 'argdef'
import { helpText } from 'argdef/cli'
import { cases } from '../support/parsing.js'
import { behaves, echo } from '../support/program.js'

describe('a required positional that another source gives', () => {
  const definitions = [
    { name: 'exclude', multiple: true },
    { name: 'here', type: Boolean, implies: { target: '.' } },
    { name: 'target', positional: true, trailing: true, required: true, env: 'TARGET' }
  ]
  const given = { exclude: ['x', 'y'], target: 't' }
  cases(definitions, [
    ['--exclude x y', given, { env: { TARGET: 't' } }],
    ['--exclude x y', given, { config: { target: 't' } }],
    ['--here --exclude x y', { here: true, exclude: ['x', 'y'], target: '.' }],
    ['--exclude x y', { exclude: ['x'], target: 'y' }, { config: () => ({}) }]
  ])

  it('takes no word back when a config function gives it, which is called once', () => {
    let calls = 0
    const config = () => ++calls && { target: 't' }
    assert.deepEqual(parse(definitions, { argv: ['--exclude', 'x', 'y'], env: {}, config }), {
      ...given,
      here: false
    })
    assert.equal(calls, 1)
  })
})

describe("a parent's required positional", () => {
  const app = {
    name: 'conv',
    printResult: true,
    options: [{ name: 'input', positional: true, required: true }],
    commands: [{ name: 'init', run: echo }]
  }
  behaves({ ...app, run: echo }, [
    ['init', { path: 'init' }],
    ['a init', { path: 'init', input: 'a' }],
    ['', /missing required argument <input>/]
  ])
  behaves(app, [['init', /missing required argument <input>/]])
  behaves({ ...app, run: echo, options: [{ name: 'input', defaultOption: true, required: true }] }, [
    ['init', { path: 'init' }]
  ])
})

describe('a named positional', () => {
  const definitions = [
    { name: 'colour', alias: 'c', positional: true, named: true, required: true },
    { name: 'wall', positional: true }
  ]
  cases(definitions, [
    ['red', { colour: 'red' }],
    ['red north', { colour: 'red', wall: 'north' }],
    ['--colour red north', { colour: 'red', wall: 'north' }],
    ['north -c red', { colour: 'red', wall: 'north' }],
    ['north south --colour red', 'UNKNOWN_VALUE@1'],
    ['', 'MISSING_OPTION colour']
  ])

  it('goes through unparse, and is in help both ways', async () => {
    const values = { colour: '-x', wall: 'north' }
    assert.deepEqual(parse(definitions, unparse(definitions, values)), values)
    assert.match(
      await helpText({ name: 'paint', options: definitions }),
      /paint .*<colour> \[wall\].*--colour/s
    )
  })
})

describe('a word that a config function moves', () => {
  const refusing = async text => Promise.reject(new Error(`no host ${text}`))
  const positionals = [
    { name: 'host', positional: true, required: true, type: refusing },
    { name: 'file', positional: true, required: true }
  ]
  const options = positionals.with(0, {
    ...positionals[0],
    type: async text => (text === 'h' ? text : refusing(text))
  })
  const run = async ({ host, file }) => ({ host: await host, file })
  behaves({ name: 'app', printResult: true, options, config: () => ({ host: 'h' }), run }, [
    ['notes', { host: 'h', file: 'notes' }]
  ])

  it('is the only one that meets a setter again', () => {
    const calls = []
    const counted = definition => ({
      type: text => calls.push(`${definition.name} ${text}`) && text,
      ...definition
    })
    const definitions = [
      counted({ name: 'port' }),
      counted({ name: 'user', env: 'USER' }),
      { name: 'plugin', nested: { options: [counted({ name: 'inner' })] } },
      counted({ name: 'exclude', multiple: true }),
      counted({ name: 'target', positional: true, trailing: true, required: true })
    ]
    const argv = '--port 1 --plugin [ --inner i ] --exclude x y'.split(' ')
    const { values, uses } = safeParse(definitions, {
      argv,
      env: { USER: 'u' },
      config: () => ({ target: 't' })
    })
    assert.deepEqual([values.exclude, values.target, uses.length], [['x', 'y'], 't', 4])
    assert.deepEqual(calls, ['port 1', 'inner i', 'exclude x', 'target y', 'user u', 'exclude y', 'target t'])
  })
})
