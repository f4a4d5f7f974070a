import assert from 'node:assert/strict'
import { integer } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { issuesOf } from '../support/parsing.js'
import { behaves, runCaptured } from '../support/program.js'

describe('the exit code of a DOMException', () => {
  behaves({ name: 'app', run: () => Promise.reject(new DOMException('too slow', 'TimeoutError')) }, [
    ['', /^1\|\|error: too slow\n$/]
  ])
})

describe('onError and printResult on a subcommand', () => {
  const fail = () => Promise.reject(new Error('no'))
  const db = {
    name: 'db',
    onError: () => 7,
    printResult: true,
    commands: [
      { name: 'seed', run: fail },
      { name: 'list', run: () => 'a' },
      { name: 'lazy', load: fail }
    ]
  }
  behaves({ name: 'app', onError: () => 9, commands: [db, { name: 'other', run: () => 'a' }] }, [
    ...['db seed', 'db seed -x', 'db sede', 'db lazy'].map(line => [line, /^7\|\|$/]),
    ['db list', /^0\|a\n\|$/],
    ['other', /^0\|\|$/],
    ['other -x', /^9\|\|$/]
  ])
})

describe("a handler's error", () => {
  const printed = async run => (await runCaptured({ name: 'app', run }, '')).stderr
  const thrower = error => () => Promise.reject(error)

  it('has its stack if it is a bug', async () => {
    assert.match(
      await printed(({ a }) => a.b),
      /^error: Cannot read .*\n {4}at .*handler-errors\.test\.js:\d+/
    )
    for (const Type of [RangeError, ReferenceError])
      assert.match(await printed(thrower(new Type('x'))), /^error: x\n {4}at /)
  })

  it('has none if it was expected', async () => {
    const expected = [{ code: 'ERR_X' }, { exitCode: 3 }, { cause: null }].map(fields =>
      Object.assign(new TypeError('x'), fields)
    )
    for (const error of [new Error('x'), ...expected])
      assert.equal(await printed(thrower(error)), 'error: x\n')
  })
})

describe('errors for machines', () => {
  const options = [
    { name: 'json', type: Boolean },
    { name: 'mode', choices: ['dev', 'prod'], conflicts: 'port' },
    { name: 'port', type: integer({ min: 1, max: 9 }), env: 'PORT', requires: 'json' },
    { name: 'point', arity: 2 },
    { name: 'tag', multiple: true, maxValues: 1 },
    { name: 'key', secret: true, choices: ['hunter3'] }
  ]

  for (const [line, details, env] of [
    ['--mode x', { choices: ['dev', 'prod'] }],
    ['--json --port 10', { min: 1, max: 9 }],
    ['--json', { min: 1, max: 9, variable: 'PORT' }, { PORT: '0' }],
    ['--json --mode dev --port 1', { other: 'mode' }],
    ['--port 1', { other: 'port' }],
    ['--point 1', { min: 2, max: 2, count: 1 }],
    ['--tag a b', { max: 1, count: 2 }],
    ['--key x', undefined]
  ]) {
    it(`have details: ${line}`, () =>
      assert.deepEqual(issuesOf(options, line, { env: env ?? {} })[0].details, details))
  }

  it("reach onError with the parent's options if a command fails to load", async () => {
    const onError = (error, { values, stdout }) => void stdout.write(`${values.json} ${error.message}`)
    const app = {
      name: 'app',
      options,
      onError,
      commands: [{ name: 'go', load: () => Promise.reject(new Error('gone')) }]
    }
    for (const argv of [
      ['--json', 'go'],
      ['go', '--own', 'x', '--json', '--mode']
    ])
      assert.deepEqual(await invoke(app, argv), { code: 1, stdout: 'true gone', stderr: '' })
  })

  it('reach onError with what did parse, and become JSON with no secret', async () => {
    const onError = (error, { values, path, stdout }) =>
      void stdout.write(JSON.stringify([values.json, path, error]))
    const app = { name: 'app', onError, commands: [{ name: 'go', options, run() {} }] }
    const { code, stdout } = await invoke(app, ['go', '--key', 'hunter2', '--json'])
    const [wantsJson, names, error] = JSON.parse(stdout)
    assert.deepEqual(
      [code, wantsJson, names, Object.keys(error)],
      [2, true, ['go'], ['code', 'message', 'issues']]
    )
    assert.deepEqual([error.code, error.issues[0].optionName], ['INVALID_VALUE', 'key'])
    assert.doesNotMatch(stdout, /hunter/)
  })
})

describe('an error in colour', () => {
  const fail = () => {
    throw new Error('\x1b[31mno\nway\x1b[2J')
  }
  behaves({ name: 'app', run: fail }, [['', /^1\|\|error: no\nway\\x1b\[2J\n$/]])
  behaves(
    { name: 'app', run: fail },
    [['', /^1\|\|error: \x1b\[31mno\x1b\[0m\n\x1b\[31mway\\x1b\[2J\x1b\[0m\n$/]],
    { env: { FORCE_COLOR: '1' } }
  )
  behaves({ name: 'app', options: [{ name: 'port', type: fail }] }, [
    ['--port 1', /for --port: no\n {2}way\\x1b\[2J\n/]
  ])
})
