import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { DefinitionError, ParseError, parse, safeParse } from 'argdef'
import { integer } from 'argdef/setters'
import { cases, issuesOf, words } from '../support/parsing.js'

const definitions = [
  { name: 'verbose', alias: 'v', type: Boolean },
  { name: 'port', alias: 'p', type: integer({ max: 9 }) },
  { name: 'mode', choices: ['dev', 'prod'], required: true, env: 'MODE' },
  { name: 'internal', alias: 'i', hidden: true },
  { name: 'name' },
  { name: 'size', positional: true, type: Number }
]

describe('issues', () => {
  cases(definitions, [
    [
      '--verbsoe -p 10 --name',
      'UNKNOWN_OPTION --verbsoe@0, INVALID_VALUE port@2, MISSING_VALUE name@3, MISSING_OPTION mode'
    ],
    ['--mode x', 'INVALID_VALUE mode@1'],
    ['--mode', 'MISSING_VALUE mode@0'],
    ['--mode dev --name -weird', 'MISSING_VALUE name@2'],
    ['--mode dev --nope word', 'UNKNOWN_OPTION --nope@2'],
    ['--mode dev --nope word 5', 'UNKNOWN_OPTION --nope@2'],
    ['--mode dev --nope=1 word', 'UNKNOWN_OPTION --nope@2, INVALID_VALUE size@3'],
    ['--mode dev -verbpose -Dkey=value', 'UNKNOWN_OPTION -e@2, UNKNOWN_OPTION -D@3']
  ])

  it('are data with a place', () => {
    const [cluster, value] = issuesOf(definitions, '-vxv --port=10 --mode dev')
    assert.deepEqual(cluster, {
      code: 'UNKNOWN_OPTION',
      message: 'unknown option -x',
      optionName: '-x',
      index: 0,
      start: 2,
      end: 3,
      source: 'argv'
    })
    const { cause, ...rest } = value
    assert.equal(cause.message, 'expected an integer of at most 9')
    const message = `invalid value "10" for --port: ${cause.message}`
    assert.deepEqual(rest, {
      code: 'INVALID_VALUE',
      message,
      optionName: 'port',
      value: '10',
      index: 1,
      start: 7,
      end: 9,
      source: 'argv',
      details: { max: 9 }
    })
  })

  for (const [line, hint] of [
    ['--verbsoe', 'did you mean --verbose?'],
    ['--prot=1', 'did you mean --port?'],
    ['--verb', 'did you mean --verbose?'],
    ['-verbose', 'did you mean --verbose?'],
    ['-V', 'did you mean -v?'],
    ['--v', 'did you mean -v?'],
    ['--internl', undefined],
    ['-I', undefined],
    ['--zzz', undefined],
    ['--mode prdo', 'did you mean prod?'],
    ['--mode', 'one of: dev, prod'],
    ['--name -x', 'if -x is the value, write --name=-x'],
    ['—verbose', 'it starts with an em dash (—); type --verbose with plain hyphens'],
    ['–v', 'it starts with an en dash (–); type -v with plain hyphens'],
    ['', 'or set MODE; one of: dev, prod']
  ]) {
    it(`hint at ${hint} for "${line}"`, () => assert.equal(issuesOf(definitions, line)[0].hint, hint))
  }

  it('quote a value in the argument that they suggest, unless it holds the value of an option', () => {
    assert.match(safeParse(definitions, ['--name', '--x$y']).issues[0].hint, /write --name='--x\$y'$/)
    assert.match(safeParse(definitions, ['--name', '--x y']).issues[0].hint, /--name=VALUE$/)
  })

  it('leave in values what did parse', () => {
    const { ok, values } = safeParse(definitions, { argv: words('-p x -v 5'), env: {} })
    assert.deepEqual([ok, values], [false, { verbose: true, size: 5 }])
  })

  it('stop at the first 100, in command-line order', () => {
    const clashing = [
      { name: 'a', type: Boolean, conflicts: 'b' },
      { name: 'b', type: Boolean }
    ]
    const issues = issuesOf(clashing, ['-ab', ...Array(500).fill('--no')])
    assert.deepEqual([issues.length, issues[0].code, issues[99].index], [100, 'CONFLICT', 99])
  })

  it('show control characters escaped, and long text cut', () => {
    const [unknown, long] = issuesOf([], ['--a\x1b[2J\b\u202e\ud800', '--', 'x'.repeat(999)])
    assert.equal(unknown.message, 'unknown option --a\\x1b[2J\\x08\\u202e\\ud800')
    assert.deepEqual([long.message.length < 80, long.value.length], [true, 999])
  })

  it('take whatever a setter throws', () => {
    for (const thrown of ['text', undefined, Object.create(null)]) {
      const type = () => {
        throw thrown
      }
      assert.equal(issuesOf([{ name: 'a', type }], '-a1')[0].code, 'INVALID_VALUE')
    }
  })
})

describe('check', () => {
  const options = [{ name: 'a', type: Number }]
  const check = ({ a }) => (a > 1 ? 'too big' : undefined)
  cases(
    options,
    [
      ['-a1', { a: 1 }],
      ['-a2', 'CHECK_FAILED'],
      ['-a2 b', 'UNKNOWN_VALUE@1']
    ],
    { check }
  )

  it('may throw, but not answer with a promise', () => {
    assert.equal(issuesOf(options, '', { check: ({ a }) => a.toFixed() })[0].cause.name, 'TypeError')
    assert.throws(() => issuesOf(options, '', { check: async () => {} }), DefinitionError)
  })
})

describe('a secret', () => {
  const refuse = text => {
    throw new Error(`no ${text}`)
  }
  const secret = [
    { name: 'token', alias: 't', secret: true, type: refuse, env: 'TOKEN' },
    { name: 'pin', secret: true, choices: ['hunter1'] },
    { name: 'key', secret: true },
    { name: 'sub', secret: true, nested: { options: [] } },
    { name: 'pair', secret: true, arity: 2 },
    { name: 'db', nested: { options: [{ name: 'pin', secret: true }] } },
    { name: 'name' }
  ]
  for (const [line, modes] of [
    ['--token hunter2'],
    ['--pin hunter2'],
    ['--key a --key=hunter2'],
    ['--key -thunter2'],
    ['--key --hunter2'],
    ['--name --key=hunter2'],
    ['--kye=hunter2'],
    ['--sub [ hunter2 ]'],
    ['--key:hunter2'],
    ['-thunter2', { singleDashLong: true }],
    ['--key= hunter2'],
    ['--key -- hunter2'],
    ['--pair a --hunter2'],
    ['--db [--pin=hunter2]'],
    ['--db [ --pin hunter2 ]', { check: ({ db }) => `bad ${db.pin}` }],
    ['', { config: { db: { pin: 'hunter2' } } }],
    ['--key hunter2', { check: ({ key }) => new URL(key) }],
    ['', { env: { TOKEN: 'hunter2' } }],
    ['', { config: { key: ['hunter2'], token: 'hunter2' } }],
    ['--key hunter2', { check: ({ key }) => `bad ${key}` }],
    ['--key hunter2', { config: ({ key }) => refuse(key) }]
  ]) {
    it(`is in no issue of "${line}" ${Object.keys(modes ?? {})}`, () => {
      const issues = issuesOf(secret, line, modes)
      assert.notEqual(issues.length, 0)
      assert.doesNotMatch(inspect(issues, { depth: null }), /hunter/)
    })
  }
})

describe('a short secret', () => {
  it('is masked once, and not inside other words', () => {
    const definitions = [{ name: 's', secret: true, multiple: true }]
    assert.equal(
      issuesOf(definitions, `-s e ${'* '.repeat(30)}`, { check: () => 'the * and e' })[0].message,
      'the *** and ***'
    )
  })
})

describe('ParseError', () => {
  it('holds the issues, and the first code', () => {
    assert.throws(
      () => parse(definitions, { argv: ['--prot'], env: {} }),
      error => {
        assert.deepEqual([error.name, error.code, error.issues.length], ['ParseError', 'UNKNOWN_OPTION', 2])
        assert.match(
          error.message,
          /^unknown option --prot \(did you mean --port\?\)\nmissing required option --mode/
        )
        return error instanceof ParseError && !(error instanceof DefinitionError)
      }
    )
  })

  it('is one class to instanceof, across import and require', () => {
    const required = createRequire(import.meta.url)('argdef')
    assert.throws(
      () => required.parse([], ['x']),
      error => error instanceof ParseError
    )
    assert.throws(
      () => parse([{}]),
      error => error instanceof required.DefinitionError
    )
    class Own extends ParseError {}
    class OwnFault extends DefinitionError {}
    assert.deepEqual(
      [new Own([]) instanceof ParseError, new ParseError([]) instanceof Own, null instanceof OwnFault],
      [true, false, false]
    )
    assert.deepEqual(
      [required.ParseError.name, DefinitionError.name, ParseError.name],
      ['ParseError', 'DefinitionError', 'ParseError']
    )
  })
})
