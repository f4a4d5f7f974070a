import assert from 'node:assert/strict'
import { join } from 'node:path'
import Ajv from 'ajv'
import { parse, safeParse } from 'argdef'
import { configSchema } from 'argdef/cli'
import { configFiles } from 'argdef/config'
import { integer, path } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import YAML from 'yaml'
import { offered } from '../completion/support/ask.js'
import { words } from '../support/parsing.js'
import { scratch } from '../support/process.js'

const USER = 'xdg/acme/config.json'
const PROJECT = 'repo/.acmerc'
const run = values => values

/** `profile` adds to the definition of that option, and `wrap` makes the `config` from the files. */
function acme(contents, { profile, wrap = files => files, finding, options = [], ...fields } = {}) {
  const texts = Object.entries(contents).map(([name, each]) => [
    name,
    typeof each === 'string' ? each : JSON.stringify(each, null, 1)
  ])
  const top = scratch({ 'repo/.git': '', ...Object.fromEntries(texts) })
  const files = configFiles({ name: 'acme', profile: 'profile', cwd: join(top, 'repo'), ...finding })
  const app = {
    name: 'acme',
    config: wrap(files),
    printResult: true,
    showConfig: true,
    options: [{ name: 'profile', env: 'PROFILE', ...profile }, { name: 'host' }, ...options],
    commands: [
      {
        name: 'deploy',
        options: [
          { name: 'port', type: integer() },
          { name: 'out', type: path() }
        ],
        run
      }
    ],
    ...fields
  }
  const env = { XDG_CONFIG_HOME: join(top, 'xdg') }
  const call = (line = '', settings = {}) =>
    invoke(app, ['deploy', ...words(line)], { ...settings, env: { ...env, ...settings.env } })
  async function values(line, settings) {
    const { code, stdout, stderr } = await call(line, settings)
    assert.equal(code, 0, stderr)
    return JSON.parse(stdout)
  }
  return { app, top, env, files, call, values }
}

describe('a profile', () => {
  const profiles = { work: { host: 'work' }, home: { host: 'home' } }

  it('overrides the rest of its file, sections included', async () => {
    const user = {
      deploy: { host: 'a', port: 1 },
      profiles: { work: { host: 'b', out: 'x', deploy: { port: 2 } } }
    }
    const { values, top } = acme({ [USER]: user })
    assert.deepEqual(await values(), { host: 'a', port: 1 })
    assert.deepEqual(await values('--profile work'), {
      profile: 'work',
      host: 'b',
      port: 2,
      out: join(top, 'xdg/acme/x')
    })
  })

  for (const [chooser, user, project, fields, line, host] of [
    ['the command line', {}, {}, {}, '--profile work', 'work'],
    ["the project's file", {}, { profile: 'work' }, {}, '', 'work'],
    ["the user's file", { profile: 'work' }, {}, {}, '', 'project'],
    ['the default', {}, {}, { profile: { defaultValue: 'work' } }, '', 'project']
  ]) {
    it(`of the user's gives ${host} against the top of the project's file, if ${chooser} chose it`, async () => {
      const contents = { [USER]: { profiles, ...user }, [PROJECT]: { host: 'project', ...project } }
      assert.equal((await acme(contents, fields).values(line)).host, host)
    })
  }

  for (const [source, project, fields, line, settings] of [
    ['the command line', { profile: 'home' }, {}, '--profile work', { env: { PROFILE: 'home' } }],
    ['the environment', { profile: 'home' }, {}, '', { env: { PROFILE: 'work' } }],
    ['the top of another file', { profile: 'work' }, { profile: { defaultValue: 'home' } }],
    ["the command's section", { profile: 'home', deploy: { profile: 'work' } }, {}],
    ['a former key', { account: 'work' }, { profile: { renamedFrom: 'account' } }],
    ['a setter', { profile: 'WORK' }, { profile: { type: async text => text.toLowerCase() } }],
    ['a defaultValue', {}, { profile: { defaultValue: 'work' } }],
    ['a defaultText', {}, { profile: { defaultText: 'work' } }],
    ['a computed default', {}, { profile: { computeDefault: async () => 'work' } }],
    [
      'what a key implies',
      { office: true },
      { options: [{ name: 'office', type: Boolean, implies: { profile: 'work' } }] }
    ],
    ['a prompt', {}, { profile: { required: true, prompt: true } }, '', { answers: ['work'] }],
    [
      'a file, in place of a prompt',
      { profile: 'work' },
      { profile: { required: true, prompt: true } },
      '',
      { answers: ['home'] }
    ],
    [
      "a layer of the program's own",
      { profile: 'home' },
      {
        wrap:
          files =>
          (...all) => [...files(...all), { profile: 'work' }]
      }
    ],
    [
      'a function that passes other values on',
      {},
      {
        wrap:
          files =>
          (values, ...rest) =>
            files({ ...values, profile: 'work' }, ...rest)
      }
    ],
    [
      'a function that joins the layers',
      { profile: 'work' },
      {
        wrap:
          files =>
          (...all) =>
            Object.assign({}, ...files(...all))
      }
    ],
    ['the last of a list', {}, { profile: { multiple: true } }, '--profile home work']
  ]) {
    it(`is named by ${source}`, async () =>
      assert.equal(
        (await acme({ [USER]: { host: 'top', profiles }, [PROJECT]: project }, fields).values(line, settings))
          .host,
        'work'
      ))
  }

  it('is named by no empty text, and by no negation', async () => {
    const { values } = acme(
      { [USER]: { host: 'top', profile: 'work', profiles } },
      { profile: { negatable: true } }
    )
    for (const line of [['--profile', ''], '--no-profile']) assert.equal((await values(line)).host, 'top')
  })

  it('works under parse, and with a loader', async () => {
    const finding = { loaders: { '.yaml': YAML.parse } }
    const { app, env } = acme(
      { 'repo/.acmerc.yaml': 'profiles:\n  work:\n    host: a\n  empty:\n' },
      { finding }
    )
    const settings = name => ({ argv: ['--profile', name], env, config: app.config })
    assert.deepEqual(
      [parse(app.options, settings('work')).host, parse(app.options, settings('empty')).host],
      ['a', undefined]
    )
    const late = acme(
      { 'repo/.acmerc.yaml': 'profiles: { work: { host: a } }' },
      { finding: { loaders: { '.yaml': async text => YAML.parse(text) } } }
    )
    assert.equal((await late.values('--profile work')).host, 'a')
  })

  describe('that no file has', () => {
    for (const [line, settings, project, place] of [
      ['--profile wrok', {}, {}, /acme deploy --profile wrok\n +\^{4}\n/],
      ['', { env: { PROFILE: 'wrok' } }, {}, /from PROFILE/],
      ['', {}, { profile: 'wrok' }, /\.acmerc:2:13/]
    ]) {
      it(`is an error with its place and a suggestion: ${place.source}`, async () => {
        const { code, stderr } = await acme({ [USER]: { profiles }, [PROJECT]: project }).call(line, settings)
        assert.equal(code, 2)
        assert.match(
          stderr,
          /invalid value "wrok" for --profile.*: expected one of work, home\n.*did you mean work\?/s
        )
        assert.match(stderr, place)
      })
    }

    it('is an error where there are none, and for a name that every object has', async () => {
      assert.match((await acme({}).call('--profile work')).stderr, /no config file has a profile/)
      assert.match(
        (await acme({ [USER]: { profiles } }).call('--profile constructor')).stderr,
        /expected one of/
      )
      assert.throws(
        () => acme({ [PROJECT]: { profiles } }).files({ profile: 'x' }, {}, { env: {} }),
        /expected one of work, home/
      )
    })

    it("is no error if it is the option's default", async () => {
      for (const profile of [{ defaultValue: 'main' }, { defaultText: 'main' }])
        for (const line of ['', '--profile main'])
          assert.deepEqual(await acme({ [USER]: { host: 'top' } }, { profile }).values(line), {
            profile: 'main',
            host: 'top'
          })
    })
  })

  it('keeps the file and the line in errors, origins and --show-config', async () => {
    const text =
      '{ "host": "a",\n"profiles": { "work": {\n"host": 1.10 },\n"bad": { "hots": 1,\n"deploy": { "port": "x" } } } }'
    const { app, env, call, top } = acme({ [PROJECT]: text })
    const { values, origins } = safeParse(app.options, {
      argv: ['--profile', 'work'],
      env,
      config: app.config
    })
    const at = line => ({ source: 'config', file: join(top, PROJECT), line, overrides: [] })
    assert.deepEqual([values.host, origins.host], ['1.10', { ...at(3), overrides: [at(1)] }])
    const { stdout } = await call('--profile work --show-config')
    assert.match(stdout, /--host +1\.10 +\.acmerc:3\n +overrides a from \.acmerc:1\n/)
    assert.equal(stdout.match(/^read /gm).length, 1)
    const { stderr } = await call('--profile bad')
    assert.match(stderr, /unknown key "profiles\.bad\.hots".*\n {2}\.acmerc:4:10\n.*did you mean "host"/s)
    assert.match(stderr, /invalid value "x" for --port.*\n {2}\.acmerc:5:21/)
  })

  for (const [text, message] of [
    ['{ "profiles": ["work"] }', /"profiles" must hold an object.*\n {2}\.acmerc:1:3/],
    ['{ "profiles": { "work": 1 } }', /"profiles\.work" must hold an object.*\n {2}\.acmerc:1:17/],
    [
      '{ "profiles": { "work": { "profile": "x" } } }',
      /"profiles\.work\.profile" in \.acmerc cannot be set in a profile/
    ],
    ['{ "profiles": { "work": { "profiles": {} } } }', /unknown key "profiles\.work\.profiles"/],
    ['{ "profiles": { "work": {}, "work": {} } }', /warning: "profiles\.work" is set more than once/]
  ]) {
    it(`is reported in ${text}`, async () =>
      assert.match((await acme({ [PROJECT]: text }).call('--profile work')).stderr, message))
  }

  it("is no command's section, so another command's secret in it is masked", async () => {
    const login = { name: 'login', options: [{ name: 'key', secret: true }], run }
    const commands = [{ name: 'deploy', options: [{ name: 'key' }], run }, login]
    const { call } = acme({ [USER]: { profiles: { deploy: { key: 'hunter2' } } } }, { commands })
    assert.match((await call('--profile deploy --key a --show-config')).stdout, /overrides \*\*\* from/)
  })

  it('is an ordinary key without the setting', async () => {
    const finding = { profile: undefined }
    assert.match((await acme({ [USER]: { profiles } }, { finding }).call()).stderr, /unknown key "profiles"/)
    const { values } = acme(
      { [USER]: { profiles: { a: 'b' } } },
      { finding, options: [{ name: 'profiles', keyed: true }] }
    )
    assert.deepEqual((await values()).profiles, { a: 'b' })
  })

  it('is offered by Tab, also through a function that wraps the files', async () => {
    for (const wrap of [
      files => files,
      files =>
        (...all) =>
          files(...all)
    ]) {
      const { app } = acme({ [PROJECT]: { profiles } }, { wrap, completion: true })
      assert.deepEqual(await offered(app, 'deploy --profile '), ['work', 'home'])
    }
  })

  it('must be named by an option that exists', async () => {
    assert.throws(() => configFiles({ name: 'a', profile: true }), /profile must be a string/)
    await assert.rejects(acme({}, { finding: { profile: 'profil' } }).call(), { reason: 'UNKNOWN_REFERENCE' })
  })

  it('is in the config schema', async () => {
    const validatorOf = async ({ app }) => new Ajv({ strict: true }).compile(await configSchema(app))
    const validate = await validatorOf(acme({}))
    for (const [work, isValid] of [
      [{ host: 'a', deploy: { port: 1 } }, true],
      [null, true],
      [{ hots: 'a' }, false],
      [{ deploy: { port: 'x' } }, false],
      [{ profiles: {} }, false],
      [1, false]
    ])
      assert.equal(validate({ profiles: { work } }), isValid, JSON.stringify(work))
    assert.equal((await validatorOf(acme({}, { finding: { profile: undefined } })))({ profiles: {} }), false)
  })
})

describe('a config function', () => {
  it('gets the environment as its third argument', async () => {
    const config = (_values, _defaults, { env }) => ({ host: env === process.env ? 'process' : env.HOST })
    const options = [{ name: 'host' }]
    assert.equal(parse(options, { argv: [], config, env: { HOST: 'a' } }).host, 'a')
    assert.equal(parse(options, { argv: [], config }).host, 'process')
    const app = { name: 'app', options, config, printResult: true, run: ({ host }) => host }
    assert.equal((await invoke(app, [], { env: { HOST: 'b' } })).stdout, 'b\n')
  })
})
