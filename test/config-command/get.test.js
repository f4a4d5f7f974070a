import assert from 'node:assert/strict'
import { join } from 'node:path'
import { runCaptured } from '../support/program.js'
import { acme, PROJECT, USER } from './support.js'

describe('config get', () => {
  const contents = {
    [USER]: `{ "name": "user", "logLevel": "info", "verbosity": "debug", "tag": ["a", 1.10], "port": null,
      "aliases": { "co": "pr checkout" }, "d": { "port": 1, "data": { "a": [1.0] } } }`,
    [PROJECT]: '{ "name": "project" }'
  }

  for (const [line, printed] of Object.entries({
    name: 'project\n',
    'name --name other': 'project\n',
    log_level: 'info\n',
    verbosity: 'info\n',
    tag: 'a\n1.10\n',
    'aliases.co': 'pr checkout\n',
    aliases: 'co=pr checkout\n',
    'deploy.data': '{"a":[1.0]}\n',
    deploy: 'data={"a":[1.0]}\nport=1\n'
  })) {
    it(`prints what the files give for ${line}`, async () =>
      assert.equal(await acme(contents).ok(`config get ${line}`), printed))
  }

  for (const line of ['port', 'aliases.x', 'deploy.region', 'tag --project', 'name --no-config']) {
    it(`gives exit 1 and prints nothing for ${line}`, () =>
      acme(contents).refuses(`config get ${line}`, /^$/, 1))
  }

  it('gives the default of a key that is not set on stderr, unless a key further out sets the option', async () => {
    const options = [
      { name: 'size', defaultText: '2' },
      { name: 'pin', secret: true, defaultValue: '1234' }
    ]
    await acme({}, { options }).refuses('config get size', /^"size" is not set; its default is 2\n$/, 1)
    await acme({}, { options }).refuses('config get pin', /its default is \*\*\*\n$/, 1)
    await acme({ [USER]: '{ "size": 3 }' }, { options }).refuses('config get deploy.size', /^$/, 1)
  })

  it('prints JSON, with the secrets masked', async () => {
    const { ok, top } = acme({
      ...contents,
      [PROJECT]: '{ "name": "a hunter2", "deploy": { "token": "hunter2" } }'
    })
    const printed = async line => JSON.parse(await ok(`config ${line} --json`))
    assert.deepEqual(
      [
        await printed('get tag'),
        await printed('get name'),
        await printed('get deploy'),
        await printed('get deploy.token --reveal')
      ],
      [['a', 1.1], 'a ***', { data: { a: [1] }, port: 1, token: '***' }, 'hunter2']
    )
    const [file, other] = [PROJECT, USER].map(name => join(top, name))
    const rows = await printed('list')
    assert.deepEqual(
      rows.find(({ key }) => key === 'name'),
      { key: 'name', value: 'a ***', file, line: 1, overrides: [{ file: other, line: 1 }] }
    )
    assert.doesNotMatch(JSON.stringify(rows), /hunter2/)
    assert.deepEqual(JSON.parse(await acme().ok('config list --json')), [])
  })

  it('suggests a key for an unknown one', () =>
    acme(contents).refuses('config get nmae', /did you mean "name"/, 1))

  it('follows merge, and the replacing of a whole keyed option', async () => {
    const options = [
      { name: 'peer', multiple: true, merge: true },
      { name: 'label', keyed: true, merge: true }
    ]
    const user = '{ "peer": ["a"], "label": { "a": 1, "b": 1 }, "aliases": { "a": "1" } }'
    const project = '{ "peer": "b", "label": { "b": 2 }, "aliases": { "b": "2" } }'
    const { ok } = acme({ [USER]: user, [PROJECT]: project }, { options })
    assert.equal(await ok('config get peer'), 'a\nb\n')
    assert.equal(await ok('config get label'), 'a=1\nb=2\n')
    assert.equal(await ok('config get aliases'), 'b=2\n')
    assert.match(
      await ok('config list'),
      /^aliases\.a +1 +not used, because of .*\.acmerc\.json:1: .*config\.json:1$/m
    )
  })

  it('escapes a value for a terminal, and not for a script', async () => {
    const { app, ok, top } = acme({ [USER]: '{ "name": "a\\u001b[2Jb", "aliases": { "\\u001b": "x" } }' })
    const terminal = { env: { XDG_CONFIG_HOME: join(top, 'xdg'), NO_COLOR: '1' }, terminal: { isTTY: true } }
    assert.equal((await runCaptured(app, 'config get name', terminal)).stdout, 'a\\x1b[2Jb\n')
    assert.equal(await ok('config get name'), 'a\x1b[2Jb\n')
    assert.match(await ok('config list'), /aliases\.\\x1b +x .*\nname +a\\x1b\[2Jb /)
  })
})

describe('config list', () => {
  it('prints each key with its value and its place, and what that overrides', async () => {
    const { ok, top } = acme({
      [USER]: '{\n"name": "a",\n"push": { "tag": ["x"] },\n"profiles": { "work": { "port": 1 } } }',
      [PROJECT]: '{ "name": "" }'
    })
    assert.equal(
      (await ok('config list'))
        .replaceAll(join(top, USER), 'USER')
        .replace(join('..', '.acmerc.json'), 'PROJECT'),
      `KEY                 VALUE    ORIGIN
deploy.tag          ["x"]    USER:3
name                (empty)  PROJECT:1
                             overrides a from USER:2
profiles.work.port  1        USER:4
`
    )
  })

  it('prints nothing where nothing is set', async () => assert.equal(await acme().ok('config list'), ''))
})

describe('a faulty setup', () => {
  const fail = () => assert.fail('it ran')
  const fields = {
    options: [
      { name: 'needed', required: true, prompt: true },
      { name: 'size', type: Number, env: 'SIZE' }
    ],
    env: { SIZE: 'x', ACME_PROFILE: 'gone' },
    check: fail,
    use: [{ setup: fail }]
  }

  it('stops no subcommand, and gets no complaint', async () => {
    const contents = {
      [USER]: '{ "nmae": 1, "port": 0, "port": "x", "name": "a" }',
      [PROJECT]: '{}',
      'repo/acme.config.json': '{}'
    }
    const { ok, call } = acme(contents, fields)
    assert.equal((await call('deploy')).code, 2)
    assert.equal(await ok('config get name', { answers: [] }), 'a\n')
    assert.match(await ok('config list'), /^nmae .*\nport +x /m)
    for (const line of ['path', 'set name b', 'unset nmae']) await ok(`config ${line}`)
    assert.doesNotMatch(await ok('config set --help'), /required|\] --needed/)
  })

  it('leaves the other file to be changed and read, with a warning where the broken one could matter', async () => {
    const { ok, call } = acme({ [PROJECT]: '{ "name": ' })
    await ok('config set name a')
    for (const line of ['config get name', 'config list']) {
      const { code, stdout, stderr } = await call(line)
      assert.match(
        `${code}|${stdout}|${stderr}`,
        /^0\|.*\ba\b.*\|warning: cannot read the config file .*\.acmerc\.json/s
      )
    }
    assert.equal(await acme({ [USER]: '{', [PROJECT]: '{ "name": "b" }' }).ok('config get name'), 'b\n')
  })
})
