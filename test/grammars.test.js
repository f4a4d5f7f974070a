// Command lines of other parsers, in argdef's own shape. docs/coming-from.md has the same rows.
import assert from 'node:assert/strict'
import { createReadStream } from 'node:fs'
import { resolve } from 'node:path'
import { define, parse, safeParse, tokenize } from 'argdef'
import { markdown } from 'argdef/cli'
import { boolean, integer, json, literal, path, pattern, regexp } from 'argdef/setters'
import { brief, issuesOf, words } from './support/parsing.js'
import { binary, node } from './support/process.js'
import { runCaptured } from './support/program.js'

const flag = (name, more) => ({ name, type: Boolean, ...more })
const positional = (name, more) => ({ name, positional: true, ...more })
const gives = (definitions, line, expected, modes) =>
  assert.deepEqual(parse(definitions, { env: {}, ...modes, argv: words(line) }), expected)
const refuses = (definitions, line, expected, modes) =>
  assert.equal(issuesOf(definitions, line, modes).map(brief).join(', '), expected)
const handled = async (app, line) =>
  JSON.parse((await runCaptured({ name: 'app', printResult: true, ...app }, line)).stdout)
const echo = (values, { path }) => ({ path, ...values })

describe('coming from', () => {
  it('reargs: records from named groups', () => {
    const type = pattern(/(?<key>\w*):(?<value>\w*)/, { key: 'k', value: 'v' })
    const pairs = (...texts) => texts.map(text => ({ key: text.split(':')[0], value: text.split(':')[1] }))
    const definitions = [
      { name: 'e', type, lazyMultiple: true },
      { name: 'a', type, separator: ',' }
    ]
    gives(definitions, '-e k1:v1 -e k2: -e :v3 -a k1:v1,k2:v2', {
      e: pairs('k1:v1', 'k2:v', 'k:v3'),
      a: pairs('k1:v1', 'k2:v2')
    })
  })

  it('reargs: nested verbs, the rest untouched, several spellings', async () => {
    const rest = { name: 'rest', rest: true }
    const from = { name: 'from', options: [positional('url'), rest], run: echo }
    const app = {
      options: [{ name: 'm' }, flag('s', { stopAfter: true }), { name: 'line', rest: true }],
      run: echo,
      commands: [
        { name: 'dump', commands: [{ name: 'api', commands: [from] }] },
        { name: 'shell', aliases: ['sh'], run: echo }
      ]
    }
    assert.deepEqual(await handled(app, '-m x dump api from URL -- as is'), {
      path: ['dump', 'api', 'from'],
      m: 'x',
      s: false,
      line: [],
      url: 'URL',
      rest: ['as', 'is']
    })
    assert.deepEqual(await handled(app, '-s dump -m'), { path: [], s: true, line: ['dump', '-m'] })
    for (const verb of ['sh', 'shell']) assert.deepEqual((await handled(app, verb)).path, ['shell'])
  })

  it('reargs: hidden options, a help layout of its own, a trace', async () => {
    const options = [flag('shown'), flag('unseen', { hidden: true })]
    const help = model => model.groups[0].options.map(option => option.name).join()
    assert.equal((await runCaptured({ name: 'app', options, help }, '-h')).stdout, 'shown,help\n')
    assert.match(
      node([binary('argdef'), 'test', '-', '--tokens', '--', '-a1'], { input: '[{ "name": "a" }]' }).stdout,
      /attached value of -a/
    )
  })

  it('raptor-args: aliases, negation, bare words, brackets', () => {
    const definitions = [
      flag('foobar', { aliases: ['foo', 'f'] }),
      flag('bar', { negatable: true }),
      { name: 'rest', multiple: true, defaultOption: true }
    ]
    for (const spelling of ['--foobar', '--foo', '-f'])
      gives(definitions, `a b ${spelling} c --no-bar`, { foobar: true, bar: false, rest: ['a', 'b', 'c'] })
    const options = [{ name: 'module', defaultOption: true }, flag('x', { negatable: true }), { name: 'z' }]
    gives(
      [{ name: 'plugins', multiple: true, nested: { options } }],
      '--plugins [ --module p1 -x ] [ p2 -z Hi ]',
      {
        plugins: [
          { module: 'p1', x: true },
          { module: 'p2', z: 'Hi' }
        ]
      }
    )
  })

  it('raptor-args: usage, examples, a final check, an error handler', async () => {
    const app = {
      name: 'app',
      examples: ['app now'],
      check: () => 'no',
      onError: error => (error.code === 'CHECK_FAILED' ? 9 : 1)
    }
    assert.match((await runCaptured(app, '--help')).stdout, /^Usage: app.*Examples:\n {2}app now/s)
    assert.equal((await runCaptured(app, '')).code, 9)
  })

  it('cmd-line-args-parser', () => {
    const head = [
      { name: 'n', type: Number, numberShorthand: true, defaultValue: 10, conflicts: 'c' },
      { name: 'c', type: Number },
      positional('file')
    ]
    gives(head, '-n10 f', { n: 10, file: 'f' })
    refuses(head, '-n10 -c12', 'CONFLICT c@1')
    assert.deepEqual(
      [['-10'], []].map(argv => safeParse(head, argv)).map(({ values, sources }) => [values.n, sources.n]),
      [
        [10, 'argv'],
        [10, 'default']
      ]
    )
  })

  it('cli-argparse', () => {
    const loose = { loose: true }
    gives(
      [],
      'server start -xvd --port=80 --config - --config=c.json --no-color',
      { x: true, v: true, d: true, port: 80, config: ['-', 'c.json'], color: false, _: ['server', 'start'] },
      loose
    )
    gives(
      [{ name: 'D', keyed: true, defaultOption: true }],
      '-ddd -Da=b c=d start',
      { d: 3, D: { a: 'b', c: 'd' }, _: ['start'] },
      loose
    )
  })

  it('args-list-parser', () => {
    gives(
      [flag('build'), { name: 'files', multiple: true }, { name: 'o' }, { name: 't', type: Number }],
      '-build -files x y -o z -t -3',
      { build: true, files: ['x', 'y'], o: 'z', t: -3 },
      { singleDashLong: true }
    )
  })

  it('cli-params', () => {
    gives([flag('d'), { name: 'i', type: Number, bareValue: 1 }, { name: 'id' }], '-d -i --id x', {
      d: true,
      i: 1,
      id: 'x'
    })
    gives(
      [{ name: 's', multiple: true }, positional('target', { required: true, trailing: true })],
      '-s a b target',
      {
        s: ['a', 'b'],
        target: 'target'
      }
    )
    const formats = [
      [{ name: 'i', required: true }],
      [flag('h', { required: true })],
      [flag('v', { required: true })]
    ]
    assert.deepEqual(
      ['-i in', '-h', '-v', ''].map(line => formats.findIndex(format => safeParse(format, words(line)).ok)),
      [0, 1, 2, -1]
    )
    refuses([{ name: 'i', requiredUnless: ['h', 'v'] }, flag('h'), flag('v')], '-v', '')
  })

  it('otps', async () => {
    const app = {
      options: [{ name: 'v', count: true }],
      commands: [{ name: 'build', options: [{ name: 'level' }], run: echo }]
    }
    assert.deepEqual(await handled(app, '-vvv build --level info'), { path: ['build'], v: 3, level: 'info' })
    const definitions = [
      flag('external', { keyed: true }),
      { name: 'define', keyed: true },
      { name: 'format', lazyMultiple: true, bareValue: true }
    ]
    gives(definitions, '--external:fs --define:DEBUG true --format --format cjs', {
      external: { fs: true },
      define: { DEBUG: 'true' },
      format: [true, 'cjs']
    })
  })

  it('cli-argparser', async () => {
    const file = path({ exists: 'file' })
    const options = [
      flag('a'),
      { name: 'color', choices: ['auto', 'never'] },
      { name: 'block-size', type: integer() },
      { name: 'in-file', type: file },
      { name: 'point', type: Number, arity: 2 }
    ]
    assert.deepEqual(
      await handled(
        { commands: [{ name: 'ls', options, run: echo }] },
        'ls -a --color auto --block-size 1000 --in-file LICENSE --point 1 2'
      ),
      {
        path: ['ls'],
        a: true,
        color: 'auto',
        'block-size': 1000,
        'in-file': resolve('LICENSE'),
        point: [1, 2]
      }
    )
    const { input } = parse(
      [{ name: 'input', type: text => createReadStream(file(text)) }],
      ['--input=LICENSE']
    )
    assert.match((await input.toArray()).join(''), /^MIT/)
  })

  it('argparce', () => {
    refuses(
      [{ name: 'timeout', type: integer({ min: 0 }) }, positional('spare', { multiple: true, maxValues: 2 })],
      '--timeout=-1 a b c',
      'INVALID_VALUE timeout@0, VALUE_COUNT spare@3'
    )
  })

  it('argv-options', () => {
    gives([{ name: 'p', required: true }], '-p foo', { p: 'foo' })
    refuses([{ name: 'p', required: true }], '', 'MISSING_OPTION p')
  })

  it('parse-typed-args', () => {
    gives([{ name: 'flavor' }, { name: 'amount', type: Number }], '--flavor x --amount 2', {
      flavor: 'x',
      amount: 2
    })
  })

  it('unyt command-line-args', async () => {
    const options = [...define([{ name: 'backup', type: path() }]), ...define([flag('quiet')])]
    const app = { name: 'app', commands: [{ name: 'advanced', options, run: echo }] }
    assert.deepEqual(await handled(app, 'advanced --backup ../b'), {
      path: ['advanced'],
      backup: resolve('../b'),
      quiet: false
    })
    assert.match(await markdown(app), /## app advanced.*`--backup <path>`/s)
  })

  it('parseopts', () => {
    const definitions = [
      { name: 'csv', separator: ',' },
      { name: 'json', type: json() },
      { name: 're', type: regexp() },
      { name: 'bool', type: boolean() },
      { name: 'bar', dashValue: true },
      { name: 'n', type: Number }
    ]
    gives(
      definitions,
      '--csv a,b --csv c --json {"a":1} --re /a/i --bool off --bar --baz --n 1 --n 2',
      { csv: ['a', 'b', 'c'], json: { a: 1 }, re: /a/i, bool: false, bar: '--baz', n: 2 },
      { repeats: 'last' }
    )
  })

  it('optant', async () => {
    assert.deepEqual(
      await handled(
        { loose: 'equals', camelCase: true, run: values => values },
        '20 30 --char-count=100 -b file'
      ),
      { charCount: 100, b: true, _: [20, 30, 'file'] }
    )
    assert.equal(
      (await runCaptured({ name: 'app', run: () => Promise.reject({ code: 3, message: 'no' }) }, '')).code,
      3
    )
  })

  it('optist', () => {
    const definitions = [
      { name: 'c', count: true },
      { name: 'e', env: 'E' },
      flag('a', { conflicts: 'b', requires: 'e' }),
      flag('b'),
      positional('rest', { multiple: true })
    ]
    gives(
      definitions,
      '-ccc -a file -b',
      { c: 3, e: 'x', a: true, b: false, rest: ['file', '-b'] },
      { env: { E: 'x' }, stopAtFirstPositional: true }
    )
    refuses(definitions, '-a -b', 'MISSING_OPTION e@0, CONFLICT b@1')
  })

  it('klopptions', () => {
    const definitions = [
      positional('color'),
      positional('size'),
      positional('more', { multiple: true }),
      flag('L', { implies: { size: 'large' } })
    ]
    gives(definitions, 'red large p1 p2', { color: 'red', size: 'large', more: ['p1', 'p2'], L: false })
    gives(definitions, 'red -L', { color: 'red', size: 'large', more: [], L: true })
  })

  it('@joro/optimist', () => {
    const definitions = [
      { name: 'opt3', type: literal(), choices: [-1.1, null] },
      { name: 'opt4', type: literal(), choices: [undefined] }
    ]
    gives(
      definitions,
      '-opt3 -1.1 -opt4=undefined',
      { opt3: -1.1, opt4: undefined },
      { singleDashLong: true }
    )
    refuses(definitions, '-opt3 2', 'INVALID_VALUE opt3@1', { singleDashLong: true })
  })

  it('options-cli', async () => {
    const type = text => (text === 'x' ? text : assert.fail('my own message'))
    const options = [
      { name: 'log', lazyMultiple: true, choices: ['info', 'debug'] },
      { name: 'f', type },
      flag('?')
    ]
    assert.deepEqual(await handled({ options, run: values => values }, '--log info --log debug -f x -?'), {
      log: ['info', 'debug'],
      f: 'x',
      '?': true
    })
    assert.match((await runCaptured({ name: 'app', options }, '-f y')).stderr, /my own message/)
  })

  it('parsec', () => {
    const definitions = [flag('time', { aliases: ['t', 'T'] }), flag('long', { alias: 'l' })]
    gives(
      definitions,
      '-tla -G --no-war',
      { time: true, long: true, a: true, G: true, war: false, _: [] },
      { loose: true }
    )
    assert.deepEqual(
      tokenize(['-tla'], definitions).map(token => token.name ?? token.raw),
      ['time', 'long', '-a']
    )
  })
})
