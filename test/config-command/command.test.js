import assert from 'node:assert/strict'
import { configSchema, defaultMessages, manifest } from 'argdef/cli'
import { configCommand } from 'argdef/commands'
import { configFiles } from 'argdef/config'
import { invoke } from 'argdef/testing'
import { offered } from '../completion/support/ask.js'
import { binary, filesLoadedBy, node, scratch } from '../support/process.js'
import { acme, DEPLOY, PROJECT, USER } from './support.js'

describe('configCommand', () => {
  it('takes only the result of configFiles', () => {
    for (const files of [undefined, {}, () => []])
      assert.throws(() => configCommand(files), {
        reason: 'INVALID_PROPERTY',
        message: /result of configFiles/
      })
  })

  it('adds no key and no section to the config', async () => {
    const { app, call } = acme({ [USER]: '{ "project": true, "key": "a", "set": {} }' })
    assert.equal((await call('deploy')).stderr.match(/unknown key/g).length, 3)
    assert.doesNotMatch(JSON.stringify(await configSchema(app)), /reveal|"unset"|"project"/)
  })

  it("knows the keys of a subcommand that has the config, and not those of one with another's files", async () => {
    const cwd = scratch({ '.git': '' })
    const files = configFiles({ name: 'acme', cwd })
    const other = {
      name: 'other',
      config: configFiles({ name: 'other', cwd }),
      options: [{ name: 'size' }],
      run() {}
    }
    const site = {
      name: 'site',
      config: files,
      options: [{ name: 'host' }],
      commands: [DEPLOY, configCommand(files)]
    }
    const app = { name: 'acme', printResult: true, requireSections: true, commands: [site, other] }
    const codes = []
    for (const line of ['host a', 'deploy.port 1', 'size 1', 'other.size 1'])
      codes.push((await invoke(app, `site config set --project ${line}`.split(' '))).code)
    assert.deepEqual(codes, [0, 0, 2, 2])
    const { host, port } = JSON.parse((await invoke(app, ['site', 'deploy'])).stdout)
    assert.deepEqual([host, port], ['a', 1])
  })

  it('says nothing in English once the messages are replaced, also when it is renamed', async () => {
    const messages = Object.fromEntries(Object.keys(defaultMessages).map(key => [key, 'ω']))
    const { app, call } = acme({ [USER]: '{ "name": "α" }' }, { messages })
    app.commands = [{ ...app.commands.at(-1), name: 'settings' }]
    const names =
      /acme|settings|get|unset|set|list|path|--[[\]\w-]+|-h|<[\w-]+>|\[value\]|Your token|name|\S*config\.json/g
    for (const line of [
      '--help',
      'set --help',
      'get --help',
      'list',
      'set x y',
      'set name a b',
      'set token a --project'
    ]) {
      const { stdout, stderr } = await call(`settings ${line}`)
      assert.match(stdout + stderr, /ω/)
      assert.doesNotMatch((stdout + stderr).replace(names, ''), /[a-z]/i, line)
    }
    assert.match((await call('--help')).stdout, /settings +ω/)
  })

  it('stays apart in a manifest, so its options may have the names of the program', async () => {
    const { app } = acme({}, { options: [{ name: 'project' }, { name: 'key', required: true }] })
    const input = JSON.stringify(await manifest(app))
    const { status, stdout, stderr } = node([binary('argdef'), 'docs', '-', '--format', 'json'], { input })
    assert.deepEqual([status, stderr], [0, ''])
    assert.deepEqual(JSON.parse(stdout), JSON.parse(input))
  })

  describe('in a process of its own', () => {
    const program = (after = '') => `
      import { run } from 'argdef/cli'
      import { configCommand } from 'argdef/commands'
      import { configFiles } from 'argdef/config'
      const files = configFiles({ name: 'acme', cwd: process.argv[1] })
      await run({ name: 'acme', config: files, options: [{ name: 'name' }], commands: [configCommand(files)], run() {} },
        { argv: process.argv.slice(2), env: {} })
      ${after}`
    const argsOf = (source, ...words) => [
      '--input-type=module',
      '-e',
      source,
      scratch({ '.git': '' }),
      ...words
    ]

    it('loads its code only when it runs', () => {
      const isLoaded = (...words) => filesLoadedBy(argsOf(program(), ...words)).includes('config-actions.mjs')
      assert.deepEqual(
        [isLoaded(), isLoaded('config', '--help'), isLoaded('config', 'list')],
        [false, false, true]
      )
    })

    it('leaves no listener and patches nothing', () => {
      const state = `JSON.stringify([['SIGINT', 'SIGTERM', 'SIGHUP', 'exit'].map(name => process.listenerCount(name)),
        Object.getOwnPropertySymbols(process.getBuiltinModule('fs')).length,
        [process.getBuiltinModule('fs').close, process.cwd, process.emit, process.reallyExit].map(String)])`
      const source = `const before = ${state};${program(`console.log(before === ${state})`)}`
      assert.deepEqual(node(argsOf(source, 'config', 'set', 'name', 'a', '--project')), {
        status: 0,
        stdout: 'true\n',
        stderr: ''
      })
    })
  })
})

describe('Tab after config', () => {
  const contents = { [PROJECT]: '{ "aliases": { "co": "x" }, "nmae": 1, "profiles": { "work": {} } }' }
  const commands = [{ name: 'debug', hidden: true, options: [{ name: 'depth' }], run() {} }]
  for (const [line, words] of Object.entries({
    'set l': 'log-level',
    'set de':
      'deploy.region deploy.port deploy.tag deploy.force deploy.wait deploy.out deploy.data deploy.cache.max-size',
    'set deploy.l': 'deploy.log-level',
    'set profiles.work.r': 'profiles.work.region',
    'set v': '',
    'set y': '',
    'get a': 'aliases.co',
    'get n': 'name',
    'unset n': 'nmae name',
    'set deploy.region ': 'eu us',
    'set --project logLevel d': 'debug',
    'set region eu e': '',
    'set force ': 'true false',
    'set profile ': 'work',
    'set token ': ''
  })) {
    it(`${line}<TAB> offers ${words || 'nothing'}`, async () =>
      assert.equal((await offered(acme(contents, { commands }).app, `config ${line}`)).join(' '), words))
  }

  it('offers the keys that have a section under requireSections only there', async () => {
    const { app } = acme({}, { requireSections: true })
    assert.deepEqual(
      [await offered(app, 'config set r'), await offered(app, 'config set deploy.r')],
      [[], ['deploy.region']]
    )
  })
})

describe("onError's values under the config command", () => {
  for (const line of ['config set nope 1', 'config set', 'config wat', 'config get name --nope']) {
    it(`are the program's own after ${line}`, async () => {
      const onError = (_, { values, stdout }) => void stdout.write(JSON.stringify(values))
      const { call } = acme({}, { options: [{ name: 'as-json', type: Boolean }], camelCase: true, onError })
      const { code, stdout } = await call(`--as-json ${line}`)
      assert.deepEqual([code, JSON.parse(stdout)], [2, { aliases: {}, asJson: true }])
    })
  }
})
