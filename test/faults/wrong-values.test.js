// No value is lost or changed without a word, and no mistake looks like a success.
import assert from 'node:assert/strict'
import { join, resolve } from 'node:path'
import commandLineArgs, { parse, safeParse, unparse } from 'argdef'
import { configFile } from 'argdef/cli'
import { boolean, integer, json, literal, path, url } from 'argdef/setters'
import { brief, cases, issuesOf } from '../support/parsing.js'
import { binary, node, root, scratch } from '../support/process.js'
import { behaves, echo, runCaptured } from '../support/program.js'

const fromFile = (definitions, text, wrap = config => config) =>
  safeParse(definitions, {
    argv: [],
    config: wrap(configFile('config', join(scratch({ 'c.json': text }), 'c.json')))
  })

describe('a number in a JSON file', () => {
  const definitions = [
    { name: 'id' },
    { name: 'tags', multiple: true },
    { name: 'vars', keyed: true },
    { name: 'pairs', arity: 2, lazyMultiple: true },
    { name: 'big', type: BigInt },
    { name: 'any', type: literal() },
    { name: 'n', type: integer() },
    { name: 'on', type: Boolean }
  ]
  const text = `{ "id": 1234567890123456789, "tags": ["a,\\"]", 1.10, 2, 1e3, -0], "vars": { "k": 1.50 },
    "pairs": [[1.0, 2], [3, 4.0]], "big": 1234567890123456768, "any": 1.10, "n": 1e3, "on": 1.0 }`
  const expected = {
    id: '1234567890123456789',
    tags: ['a,"]', '1.10', '2', '1e3', '-0'],
    vars: { k: '1.50' },
    pairs: [
      ['1.0', '2'],
      ['3', '4.0']
    ],
    big: 1234567890123456768n,
    any: '1.10',
    n: 1000,
    on: true
  }

  it('keeps its digits', () => assert.deepEqual(fromFile(definitions, text).values, expected))

  it('keeps them when the program spreads the config, unless it replaces the number', () => {
    const spread = config => values => ({ ...config(values), any: 5 })
    assert.deepEqual(fromFile(definitions, text, spread).values, { ...expected, any: 5 })
  })

  it('is refused, as it was written, by a setter that cannot hold it', () => {
    assert.match(
      fromFile(definitions, '{ "n": 1234567890123456789 }').issues[0].message,
      /"1234567890123456789".*too large/
    )
    assert.throws(() => json()('{"id":[1234567890123456789]}'), /1234567890123456789 is too large/)
    assert.deepEqual(json()('["1234567890123456789", 1.10, 1e21]'), ['1234567890123456789', 1.1, 1e21])
  })

  it('keeps its digits in JSON definitions, or gets a warning', () => {
    const input = `{ "name": "app", "config": { "a": 1.10 }, "env": { "B": 1.10 }, "options": [
      { "name": "a" }, { "name": "b", "env": "B" }, { "name": "c", "bareValue": 1234567890123456789 },
      { "name": "x", "name": "d", "type": "Number", "defaultValue": 9007199254740993 }] }`
    const { stdout, stderr } = node([binary('argdef'), 'test', '-', '--json', '--', '-c'], { input })
    assert.deepEqual(JSON.parse(stdout), {
      a: '1.10',
      b: '1.10',
      c: '1234567890123456789',
      d: 9007199254740992
    })
    assert.match(
      stderr,
      /^warning: .*"name" is set more than once.*\nwarning: .*9007199254740993 is too large.*\n$/
    )
  })
})

describe('a key that is twice in one config object', () => {
  const definitions = [{ name: 'out-dir' }, { name: 'vars', keyed: true }]
  for (const [text, value] of [
    ['{ "out-dir": "a", "out-dir": "b" }', 'b'],
    ['{ "out-dir": "a", "outDir": "b" }', 'b'],
    ['{ "out-dir": 1.0, "out\\u002ddir": 1 }', '1'],
    ['{ "out-dir": "a", "outDir": "b", "out-dir": "c" }', 'c']
  ]) {
    it(`gives the last value, and a warning: ${text}`, () => {
      const { ok, values, warnings } = fromFile(definitions, text)
      assert.deepEqual([ok, values['out-dir'], warnings.map(brief)], [true, value, ['DUPLICATE_KEY out-dir']])
    })
  }

  it("is noticed among a keyed option's entries and in an object, but not across layers", async () => {
    assert.match(
      fromFile(definitions, '{ "vars": { "k": 1, "k": 2 } }').warnings[0].message,
      /^"vars.k" is set more/
    )
    const app = config => ({ name: 'app', options: definitions, config })
    assert.equal(
      (await runCaptured(app({ outDir: 'a', 'out-dir': 'b' }), '')).stderr,
      'warning: "out-dir" is set more than once in the config; the last value is used\n'
    )
    assert.equal((await runCaptured(app([{ outDir: 'a' }, { 'out-dir': 'b' }]), '')).stderr, '')
  })
})

describe('a config file in the home directory', () => {
  it('is read, as the fallback and when it is named', () => {
    const home = scratch({ '.apprc.json': '{ "a": "fallback" }', 'b.json': '{ "a": "named" }' })
    const program = `import { run, configFile } from 'argdef/cli'
      const config = configFile('config', '~/.apprc.json')
      const app = { name: 'app', options: [{ name: 'config' }, { name: 'a' }], config, run: ({ a }) => console.log(a) }
      for (const argv of [[], ['--config=~/b.json']]) await run(app, argv)`
    const env = { HOME: home, USERPROFILE: home }
    assert.equal(node(['--input-type=module', '-e', program], { env }).stdout, 'fallback\nnamed\n')
  })
})

describe('a typo beside a built-in option', () => {
  const app = {
    name: 'app',
    version: '1',
    completion: true,
    printResult: true,
    options: [{ name: 'v', type: Boolean }],
    commands: [
      { name: 'db', commands: [{ name: 'seed' }] },
      { name: 'free', loose: true, run: echo }
    ]
  }
  behaves(app, [
    ['db seed -branch main', /^2\|\|error: unknown option -b/],
    ['db seed -hx', /^2\|\|error: unknown option -x/],
    ['db seed -vh', /^0\|Usage: app db seed/],
    ['db seed -x -h', /^0\|Usage: app db seed/],
    ['free -xh', { path: 'free', v: false, x: true, h: true, _: [] }],
    ['db sede --help', /^2\|\|error: unknown command "sede"/],
    ['db --help sede', /^2\|\|error: unknown command "sede"/],
    ['bd --version', /^2\|\|error: unknown command "bd"/],
    ['--completion bash bd', /^2\|\|error: unknown command "bd"/],
    ['--version=2', /^2\|\|error: invalid value "2" for --version/],
    ['--version=true', /^0\|1\n/]
  ])
  behaves(
    { name: 'app', run() {}, options: [{ name: 'file', positional: true }], commands: [{ name: 'init' }] },
    [
      ['help inti', /^2\|\|error: unknown command "inti"/],
      ['a.txt --help', /^0\|Usage/]
    ]
  )
})

describe('- as a path', () => {
  it('is refused with a hint, unless it stands for a standard stream', () => {
    const [issue] = issuesOf([{ name: 'out', type: path() }], '--out -')
    assert.deepEqual([issue.code, issue.hint], ['INVALID_VALUE', 'for a file of that name, write ./-'])
    assert.throws(() => commandLineArgs([{ name: 'out', type: path() }], ['--out', '-']), /write \.\/-/)
    assert.deepEqual([path()('./-'), path({ stdio: true, exists: 'file' })('-')], [resolve('-'), '-'])
    assert.throws(() => path({ stdio: 'yes' }), /stdio must be/)
  })
})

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

describe('type: Date under parse', () => {
  const read = text => safeParse([{ name: 'd', type: Date }], [`-d=${text}`])
  for (const text of [
    '2024-2-30',
    '2024-02-30',
    'foo 1',
    '1',
    '123456',
    'March 1',
    'foo March 1 2024',
    'maybe 1 2024',
    'February 30, 2024',
    '2/31/2024',
    '31 Apr 2024 10:00',
    '2/30/30',
    '2024/2/30 1:00 PM'
  ]) {
    it(`refuses ${text}`, () => assert.deepEqual(read(text).issues.map(brief), ['INVALID_VALUE d@0']))
  }
  for (const text of [
    'March 1, 2024',
    'Sept 30 2024',
    '2024',
    '2024-02',
    '2024-2-29',
    '1/2/30',
    '1/31/2024',
    'Mar 2024',
    '2024-02-29 13:30',
    '2024-03-01 00:30:31 +0100',
    '1 Mar 2024 1:30 PM EST',
    '+012345-01-01T00:00Z',
    new Date(0).toString(),
    new Date(0).toUTCString()
  ]) {
    it(`takes ${text}`, () => assert.deepEqual(read(text).values.d, new Date(text)))
  }
})

describe('text that only seems to be what a setter wants', () => {
  it('url() refuses a user name or a drive in place of a scheme', () => {
    for (const text of ['admin:pw@db.example:5432/app', 'admin:@db', ' localhost:80', 'C:\\site', 'c:/site'])
      assert.throws(() => url()(text), /scheme/, text)
    for (const text of [
      'mailto:a@b.example',
      'sip:a@b',
      'postgres://admin:pw@db:5432/app',
      'file:///a@b',
      'urn:isbn:1'
    ])
      assert.equal(url()(text).href, text)
  })

  it('date() refuses a local time that the clocks skip', () => {
    const program = `import { date } from 'argdef/setters'
      for (const text of ['2024-03-31T01:30', '2024-03-31T02:30']) try { console.log(date()(text)) } catch { console.log('refused') }`
    assert.equal(
      node(['--input-type=module', '-e', program], { env: { TZ: 'Europe/Berlin' } }).stdout,
      '2024-03-31T00:30:00.000Z\nrefused\n'
    )
  })
})

describe('a colon after the alias of a keyed option', () => {
  const definitions = [
    { name: 'external', alias: 'e', keyed: true, type: Boolean },
    { name: 'D', keyed: true },
    { name: 'v', type: Boolean },
    { name: 'p' }
  ]
  cases(definitions, [
    ['--external:fs -e:os -ve:net', { external: { fs: true, os: true, net: true }, v: true }],
    ['-D:k v -D:l=w -D=:m=x', { D: { k: 'v', l: 'w', ':m': 'x' } }],
    ['-e:os', { external: { os: true } }, { singleDashLong: true }],
    ['-p:80', { p: ':80' }]
  ])
  it('is not what unparse writes for a key that starts with one', () =>
    assert.deepEqual(unparse(definitions, { D: { ':k': 'v' } }), ['-D=:k=v']))
})

describe('a guessed negation with a value', () => {
  cases([], [['--no-war=false --no-peace=true --no-x=y', { war: true, peace: false, 'no-x': 'y' }]], {
    loose: true
  })
})

describe('a setter that answers with a promise, under run', () => {
  const type = async text => (text === 'bad' ? Promise.reject(new Error('no such user')) : text)
  const app = {
    name: 'app',
    printResult: true,
    options: [
      { name: 'user', type, env: 'USER_NAME' },
      { name: 'guest', type: Boolean, implies: { user: 'guest' } },
      { name: 'sub', nested: { options: [{ name: 'user', type }] } }
    ],
    run: async ({ user }) => ({ isPromise: user instanceof Promise, user: await user })
  }
  const refused = /^2\|\|error: invalid value "bad" for --user.*: no such user\n/
  behaves(app, [
    ['--user ada', { isPromise: true, user: 'ada' }],
    ['--user bad', refused],
    ['--sub [ --user bad ]', refused]
  ])
  behaves(app, [['', refused]], { env: { USER_NAME: 'bad' } })
  behaves({ ...app, config: () => ({ guest: true }) }, [['', { isPromise: false, user: 'guest' }]], {
    env: { USER_NAME: 'bad' }
  })
})

describe('the exit code of a DOMException', () => {
  behaves({ name: 'app', run: () => Promise.reject(new DOMException('too slow', 'TimeoutError')) }, [
    ['', /^1\|\|error: too slow\n$/]
  ])
})

describe('a required positional that another source gives', () => {
  const definitions = [
    { name: 'exclude', multiple: true },
    { name: 'here', type: Boolean, implies: { target: '.' } },
    { name: 'target', positional: true, required: true, env: 'TARGET' }
  ]
  const given = { exclude: ['x', 'y'], target: 't' }
  cases(definitions, [
    ['--exclude x y', given, { env: { TARGET: 't' } }],
    ['--exclude x y', given, { config: { target: 't' } }],
    ['--here --exclude x y', { here: true, exclude: ['x', 'y'], target: '.' }],
    ['--exclude x y', { exclude: ['x'], target: 'y' }, { config: () => ({}) }]
  ])

  it('takes no word back when a config function gives it, which is called once', () => {
    let calls = 0
    const config = () => ++calls && { target: 't' }
    assert.deepEqual(parse(definitions, { argv: ['--exclude', 'x', 'y'], env: {}, config }), {
      ...given,
      here: false
    })
    assert.equal(calls, 1)
  })
})

describe('a worker that is started from node -e', () => {
  it('parses its own arguments', () => {
    const worker = `console.log(require(${JSON.stringify(join(root, 'dist/index.cjs'))}).parse([{ name: 'all', positional: true, multiple: true }]).all)`
    const program = "new (require('node:worker_threads').Worker)('./worker.cjs', { argv: ['one'] })"
    assert.equal(node(['-e', program], { cwd: scratch({ 'worker.cjs': worker }) }).stdout, "[ 'one' ]\n")
  })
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
