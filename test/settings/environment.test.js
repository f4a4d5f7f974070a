import assert from 'node:assert/strict'
import { parse, safeParse } from 'argdef'
import { boolean, integer } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { cases } from '../support/parsing.js'
import { behaves, echo } from '../support/program.js'

describe('spaces and a CR in a variable', () => {
  const definitions = [
    { name: 'list', multiple: true, env: 'LIST', defaultValue: ['d'] },
    { name: 'vars', keyed: true, env: 'VARS' },
    { name: 'at', arity: 3, env: 'AT' },
    { name: 'text', env: 'TEXT' },
    { name: 'debug', type: Boolean, env: 'DEBUG' },
    { name: 'cache', type: boolean(), env: 'DEBUG' },
    { name: 'n', type: integer(), env: 'N' },
    { name: 'v', count: true, env: 'N' },
    { name: 'big', type: BigInt, env: 'N' },
    { name: 'mode', choices: ['dev', ' '], env: 'MODE' }
  ]
  cases(definitions, [
    [
      '',
      { list: ['a', 'b'], vars: { k: '1', l: '2' }, at: ['1', '', '3'] },
      { env: { LIST: 'a, b,', VARS: 'k=1, l=2,\r', AT: '1,, 3' } }
    ],
    ['', { text: ' a\rb ' }, { env: { TEXT: ' a\rb \r' } }],
    [
      '',
      { debug: true, cache: true, n: 2, v: 2, big: 2n, mode: 'dev' },
      { env: { DEBUG: 'true ', N: ' 2\r', MODE: ' dev ' } }
    ],
    ['', { mode: ' ' }, { env: { MODE: ' ' } }],
    ['', {}, { env: { LIST: ' , ', TEXT: '\r', DEBUG: ' ', N: '\t' } }]
  ])
})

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

describe('an envPrefix that no shell could export', () => {
  const portOf = (envPrefix, env) => parse([{ name: 'port' }], { argv: [], envPrefix, env }).port
  for (const [prefix, variable] of [
    ['my-app', 'MY_APP_PORT'],
    ['@acme/cli', 'ACME_CLI_PORT'],
    ['7z', '_7Z_PORT']
  ])
    it(`${prefix} gives ${variable}, and the name as written is not read`, () => {
      const old = { [`${prefix}_PORT`]: 'old' }
      assert.deepEqual(
        [portOf(prefix, { ...old, [variable]: 'new' }), portOf(prefix, old)],
        ['new', undefined]
      )
    })

  it('is shown in one form, and any other prefix stays as it is', () => {
    const hintOf = envPrefix =>
      safeParse([{ name: 'port', required: true }], { argv: [], env: {}, envPrefix }).issues[0].hint
    assert.deepEqual(['my-app', 'npm_config'].map(hintOf), ['or set MY_APP_PORT', 'or set npm_config_PORT'])
  })
})
