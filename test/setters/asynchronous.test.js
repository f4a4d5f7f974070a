import assert from 'node:assert/strict'
import { join } from 'node:path'
import { parse } from 'argdef'
import { configFile } from 'argdef/cli'
import { configFiles } from 'argdef/config'
import { scratch } from '../support/process.js'
import { behaves } from '../support/program.js'

describe('a setter that answers with a promise, under run', () => {
  const type = async text => (text === 'bad' ? Promise.reject(new Error('no such user')) : text)
  const app = {
    name: 'app',
    printResult: true,
    options: [
      { name: 'user', type, env: 'USER_NAME' },
      { name: 'guest', type: Boolean, implies: { user: 'guest' } },
      { name: 'sub', nested: { options: [{ name: 'user', type }] } }
    ],
    run: async ({ user }) => ({ isPromise: user instanceof Promise, user: await user })
  }
  const refused = /^2\|\|error: invalid value "bad" for --user.*: no such user\n/
  behaves(app, [
    ['--user ada', { isPromise: true, user: 'ada' }],
    ['--user bad', refused],
    ['--sub [ --user bad ]', refused]
  ])
  behaves(app, [['', refused]], { env: { USER_NAME: 'bad' } })
  behaves({ ...app, config: () => ({}) }, [['--guest', { isPromise: false, user: 'guest' }]], {
    env: { USER_NAME: 'bad' }
  })
})

describe('choices of a setter that answers with a promise', () => {
  const mode = { name: 'mode', type: async text => text.toLowerCase(), choices: ['a'], env: 'MODE' }
  const run = async ({ mode }) => ({ isPromise: mode instanceof Promise, mode: await mode })
  const app = { name: 'app', printResult: true, options: [mode], run }
  behaves(app, [
    ['--mode A', { isPromise: true, mode: 'a' }],
    ['--mode b', /^2\|\|error: invalid value "b" for --mode: expected one of a\n/]
  ])
  behaves(app, [['', /^2\|\|error: invalid value "b" for --mode \(from MODE\)/]], { env: { MODE: 'b' } })

  it('cannot be checked by parse, which says so', () =>
    assert.throws(() => parse([mode], ['--mode', 'a']), { reason: 'INVALID_TYPE', message: /synchronous/ }))
})

describe('a config option whose setter answers with a promise', () => {
  const folder = scratch({ 'a.json': '{ "port": 1 }' })
  const options = [{ name: 'config', type: async name => join(folder, name) }, { name: 'port' }]
  const files = configFiles({ name: 'app', option: 'config', cwd: folder })
  const app = { name: 'app', printResult: true, options, run: ({ port }) => ({ port }) }
  for (const config of [configFile('config'), files, (...all) => [...files(...all)]])
    behaves({ ...app, config }, [['--config a.json', { port: '1' }]])
  behaves({ ...app, config: values => files(values) }, [['--config a.json', /all three of its arguments/]])
  behaves({ ...app, config: files, options: [{ ...options[0], defaultText: 'a.json' }, options[1]] }, [
    ['', { port: '1' }]
  ])
})
