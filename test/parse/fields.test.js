import assert from 'node:assert/strict'
import { DefinitionError, parse, safeParse, unparse } from 'argdef'
import * as v from 'valibot'
import { z } from 'zod'
import { cases, issuesOf } from '../support/parsing.js'

const flag = (name, more) => ({ name, type: Boolean, ...more })
const positional = (name, more) => ({ name, positional: true, ...more })
const files = positional('files', { multiple: true })

describe('type', () => {
  const definitions = [
    { name: 'zod', type: z.coerce.number().int().max(9), lazyMultiple: true },
    { name: 'mail', type: z.email() },
    { name: 'switch', type: z.stringbool() },
    { name: 'vali', type: v.pipe(v.string(), v.minLength(2), v.toUpperCase()) },
    { name: 'absent', type: z.string().default('never run') },
    { name: 'when', type: Date },
    { name: 'big', type: BigInt },
    { name: 'site', type: URL }
  ]
  cases(definitions, [
    ['--zod 1 --zod 2 --vali ab --switch no', { zod: [1, 2], vali: 'AB', switch: false }],
    ['--big=-7', { big: -7n }],
    ['--when=2023-02-31 --big=', 'INVALID_VALUE when@0, INVALID_VALUE big@1'],
    ['--when 2020-01-02 --site a:b', { when: new Date('2020-01-02'), site: new URL('a:b') }],
    [
      '--zod 10 --vali a --mail x --when x --site x --switch',
      'INVALID_VALUE zod@1, INVALID_VALUE vali@3, INVALID_VALUE mail@5, INVALID_VALUE when@7, INVALID_VALUE site@9, MISSING_VALUE switch@10'
    ]
  ])

  it("gives the schema's own words, and runs none for an absent option", () => {
    assert.match(issuesOf(definitions, '--zod 10')[0].message, /"10" for --zod: Too big/)
    assert.deepEqual(parse(definitions, []), { zod: [] })
  })

  it('refuses a schema that answers with a promise', () => {
    const type = z.string().refine(async () => false)
    assert.throws(() => safeParse([{ name: 'a', type }], ['-a1']), DefinitionError)
  })
})

describe('aliases, negatable and count', () => {
  cases(
    [
      flag('color', { aliases: ['c', 'colour'], negatable: true }),
      flag('cache', { negatable: true }),
      { name: 'no-cache' },
      { name: 'proxy', negatable: true },
      { name: 'tag', lazyMultiple: true, negatable: true, defaultValue: 'd' },
      { name: 'verbose', alias: 'v', count: true, negatable: true },
      flag('loud', { multiple: true })
    ],
    [
      ['-c --no-colour', { color: false }],
      ['--no-color --colour', { color: true }],
      ['--no-cache x', { 'no-cache': 'x' }],
      ['--proxy a --no-proxy', { proxy: false }],
      ['--no-proxy --proxy a', { proxy: 'a' }],
      ['--tag a --no-tag', { tag: [] }],
      ['--tag a --no-tag --tag b', { tag: ['b'] }],
      ['-vvv --verbose', { verbose: 4 }],
      ['-vv --no-verbose -v', { verbose: 1 }],
      ['--verbose=3 -v', { verbose: 4 }],
      ['--verbose=off', { verbose: 0 }],
      ['--loud --loud=no', { loud: [true, false] }],
      [
        '--no-color=x --verbose=x --no-loud',
        'INVALID_VALUE color@0, INVALID_VALUE verbose@1, UNKNOWN_OPTION --no-loud@2'
      ]
    ]
  )
})

describe('bareValue, attachedOnly, dashValue and repeats', () => {
  cases(
    [
      { name: 'id', type: Number, bareValue: 'any' },
      { name: 'color', alias: 'S', attachedOnly: true, bareValue: 'auto', choices: ['always', 'never'] },
      { name: 'key', attachedOnly: true },
      { name: 'exec', dashValue: true },
      { name: 'all', multiple: true, bareValue: ['a', 'b'] },
      { name: 'jobs', type: Number, repeats: 'last' },
      positional('file')
    ],
    [
      ['--id --all', { id: 'any', all: ['a', 'b'] }],
      ['--id -5 f', { id: -5, file: 'f' }],
      ['--color f', { color: 'auto', file: 'f' }],
      ['-Snever', { color: 'never' }],
      ['--exec -- f', { exec: '--', file: 'f' }],
      ['--exec --id', { exec: '--id' }],
      ['--jobs 1 --jobs 2', { jobs: 2 }],
      ['--key k f', 'MISSING_VALUE key@0'],
      ['--color=sometimes --exec', 'INVALID_VALUE color@0, MISSING_VALUE exec@1']
    ]
  )
})

describe('separator, arity and bounds', () => {
  cases(
    [
      { name: 'ids', type: Number, separator: ',', minValues: 2, maxValues: 3 },
      { name: 'point', type: Number, arity: 2 },
      { name: 'line', arity: 2, multiple: true },
      files
    ],
    [
      ['--ids 1,2 --ids=3 f', { ids: [1, 2, 3], files: ['f'] }],
      ['--point=1 -2 f', { point: [1, -2], files: ['f'] }],
      [
        '--line a b --line c d e',
        {
          line: [
            ['a', 'b'],
            ['c', 'd']
          ],
          files: ['e']
        }
      ],
      ['--ids 1', 'VALUE_COUNT ids@0'],
      ['--ids 1,2 --ids 3,4 --ids 5', 'VALUE_COUNT ids@3'],
      ['--ids 1,x', 'INVALID_VALUE ids@1'],
      ['--ids', 'MISSING_VALUE ids@0'],
      ['--point 1 --line', 'VALUE_COUNT point@0, MISSING_VALUE line@2'],
      ['--point x 2 --point 3 4', 'INVALID_VALUE point@1, ALREADY_SET point@3']
    ]
  )

  it('places an issue on the item', () => {
    const [{ start, end, value }] = issuesOf([{ name: 'n', type: Number, separator: ',' }], '--n=1,xx,3')
    assert.deepEqual([start, end, value], [6, 8, 'xx'])
  })
})

describe('keyed', () => {
  const definitions = [
    { name: 'define', alias: 'D', keyed: true },
    { name: 'limit', keyed: true, type: Number, separator: ',', negatable: true },
    { name: 'opt', keyed: true, bareValue: true, multiple: true },
    flag('external', { keyed: true }),
    files
  ]
  cases(definitions, [
    [
      '--define a=1 -Db=2=3 --define:c 4=4 --define:d=5 -D a=',
      { define: { a: '', b: '2=3', c: '4=4', d: '5' } }
    ],
    ['--limit a=1,b=2 --limit:c 3', { limit: { a: 1, b: 2, c: 3 } }],
    ['--limit a=1 --no-limit', { limit: {} }],
    ['--opt a b=1 --opt:c', { opt: { a: true, b: '1', c: true } }],
    [
      '--external:fs f --external os --external:net=no',
      { external: { fs: true, os: true, net: false }, files: ['f'] }
    ],
    [
      '-D a -D =1 --limit a=x --define:b --opt',
      'INVALID_VALUE define@1, INVALID_VALUE define@3, INVALID_VALUE limit@5, INVALID_VALUE define@6, MISSING_VALUE opt@7'
    ]
  ])
  cases(
    [{ name: 'vars', keyed: true, defaultOption: true }],
    [
      ['a=1 b=2', { vars: { a: '1', b: '2' } }],
      ['a', 'INVALID_VALUE vars@0'],
      ['a b=2', { vars: { b: '2' }, _unknown: ['a'] }, { partial: true }]
    ]
  )

  it('keeps __proto__ as an own key', () => {
    assert.deepEqual(Object.entries(parse(definitions, ['-D__proto__=x']).define), [['__proto__', 'x']])
  })
})

describe('positional and rest', () => {
  cases(
    [positional('from', { multiple: true, required: true }), positional('to', { required: true }), flag('v')],
    [
      ['a b -v c', { from: ['a', 'b'], to: 'c', v: true }],
      ['-- -a -b', { from: ['-a'], to: '-b' }],
      ['a', 'MISSING_OPTION to'],
      ['--to a b', 'UNKNOWN_OPTION --to@0']
    ]
  )
  cases(
    [positional('user'), positional('host', { required: true, env: 'HOST' })],
    [
      ['h', { host: 'h' }],
      ['u', { user: 'u', host: 'e' }, { env: { HOST: 'e' } }],
      ['u h x', 'UNKNOWN_VALUE@2']
    ]
  )
  cases(
    [
      { name: 's', multiple: true, type: Number },
      flag('v'),
      positional('target', { required: true, trailing: true }),
      { name: 'tail', rest: true }
    ],
    [
      ['-s 1 2 t', { s: [1, 2], target: 't' }],
      ['-s 1 t -- -v --', { s: [1], target: 't', tail: ['-v', '--'] }],
      ['t -s 1 2', { s: [1, 2], target: 't' }],
      ['-s 1', 'MISSING_OPTION target'],
      ['-s 1 2 -v', 'MISSING_OPTION target'],
      ['-- t', 'MISSING_OPTION target']
    ]
  )
  cases(
    [positional('at', { arity: 2, type: Number }), positional('tags', { separator: ',' })],
    [
      ['1 2 a,b', { at: [1, 2], tags: ['a', 'b'] }],
      ['1', 'VALUE_COUNT at@0']
    ]
  )
  cases(
    [{ name: 'one', defaultOption: true }],
    [
      ['--one a b', 'UNKNOWN_VALUE@2'],
      ['a --one b', 'ALREADY_SET one@1']
    ]
  )
})

describe('stopAfter', () => {
  const definitions = [
    flag('shell', { alias: 's', stopAfter: true }),
    { name: 'm', stopAfter: true, bareValue: '' },
    flag('v')
  ]
  cases(definitions, [
    ['-m x -v -- y', { m: 'x', _unknown: ['-v', '--', 'y'] }],
    ['-m -v', { m: '', _unknown: ['-v'] }],
    ['-sv -m', { shell: true, v: true, _unknown: ['-m'] }]
  ])
  cases(
    [...definitions, positional('script', { stopAfter: true }), { name: 'tail', rest: true }],
    [
      ['-s a -v', { shell: true, tail: ['a', '-v'] }],
      ['-v a -s', { v: true, script: 'a', tail: ['-s'] }]
    ]
  )
})

describe('nested', () => {
  const inner = [positional('name', { required: true }), flag('dry-run'), { name: 'old', deprecated: 'gone' }]
  const tree = []
  tree.push({ name: 'in', nested: { options: tree } })
  cases(
    [
      { name: 'plugin', lazyMultiple: true, nested: { options: inner } },
      { name: 'any', nested: { options: [], loose: true } },
      files
    ],
    [
      [
        '--plugin [ a --dry-run ] [ -- -b ] f',
        {
          plugin: [
            { name: 'a', dryRun: true },
            { name: '-b', dryRun: false }
          ],
          files: ['f']
        }
      ],
      ['--any [ -x 1 ] [ ]', { any: { x: 1, _: [] }, files: ['[', ']'] }],
      ['--plugin [ a --nope ] [ ]', 'UNKNOWN_OPTION --nope@3, MISSING_OPTION name@5'],
      ['--plugin a --any', 'INVALID_VALUE plugin@1, MISSING_VALUE any@2'],
      ['--plugin [ a [ ]', 'INVALID_VALUE plugin@1']
    ],
    { camelCase: true }
  )

  it('goes 64 deep and no further', () => {
    const line = depth => [...Array(depth).fill(['--in', '[']).flat(), ...Array(depth).fill(']')]
    assert.equal(JSON.stringify(parse(tree, line(64))), `${'{"in":'.repeat(64)}{}${'}'.repeat(64)}`)
    assert.deepEqual(
      issuesOf(tree, line(65)).map(issue => issue.code),
      ['LIMIT_EXCEEDED']
    )
  })

  it('passes on the warnings from inside', () => {
    assert.equal(
      safeParse([{ name: 'p', nested: { options: inner } }], ['-p', '[', 'a', '--old=1', ']']).warnings[0]
        .index,
      3
    )
  })
})

describe('rules between options', () => {
  cases(
    [
      flag('json', { conflicts: ['yaml'] }),
      flag('yaml', { conflicts: 'json' }),
      { name: 'cert', requires: ['key', 'tls'] },
      { name: 'key', defaultValue: 'k' },
      flag('tls'),
      { name: 'in', requiredUnless: ['help', 'json'] },
      flag('help')
    ],
    [
      ['--json --yaml=false', { json: true }],
      ['--help --cert c --key k --tls', { help: true, cert: 'c', key: 'k', tls: true }],
      ['--yaml --json', 'CONFLICT json@1'],
      ['--help --cert c --tls=no', 'MISSING_OPTION key@1, MISSING_OPTION tls@1'],
      ['--help --yaml --json=zz', 'INVALID_VALUE json@2'],
      ['--help=false', 'MISSING_OPTION in']
    ]
  )

  it('deprecated adds one warning', () => {
    const { ok, warnings } = safeParse([flag('old', { deprecated: 'use --new' })], ['--old'])
    const message = '--old is deprecated: use --new'
    assert.deepEqual(
      [ok, warnings],
      [true, [{ code: 'DEPRECATED', message, optionName: 'old', index: 0, start: 0, end: 5, source: 'argv' }]]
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
