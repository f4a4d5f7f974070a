import assert from 'node:assert/strict'
import { parse, safeParse, unparse } from 'argdef'
import { helpText } from 'argdef/cli'
import { bytes, duration, integer } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { cases, issuesOf } from '../support/parsing.js'
import { behaves, echo } from '../support/program.js'

const refuses = (definitions, modes, reason, message = /./) =>
  assert.throws(() => parse(definitions, { argv: [], ...modes }), { reason, message })

describe('envPrefix', () => {
  const options = [
    { name: 'log-level' },
    { name: 'useHTTPProxy', type: Boolean },
    { name: 'ipv4.first' },
    { name: 'own', env: 'OWN' },
    { name: 'either', env: ['A', 'B'] },
    { name: 'none', env: false },
    { name: 'file', positional: true },
    { name: 'plugin', nested: { options: [{ name: 'inner' }] } }
  ]
  cases(
    options,
    [
      ['', { 'log-level': 'x' }, { env: { APP_LOG_LEVEL: 'x' } }],
      ['', { 'log-level': 'x' }, { env: { APP_LOG_LEVEL: 'x' }, envPrefix: 'APP_' }],
      [
        '',
        { useHTTPProxy: true, 'ipv4.first': 'y' },
        { env: { APP_USE_HTTP_PROXY: 'on', APP_IPV4_FIRST: 'y' } }
      ],
      ['', { own: 'a' }, { env: { OWN: 'a', APP_OWN: 'b' } }],
      ['', {}, { env: { APP_NONE: 'x', APP_FILE: 'x', APP_PLUGIN: 'x', APP_OWN: 'x', APP_OTHER: 'x' } }],
      ['--plugin [ ]', { plugin: {} }, { env: { APP_INNER: 'x' } }],
      ['', { either: 'a' }, { env: { A: 'a', B: 'b' } }],
      ['', { either: 'b' }, { env: { A: '', B: 'b' } }]
    ],
    { envPrefix: 'APP' }
  )

  it('never lists the environment', () => {
    const env = new Proxy({ APP_LOG_LEVEL: 'x' }, { ownKeys: () => assert.fail('it was scanned') })
    assert.equal(
      safeParse(options, { argv: [], env, envPrefix: 'APP' }).origins['log-level'].variable,
      'APP_LOG_LEVEL'
    )
  })

  it('refuses to give two options one variable, which they may still name themselves', () => {
    refuses(
      [{ name: 'a-b' }, { name: 'a.b' }],
      { envPrefix: 'X' },
      'CONTRADICTION',
      /"a-b" also reads "X_A_B"/
    )
    refuses([{ name: 'a' }, { name: 'b', env: ['Y', 'X_A'] }], { envPrefix: 'X' }, 'CONTRADICTION')
    const shared = ['a', 'b'].map(name => ({ name, env: 'V' }))
    assert.deepEqual(parse(shared, { argv: [], env: { V: '1' }, envPrefix: 'X' }), { a: '1', b: '1' })
    refuses([{ name: 'a', env: true }], {}, 'INVALID_PROPERTY')
  })

  const go = {
    name: 'go',
    options: [{ name: 'key', required: true, secret: true, env: ['K1', 'K2'] }, { name: 'out-dir' }]
  }
  const app = { name: 'app', envPrefix: 'APP', printResult: true, commands: [{ ...go, run: echo }] }
  behaves(app, [['go', { path: 'go', key: 'k', 'out-dir': 'd' }]], { env: { K2: 'k', APP_OUT_DIR: 'd' } })
  behaves(app, [
    ['go', /or set K1, K2/],
    ['go --help', /\[env: K1, K2\].*\[env: APP_OUT_DIR\]/s]
  ])

  it('masks a secret in any of its variables', async () => {
    const run = (_, { env }) => Promise.reject(new Error(env.K2))
    const { stderr } = await invoke({ ...go, run }, [], { env: { K1: 'first', K2: 'second' } })
    assert.equal(stderr, 'error: ***\n')
  })
})

describe('defaultText', () => {
  it('meets the setter only when it is needed, and once', () => {
    const seen = []
    const options = [{ name: 'n', defaultText: '7', type: text => seen.push(text) }]
    assert.deepEqual(
      [parse(options, ['-n1']), parse(options, { argv: [], config: () => ({ n: 2 }) })],
      [{ n: 1 }, { n: 2 }]
    )
    const { values, sources } = safeParse(options, {
      argv: [],
      config: (_, { n }) => void assert.equal(n, 3)
    })
    assert.deepEqual([values, sources, seen], [{ n: 3 }, { n: 'default' }, ['1', '2', '7']])
  })

  for (const [fields, expected] of [
    [{ type: Boolean, defaultText: 'yes' }, true],
    [{ count: true, defaultText: '2' }, 2],
    [{ multiple: true, defaultText: 'a,b c' }, ['a,b c']],
    [{ separator: ':', defaultText: 'a:b' }, ['a', 'b']],
    [{ arity: 2, type: Number, defaultText: '1 2' }, [1, 2]],
    [{ keyed: true, defaultText: 'a=1' }, { a: '1' }],
    [{ positional: true, required: true, defaultText: '' }, '']
  ])
    it(`is read as typed: ${JSON.stringify(fields)}`, () =>
      assert.deepEqual(parse([{ name: 'x', ...fields }], []), { x: expected }))

  it('is reported with the source default if it is refused', () => {
    const [issue] = issuesOf([{ name: 'wait', type: duration(), defaultText: '30' }], '')
    assert.deepEqual([issue.code, issue.source, issue.optionName], ['INVALID_VALUE', 'default', 'wait'])
    assert.match(issue.message, /"30" for --wait \(from its default\)/)
    assert.equal(
      issuesOf([{ name: 'x', separator: ',', maxValues: 1, defaultText: 'a,b' }], '')[0].source,
      'default'
    )
  })

  it('is not given, for any rule', () => {
    const fields = { conflicts: 'b', requires: 'c', implies: { c: 'x' }, deprecated: '', check: () => 'no' }
    const { values, issues, warnings } = safeParse(
      [{ name: 'a', defaultText: '1', ...fields }, { name: 'b' }, { name: 'c' }],
      ['-b2']
    )
    assert.deepEqual([values, issues, warnings], [{ a: '1', b: '2' }, [], []])
  })

  it('is shown as written, unless it is a secret, and unparse leaves it out', async () => {
    const options = [
      { name: 'wait', type: duration(), defaultText: '90s' },
      { name: 'key', secret: true, defaultText: 'hunter2' }
    ]
    assert.match(
      await helpText({ name: 'app', options }),
      /--wait <duration> +\[default: 90s\]\n +--key <key>\n/
    )
    assert.deepEqual(
      [90_000, 5_400_000].map(wait => unparse(options, { wait })),
      [[], ['--wait=1h30m']]
    )
  })

  it('is waited for if the setter gives a promise', async () => {
    const options = [{ name: 'a', defaultText: 'x', type: () => Promise.reject(new Error('no')) }]
    assert.match((await invoke({ name: 'app', options, run() {} })).stderr, /its default\): no/)
  })

  it('excludes the other defaults', () => {
    for (const fields of [{ defaultValue: 'x' }, { oneOf: 'x' }, { required: true, prompt: true }])
      refuses([{ name: 'a', defaultText: 'x', ...fields }], {}, 'CONTRADICTION')
  })
})

describe('merge', () => {
  const options = [
    {
      name: 'tag',
      lazyMultiple: true,
      merge: true,
      negatable: true,
      env: 'TAG',
      defaultValue: ['d'],
      maxValues: 4
    },
    { name: 'set', keyed: true, merge: true, type: integer(), env: 'SET' },
    { name: 'all', type: Boolean, implies: { tag: ['i'] } },
    { name: 'bare', type: Boolean, implies: { tag: [] } }
  ]
  const sources = { config: [{ tag: 'a' }, { tag: ['b'] }], env: { TAG: 'c' } }
  cases(options, [
    ['', { tag: ['d'] }],
    ['', { tag: ['a', 'b', 'c'] }, sources],
    ['--tag x', { tag: ['a', 'b', 'c', 'x'] }, sources],
    ['--tag x --no-tag --tag y', { tag: ['y'] }, sources],
    ['--all', { all: true, tag: ['a', 'b', 'c', 'i'] }, sources],
    ['--bare', { bare: true, tag: [] }, sources],
    ['--tag x', { tag: ['b', 'x'] }, { config: [{ tag: 'a' }, { tag: false }, { tag: 'b' }, { tag: [] }] }],
    ['--tag x --tag y', 'VALUE_COUNT tag@2', sources],
    [
      '--set a=3',
      { set: { a: 3, b: 2, c: 1 } },
      { config: { set: { a: 1, b: 1, c: 1 } }, env: { SET: 'a=2,b=2' } }
    ],
    ['--set a=3', 'INVALID_VALUE set', { config: { set: { b: 'x' } } }],
    ['--set a=3', { set: { a: 3, b: 1 } }, { config: { set: { a: 'x', b: 1 } }, env: { SET: 'a=y' } }],
    ['--no-tag', { tag: [] }, { config: { tag: {} } }]
  ])

  it('keeps tuples whole, and __proto__ a key', () => {
    const config = JSON.parse('{ "point": [[1, 2]], "set": { "__proto__": 1 } }')
    const values = parse([options[1], { name: 'point', lazyMultiple: true, arity: 2, merge: true }], {
      argv: ['--point', '3', '4', '--set', 'a=2'],
      config
    })
    assert.equal(JSON.stringify(values), '{"set":{"__proto__":1,"a":2},"point":[["1","2"],["3","4"]]}')
  })

  it("adds the config to a parent's option that is typed before a default command", async () => {
    const commands = [{ name: 'go', run: ({ tag }) => tag.join() }]
    const app = {
      name: 'app',
      config: { tag: 'a' },
      options,
      commands,
      defaultCommand: 'go',
      printResult: true
    }
    assert.equal((await invoke(app, ['--tag', 'b'], { env: {} })).stdout, 'a,b\n')
  })

  it('waits for the promises of weaker sources', async () => {
    const type = async text => assert.notEqual(text, 'bad', 'refused')
    const app = {
      name: 'app',
      config: { x: 'bad' },
      options: [{ name: 'x', multiple: true, merge: true, type }],
      run() {}
    }
    assert.match((await invoke(app, ['-x', 'good'])).stderr, /"bad" for -x \(from the config\): refused/)
  })

  it('needs a list or a keyed option', () => refuses([{ name: 'a', merge: true }], {}, 'CONTRADICTION'))
})

describe('duration() and bytes()', () => {
  const TAKEN = [
    [
      duration(),
      { '250ms': 250, '30s': 30_000, '1h30m': 5_400_000, '1h 30m': 5_400_000, '1.1s': 1100, '.5m': 30_000 }
    ],
    [duration(), { '2d': 172_800_000, '1w1ms': 604_800_001, '0s': 0, '0.25ms': 0.25, '1m1ms': 60_001 }],
    [
      bytes(),
      { 512: 512, '512B': 512, '10kB': 10_000, '10 KB': 10_000, '1.5GiB': 1.5 * 2 ** 30, '4.35MB': 4_350_000 }
    ],
    [bytes(), { '1.1KiB': 1126, 0: 0, '2PB': 2e15, 1025: 1025 }]
  ]
  it('take amounts with units, and write them so that they come back', () => {
    for (const [setter, rows] of TAKEN)
      for (const [text, value] of Object.entries(rows))
        assert.deepEqual([setter(text), setter(setter.format(value))], [value, value], text)
  })

  it('refuse what is ambiguous or malformed', () => {
    for (const text of [
      '',
      '30',
      '0',
      '1h30',
      '1M',
      '1y',
      '30m1h',
      '1s1s',
      '-1s',
      '1,5s',
      '1e3s',
      ' 1s',
      '1s ',
      's',
      '1s\n'
    ])
      assert.throws(() => duration()(text), /expected a duration with its unit/, text)
    for (const text of [
      '',
      '10k',
      '10M',
      '10mb',
      '10Mb',
      '1.5',
      '0.5B',
      '-1',
      '1,024',
      'kB',
      '1 ',
      '0x10',
      '9'.repeat(99)
    ])
      assert.throws(() => bytes()(text), /expected a size in bytes/, text)
    assert.throws(() => bytes()('9PiB'), /too large/)
    assert.throws(() => duration()('99999999999w'), /too large/)
  })

  it('take bounds as numbers or as text', () => {
    assert.throws(() => duration({ min: 1000, max: '1h' })('2h'), {
      message: 'expected a duration from 1s to 1h'
    })
    assert.throws(() => bytes({ max: 1024 })('2kB'), { message: 'expected a size of at most 1KiB' })
    assert.throws(() => bytes({ min: '1kB' })('2'), { message: 'expected a size of at least 1kB' })
    assert.equal(duration({ min: '1s', max: '1s' })('1000ms'), 1000)
    for (const bounds of [{ min: '5' }, { min: 2, max: 1 }, { most: 1 }, '1s'])
      assert.throws(() => duration(bounds), { reason: 'INVALID_TYPE' })
  })
})
