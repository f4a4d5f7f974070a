import assert from 'node:assert/strict'
import { createParser, DefinitionError, parse, safeParse } from 'argdef'
import { cases, issuesOf, words } from '../support/parsing.js'

const definitions = [
  { name: 'port', type: Number, env: 'PORT', defaultValue: 80 },
  { name: 'log-level', choices: ['info', 'debug'], env: 'LEVEL' },
  { name: 'tags', multiple: true, env: 'TAGS', defaultValue: ['d'] },
  { name: 'path', separator: ':', env: 'DIRS' },
  { name: 'vars', keyed: true, type: Number, env: 'VARS' },
  { name: 'at', arity: 2, lazyMultiple: true, env: 'AT' },
  { name: 'verbose', count: true, env: 'VERBOSE' },
  { name: 'proxy', negatable: true },
  { name: 'dev', type: Boolean, env: 'DEV', implies: { port: 3000, 'log-level': 'debug', local: true } },
  { name: 'test', type: Boolean, implies: { port: 4000, tags: 't' } },
  { name: 'local', type: Boolean, implies: { proxy: false } },
  { name: 'socket', env: 'SOCKET', conflicts: 'port' },
  { name: 'sub', nested: { options: [] } }
]
const dev = { dev: true, port: 3000, 'log-level': 'debug', local: true }

describe('the environment', () => {
  cases(definitions, [
    ['', { port: 1, verbose: 2 }, { env: { PORT: '1', LEVEL: '', VERBOSE: '2' } }],
    [
      '',
      { tags: ['a', 'b'], path: ['x,y', 'z'], vars: { k: 1, l: 2 }, at: [['1', '2']] },
      { env: { TAGS: 'a,b', DIRS: 'x,y:z', VARS: 'k=1,l=2', AT: '1,2' } }
    ],
    ['--port 2 --tags c', { port: 2, tags: ['c'] }, { env: { PORT: 'not looked at', TAGS: 'a' } }],
    [
      '',
      'INVALID_VALUE port, INVALID_VALUE log-level, VALUE_COUNT at',
      { env: { PORT: 'x', LEVEL: 'loud', AT: '1' } }
    ]
  ])

  it('is process.env, read at each parse', () => {
    const parser = createParser([
      { name: 'a', env: 'ARGDEF_TEST' },
      { name: 'b', env: 'constructor' }
    ])
    process.env.ARGDEF_TEST = 'set'
    assert.deepEqual(parser.parse([]), { a: 'set' })
    delete process.env.ARGDEF_TEST
    assert.deepEqual(parser.parse([]), {})
  })

  it('is named in its issues', () => {
    const [issue] = issuesOf(definitions, '', { env: { PORT: 'x' } })
    assert.deepEqual(
      [issue.source, issue.index, issue.message],
      ['env', undefined, 'invalid value "x" for --port (from PORT): expected a number']
    )
  })
})

describe('config', () => {
  cases(definitions, [
    [
      '',
      { port: 1, 'log-level': 'info' },
      { config: { $schema: 'x', port: '1', logLevel: 'info', tags: null } }
    ],
    [
      '',
      { port: 2, tags: [], path: ['a', 'b'] },
      { config: [{ port: 'not looked at', tags: [] }, undefined, { port: 2, tags: null, path: 'a:b' }] }
    ],
    [
      '',
      { tags: ['1', 'true'], vars: { 'a=b': 1 }, at: [['1', '2']], proxy: false },
      { config: { tags: [1, true], vars: { 'a=b': 1, c: null }, at: [[1, 2]], proxy: false } }
    ],
    ['', { port: 1 }, { env: { PORT: '1' }, config: { port: {} } }],
    [
      '',
      'INVALID_CONFIG port, INVALID_CONFIG tags, INVALID_CONFIG vars, INVALID_CONFIG sub',
      { config: { sub: {}, vars: 'a=1', tags: [{}], port: [1] } }
    ],
    ['', 'INVALID_VALUE port, INVALID_CONFIG vars', { config: { port: true, vars: { a: [] } } }],
    [
      '',
      'INVALID_CONFIG __proto__, INVALID_CONFIG',
      { config: [JSON.parse('{ "__proto__": { "port": 1 } }'), 5] }
    ]
  ])

  it('suggests a key', () => {
    const hints = issuesOf(definitions, '', { config: { prot: 1, logLevle: 1, zzz: 1 } }).map(
      issue => issue.hint
    )
    assert.deepEqual(hints, ['did you mean "port"?', 'did you mean "logLevel"?', undefined])
  })

  it("may be a function of the command line's and the environment's values", () => {
    const calls = []
    const config = (values, defaults) => calls.push([values, defaults.port]) && { port: 5 }
    assert.equal(parse(definitions, { argv: ['--proxy=p'], env: { TAGS: 't' }, config }).port, 5)
    assert.deepEqual(calls, [[{ tags: ['t'], proxy: 'p' }, 80]])
  })

  it('reports a function that throws, and then misses nothing', () => {
    const issues = issuesOf([{ name: 'a', required: true }], '', { config: () => JSON.parse('{') })
    assert.deepEqual(
      issues.map(({ code, cause }) => [code, cause.name]),
      [['INVALID_CONFIG', 'SyntaxError']]
    )
    assert.throws(() => safeParse([], { argv: [], config: async () => ({}) }), DefinitionError)
  })
})

describe('implies', () => {
  cases(definitions, [
    ['--dev', dev],
    ['--dev=false', {}],
    ['--port 1 --dev', { ...dev, port: 1 }],
    ['--test --dev', { ...dev, test: true, tags: ['t'] }],
    ['--dev --test', { ...dev, test: true, tags: ['t'], port: 4000 }],
    ['--dev', dev, { env: { PORT: 'not looked at' } }],
    ['', { ...dev, port: 1 }, { env: { DEV: '1', PORT: '1' } }],
    ['', dev, { env: { DEV: '1' }, config: { port: 'not looked at' } }],
    ['', { ...dev, port: 1 }, { env: { PORT: '1' }, config: { dev: true } }],
    ['', { ...dev, port: 1 }, { env: { PORT: '1' }, config: () => ({ dev: true }) }],
    ['', { ...dev, port: 1 }, { config: { dev: true, port: 1 } }],
    ['', { ...dev, port: 1 }, { config: [{ dev: true }, { port: 1 }] }],
    ['', dev, { config: [{ port: 'not looked at' }, { dev: true }] }],
    ['--test', { ...dev, test: true, tags: ['t'], port: 4000 }, { env: { DEV: 'yes' } }]
  ])
})

describe('a conflict across sources', () => {
  cases(definitions, [
    ['--socket s', { socket: 's' }, { env: { PORT: 'not looked at' } }],
    ['', { port: 1 }, { env: { PORT: '1' }, config: { socket: 's' } }],
    ['--socket s --dev', 'CONFLICT socket@0'],
    ['--socket s', { ...dev, port: 80, socket: 's' }, { env: { DEV: '1' } }],
    ['--dev', dev, { env: { SOCKET: 's' } }],
    ['', 'CONFLICT socket', { env: { PORT: '1', SOCKET: 's' } }]
  ])
})

describe('safeParse', () => {
  it('knows the source of every key', () => {
    const options = { argv: ['--local'], env: { TAGS: 'a' }, config: { verbose: 1 }, partial: true }
    const { values, sources } = safeParse(definitions, options)
    assert.deepEqual(Object.keys(sources), Object.keys(values))
    const { local, proxy, tags, verbose, port } = sources
    assert.deepEqual([local, proxy, tags, verbose, port], ['argv', 'implied', 'env', 'config', 'default'])
  })

  it('lists the uses in order', () => {
    const { uses } = safeParse(definitions, {
      argv: words('--tags a b --port=1 --local --vars k=2 --tags c'),
      env: { VERBOSE: '1' }
    })
    assert.deepEqual(uses.map(Object.values), [
      ['tags', 'a', 1],
      ['tags', 'b', 2],
      ['port', 1, 3],
      ['local', true, 4],
      ['vars', { k: 2 }, 6],
      ['tags', 'c', 8]
    ])
  })

  it('runs a setter once for input, and never for a result', () => {
    const seen = []
    const type = text => seen.push(text)
    const spied = [
      { name: 'a', type, env: 'A', implies: { d: 'implied' } },
      { name: 'b', type, env: 'B' },
      { name: 'c', type, bareValue: 'bare' },
      { name: 'd', type },
      { name: 'e', type, defaultValue: 'default' }
    ]
    parse(spied, { argv: ['-c'], env: { A: 'env' }, config: () => ({ a: 'overridden', b: 'config' }) })
    assert.deepEqual(seen, ['env', 'config'])
  })
})

describe('createParser', () => {
  it('keeps no state, even where a result is changed', () => {
    const defaultValue = { deep: [{}] }
    defaultValue.self = defaultValue
    const parser = createParser([...definitions, { name: 'data', type: JSON.parse, defaultValue }], {
      env: {},
      argv: []
    })
    const first = parser.parse()
    const snapshot = structuredClone(first)
    first.tags.push('x')
    first.path.push('x')
    first.vars.x = 1
    first.data.deep[0].x = 1
    parser.safeParse(words('--tags z --vars a=1 --nope'))
    assert.deepEqual(parser.parse(), snapshot)
    assert.deepEqual(defaultValue.deep, [{}])
  })

  it('gives each result its own date, set or map', () => {
    const parser = createParser([
      { name: 'a', type: Date, defaultValue: new Date(5) },
      { name: 'b', type: Set, defaultValue: new Set() }
    ])
    parser.parse([]).a.setTime(9)
    parser.parse([]).b.add(1)
    assert.deepEqual(parser.parse([]), { a: new Date(5), b: new Set() })
  })

  it('hands a config function a value of any depth', () => {
    const argv = ['-j', '['.repeat(20_000) + ']'.repeat(20_000)]
    assert.equal(
      createParser([{ name: 'j', type: JSON.parse }], { config: () => ({}) }).safeParse(argv).ok,
      true
    )
  })

  it('is not needed for changed definitions to count', () => {
    const changing = [{ name: 'a' }]
    parse(changing, [])
    changing[0].type = Number
    assert.deepEqual(parse(changing, ['-a1']), { a: 1 })
  })
})
