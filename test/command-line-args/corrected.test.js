import assert from 'node:assert/strict'
import commandLineArgs, { DefinitionError } from 'argdef'
import { node } from '../support/process.js'
import { sequences } from '../support/random.js'

const options = [
  { name: 'verbose', alias: 'v', type: Boolean },
  { name: 'timeout', alias: 't', type: Number },
  { name: 'msg', alias: 'm' },
  { name: 'list', alias: 'l', multiple: true }
]
const withFiles = [...options, { name: 'files', multiple: true, defaultOption: true }]
const partial = { partial: true }
const stop = { stopAtFirstUnknown: true }

describe('commandLineArgs corrects', () => {
  for (const [line, definitions, modes, expected] of [
    ['a -- -v b', withFiles, {}, { files: ['a', '-v', 'b'] }],
    ['-l a -- b -- --', withFiles, {}, { list: ['a'], files: ['b', '--', '--'] }],
    ['-v --', options, {}, { verbose: true }],
    ['-v -- -x y', options, partial, { verbose: true, _unknown: ['--', '-x', 'y'] }],
    ['-v -- -x y', options, stop, { verbose: true, _unknown: ['--', '-x', 'y'] }],
    ['-- a b', [{ name: 'one', defaultOption: true }], partial, { one: 'a', _unknown: ['--', 'b'] }],
    ['--msg -- -v', options, {}, { msg: '--', verbose: true }],
    ['a -- -v', withFiles, { endOfOptions: false }, { files: ['a', '--'], verbose: true }],
    ['--msg=one\ntwo', options, {}, { msg: 'one\ntwo' }],
    ['find -name x --', options, stop, { _unknown: ['find', '-name', 'x', '--'] }],
    ['-vxy -t1', options, stop, { verbose: true, _unknown: ['-xy', '-t1'] }],
    ['-t1000', options, {}, { timeout: 1000 }],
    ['-l a -vt=-1', options, {}, { list: ['a'], verbose: true, timeout: -1 }],
    ['-m -t5', options, {}, { msg: '-t5' }],
    ['-m -t=x', options, {}, { msg: null, timeout: Number.NaN }],
    ['-l=a b -m=', options, {}, { list: ['a', 'b'], msg: '' }],
    ['-Xmx512m -5 -v1 -t-1', withFiles, {}, { files: ['-Xmx512m', '-5', '-v1', '-t-1'] }],
    ['-Dfoo=bar -v=x -vé', options, partial, { verbose: true, _unknown: ['-Dfoo=bar', '-v=x', '-é'] }],
    ['--verbose=false', options, {}, { verbose: false }],
    ['--verbose=true', options, partial, { verbose: true }],
    ['-😀v', [options[0], { name: 'fun', alias: '😀', type: Boolean }], {}, { fun: true, verbose: true }],
    ['--a=b c', [{ name: 'a=b' }], {}, { 'a=b': 'c' }],
    ['--_unknown a b', [{ name: '_unknown' }], partial, { _unknown: ['a', 'b'] }]
  ]) {
    it(JSON.stringify(line) + Object.keys(modes).map(mode => ` with ${mode}`), () => {
      assert.deepEqual(
        commandLineArgs(definitions, Object.freeze({ ...modes, argv: Object.freeze(line.split(' ')) })),
        expected
      )
    })
  }

  it('a word with a space, which is not cut to an option', () => {
    assert.deepEqual(commandLineArgs(options, { argv: ['--msg hi'], partial: true }), {
      _unknown: ['--msg hi']
    })
  })

  it('names that every object has, as options and as groups', () => {
    const names = ['__proto__', 'constructor', 'toString']
    const result = commandLineArgs(
      names.map(name => ({ name, group: name })),
      names.map(name => `--${name}=x`)
    )
    assert.deepEqual(Object.keys(result), ['_all', ...names])
    assert.deepEqual(Object.keys(result._all), names)
    for (const name of names) assert.deepEqual(Object.entries(result[name]), [[name, 'x']])
    assert.equal(Object.getPrototypeOf(result), Object.prototype)
    assert.equal(Object.hasOwn(Object, 'constructor'), false)
  })

  it('classes and Date, which are constructed, while functions are still called', () => {
    class Own {}
    const frozen = Object.freeze(function plain(text) {
      return `called ${text}`
    })
    const types = { url: URL, date: Date, own: Own, big: BigInt, set: Set, frozen }
    const result = commandLineArgs(
      Object.entries(types).map(([name, type]) => ({ name, type })),
      '--url=a:b --date=2020-01-02 --own=x --big=5 --set=a --frozen=f'.split(' ')
    )
    assert.deepEqual(result, {
      url: new URL('a:b'),
      date: new Date('2020-01-02'),
      own: new Own(),
      big: 5n,
      set: new Set('a'),
      frozen: 'called f'
    })
  })

  it("the script's arguments under node -e and -p, and in a packaged Electron app", () => {
    const call = "require('argdef')({ name: 'all', multiple: true, defaultOption: true }).all.join()"
    for (const flags of [['-p', call], ['--print', call], ['-pe', call], [`--eval=console.log(${call})`]]) {
      assert.equal(node([...flags, 'a', 'b']).stdout, 'a,b\n')
    }
    const { argv } = process
    try {
      process.argv = ['app', 'a']
      process.versions.electron = '30.0.0'
      assert.deepEqual(commandLineArgs(withFiles), { files: ['a'] })
      process.defaultApp = true
      assert.deepEqual(commandLineArgs(withFiles), {})
    } finally {
      process.argv = argv
      delete process.versions.electron
      delete process.defaultApp
    }
  })
})

describe('commandLineArgs refuses definitions', () => {
  for (const [reason, definitions, mention, modes] of [
    ['NAME_MISSING', [{ name: 'a' }, {}], 'index 1'],
    ['NAME_MISSING', [null], 'null'],
    ['NAME_MISSING', null, 'null'],
    ['NAME_MISSING', [5], '5'],
    ['NAME_MISSING', [{ name: 5 }], '5'],
    ['INVALID_TYPE', [{ name: 'a', type: 'string' }], '"a"'],
    ...[1, '1', '-', 'ab', '', null].map(alias => ['INVALID_ALIAS', [{ name: 'a', alias }], '"a"']),
    ['DUPLICATE_NAME', [{ name: 'a' }, { name: 'a' }], '"a"'],
    ['DUPLICATE_NAME', [{ name: 'a' }, { name: 'A' }], '"A"', { caseInsensitive: true }],
    [
      'DUPLICATE_ALIAS',
      [
        { name: 'a', alias: 'x' },
        { name: 'b', alias: 'x' }
      ],
      '"b"'
    ],
    [
      'DUPLICATE_DEFAULT_OPTION',
      [
        { name: 'a', defaultOption: true },
        { name: 'b', defaultOption: true }
      ],
      '"b"'
    ],
    ['BOOLEAN_DEFAULT_OPTION', [{ name: 'a', type: Boolean, defaultOption: true }], '"a"']
  ]) {
    it(`${reason}: ${JSON.stringify(definitions)}`, () => {
      assert.throws(
        () => commandLineArgs(definitions, { argv: [], ...modes }),
        error =>
          error instanceof DefinitionError &&
          error.name === 'INVALID_DEFINITIONS' &&
          error.reason === reason &&
          error.message.includes(mention)
      )
    })
  }
})

describe('commandLineArgs on every sequence of up to three awkward words', () => {
  // Each mark must come out once. A bare option's trace is its key.
  const words = [
    '',
    '-',
    '--',
    '---§',
    '§',
    '-5§',
    '-- §',
    '--msg',
    '--msg=§',
    '--msg=\n§',
    '-l',
    '-l=§',
    '-vl',
    '-v',
    '--verbose=§',
    '--§',
    '-D§=1',
    '-q§',
    '-\ud800§',
    '--__proto__=§'
  ]
  for (const modes of [
    {},
    partial,
    stop,
    { ...partial, endOfOptions: false },
    { camelCase: true, caseInsensitive: true }
  ]) {
    it(`loses no word with ${JSON.stringify(modes)}`, () => {
      for (const definitions of [options, withFiles, [...options, { name: 'one', defaultOption: true }]]) {
        for (const argv of sequences(words, 3)) {
          let result
          try {
            result = commandLineArgs(definitions, { ...modes, argv })
          } catch (error) {
            assert.match(
              error.name,
              modes.partial || modes.stopAtFirstUnknown ? /^ALREADY_SET$/ : /^(UNKNOWN_|ALREADY_SET)/
            )
            continue
          }
          const out = Object.values(result).flat()
          const count = (items, wanted) => items.filter(wanted).length
          for (const kept of [word => String(word).includes('§'), word => word === '' || word === '-']) {
            assert.equal(count(out, kept), count(argv, kept), JSON.stringify({ argv, result }))
          }
        }
      }
    })
  }
})
