import assert from 'node:assert/strict'
import { acme, OPTIONS, PROJECT, USER } from './support.js'

describe('the config command with a profile', () => {
  const file = { name: 'top', port: 1, profiles: { work: { name: 'work' }, 'a.b': { name: 'dotted' } } }
  const contents = (more = {}) => ({ [USER]: JSON.stringify({ ...file, ...more }) })

  it('creates it with set', async () => {
    const { ok, data, values } = acme()
    await ok('config set deploy.region us --profile work')
    await ok('--profile home config set name a --project')
    await ok('config set name b', { env: { ACME_PROFILE: 'work' } })
    assert.deepEqual(data(), { profiles: { work: { deploy: { region: 'us' }, name: 'b' } } })
    assert.deepEqual(data(PROJECT), { profiles: { home: { name: 'a' } } })
    assert.equal((await values('deploy --profile work')).region, 'us')
  })

  it('reads it over the rest, and removes only from it', async () => {
    const { ok, data } = acme(contents())
    assert.deepEqual(
      [await ok('config get name --profile work'), await ok('config get port --profile work')],
      ['work\n', '1\n']
    )
    assert.doesNotMatch(await ok('config list --profile work'), /dotted/)
    await ok('config unset name --profile work')
    await ok('config unset port --profile work')
    assert.deepEqual(data(), { ...file, profiles: { ...file.profiles, work: {} } })
  })

  it('takes a key that starts with the profile, as messages write it', async () => {
    const { ok, data, refuses } = acme(contents())
    assert.equal(await ok('config get profiles.a.b.name'), 'dotted\n')
    assert.equal(await ok('config get profiles.work'), 'name=work\n')
    await refuses('config get profiles.work.port', /^$/, 1)
    await refuses('config set profiles.work.profile home', /cannot be set in a profile/)
    await ok('config set profiles.new.port 2')
    await ok('config unset profiles.work.name')
    await ok('config unset profiles.a.b')
    assert.deepEqual(data().profiles, { work: {}, new: { port: 2 } })
  })

  it('acts on the profile that a file names, except for that key itself', async () => {
    const { ok, call, data } = acme(contents({ profile: 'work' }))
    await ok('config set name changed')
    assert.equal(await ok('config get name'), 'changed\n')
    assert.match(
      (await call(['config', 'set', 'name', 'shared', '--profile', ''])).stderr,
      /^warning: "name" is set, but .* overrides it/
    )
    await ok('config unset port')
    await ok('config set profile a.b --profile work')
    assert.deepEqual(data(), {
      name: 'shared',
      profile: 'a.b',
      profiles: { ...file.profiles, work: { name: 'changed' } }
    })
  })

  it('acts on a default profile only if a file has it', async () => {
    for (const [fields, name, expected] of [
      [{ defaultValue: 'main' }, 'top', 'top'],
      [{ defaultText: 'work' }, 'work', 'work'],
      [{ computeDefault: async () => 'work' }, 'work', 'work']
    ]) {
      const { app, ok, text } = acme(contents())
      app.options = [{ name: 'profile', ...fields }, ...OPTIONS.slice(1)]
      assert.equal(await ok('config get name'), `${expected}\n`)
      await ok('config set name new')
      assert.equal(text(), contents()[USER].replace(`"name":"${name}"`, '"name":"new"'))
    }
  })

  it('refuses a mistyped name on the line, and lets one in a file be mended', async () => {
    const { refuses, ok, values } = acme(contents({ profile: 'gone' }))
    for (const line of ['get name', 'list', 'unset name'])
      await refuses(`config ${line} --profile wrok`, /did you mean work\?/)
    await ok('config unset profile')
    assert.equal((await values()).name, 'top')
  })

  it('does not remove one that a file chooses', async () => {
    for (const chooser of [{ profile: 'work' }, { deploy: { profile: 'work' } }]) {
      const { refuses, ok } = acme({ ...contents(), [PROJECT]: JSON.stringify(chooser) })
      for (const key of ['profiles.work', 'profiles'])
        await refuses(
          `config unset ${key}`,
          /"(deploy\.)?profile" in .*acmerc\.json chooses the profile "work"/
        )
      await ok('config unset profiles.a.b')
    }
  })

  it("follows the profile that the key's section chooses", async () => {
    const { ok, values } = acme({
      [USER]: JSON.stringify({ deploy: { profile: 'work' }, profiles: { work: { deploy: { port: 2 } } } })
    })
    assert.deepEqual([await ok('config get deploy.port'), (await values()).port], ['2\n', 2])
  })

  it('says how to name a new one with a dot', () =>
    acme().refuses('config set profiles.eu.prod.name h', /write --profile eu\.prod\n/))

  it('takes profiles for an ordinary key in a program that has none', async () => {
    const options = [{ name: 'profiles', keyed: true }]
    const { ok, data } = acme({}, { options, finding: { profile: undefined } })
    await ok('config set profiles.work.name a --profile x')
    assert.deepEqual(data(), { profiles: { 'work.name': 'a' } })
  })
})
