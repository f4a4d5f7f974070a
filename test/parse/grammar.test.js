import assert from 'node:assert/strict'
import { parse, safeParse, tokenize } from 'argdef'
import { cases, issuesOf } from '../support/parsing.js'
import { behaves, echo } from '../support/program.js'

const basic = [
  { name: 'verbose', alias: 'v', type: Boolean },
  { name: 'out', alias: 'o' },
  { name: 'count', alias: 'n', type: Number },
  { name: 'list', alias: 'l', multiple: true },
  { name: 'X', type: Boolean }
]
const files = { name: 'files', defaultOption: true, multiple: true }

describe('parse: absent options', () => {
  it('are false, 0, [], {} or left out', () => {
    const definitions = [
      ...basic,
      { name: 'c', count: true },
      { name: 'k', keyed: true },
      { name: 'neg', type: Boolean, negatable: true, group: 'g' }
    ]
    assert.deepEqual(parse(definitions, []), { verbose: false, list: [], X: false, c: 0, k: {} })
  })
})

describe('parse: words with a hyphen', () => {
  cases(
    [...basic, files],
    [
      ['-vofile -X', { verbose: true, out: 'file', X: true }],
      ['-o=file', { out: 'file' }],
      ['-o==', { out: '=' }],
      ['--out=', { out: '' }],
      ['-ov', { out: 'v' }],
      [['-o', '- fix it', '-', '-- note', ''], { out: '- fix it', files: ['-', '-- note', ''] }],
      ['-n -5 -1.5 -.5e3', { count: -5, files: ['-1.5', '-.5e3'] }],
      ['-l 1 -2 -v', { list: ['1', '-2'], verbose: true }],
      ['--list=a b', { list: ['a'], files: ['b'] }],
      ['-la b -l c -- -v', { list: ['a', 'c'], files: ['b', '-v'] }],
      ['-v -v --verbose=OFF', { verbose: false }],
      ['-Xv=yes', { X: true, verbose: true }],
      ['--X', { X: true }],
      ['-o -- a', 'MISSING_VALUE out@0'],
      ['-l -v', 'MISSING_VALUE list@0'],
      ['-5x', 'UNKNOWN_OPTION -5@0'],
      ['-o a -o b', 'ALREADY_SET out@2'],
      ['-o a -o b', { out: 'b' }, { repeats: 'last' }],
      ['-n x --verbose=maybe', 'INVALID_VALUE count@1, INVALID_VALUE verbose@2'],
      [['-n', ''], 'INVALID_VALUE count@1'],
      ['a -- -v', { files: ['a', '--'], verbose: true }, { endOfOptions: false }],
      ['--OUT Ab -V', { out: 'Ab', verbose: true }, { caseInsensitive: true }],
      [
        '—verbose –v -o —v –vn5 –-out=x',
        'UNKNOWN_OPTION —verbose@0, UNKNOWN_OPTION –v@1, UNKNOWN_OPTION –vn5@4, UNKNOWN_OPTION –-out@5'
      ],
      ['—often — -- —verbose', { files: ['—often', '—', '—verbose'] }]
    ]
  )

  it('camel-cases keys on request, but no one-character name', () => {
    assert.deepEqual(
      parse([{ name: 'dry-run', type: Boolean }, basic[4]], { argv: ['-X'], camelCase: true }),
      { dryRun: false, X: true }
    )
  })
})

describe('parse: numbers', () => {
  const digits = [{ name: 'one', alias: '1', type: Boolean }, basic[2], files]
  cases(digits, [
    ['-1', { one: true }],
    ['-n -1', { count: -1 }],
    ['-15', { files: ['-15'] }],
    ['-1', { one: true }, { singleDashLong: true }]
  ])
  cases(
    [...digits, { name: 'lines', type: Number, numberShorthand: true }],
    [
      ['-10 f', { lines: 10, files: ['f'] }],
      ['-1 -n -10', { one: true, count: -10 }]
    ]
  )
})

describe('parse: partial and the stops', () => {
  const one = [...basic, { name: 'one', positional: true }]
  cases(one, [
    [
      '--x a b -vz --y=1 -Dk=v',
      { one: 'a', _unknown: ['--x', 'b', '-vz', '--y=1', '-Dk=v'] },
      { partial: true }
    ],
    ['-zo a -- -b', { one: 'a', _unknown: ['-zo', '--', '-b'] }, { partial: true }],
    [
      '-v a b -X -- c',
      { verbose: true, one: 'a', _unknown: ['b', '-X', '--', 'c'] },
      { stopAtFirstUnknown: true }
    ],
    ['-vz a', { _unknown: ['-vz', 'a'] }, { stopAtFirstUnknown: true }],
    ['a -v', 'UNKNOWN_VALUE@1', { stopAtFirstPositional: true }]
  ])
  cases(
    [...one, { name: 'tail', rest: true }],
    [
      ['-v img ls -l -- x', { verbose: true, one: 'img', tail: ['ls', '-l', '--', 'x'] }],
      ['-- -img ls', { one: '-img', tail: ['ls'] }]
    ],
    { stopAtFirstPositional: true }
  )

  it('always has _unknown in a mode that can fill it', () => {
    assert.deepEqual(parse([], { argv: [], partial: true }), { _unknown: [] })
    assert.deepEqual(parse([], { argv: [], stopAtFirstUnknown: true }), { _unknown: [] })
    assert.deepEqual(parse([{ name: 'e', stopAfter: true }], []), { _unknown: [] })
  })
})

describe('parse: singleDashLong', () => {
  cases(
    [...basic, { name: 'D', keyed: true }, { name: 'color', type: Boolean, negatable: true }],
    [
      ['-verbose -out=a --count -3 -no-color', { verbose: true, out: 'a', count: -3, color: false }],
      ['-o a -Dk=v', { out: 'a', D: { k: 'v' } }],
      ['-vX -ofile', 'UNKNOWN_OPTION -vX@0, UNKNOWN_OPTION -ofile@1']
    ],
    { singleDashLong: true }
  )
})

describe('parse: abbreviations', () => {
  const definitions = [
    { name: 'verbose', type: Boolean, negatable: true },
    { name: 'version', type: Boolean },
    { name: 'color', aliases: ['colour'] },
    { name: 'col-width' },
    { name: 'out' },
    { name: 'output' },
    { name: 'versus', hidden: true }
  ]
  cases(
    definitions,
    [
      ['--verb --colo=red --out a', { verbose: true, color: 'red', out: 'a' }],
      ['--no-v --vers', { verbose: false, version: true }],
      ['--ver --col x --co=1', 'AMBIGUOUS_OPTION --ver@0, AMBIGUOUS_OPTION --col@1, AMBIGUOUS_OPTION --co@3'],
      ['--ver', 'AMBIGUOUS_OPTION --ver@0', { partial: true }],
      ['--zz', 'UNKNOWN_OPTION --zz@0']
    ],
    { abbreviations: true }
  )

  it('lists the candidates, but no hidden one', () => {
    assert.match(issuesOf(definitions, '--ver', { abbreviations: true })[0].message, /--verbose, --version$/)
  })
})

describe('parse: loose', () => {
  cases(
    [basic[0], { name: 'out-dir' }],
    [
      ['--x --no-y z -ddd f', { x: true, y: false, d: 3, _: ['z', 'f'] }],
      ['--a 1 --b=-1.5 --c -2 -e true -n5 -k=v', { a: 1, b: -1.5, c: -2, e: true, n: 5, k: 'v' }],
      [
        '--id 007 --big 10000000000000000000 --hex 0x10 --f 1.50 --e=',
        { id: '007', big: '10000000000000000000', hex: '0x10', f: '1.50', e: '' }
      ],
      ['--r 1 --r b --r --s --no-s', { r: [1, 'b', true], s: false }],
      ['-vx 1 20 --a.b=c -- 30', { verbose: true, x: 1, 'a.b': 'c', _: [20, '30'] }],
      ['-v --no-verbose', { verbose: false }],
      ['-b file --n=1', { b: true, n: 1, _: ['file'] }, { loose: 'equals' }],
      ['--char-count=1', { charCount: 1 }, { camelCase: true }],
      [
        '--outDir=1 --_ --no-out-dir ---x',
        'UNKNOWN_OPTION --outDir@0, UNKNOWN_OPTION --_@1, UNKNOWN_OPTION --no-out-dir@2, UNKNOWN_OPTION ---x@3',
        { camelCase: true }
      ]
    ],
    { loose: true }
  )

  it('touches no prototype, and gives every key a source', () => {
    const { values, sources } = safeParse([], {
      argv: ['--__proto__=1', '--constructor', '--__proto__.x=1'],
      loose: true
    })
    assert.deepEqual(Object.entries(values), [
      ['__proto__', 1],
      ['constructor', true],
      ['__proto__.x', 1],
      ['_', []]
    ])
    assert.deepEqual(Object.keys(sources).sort(), Object.keys(values).sort())
    assert.equal({}.x, undefined)
  })
})

describe('tokenize', () => {
  const option = (index, start, end, raw, name) => ({
    kind: 'option',
    index,
    start,
    end,
    raw,
    ...(name && { name })
  })
  const value = (index, start, text, attached) => ({
    kind: 'value',
    index,
    start,
    end: start + text.length,
    value: text,
    attached
  })

  it('expands clusters, attached values and -- without definitions', () => {
    assert.deepEqual(tokenize(['-a😀c', '--x=y', 'f', '--', '-z']), [
      option(0, 0, 2, '-a'),
      option(0, 2, 4, '-😀'),
      option(0, 4, 5, '-c'),
      option(1, 0, 3, '--x'),
      value(1, 4, 'y', true),
      value(2, 0, 'f', false),
      { kind: 'terminator', index: 3 },
      value(4, 0, '-z', false)
    ])
  })

  it('follows the definitions, and runs no setter', () => {
    const definitions = [
      basic[0],
      { name: 'out', alias: 'o', type: () => assert.fail('ran'), negatable: true, dashValue: true },
      { name: 'sub', nested: { options: [] } }
    ]
    assert.deepEqual(tokenize(['-vofile', '--no-out', '-o', '-v', '--sub', '[', '-x', ']'], definitions), [
      option(0, 0, 2, '-v', 'verbose'),
      option(0, 2, 3, '-o', 'out'),
      value(0, 3, 'file', true),
      option(1, 0, 8, '--no-out', 'out'),
      option(2, 0, 2, '-o', 'out'),
      value(3, 0, '-v', false),
      option(4, 0, 5, '--sub', 'sub'),
      ...['[', '-x', ']'].map((word, at) => value(5 + at, 0, word, false))
    ])
  })
})

describe('a guessed negation with a value', () => {
  cases([], [['--no-war=false --no-peace=true --no-x=y', { war: true, peace: false, 'no-x': 'y' }]], {
    loose: true
  })
})

describe('a list that starts with a negative number', () => {
  const numbers = { type: Number, separator: ',' }
  cases(
    [{ name: 'at', ...numbers }, { name: 'all', ...numbers, multiple: true }, { name: 'one' }],
    [
      ['--at -33.9,18.4', { at: [-33.9, 18.4] }],
      ['--all 1,2 -3,-4', { all: [1, 2, -3, -4] }],
      ['--one -1,2', 'MISSING_VALUE one@0']
    ]
  )
  cases([{ name: 'at', ...numbers, positional: true }], [['-1,2', { at: [-1, 2] }]])
})

describe('flagValues', () => {
  const definitions = [
    { name: 'watch', alias: 'w', type: Boolean, negatable: true, defaultValue: true },
    { name: 'verbose', alias: 'v', count: true },
    { name: 'files', positional: true, multiple: true }
  ]
  cases(
    definitions,
    [
      ['--watch false a', { watch: false, files: ['a'] }],
      ['-vw false', { verbose: 1, watch: false }],
      ['--watch true', {}],
      ['--watch no', { files: ['no'] }],
      ['--watch=true false', { files: ['false'] }],
      ['--no-watch true', { watch: false, files: ['true'] }],
      ['--watch -- false', { files: ['false'] }],
      ['-v true', { verbose: 1, files: ['true'] }],
      ['--watch false', { files: ['false'] }, { flagValues: false }]
    ],
    { flagValues: true }
  )
  behaves(
    {
      name: 'app',
      flagValues: true,
      printResult: true,
      commands: [{ name: 'go', options: definitions, run: echo }]
    },
    [['go -w false', { path: 'go', watch: false, verbose: 0, files: [] }]]
  )
})

describe('a short option and its value in one word, with a space between', () => {
  const read = word => {
    const { values, issues } = safeParse([{ name: 'out', alias: 'o' }], [word])
    return [values.out, ...issues.map(({ code }) => code)]
  }

  it('is refused', () => assert.deepEqual(read('-o site.pdf'), [undefined, 'INVALID_VALUE']))

  it('is not suspected where the space is meant', () =>
    assert.deepEqual(['-o ', '-o= a', '--out= a'].map(read), [[' '], [' a'], [' a']]))
})
