import assert from 'node:assert/strict'
import { integer, pattern } from 'argdef/setters'
import { z } from 'zod'
import { binary, node, scratch } from '../support/process.js'
import { findingsOf, reloaded } from './support.js'

const run = () => assert.fail('a handler ran')
const program = (options, fields) => ({ name: 'ship', options, run, ...fields })
const inShort = findings =>
  findings.map(
    ({ breaking, message, argv }) => `${breaking ? '!' : ''}${message}${argv ? ` | ${argv.join(' ')}` : ''}`
  )
const seconds = text => Number(/^(\d+)s$/.exec(text)[1])

describe('argdef diff', () => {
  const port = { name: 'port', type: Number }
  const key = { name: 'key', required: true }
  const [a, b] = ['a', 'b'].map(name => ({ name, positional: true }))
  const [one, two] = ['one', 'two'].map(name => ({ name, run }))
  const ownCode = "(unproven: no line was found that shows what the program's own code does)"

  for (const [before, after, ...expected] of [
    [
      [port, key],
      [{ ...key, description: 'x', group: 'y' }, port]
    ],
    [
      [{ name: 'wait', type: seconds, typeLabel: 'time' }],
      [{ name: 'wait', type: seconds, typeLabel: 'seconds' }]
    ],
    [
      ...[99, 9].map(max => [{ name: 'n', type: z.coerce.number().max(max) }]),
      '!the type of -n changed | -n 99'
    ],
    [
      ...[['a', 'b'], ['a']].map(choices => [{ name: 'm', type: z.enum(choices) }]),
      '!-m lost the choice "b" | -m b'
    ],
    [
      ...[1, 2].map(by => [{ name: 'n', type: z.coerce.number().transform(n => n * by) }]),
      '!the type of -n changed | -n 1'
    ],
    [
      ...[['a'], undefined]
        .reverse()
        .map(choices => [{ name: 'm', type: seconds.bind(), choices: choices?.map(() => 1) }]),
      /^!the choices of -m changed from none to \["1"\] \| -m 30s$/
    ],
    [...['a', 'c'].map(name => program([{ ...a, name }], { commands: [one] })), '<a> is renamed to <c>'],
    [
      ...['hunter2', 'hunter3'].map(value => [
        { name: 'key', secret: true },
        { name: 'demo', type: Boolean, implies: { key: value } }
      ]),
      '!implies of --demo changed | --demo'
    ],
    [
      ...[['hunter2'], ['hunter2', 'hunter3']].map(choices => [{ ...key, secret: true, choices }]),
      'the choices of --key changed'
    ],
    [
      ...[[port], []].map(more => [{ ...key, type: pattern(/v(\d+\.){2}(?:x|y)[^a-z]?#[g-k]/) }, ...more]),
      '!the option --port is gone | --key v1.1.x#g --port 1'
    ],
    [[port], [port, { name: 'host' }], 'the option --host is new'],
    [[port], [{ ...port, name: 'listen', aliases: ['port'] }], '--port is renamed to --listen'],
    [[a], [{ ...a, name: 'c' }], '<a> is renamed to <c>'],
    [
      [{ ...port, defaultValue: 80 }],
      [{ ...port, defaultText: '80' }],
      'the default of --port changed from 80 to "80"'
    ],
    [
      [{ ...port, type: integer({ max: 9 }) }],
      [{ ...port, type: integer() }],
      'the type of --port changed from {"name":"integer","max":9} to "integer"'
    ],
    [[key], [{ name: 'key', deprecated: '' }], '--key is no longer required', '--key is now deprecated'],
    [[port, key], [port], '!the option --key is gone | --key x'],
    [
      [key, port],
      [{ ...key, name: 'id' }, port],
      '!the option --key is gone | --key x',
      '!the option --id is new, and required | --key x'
    ],
    [
      [key, { ...port, defaultValue: 1 }],
      [key, { ...port, defaultValue: 2 }],
      '!the default of --port changed from 1 to 2 | --key x'
    ],
    [[port], [{ ...port, required: true }], '!--port is now required | '],
    [
      [{ ...port, type: integer() }],
      [{ ...port, type: integer({ max: 99 }) }],
      '!the type of --port changed from "integer" to {"name":"integer","max":99} | --port 100'
    ],
    [
      [{ name: 'm', alias: 'x', choices: ['a', 'b'] }],
      [{ name: 'm', alias: 'y', choices: ['a', 'c'] }],
      '!the alias -x is gone | -x a',
      '!-m lost the choice "b", and gained the choice "c" | -m b',
      '-m has the new alias -y'
    ],
    [
      [port, key],
      [{ ...port, conflicts: 'key' }, key],
      '!conflicts of --port changed from none to ["key"] | --key x --port 1'
    ],
    [
      [{ name: 'tag', multiple: true }],
      [{ name: 'tag', lazyMultiple: true }],
      '!--tag no longer has multiple | --tag x true',
      '!--tag now has lazyMultiple | --tag x true'
    ],
    [[a, b], [b, a], '!the arguments are in another order | x'],
    [
      [{ ...port, env: 'P' }],
      [{ ...port, env: 'Q' }],
      '!--port no longer reads the variable P (unproven: a command line cannot show an environment variable)',
      '--port now reads the variable Q'
    ],
    [
      [{ name: 'id', type: pattern(/\d{9}/) }],
      [{ name: 'id', type: pattern(/[0-8]{9}/) }],
      /^!the type of --id .*only the old pattern takes\)$/
    ],
    [
      [{ name: 'wait', type: seconds }],
      [{ name: 'wait', type: text => seconds(text) * 1000 }],
      '!the type of --wait changed | --wait 30s'
    ],
    [
      [{ name: 'wait', type: seconds }],
      [{ name: 'wait', type: text => seconds(text) }],
      `!the type of --wait changed ${ownCode}`
    ],
    [
      [{ ...key, type: run }, port],
      [{ ...key, type: run }],
      /^!the option --port is gone \(unproven: it shows only with a value/
    ],
    [
      [port],
      [{ ...port, check: value => (value < 0 ? 'no' : undefined) }],
      '!--port now has check | --port=-1'
    ],
    [
      [{ ...key, secret: true, defaultValue: 'hunter2' }],
      [{ ...key, secret: true, defaultValue: 'hunter3' }],
      '!the default of --key changed | '
    ],
    [
      [{ ...key, secret: true, choices: ['hunter2'] }],
      [{ ...key, secret: true, choices: ['hunter3'] }],
      /^!the choices of --key changed \(unproven/
    ],
    [
      program([port], { abbreviations: true }),
      program([port, { name: 'pool' }], { abbreviations: true }),
      '!the option --pool is new | --po 1'
    ],
    [
      program([port], { abbreviations: true }),
      program([port]),
      '!abbreviations changed from true to false | --por 1'
    ],
    [
      program([port]),
      program([port], { camelCase: true, version: '2' }),
      'the option --version is new',
      'camelCase changed from false to true'
    ],
    [
      program([], { version: '1' }),
      program([{ name: 'host', alias: 'h' }]),
      '!the option --version is gone | --version',
      '!the option --host is new | -h'
    ],
    [program([], { commands: [one] }), program([], { commands: [two, one] }), 'the command two is new'],
    [
      program([a], { commands: [one] }),
      program([a], { commands: [one, two] }),
      '!the command two is new | two'
    ],
    [
      program([key], { commands: [one, two] }),
      program([key], { commands: [two] }),
      '!the command one is gone | --key x one'
    ],
    [
      program([], { commands: [one] }),
      program([], { commands: [{ ...two, aliases: ['one'] }] }),
      'the command one is renamed to two'
    ],
    [
      program([], { commands: [one] }),
      program([], { commands: [one], run: undefined }),
      '!it now needs a subcommand | '
    ],
    [
      ...['one', 'two'].map(defaultCommand => program([], { commands: [one, two], defaultCommand })),
      '!the default command changed from one to two | '
    ],
    [
      program([], { config: run }),
      program([]),
      '!it no longer reads a config (unproven: a command line cannot show a config key)'
    ],
    [
      program([a], { config: run }),
      program([b], { config: run }),
      /^!<a> no longer has the config key "a" \(unproven/,
      '<a> is renamed to <b>'
    ],
    [
      program([port]),
      program([port], { check: values => values.port && 'no' }),
      '!its check is new | --port 1'
    ]
  ]) {
    it(expected.join('; ') || 'finds no change in order and descriptions', async () => {
      const found = inShort(await findingsOf(before, after))
      assert.deepEqual(
        found.map((each, at) =>
          expected[at] instanceof RegExp && expected[at].test(each) ? expected[at] : each
        ),
        expected
      )
    })
  }

  it('finds no change from a manifest, whatever that leaves out, and proves the changes beside those', async () => {
    const options = [
      { name: 'wait', type: seconds, required: true, check() {} },
      { name: 'key', secret: true, choices: ['hunter2'], defaultValue: 'hunter2' }
    ]
    const app = program(options, { check() {} })
    const stored = await reloaded(app)
    assert.deepEqual([await findingsOf(stored, app), await findingsOf(app, stored)], [[], []])
    assert.deepEqual(
      inShort(await findingsOf(await reloaded({ ...app, options: [...options, port] }), app)),
      ['!the option --port is gone | --wait 30s --port 1']
    )
  })

  it('says what each release makes of the line, as text that a terminal does not obey', async () => {
    const before = program([{ name: 'n', defaultValue: "it's\x1b", choices: ["it's\x1b", 'b'] }], {
      partial: true,
      version: '1'
    })
    const after = program(
      [
        { name: 'n', defaultValue: 'b', choices: ['b'] },
        { name: 'version', type: Boolean },
        { name: 'x', type: Boolean }
      ],
      { partial: true }
    )
    assert.equal(
      await findingsOf(before, after, false),
      String.raw`breaking: ship: the default of -n changed from "it's\u001b" to "b"
  ship
  gave -n "it's\x1B", and now gives 'b'
breaking: ship: -n lost the choice "it's\u001b"
  ship -n 'it'\''s\x1b'
  was accepted, and is now: invalid value "it's\x1b" for -n: expected one of b
breaking: ship: the option --version is new
  ship --version
  was a request for the version, and is now a run of ship
breaking: ship: the option -x is new
  ship -x
  left [ '-x' ] over, and now leaves []
`
    )
  })

  describe('from the shell', () => {
    const ship = alias =>
      JSON.stringify({ name: 'ship', commands: [{ name: 'deploy', options: [{ name: 'file', alias }] }] })
    const cwd = scratch({
      'old.json': ship('f'),
      'new.json': ship(),
      'lazy.mjs': "export default { name: 'a', commands: [{ name: 'b', load: () => import('./none.mjs') }] }",
      'bad.json': '{ "name": "a", "commands": [{ "name": "b", "options": [{}] }] }'
    })
    const diff = (...argv) => node([binary('argdef'), 'diff', ...argv], { cwd })

    it('exits 1 for a break, with its proof', () => {
      assert.deepEqual(diff('old.json', 'new.json'), {
        status: 1,
        stdout:
          'breaking: ship deploy: the alias -f is gone\n  ship deploy -f x\n  was accepted, and is now: unknown option -f\n',
        stderr: ''
      })
      assert.deepEqual(JSON.parse(diff('--json', 'old.json', 'new.json').stdout), [
        { breaking: true, path: ['deploy'], message: 'the alias -f is gone', argv: ['deploy', '-f', 'x'] }
      ])
    })

    it('exits 0 for other changes, and 2 for bad input', () => {
      const outcomes = [
        diff('new.json', 'old.json'),
        diff('old.json', 'old.json'),
        diff('old.json', 'bad.json'),
        diff('lazy.mjs', 'old.json'),
        diff('none.json', 'old.json')
      ]
      assert.deepEqual(
        outcomes.map(({ status, stdout, stderr }) => `${status} ${(stdout + stderr).slice(0, 42)}`),
        [
          '0 compatible: ship deploy: --file has the ne',
          '0 no changes\n',
          '2 error: bad.json: Invalid definition at ind',
          '2 error: cannot load a command of lazy.mjs: ',
          '2 error: cannot read none.json: no such file'
        ]
      )
    })
  })
})
