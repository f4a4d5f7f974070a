import assert from 'node:assert/strict'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import commandLineArgs, { DefinitionError } from 'argdef'
import { boolean, date, integer, json, literal, number, path, pattern, regexp, url } from 'argdef/setters'
import { node } from '../support/process.js'
import { createRandom } from '../support/random.js'

function check(name, setter, accepted, refused = []) {
  it(name, () => {
    for (const [text, value] of accepted) assert.deepEqual(setter(text), value, text)
    for (const [text, message] of refused) assert.throws(() => setter(text), { message }, text)
  })
}
const all = (texts, message) => texts.map(text => [text, message])

describe('argdef/setters', () => {
  check(
    'integer',
    integer(),
    [
      ['-12', -12],
      ['+007', 7]
    ],
    [
      ...all(['', ' 1', '1.0', '1e3', '0x10', 'x'], 'expected an integer'),
      ['9007199254740993', /too large/],
      ['1,000', /comma/]
    ]
  )
  check(
    'integer with bounds',
    integer({ min: 1, max: 9 }),
    [
      ['1', 1],
      ['9', 9]
    ],
    all(['0', '10'], 'expected an integer from 1 to 9')
  )
  check(
    'number',
    number({ min: 0 }),
    [
      ['.5', 0.5],
      ['1.5', 1.5],
      ['1e3', 1000]
    ],
    [
      ...all(['-1', 'NaN', 'Infinity', ''], 'expected a number of at least 0'),
      ['1e999', /too large/],
      ['9007199254740993.0', /too large/],
      ['9007199254740993', /too large/],
      ['1,5', /comma.*decimal point/]
    ]
  )
  check(
    'boolean',
    boolean(),
    [
      ['ON', true],
      ['1', true],
      ['No', false]
    ],
    all(['', 'y'], /true, false/)
  )
  check(
    'pattern',
    pattern(/a|ab/gm),
    [
      ['ab', 'ab'],
      ['a', 'a']
    ],
    all(['abc', 'a\nb', 'xa'], /matches \/a\|ab/)
  )
  check('pattern with groups', pattern(/(?<key>\w*):(?<value>\w*)/, { key: 'k' }), [
    ['a:b', { key: 'a', value: 'b' }],
    [':', { key: 'k', value: '' }]
  ])
  check(
    'json',
    json(),
    [['{"a":[null]}', { a: [null] }]],
    [
      ['{"a":1,}', /comma is not allowed before the bracket at line 1, column 8/],
      ['{a:1}', /key in double quotes/],
      ['', /ends early/],
      ['"a\\q"', /escape/],
      ['process.exit()', /expected JSON/]
    ]
  )
  check(
    'regexp',
    regexp(),
    [
      ['/a/i', /a/i],
      ['a+', /a+/],
      ['/usr/bin', /\/usr\/bin/]
    ],
    [['(', /expected a regular expression/]]
  )
  check(
    'url',
    url(),
    [
      ['https://example.com', new URL('https://example.com')],
      ['tel:123', new URL('tel:123')]
    ],
    all(['example.com', 'localhost:80', 'db:5432', 'localhost:80?x', 'a.b:80/c', ''], /scheme/)
  )
  check(
    'date',
    date(),
    [
      ['2024-02-29', new Date(Date.UTC(2024, 1, 29))],
      ['2024-01-01t10:00:00,5z', new Date(Date.UTC(2024, 0, 1, 10, 0, 0, 500))],
      ['2024-01-01T10:00+0130', new Date(Date.UTC(2024, 0, 1, 8, 30))],
      ['2024-01-01T10:00-01', new Date(Date.UTC(2024, 0, 1, 11))],
      ['2024-01-01 10:00', new Date(2024, 0, 1, 10)]
    ],
    [
      ...all(['2023-02-29', '2024-04-31', '2024-13-01', '2024-01-01T25:00Z'], /no such day/),
      ...all(['01/02/2024', '1', 'May 5'], /such as/)
    ]
  )
  check(
    'path',
    path(),
    [
      ['a/../b', resolve('b')],
      ['~', homedir()],
      ['~/a', join(homedir(), 'a')],
      ['~a', resolve('~a')]
    ],
    [['', 'expected a path']]
  )
  check(
    'path to a file',
    path({ exists: 'file' }),
    [['package.json', resolve('package.json')]],
    [
      ['lib', /is a directory/],
      ['nope', /does not exist/],
      // To Windows, a name that is too long only does not exist.
      ['x'.repeat(5000), process.platform === 'win32' ? /does not exist/ : /cannot be reached/]
    ]
  )
  check(
    'path to a directory',
    path({ exists: 'directory' }),
    [['lib', resolve('lib')]],
    [['package.json', /is a file/]]
  )
  check('literal', literal(), [
    ['true', true],
    ['null', null],
    ['undefined', undefined],
    ['-1.1', -1.1],
    ...['007', '1.0', '-0', 'NaN', 'TRUE', '', '12345678901234567890'].map(text => [text, text])
  ])

  it('finds a place in any broken JSON', () => {
    const { below, pick } = createRandom(8)
    const sound = '{\n "a": [1, -2.5e3, true, null, {}],\n "b": { "c": "d\\n\\u00e9" }, "e": []\n}'
    for (let round = 0; round < 2000; round++) {
      const at = below(sound.length)
      const text = sound.slice(0, at) + pick([...'"\\,:{}[]x\n', '']) + sound.slice(at + below(2))
      try {
        json()(text)
      } catch ({ message }) {
        const [, line] = /at line (\d+), column \d+$/.exec(message)
        assert.ok(line >= sound.slice(0, at).split('\n').length, text)
      }
    }
  })

  it('serves commandLineArgs too, where boolean() takes a value', () => {
    const definitions = [
      { name: 'cache', type: boolean() },
      { name: 'n', type: integer() }
    ]
    assert.deepEqual(commandLineArgs(definitions, ['--cache', 'off', '--n', '2']), { cache: false, n: 2 })
  })

  it('refuses its own bad arguments', () => {
    for (const make of [
      () => integer(5),
      () => integer({ minimum: 1 }),
      () => number({ min: 2, max: 1 }),
      () => path({ exists: true }),
      () => pattern('a'),
      () => url('a:b')
    ]) {
      assert.throws(make, error => error instanceof DefinitionError)
    }
  })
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
