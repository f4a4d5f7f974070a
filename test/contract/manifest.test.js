import assert from 'node:assert/strict'
import Ajv from 'ajv'
import { configSchema, manifest, middleware } from 'argdef/cli'
import { bytes, date, duration, integer, json, path, pattern } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { z } from 'zod'
import { binary, filesLoadedBy, node, scratch } from '../support/process.js'
import { reloaded } from './support.js'

class Place {
  constructor(text) {
    this.text = text
  }
}

const account = middleware({
  options: [{ name: 'token', secret: true, required: true, defaultValue: 'hunter2', choices: ['hunter2'] }]
})
const deploy = {
  run() {},
  use: [account],
  options: [
    { alias: 'v', conflicts: ['trace', 'force'], name: 'visible', type: Boolean, meta: { a: 1 } },
    { name: 'force', type: Boolean, requiredUnless: 'trace', implies: { token: 'hunter2', trace: true } }
  ]
}
const app = {
  name: 'ship',
  description: '\x1b[1mShip\x1b[0m it.\u202e',
  envPrefix: 'SHIP',
  env: { SHIP_TOKEN: 'hunter2' },
  config: { token: 'hunter2' },
  options: [
    { name: 'verbose', alias: 'v', count: true, env: false },
    { name: 'trace', type: Boolean, hidden: true },
    { name: 'site', positional: true }
  ],
  commands: [
    { name: 'deploy', aliases: ['d'], load: () => ({ default: deploy }) },
    { name: 'debug', hidden: true, run() {} }
  ],
  defaultCommand: 'debug'
}
const namesOf = list => list.map(({ name }) => name).join(' ')

describe('manifest', () => {
  it('holds the whole tree in a fixed order, with no secret and no colour', async () => {
    const { commands, options, ...root } = await manifest(app)
    assert.deepEqual(root, {
      name: 'ship',
      description: 'Ship it.\u202e',
      defaultCommand: 'debug',
      envPrefix: 'SHIP',
      config: {}
    })
    assert.deepEqual(
      [namesOf(options), namesOf(commands), commands[1].hidden],
      ['verbose trace site', 'deploy debug', true]
    )
    assert.deepEqual(
      commands[0].options.map(each => JSON.stringify(each)),
      [
        '{"name":"visible","alias":"v","type":"Boolean","env":"SHIP_VISIBLE","conflicts":["trace","force"],"meta":{"a":1}}',
        '{"name":"force","type":"Boolean","env":"SHIP_FORCE","requiredUnless":"trace","implies":{"trace":true},"withheld":true}',
        '{"name":"token","env":"SHIP_TOKEN","secret":true,"withheld":true}'
      ]
    )
  })

  it("gives one command with its parents' options, as it can use them", async () => {
    const { name, envPrefix, options } = await manifest(app, { path: 'd' })
    assert.deepEqual(
      [name, envPrefix, namesOf(options)],
      ['deploy', 'SHIP', 'visible force token verbose trace']
    )
    assert.deepEqual(options[3], { name: 'verbose', count: true, env: false })
    await assert.rejects(manifest(app, { path: ['nope'] }), RangeError)
  })

  for (const [fields, stored] of [
    [{ type: path({ exists: 'file' }) }, { type: { name: 'path', exists: 'file' } }],
    [
      { type: duration({ max: '1m' }), defaultText: '1s' },
      { type: { name: 'duration', max: 60_000 }, defaultText: '1s' }
    ],
    [
      { type: pattern(/(?<a>x)?/i, { a: 'y' }) },
      { type: { name: 'pattern', regexp: '/(?<a>x)?/i', defaults: { a: 'y' } } }
    ],
    [
      { type: date(), defaultValue: new Date(0) },
      { type: 'date', defaultValue: '1970-01-01T00:00:00.000Z' }
    ],
    [
      { type: date(), defaultValue: new URL('a:b') },
      { type: 'date', defaultValue: { $argdef: 'URL', text: 'a:b' } }
    ],
    [
      { type: URL, defaultValue: new URL('a:b') },
      { type: 'URL', defaultValue: { $argdef: 'URL', text: 'a:b' } }
    ],
    [
      { type: Number, bareValue: Infinity },
      { type: 'Number', bareValue: { $argdef: 'Number', text: 'Infinity' } }
    ],
    [
      { type: text => text.length, typeLabel: 'size', defaultValue: 3, check() {} },
      { type: { name: 'custom', label: 'size' }, typeLabel: 'size', defaultValue: 3, check: true }
    ],
    [
      { type: text => +text, choices: [1, 2], defaultValue: 1 },
      { type: { name: 'custom', label: 'opt' }, choices: ['1', '2'], defaultValue: '1' }
    ],
    [
      { type: Place, defaultValue: new Place('a') },
      { type: { name: 'custom', label: 'opt' }, withheld: true }
    ],
    [
      { type: z.enum(['a', 'b']).describe('Which.') },
      { description: 'Which.', type: { name: 'custom', label: 'opt' }, choices: ['a', 'b'] }
    ],
    [
      { type: z.enum(['a']).transform(() => 1), defaultValue: 1 },
      { type: { name: 'custom', label: 'opt' }, defaultValue: 1 }
    ],
    [
      { secret: true, type: pattern(/(?<a>x)?/, { a: 'hunter2' }) },
      { type: { name: 'pattern', regexp: '/(?<a>x)?/' }, secret: true, withheld: true }
    ],
    [
      { secret: true, nested: { options: [{ name: 'a', defaultValue: 'hunter2' }] } },
      { nested: { options: [{ name: 'a', withheld: true }] }, secret: true }
    ],
    [{ complete: () => [], format: String, meta: () => {}, multiple: false }, {}]
  ]) {
    it(`writes ${JSON.stringify(stored)}, and reads it back`, async () => {
      const one = { name: 'app', options: [{ name: 'opt', ...fields }] }
      for (const each of [one, await reloaded(one)])
        assert.deepEqual((await manifest(each)).options, [{ name: 'opt', ...stored }])
    })
  }

  it('ends where commands or brackets hold themselves', async () => {
    const nested = { options: [] }
    nested.options.push({ name: 'again', nested })
    const endless = { name: 'app', options: nested.options, commands: [] }
    endless.commands.push(endless)
    const { options, commands } = await manifest(endless)
    assert.deepEqual(
      [options[0].nested.options, commands],
      [[{ name: 'again', nested: { options: [], loose: true }, withheld: true }], []]
    )
  })
})

describe('--help=json', () => {
  const helpOf = async (...argv) => {
    const { code, stdout, stderr } = await invoke(app, argv)
    assert.deepEqual([code, stderr, /hunter|trace|debug|meta|\u202e/.test(stdout)], [0, '', false])
    return stdout
  }

  it('leaves out what is hidden, and every rule that names it', async () => {
    assert.equal(namesOf(JSON.parse(await helpOf('--help=json')).commands), 'deploy')
    const input = await helpOf('deploy', '--nope', '--help=json')
    const { options } = JSON.parse(input)
    assert.deepEqual([options[0].conflicts, options[1].required], [['force'], true])
    assert.equal(node([binary('argdef'), 'check', '-'], { input }).stdout, 'ok: 4 definitions in 1 command\n')
  })

  it('reports a mistyped command', async () =>
    assert.match(
      (await invoke({ ...app, options: [], config: undefined }, ['deplo', '--help=json'])).stderr,
      /^error: unknown command "deplo"/
    ))

  it('loads its code only when it is asked for', () => {
    const loads = word =>
      filesLoadedBy(['example/ship/ship.js', word]).some(file => file.startsWith('manifest'))
    assert.deepEqual(['--help', '--help=json'].map(loads), [false, true])
  })
})

describe('argdef docs', () => {
  const docs = (file, format, options) => node([binary('argdef'), 'docs', file, '--format', format], options)

  it('prints a manifest that gives the same manifest and schema again', () => {
    const { stdout: input } = docs('example/ship/dist/app.js', 'json')
    assert.equal(docs('-', 'json', { input }).stdout, input)
    assert.equal(docs('-', 'schema', { input }).stdout, docs('example/ship/dist/app.js', 'schema').stdout)
  })

  it('refuses a broken manifest with a short message', () => {
    const cwd = scratch({
      'type.json': '[{ "name": "a", "type": "custom" }]',
      'tag.json': '[{ "name": "a", "bareValue": [{ "$argdef": "constructor" }] }]'
    })
    for (const [file, message] of [
      ['type.json', /a custom type is written/],
      ['tag.json', /unknown kind of value "constructor"\n$/]
    ]) {
      const { status, stderr } = docs(file, 'json', { cwd })
      assert.equal(status, 2)
      assert.match(stderr, message)
    }
  })
})

describe('configSchema', () => {
  const program = {
    name: 'app',
    options: [
      {
        name: 'log-level',
        aliases: ['noise'],
        choices: ['info', '2'],
        defaultValue: 'info',
        description: 'How much.'
      },
      { name: 'port', type: integer({ min: 1, max: 9 }) },
      { name: 'size', type: bytes({ max: '1kB' }), defaultText: '1kB' },
      { name: 'wait', type: duration() },
      { name: 'level', type: Number, choices: [1, 2] },
      { name: 'mode', type: z.enum(['a', 'b']) },
      { name: 'tags', separator: '|', choices: ['a', 'b'], maxValues: 2, negatable: true },
      { name: 'code-coverage.enabled', type: Boolean, aliases: ['code-coverage'] },
      { name: 'data', type: json() },
      { name: 'odd', type: z.coerce.number().max(5) },
      { name: 'trace.file', hidden: true, defaultValue: 'hunter2' },
      { name: 'token', secret: true, choices: ['hunter2'], defaultValue: 'hunter2' }
    ],
    commands: [
      {
        name: 'dry-run',
        load: () => ({
          default: {
            options: [{ name: 'out', type: Number }],
            commands: [{ name: 'deep', options: [{ name: 'far' }] }]
          }
        })
      },
      { name: 'other', options: [{ name: 'out', type: Boolean }] }
    ]
  }
  let schema
  let validate
  before(async () => {
    schema = await configSchema(program)
    validate = new Ajv({ strict: true }).compile(schema)
  })

  it('is draft 7, with descriptions and defaults, and no secret', () => {
    assert.equal(schema.$schema, 'http://json-schema.org/draft-07/schema#')
    assert.deepEqual(schema.properties.log_level, {
      description: 'How much.',
      default: 'info',
      enum: ['info', '2', 2, null]
    })
    assert.equal(schema.properties.size.default, '1kB')
    assert.doesNotMatch(JSON.stringify(schema), /hunter/)
    assert.doesNotMatch(Object.keys(schema.properties).join(), /trace/)
  })

  const TAKEN = [
    { $schema: 'x', logLevel: 2, port: '8', size: 1000, wait: '1h 30m', level: '02', mode: 'a', data: [{}] },
    {
      noise: null,
      tags: 'a|b',
      code_coverage: { enabled: 'On' },
      out: 1.5,
      dryRun: { out: 1, port: 1, deep: { far: 'x' } }
    },
    { odd: 5, trace: { file: 'a' }, 'trace.file': 'a' },
    { tags: false, codeCoverage: true, out: true, other: null }
  ]
  const REFUSED = [
    ...[
      { nope: 1 },
      { l: 1 },
      { odd: 6 },
      { traceXfile: 'a' },
      { codeCoverage: { nope: 1 } },
      { other: { far: 'x' } },
      { dry_run: { deep: { nope: 1 } } }
    ],
    ...[
      { logLevel: 'x' },
      { level: 3 },
      { level: '3' },
      { mode: 'c' },
      { tags: ['c'] },
      { tags: 'a|c' },
      { tags: ['a', 'a', 'a'] }
    ],
    ...[
      { port: 0 },
      { port: 10 },
      { port: 1.5 },
      { port: 'x' },
      { size: 1001 },
      { wait: 30 },
      { other: { out: 2 } },
      { out: [] }
    ]
  ]
  for (const config of [...TAKEN, ...REFUSED])
    it(`${TAKEN.includes(config) ? 'takes' : 'refuses'} ${JSON.stringify(config)}`, () =>
      assert.equal(validate(config), TAKEN.includes(config)))

  it('takes other keys where the program does, and the sections in the config of a subcommand', async () => {
    const takes = async (fields, config) =>
      new Ajv().validate(await configSchema({ name: 'app', ...fields }), config)
    const commands = [{ name: 'a', config: {}, commands: [{ name: 'b', options: [{ name: 'x' }] }] }]
    assert.ok(await takes({ unknownConfigKeys: 'warn' }, { nope: 1 }))
    assert.deepEqual(
      [await takes({ commands }, { b: { x: 1 } }), await takes({ commands }, { b: { y: 1 } })],
      [true, false]
    )
  })
})
