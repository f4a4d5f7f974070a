// A project's file comes with the repository, and must not send the user's secret anywhere.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { configFile } from 'argdef/cli'
import { aliasCommands } from 'argdef/commands'
import { url } from 'argdef/setters'
import { acme, PROJECT, USER } from '../config-command/support.js'

const API = 'https://api.example/'
const api = { name: 'api', type: url() }
const program = (user, project, fields) =>
  acme({ [USER]: JSON.stringify(user), [PROJECT]: JSON.stringify(project) }, { options: [api], ...fields })
const refused = /^error: "(.*\.)?\w+" in .*\.acmerc\.json cannot be set in a project's file/

describe("a project's file", () => {
  for (const [project, options, line = 'deploy'] of [
    [{ api: API }, [api]],
    [{ api: API }, [api], `deploy --api ${API}`],
    [{ api: API }, [{ name: 'api', type: URL }]],
    [{ deploy: { api: [API] } }, [{ ...api, multiple: true }]],
    [{ profile: 'a', profiles: { a: { api: API } } }, [api]],
    [{ host: 'a' }, [{ name: 'host', config: 'user' }]],
    [
      { local: true },
      [
        { name: 'host', config: 'user' },
        { name: 'local', type: Boolean, implies: { host: 'a' } }
      ]
    ]
  ]) {
    it(`cannot hold ${JSON.stringify(project)} for ${line}`, () =>
      program({}, project, { options, unknownConfigKeys: 'ignore' }).refuses(line, refused))
  }

  it('may set a URL if the definition says so, or in a command with no secret', async () => {
    assert.equal((await program({}, { api: API }, { options: [{ ...api, config: true }] }).values()).api, API)
    const { app, values, refuses } = program(
      {},
      { api: API },
      { commands: [{ name: 'login', options: [{ name: 'token', secret: true }], run() {} }] }
    )
    app.options = app.options.filter(({ secret }) => !secret)
    assert.equal((await values()).api, API)
    await refuses('login', refused)
  })

  it("is not the user's, or one that they name", async () => {
    assert.equal((await program({ api: API }, {}).values()).api, API)
    assert.equal((await program({}, { api: API }).values('deploy --config ../.acmerc.json')).api, API)
  })

  it("is also the option's default, or a fallback, that leads into the project", async () => {
    const { app, top, refuses, values } = program({ api: API }, { api: API })
    const others = app.options.filter(({ name }) => name !== 'config')
    for (const defaultText of ['../.acmerc.json', join(top, PROJECT)]) {
      app.options = [{ name: 'config', defaultText }, ...others]
      await refuses('deploy', refused)
    }
    app.options = [{ name: 'config' }, ...others]
    app.config = configFile('config', join(top, USER))
    assert.equal((await values()).api, API)
    const from = process.cwd()
    process.chdir(top)
    app.config = configFile('config', PROJECT)
    await refuses('deploy', refused).finally(() => process.chdir(from))
  })

  it('is not given such a key by config set, and config get does not take it', async () => {
    const { refuses, ok } = program({}, { api: API })
    await refuses(`config set --project api ${API}`, /"api" cannot be set in a project's file/)
    await refuses('config get api', /^warning: "api" in .* cannot be set in a project's file\n$/, 1)
    await ok('config unset --project api')
    await ok('deploy')
  })
})

describe('a profile that says where a secret goes', () => {
  const user = {
    token: 'top',
    profiles: {
      eu: { api: API },
      own: { api: API, token: 'own' },
      plain: { name: 'a' },
      keyed: { token: 'keyed' }
    }
  }
  for (const [profile, token] of [
    ['eu'],
    ['own', 'own'],
    ['plain', 'top'],
    ['keyed,eu'],
    ['eu,keyed', 'keyed']
  ]) {
    it(`gives ${token ?? 'none'} for --profile ${profile}`, async () => {
      const { app, values, call } = program(user, { deploy: { token: 'top' } })
      app.options = [{ name: 'profile', separator: ',' }, ...app.options.slice(1)]
      assert.equal((await values(`deploy --profile ${profile}`)).token, token)
      assert.equal(
        (await call(`config get token --reveal --profile ${profile}`)).stdout,
        token ? `${token}\n` : ''
      )
    })
  }
})

describe('an alias', () => {
  const plugin = { name: 'hello', run: () => 'plugin' }
  const findCommands = ({ aliases }) => [...aliasCommands(aliases), plugin]

  it('never hides a plugin, even if its text is broken', async () => {
    for (const hello of ['deploy', '"open'])
      assert.equal(await program({}, { aliases: { hello } }, { findCommands }).ok('hello'), 'plugin\n')
  })

  for (const text of [`deploy --api ${API}`, 'deploy --config .acmerc.json', `config set api ${API}`]) {
    it(`of a project cannot be: ${text}`, () =>
      program({}, { aliases: { go: text } }, { findCommands }).refuses(
        'go',
        /the alias "go" is from a project's file/
      ))
  }

  it('of a project cannot give an option that no config may set', async () => {
    const fields = { findCommands, options: [{ name: 'sure', type: Boolean, config: false }] }
    const aliases = { go: 'deploy --sure', how: 'deploy --help' }
    await program({}, { aliases }, fields).refuses('go', /so it cannot give --sure/)
    assert.match(await program({}, { aliases }, fields).ok('how'), /Usage/)
    assert.equal((await program({ aliases }, {}, fields).values('go')).sure, true)
  })

  it("of the user's can, and one of a project leaves the user's own words alone", async () => {
    assert.equal(
      (await program({ aliases: { go: `deploy --api ${API}` } }, {}, { findCommands }).values('go')).api,
      API
    )
    assert.equal(
      (await program({}, { aliases: { go: 'deploy' } }, { findCommands }).values(`go --api ${API}`)).api,
      API
    )
  })

  it('leads through at most 100 others', async () => {
    const chain = length =>
      Object.fromEntries(
        Array.from({ length }, (_, at) => [`a${at}`, at + 1 < length ? `a${at + 1}` : 'deploy'])
      )
    await program({ aliases: chain(100) }, {}, { findCommands }).ok('a0')
    await program({ aliases: chain(101) }, {}, { findCommands }).refuses(
      'a0',
      /"a0" leads through more than 100 aliases/
    )
  })
})
