import assert from 'node:assert/strict'
import { acme, PROJECT, USER } from './support.js'

describe('config unset', () => {
  it('removes every spelling of a key, and an unknown key or a refused value', async () => {
    const text = `{ "log-level": "x", "logLevel": 1, "verbosity": 2, "logLevel": 3, "nmae": 1, "odd": { "a.b": 1, "c": 2 },
      "push": { "port": 0 }, "deploy": { "port": [], "yes": true }, "deploy.port": 1 }`
    const { ok, data } = acme({ [USER]: text })
    for (const key of ['log_level', 'nmae', 'odd.a.b', 'deploy.port', 'deploy.yes'])
      await ok(`config unset ${key}`)
    assert.deepEqual(data(), { odd: { c: 2 }, push: {}, deploy: {} })
    await ok('config unset deploy')
    assert.deepEqual(data(), { odd: { c: 2 } })
  })

  it("removes a keyed option with its last entry, so that the user's entries count again", async () => {
    const { ok, values } = acme({
      [USER]: '{ "aliases": { "a": "1" } }',
      [PROJECT]: '{ "aliases": { "b": "2" } }'
    })
    await ok('config unset aliases.b --project')
    assert.deepEqual((await values()).aliases, { a: '1' })
  })

  it('refuses a key that no command and no file has', () =>
    acme({ [USER]: '{}' }).refuses(
      'config unset regoin',
      /unknown key "regoin".*\n {2}did you mean "region"\?/
    ))

  it('removes all that get shows', async () => {
    const options = [{ name: 'db.host' }, { name: 'db.port' }]
    const text =
      '{ "db.host": "b", "db": { "port": 1 }, "dbHost": "a", "odd.a": 1, "odd": { "b": 1 }, "name": "a" }'
    const { ok, data } = acme({ [USER]: text }, { options })
    for (const key of ['db', 'odd']) await ok(`config unset ${key}`)
    assert.deepEqual(data(), { name: 'a' })
  })

  it('removes a key that is repeated, wherever it stands', async () => {
    const { ok, text } = acme({
      [USER]: `{\n${'  "port": 1,\n  "tag": [],\n  "port": 2,\n'.repeat(15_000)}  "port": 3\n}`
    })
    await ok('config unset port')
    assert.equal(text(), `{\n${Array(15_000).fill('  "tag": []').join(',\n')}\n}`)
  })

  it('makes no file for a key that is not there, and says if the other file has it', async () => {
    const { ok, call, text } = acme({ [PROJECT]: '{ "name": "a" }' })
    await ok('config unset port')
    const { code, stderr } = await call('config unset name')
    assert.match(stderr, /^warning: "name" is not removed, because it is set in .*\.acmerc\.json\n$/)
    assert.deepEqual([code, text(), text(PROJECT)], [0, undefined, '{ "name": "a" }'])
  })
})

describe('a key that names a part of every object', () => {
  it('is an ordinary key, and touches no prototype', async () => {
    const before = Object.getOwnPropertyNames(Object.prototype)
    const { ok, call, refuses, text } = acme()
    for (const name of ['__proto__', 'constructor', 'prototype', 'toString']) {
      for (const key of [name, `${name}.polluted`, `deploy.${name}.polluted`, `${name}.prototype.polluted`]) {
        await refuses(`config set ${key} 1`, /unknown key/)
        await refuses(`config get ${key}`, /unknown key/, 1)
        await refuses(`config unset ${key}`, /unknown key/)
      }
      assert.equal((await call(`config get aliases.${name}`)).code, 1)
      await ok(`config set aliases.${name} a`)
      await ok(`config set aliases ${name}=b --profile ${name}`)
      const parsed = JSON.parse(text())
      assert.equal(Object.getOwnPropertyDescriptor(parsed.aliases, name).value, 'a')
      assert.equal(await ok(`config get aliases.${name} --profile ${name}`), 'b\n')
      assert.match(await ok(`deploy --profile ${name}`), new RegExp(`"${name}": "b"`))
      await ok(`config unset aliases.${name}`)
      await ok(`config unset profiles.${name}`)
      assert.deepEqual(JSON.parse(text()), { profiles: {} })
    }
    assert.deepEqual(Object.getOwnPropertyNames(Object.prototype), before)
    assert.deepEqual([{}.polluted, {}.aliases, Object.aliases], [undefined, undefined, undefined])
  })
})
