import assert from 'node:assert/strict'
import { join } from 'node:path'
import { parse, safeParse, unparse } from 'argdef'
import { formatIssues } from 'argdef/cli'
import { configFiles } from 'argdef/config'
import { invoke } from 'argdef/testing'
import { cases } from '../support/parsing.js'
import { scratch } from '../support/process.js'

const options = [
  { name: 'coverage.enabled', type: Boolean, aliases: ['coverage'], negatable: true },
  { name: 'coverage.limits.per-file', type: Number },
  { name: 'test.env', keyed: true },
  { name: 'env', keyed: true }
]
const dotted = { dotted: true }

describe('dotted', () => {
  it('nests declared names, with every branch there, and keeps sources and origins flat', () => {
    const argv = ['--coverage.limits.per-file', '8']
    const { values, sources, origins } = safeParse(options, { argv, dotted: true, camelCase: true })
    assert.deepEqual(values, { coverage: { limits: { perFile: 8 } }, test: { env: {} }, env: {} })
    assert.deepEqual(sources, { 'coverage.limits.perFile': 'argv', 'test.env': 'default', env: 'default' })
    assert.deepEqual(origins['coverage.limits.perFile'], { source: 'argv', index: 1, overrides: [] })
    assert.deepEqual(parse(options, { argv: [], dotted: true }).coverage, { limits: {} })
  })

  cases(
    options,
    [
      ['--coverage', { coverage: { enabled: true, limits: {} } }],
      ['--no-coverage', { coverage: { enabled: false, limits: {} } }],
      ['--env.FOO=1 --env.a.b 2 --env.c:d=3', { env: { FOO: '1', 'a.b': '2', 'c:d': '3' } }],
      ['--TEST.ENV.Foo=a.b', { test: { env: { Foo: 'a.b' } } }, { caseInsensitive: true }],
      ['--env.=1', 'INVALID_VALUE env@0'],
      ['--env.FOO=1', 'UNKNOWN_OPTION --env.FOO@0', { dotted: false }],
      ['--coverage.other=1', 'UNKNOWN_OPTION --coverage.other@0'],
      ['--a.b=1 --coverage.other=2', { 'a.b': 1, 'coverage.other': 2 }, { loose: true }],
      ['--test=1', 'UNKNOWN_OPTION --test@0', { loose: true }]
    ],
    dotted
  )

  it('refuses a name that is both a value and a branch, or has an empty part', () => {
    for (const [names, reason, modes] of [
      [['a.b', 'a'], 'CONTRADICTION'],
      [['a-b', 'aB.c'], 'CONTRADICTION', { camelCase: true }],
      [['_.a'], 'CONTRADICTION'],
      [['a..b'], 'INVALID_PROPERTY'],
      [['a.'.repeat(64).concat('z')], 'INVALID_PROPERTY']
    ])
      assert.throws(
        () =>
          parse(
            names.map(name => ({ name })),
            { argv: [], ...dotted, ...modes }
          ),
        { reason }
      )
  })

  it('touches no prototype', () => {
    const names = ['__proto__.a', 'constructor.prototype.b', 'x.__proto__', 'toString.c']
    const argv = [...names.map(name => `--${name}=1`), '--env.__proto__=1']
    const values = parse([...names.map(name => ({ name })), options[3]], { argv, dotted: true })
    assert.equal(
      JSON.stringify(values),
      '{"__proto__":{"a":"1"},"constructor":{"prototype":{"b":"1"}},"x":{"__proto__":"1"},"toString":{"c":"1"},"env":{"__proto__":"1"}}'
    )
    assert.deepEqual([{}.a, {}.b, {}.toString.c], [undefined, undefined, undefined])
  })

  it('is undone by unparse', () => {
    const values = { coverage: { enabled: false, limits: { perFile: 3 } }, env: { 'a.b': 'c' } }
    const modes = { dotted: true, camelCase: true }
    assert.deepEqual(unparse(options, values, modes), [
      '--no-coverage.enabled',
      '--coverage.limits.per-file=3',
      '--env=a.b=c'
    ])
    assert.throws(
      () => unparse(options, { coverage: { other: 1 } }, modes),
      /"coverage.other": it has no definition/
    )
  })

  it('reaches subcommands, brackets, checks and config functions', async () => {
    const seen = []
    const inner = [{ name: 'k.secret', secret: true }]
    const go = {
      name: 'go',
      options: [
        { name: 'out-dir.full-path', check: (_, values) => void seen.push(values['out-dir.full-path']) },
        { name: 'p', nested: { options: inner } }
      ],
      run(values, { sources }) {
        // The compiler types these by what the subcommand itself says of camelCase and dotted.
        seen.push(values['out-dir.full-path'], values['out-dir']['full-path'], values.outDirFullPath)
        seen.push(JSON.stringify(values), sources['out-dir.full-path'])
        throw new Error(values.p.k.secret)
      }
    }
    const config = values => void seen.push(values.outDir.fullPath)
    const app = { name: 'app', dotted: true, camelCase: true, config, commands: [go] }
    const { stderr } = await invoke(app, 'go --out-dir.full-path x -p [ --k.secret hunter2 ]'.split(' '))
    const json = '{"outDir":{"fullPath":"x"},"p":{"k":{"secret":"hunter2"}}}'
    assert.deepEqual([seen, stderr], [['x', 'x', 'x', 'x', 'x', json, 'argv'], 'error: ***\n'])
  })
})

describe('a dotted name', () => {
  it('is suggested beside a secret of the same branch', () => {
    const options = [{ name: 'db.host' }, { name: 'db.password', secret: true }]
    const reportOf = word => formatIssues(safeParse(options, { argv: [word], ...dotted }).issues)
    assert.match(reportOf('--db.hots=x'), /unknown option --db\.hots.*did you mean --db\.host/s)
    for (const word of ['--db.pasword=hunter2', '--db.passwordhunter2'])
      assert.doesNotMatch(reportOf(word), /unter2/)
  })

  it('names a config file, also in a copy of the values', () => {
    const cwd = scratch({ '.git': '', 'a.json': '{ "x": 1 }' })
    const read = configFiles({ name: 'app', option: 'app.config-file', cwd })
    const modes = { ...dotted, camelCase: true, env: {}, config: values => read(structuredClone(values)) }
    const argv = ['--app.config-file', join(cwd, 'a.json')]
    assert.equal(parse([{ name: 'app.config-file' }, { name: 'x' }], { argv, ...modes }).x, '1')
  })
})

describe('a prompt under dotted', () => {
  it('lets a check wait for a later answer in a branch', async () => {
    const asked = { required: true, prompt: true }
    const check = (name, { db }) =>
      name === db.password ? 'it is the password' : db.password ? undefined : 'too early'
    const options = [
      { name: 'user', ...asked, check },
      { name: 'db.password', ...asked }
    ]
    const { code, stderr } = await invoke({ name: 'app', dotted: true, options, run() {} }, [], {
      answers: ['a', 'b']
    })
    assert.deepEqual([code, /too early/.test(stderr)], [0, false])
  })
})
