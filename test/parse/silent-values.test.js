// Input that could give a wrong value in silence.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { parse, unparse } from 'argdef'
import { helpText } from 'argdef/cli'
import { path } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { cases, issuesOf } from '../support/parsing.js'
import { scratch } from '../support/process.js'

describe('a greedy list before a required positional', () => {
  const keep = { name: 'keep', multiple: true }
  const target = { name: 'target', positional: true, required: true }
  cases(
    [keep, target],
    [
      ['--keep a.md b.md', 'MISSING_OPTION target'],
      ['--keep a.md -- b.md', { keep: ['a.md'], target: 'b.md' }]
    ]
  )
  cases([keep, { ...target, trailing: true }], [['--keep a.md b.md', { keep: ['a.md'], target: 'b.md' }]])

  it('gets a hint about --', () =>
    assert.match(issuesOf([keep, target], '--keep a.md b.md')[0].hint, /write -- before <target>/))

  it('needs a positional for trailing', () =>
    assert.throws(() => parse([{ name: 'a', trailing: true }], []), /trailing is for a positional/))
})

describe('a computed default', () => {
  const computed = (value, fields) => [{ name: 'mode', computeDefault: () => value, ...fields }]
  cases(computed('test', { choices: ['dev'] }), [['', 'INVALID_VALUE mode']])
  cases(computed(['dev', 'test'], { multiple: true, choices: ['dev'] }), [['', 'INVALID_VALUE mode']])
  cases(computed(['a', 'b'], { multiple: true, maxValues: 1 }), [['', 'VALUE_COUNT mode']])
  cases(computed('test', { check: mode => mode === 'dev' }), [
    ['', 'INVALID_VALUE mode'],
    ['--mode dev', { mode: 'dev' }]
  ])
})

describe('a positional with minValues', () => {
  cases(
    [{ name: 'files', positional: true, multiple: true, minValues: 1 }],
    [
      ['', 'MISSING_OPTION files'],
      ['a', { files: ['a'] }]
    ]
  )
})

describe('the type Number', () => {
  cases(
    [{ name: 'n', type: Number }],
    [
      ...['1234567890123456789', '9007199254740993', '0x20000000000001', '1e999', '-1e999', '1e-999'].map(
        text => [`-n=${text}`, 'INVALID_VALUE n@0']
      ),
      ...['9007199254740992', '0.1', '1e21', '3.14159265358979323846', 'Infinity'].map(text => [
        `-n=${text}`,
        { n: Number(text) }
      ])
    ]
  )
})

describe('the type URL', () => {
  cases(
    [{ name: 'api', type: URL }],
    [
      ['--api localhost:8080', 'INVALID_VALUE api@1'],
      ['--api http://localhost:8080', { api: new URL('http://localhost:8080') }]
    ]
  )
})

describe('a ~ in a path', () => {
  const home = scratch()
  const env = { HOME: home, USERPROFILE: home }
  for (const [name, fields, argv] of [
    ['an argument', {}, ['--cache', '~/.cache']],
    ['a defaultValue', { defaultValue: '~/.cache' }, []],
    ['a bareValue', { bareValue: '~/.cache' }, ['--cache']],
    ['a computed default', { computeDefault: () => '~/.cache' }, []],
    ['an implied value', {}, ['--fast']]
  ]) {
    it(`is the home folder of the given environment in ${name}`, async () => {
      const fast = { name: 'fast', type: Boolean, implies: { cache: '~/.cache' } }
      const options = [{ name: 'cache', type: path(), ...fields }, fast]
      const app = { name: 'app', options, printResult: true, run: ({ cache }) => join(cache) }
      assert.equal((await invoke(app, argv, { env })).stdout, `${join(home, '.cache')}\n`)
    })
  }
})

describe('a long option with one hyphen', () => {
  const definitions = [
    { name: 'output', alias: 'o' },
    { name: 'output-stats', type: Boolean }
  ]
  cases(definitions, [
    ['-output-stats', 'UNKNOWN_OPTION -output-stats@0'],
    ['-o=utput-stats', { output: 'utput-stats' }],
    ['-oother', { output: 'other' }]
  ])

  it('suggests the option', () =>
    assert.match(issuesOf(definitions, '-output-stats')[0].hint, /--output-stats/))
})

describe('unparse', () => {
  const port = { name: 'port', type: Number, defaultValue: 80 }
  it('writes a default that a variable or a config could replace', () => {
    assert.deepEqual(
      [
        unparse([port], { port: 80 }),
        unparse([{ ...port, env: 'PORT' }], { port: 80 }),
        unparse([port], { port: 80 }, { envPrefix: 'APP' }),
        unparse([port], { port: 80 }, { config: {} })
      ],
      [[], ['--port=80'], ['--port=80'], ['--port=80']]
    )
  })
})

describe('the usage line', () => {
  it('has the positionals in the order in which they are read', async () => {
    const options = [
      { name: 'key', positional: true, required: true },
      { name: 'value', positional: true, oneOf: 'source' },
      { name: 'path', oneOf: 'source' }
    ]
    assert.match(
      await helpText({ name: 'put', options }),
      /^Usage: put \[options\] <key> \(<value> \| --path/
    )
  })
})
