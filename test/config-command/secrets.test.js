import assert from 'node:assert/strict'
import { chmodSync, statSync } from 'node:fs'
import { join } from 'node:path'
import YAML from 'yaml'
import { acme, USER } from './support.js'

const SECRET = 'hunter2-SEKRET'
const run = () => {}

describe('a secret under the config command', () => {
  const login = {
    name: 'login',
    load: async () => ({ default: { options: [{ name: 'api-key', secret: true }], run } })
  }

  it('is masked by get, unless --reveal is given', async () => {
    const { ok } = acme({ [USER]: `{ "token": "${SECRET}" }` })
    assert.deepEqual(
      [await ok('config get token'), await ok('config get token --reveal')],
      ['***\n', `${SECRET}\n`]
    )
  })

  for (const config of [
    { deploy: { token: SECRET } },
    { login: { apiKey: SECRET } },
    { api_key: [SECRET] },
    { profiles: { other: { token: SECRET } }, name: `https://ann:${SECRET}@host` },
    { tokn: SECRET, deploy: { tokn: { a: SECRET } } },
    { [`token=${SECRET}`]: true },
    { aliases: { token: SECRET } },
    { data: [{ 'api-key': SECRET }] },
    { profiles: SECRET }
  ]) {
    it(`is not shown from ${JSON.stringify(config)}`, async () => {
      const { call } = acme(
        { [USER]: JSON.stringify(config), 'repo/.acmerc': JSON.stringify(config) },
        { commands: [login] }
      )
      const keys = Object.keys(config).filter(key => !key.includes('='))
      for (const line of [...keys.map(key => `get ${key}`), 'list']) {
        const { code, stdout, stderr } = await call(`config ${line}`)
        assert.equal(code, 0)
        assert.match(stdout, /\*\*\*|…/)
        assert.doesNotMatch(stdout + stderr, /SEKRET/)
      }
    })
  }

  it('is not quoted from a broken file', async () => {
    const finding = { loaders: { '.yaml': text => YAML.parse(text, { logLevel: 'error' }) } }
    const { call } = acme(
      { [USER]: `{ "token": ${SECRET} }`, 'repo/.acmerc.yaml': `token: *${SECRET}` },
      { finding }
    )
    const { stderr } = await call('config list')
    assert.equal(stderr.match(/^warning: cannot read/gm).length, 2)
    assert.doesNotMatch(stderr, /SEKRET/)
  })

  for (const line of [
    `set token ${SECRET} --project`,
    `set token ${SECRET} --projet`,
    `set token a ${SECRET}`,
    `set token=${SECRET}`,
    `set tokn ${SECRET}`,
    `set pin ${SECRET}`,
    `sett token ${SECRET}`,
    `get token ${SECRET}`
  ]) {
    it(`is neither written nor repeated by config ${line}`, async () => {
      const options = [{ name: 'pin', secret: true, type: text => assert.fail(`bad ${text}`) }]
      assert.doesNotMatch(await acme({}, { options }).refuses(`config ${line}`, /^error/), /SEKRET/)
    })
  }

  it('is asked for if it is left out', async () => {
    const { call, data, refuses } = acme()
    const { code, stderr } = await call('config set token', { answers: [SECRET] })
    assert.deepEqual([code, stderr, data()], [0, 'Your token: \n', { token: SECRET }])
    await refuses('config set token', /"token" needs a value/)
    assert.match(
      (await call('config set token --project', { answers: [SECRET] })).stderr,
      /^error: "token" is a secret/
    )
  })

  it('is read from stdin if it is left out or is -, less one line break', async () => {
    for (const [line, stdin, token] of [
      ['token', 'a b', 'a b'],
      ['token -', 'a\r\n', 'a'],
      ['token', 'a\nb\n\n', 'a\nb\n']
    ]) {
      const { ok, data } = acme()
      await ok(`config set ${line}`, { stdin })
      assert.deepEqual(data(), { token })
    }
    const { ok, data, refuses } = acme()
    await refuses('config set token -', /"token" needs a value/)
    await ok('config set name -', { stdin: 'unread' })
    assert.deepEqual(data(), { name: '-' })
  })

  // Windows has no such modes.
  if (process.platform !== 'win32') {
    for (const [text, line, mode] of [
      ['{}', 'set token a', 0o600],
      ['{ "token": "a" }', 'set token a', 0o600],
      ['{ "token": "a" }', 'set name b', 0o600],
      ['{ "name": "b", "profiles": { "w": { "deploy": { "token": "a" } } } }', 'unset name', 0o600],
      ['{}', 'set name b', 0o644]
    ]) {
      it(`leaves ${text} with the mode ${mode.toString(8)} after ${line}`, async () => {
        const { ok, top } = acme({ [USER]: text })
        chmodSync(join(top, USER), 0o644)
        await ok(`config ${line}`)
        assert.equal(statSync(join(top, USER)).mode & 0o777, mode)
      })
    }
  }

  it('is not something that the command itself makes a program have', async () => {
    const { app, call } = acme(
      { [USER]: '{ "nmae": "shown" }' },
      { finding: { profile: undefined, option: undefined } }
    )
    app.options = []
    assert.match((await call('config list')).stdout, /nmae +shown/)
  })
})
