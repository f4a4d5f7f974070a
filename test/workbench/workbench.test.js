import assert from 'node:assert/strict'
import { join } from 'node:path'
import { createParser, DefinitionError } from 'argdef'
import { reviveTypes } from '../support/internals.js'
import { binary, node, root, savedForms, scratch } from '../support/process.js'
import { createRandom, scaled } from '../support/random.js'

// Every type of docs/manifest.md. Users have stored files like this one, so it must keep its meaning.
const STORED = JSON.stringify([
  { name: 'port', alias: 'p', type: { name: 'integer', min: 1, max: 99 }, env: 'PORT', defaultValue: 80 },
  { name: 'pair', type: { name: 'pattern', regexp: '/(?<k>[a-z]+):(?<v>.*)/i', defaults: { v: '?' } } },
  { name: 'day', type: 'date', defaultValue: '2020-01-02' },
  { name: 'sub', nested: { options: [{ name: 'n', type: 'Number' }] } },
  ...['String', 'Number', 'Boolean', 'number', 'boolean', 'json', 'regexp', 'url', 'path', 'literal'].map(
    type => ({ name: type, type })
  )
])
const SMALL = JSON.stringify(
  [
    { name: 'port', alias: 'p', type: 'Number', env: 'PORT' },
    { name: 'color', type: 'Boolean', negatable: true, deprecated: 'soon' },
    { name: 'key', secret: true },
    { name: 'files', positional: true, multiple: true }
  ],
  null,
  2
)
const cwd = scratch({
  ...Object.fromEntries(Object.values(savedForms(SMALL)).map((bytes, at) => [`saved-${at}.json`, bytes])),
  'stored.json': STORED,
  'small.json': SMALL,
  'bad.json': '[{ "name": "a", "requierd": true }]',
  'tree.json':
    '{ "name": "t", "commands": [{ "name": "a", "options": [{ "name": "n", "type": "Number", "defaultValue": "x" }] }] }',
  'number.json': '5'
})
const argdef = (line, options) => node([binary('argdef'), ...line.split(' ')], { cwd, ...options })
const ship = line => argdef(line.replace('SHIP', 'test/fixtures/ship/app.js'), { cwd: root })

describe('argdef test', () => {
  it('shows values with their sources', () => {
    assert.deepEqual(argdef('test small.json -- a --key hunter2 --no-color', { env: { PORT: '1' } }), {
      status: 0,
      stdout:
        "OPTION  VALUE    SOURCE\nport    1        env\ncolor   false    argv\nkey     ***      argv\nfiles   [ 'a' ]  argv\n",
      stderr: 'warning: --color is deprecated: soon\n'
    })
  })

  it('prints the values alone as JSON, with every stored type', () => {
    const line =
      '-p 9 --pair K: --sub [ -n1 ] --String s --Number Infinity --Boolean --number 1.5 --boolean off --json [1] --regexp /a/i --url a:b --path x --literal null'
    assert.deepEqual(JSON.parse(argdef(`test stored.json --json -- ${line}`).stdout), {
      port: 9,
      pair: { k: 'K', v: '?' },
      day: '2020-01-02T00:00:00.000Z',
      sub: { n: 1 },
      String: 's',
      Number: 'Infinity',
      Boolean: true,
      number: 1.5,
      boolean: false,
      json: [1],
      regexp: '/a/i',
      url: 'a:b',
      path: join(cwd, 'x'),
      literal: null
    })
  })

  it('reads a pipe, and files however they were saved', () => {
    const results = [
      argdef('test - --json -- -p1', { input: SMALL }),
      ...[0, 1, 2, 3].map(at => argdef(`test saved-${at}.json --json -- -p1`))
    ]
    for (const { stdout } of results) assert.deepEqual(JSON.parse(stdout), { port: 1, files: [] })
  })

  it('prints the report and exits 2, and adds no --help to bare definitions', () => {
    const { status, stdout, stderr } = argdef('test small.json --json -- --help')
    assert.deepEqual(
      [status, stdout, stderr],
      [2, '', 'error: unknown option --help\n  small --help\n        ^^^^^^\n']
    )
  })

  it('shows how each word was read', () => {
    const { stdout } = argdef('test small.json --tokens -- -p1 --no-color --key k --x=y -- -z')
    assert.deepEqual(
      stdout
        .trim()
        .split('\n')
        .map(row => row.split(/ {2,}/)),
      [
        ['INDEX', 'TEXT', 'READ AS'],
        ['0', '-p', 'option --port'],
        ['0', "'1'", 'attached value of --port'],
        ['1', '--no-color', 'option --color, negated'],
        ['2', '--key', 'option --key'],
        ['3', '***', 'value of --key'],
        ['4', '--x', 'unknown option'],
        ['4', "'y'", 'attached value that no definition takes'],
        ['5', '--', 'terminator: the options end here'],
        ['6', "'-z'", 'value of <files>']
      ]
    )
    assert.deepEqual(
      JSON.parse(argdef('test small.json --tokens --json -- --key=k').stdout).map(
        token => token.raw ?? token.value
      ),
      ['--key', '***']
    )
  })

  it('follows a command to its subcommand, and runs no handler', () => {
    const { stdout } = ship('test SHIP --tokens -- deploy x --token t')
    assert.match(stdout, /^0 +deploy +command$.*^command: deploy$.*^dryRun +false +default$/ms)
    assert.doesNotMatch(stdout, /Would/)
    assert.equal(ship('test SHIP -- -v').status, 2)
    assert.match(ship('test SHIP -- build --help').stdout, /Usage: ship build/)
  })
})

describe('argdef check', () => {
  it('counts what is sound, lazy commands included', () => {
    assert.deepEqual(argdef('check small.json'), { status: 0, stdout: 'ok: 4 definitions\n', stderr: '' })
    assert.equal(ship('check SHIP').stdout, 'ok: 15 definitions in 6 commands\n')
  })

  for (const [file, message] of Object.entries({
    'bad.json': /^error: bad.json: Invalid definition "a": .*did you mean "required"/,
    'tree.json': /Invalid definition "n": its defaultValue must be of type number/,
    'number.json': /must hold an array/,
    'none.json': /cannot read none.json: no such file/
  })) {
    it(`refuses ${file}`, () => {
      const { status, stderr } = argdef(`check ${file}`)
      assert.equal(status, 2)
      assert.match(stderr, message)
    })
  }
})

describe('argdef docs', () => {
  it('prints help, Markdown or a manual page', () => {
    assert.match(argdef('docs small.json').stdout, /^Usage: small \[options\] \[files\]\.\.\./)
    assert.match(ship('docs SHIP --format markdown').stdout, /^## ship deploy$/m)
    assert.match(ship('docs SHIP --format man').stdout, /^\.TH "SHIP"/)
  })
})

describe('the reader of JSON definitions', () => {
  it('gives valid definitions or a clear refusal for any damage', () => {
    const { pick, list } = createRandom(10)
    const junk = () =>
      pick([
        null,
        0,
        -1,
        1.5,
        true,
        '',
        'x',
        'port',
        'pattern',
        'date',
        'integer',
        '(',
        '__proto__',
        [],
        [null],
        ['a'],
        {},
        { name: 'pattern' },
        { name: 'url', min: 1 },
        { options: [5] }
      ])
    const fields = [
      'name',
      'type',
      'alias',
      'aliases',
      'choices',
      'defaultValue',
      'bareValue',
      'nested',
      'implies',
      'conflicts',
      'arity',
      'keyed',
      'group',
      'positional',
      'format',
      'env'
    ]
    const seen = { valid: 0, refused: 0 }
    for (let round = 0; round < scaled(5000); round++) {
      const data = JSON.parse(STORED).slice(0, 5)
      for (const field of list(2, () => pick(fields))) pick(data)[field] = structuredClone(junk())
      try {
        reviveTypes(data)
        createParser(data).safeParse(['-p1', '--pair=a:b', '--day', 'x'])
        seen.valid++
      } catch (error) {
        assert.ok(error instanceof DefinitionError || /^definition /.test(error.message), error.stack)
        assert.doesNotMatch(error.message, /is not a function|Cannot (read|convert)|not iterable/)
        seen.refused++
      }
    }
    assert.ok(seen.valid > scaled(1000) && seen.refused > scaled(1000))
  })

  it('refuses endless nesting', () => {
    const nested = depth => `${'[{"name":"a","nested":{"options":'.repeat(depth)}[]${'}}]'.repeat(depth)}`
    const deepDefault = `[{"name":"a","type":"json","defaultValue":${'['.repeat(5000)}${']'.repeat(5000)}}]`
    assert.match(argdef('check -', { input: nested(70) }).stderr, /nests more than 64 deep/)
    for (const input of [nested(5000), deepDefault])
      assert.match(argdef('check -', { input }).stderr, /nests more than 256 deep/)
  })
})

describe('the workbench', () => {
  const argdef = (app, ...args) => node([binary('argdef'), ...args], { input: JSON.stringify(app) })

  it('exits as run does', () => {
    const { status, stderr } = argdef(
      { name: 'app', completion: true },
      'test',
      '-',
      '--',
      '--completion',
      'nope'
    )
    assert.deepEqual([status, stderr.split(':', 2)], [2, ['error', ' invalid value "nope" for --completion']])
  })

  it('reports an inherited option that no parent has', () => {
    const app = {
      name: 'app',
      options: [{ name: 'a' }],
      commands: [{ name: 'sub', inherits: [{ name: 'a' }, { name: 'b' }] }]
    }
    const { status, stderr } = argdef(app, 'check', '-')
    assert.equal(status, 2)
    assert.match(stderr, /"sub": inherits names "b", which no parent command has/)
  })
})
