import assert from 'node:assert/strict'
import { parse, unparse } from 'argdef'
import { date, json, literal, number, pattern, regexp, url } from 'argdef/setters'

const flag = (name, more) => ({ name, type: Boolean, ...more })
const positional = (name, more) => ({ name, positional: true, ...more })

describe('unparse', () => {
  for (const [definitions, values, line, modes] of [
    [
      [
        positional('file'),
        { name: 'port', type: Number, defaultValue: 80 },
        { name: 'key', secret: true },
        flag('dry-run')
      ],
      { file: 'f', dryRun: true, key: '-k', port: 80 },
      '--key=-k --dry-run f',
      { camelCase: true }
    ],
    [[positional('files', { multiple: true })], { files: ['a', '-5'] }, '-- a -5'],
    [[positional('files', { multiple: true }), flag('vv')], { files: ['—vv'] }, '-- —vv'],
    [
      [flag('on', { defaultValue: true }), flag('color', { negatable: true }), { name: 'v', count: true }],
      { on: false, color: false, v: 2 },
      '--on=false --no-color -v -v'
    ],
    [
      [
        { name: 'head', lazyMultiple: true },
        { name: 'tags', multiple: true },
        { name: 'at', arity: 2 },
        { name: 'data', dashValue: true }
      ],
      { head: ['a', '-b'], tags: ['a', 'b'], at: ['1', '2'], data: '-d' },
      '--head a --head=-b --tags a b --at 1 2 --data -d',
      { separateWords: true }
    ],
    [[{ name: 'exec', separator: ',', stopAfter: true }], { exec: ['a', 'b'] }, '--exec=a,b'],
    [[{ name: 'def', keyed: true, separator: ',' }], { def: { a: '1,2' } }, '--def:a 1,2'],
    [[positional('from', { defaultValue: '.' }), positional('to')], { to: 'y' }, '. y'],
    [[positional('from', { defaultValue: '.' })], { from: '.', _: ['z'] }, '. z', { loose: true }],
    [
      [{ name: 'sub', nested: { options: [{ name: 'mm' }, flag('xx')] } }],
      { sub: { mm: 'a' } },
      '--sub [ --mm=a ]'
    ],
    [[{ name: 'vv', count: true }], { vv: 1000 }, '--vv=1000'],
    [[{ name: 'e', lazyMultiple: true }], { e: ['a', '=b'] }, '-ea -e==b'],
    [
      [
        { name: 'def', keyed: true, bareValue: true },
        { name: 'at', arity: 2, type: Number }
      ],
      { def: { a: 'b=c', d: true }, at: [1, -2] },
      '--def=a=b=c --def=d --at=1 -2'
    ],
    [[{ name: 'when', bareValue: true }, positional('file')], { when: true, file: 'f' }, '--when -- f'],
    [
      [{ name: 'when', bareValue: true }, positional('file'), { name: 'tail', rest: true }],
      { when: true, file: 'f', tail: ['-x'] },
      'f --when -- -x'
    ],
    [[positional('first', { defaultValue: 'd' }), positional('second')], { first: 'd', second: 's' }, 'd s'],
    [
      [flag('dev', { implies: { port: 1 } }), { name: 'port', type: Number, defaultValue: 80 }],
      { dev: true, port: 80 },
      '--dev --port=80'
    ],
    [
      [flag('dev', { implies: { port: 1 } }), { name: 'port', type: Number, defaultValue: 80 }],
      { dev: true, port: 1 },
      '--dev'
    ],
    [[flag('sure', { required: true, negatable: true })], { sure: false }, '--no-sure'],
    [
      [{ name: 'exec', stopAfter: true }, flag('all')],
      { exec: 'x', all: true, _unknown: ['-y'] },
      '--all --exec=x -y'
    ],
    [
      [positional('image'), { name: 'tail', rest: true }],
      { image: 'i', tail: ['-l'] },
      'i -l',
      { stopAtFirstPositional: true }
    ],
    [
      [{ name: 'sub', lazyMultiple: true, nested: { options: [flag('xx')] } }],
      { sub: [{ xx: true }, { xx: false }] },
      '--sub [ --xx ] --sub [ ]'
    ],
    [[], { aa: [1, 'b'], bb: false, _: [1] }, '--aa=1 --aa=b --no-bb 1', { loose: true }],
    [[{ name: 'zip' }], { z: true, y: 1, _: [] }, '-z=true --y=1', { loose: true, abbreviations: true }],
    [[{ name: 'no-aa' }], { aa: false, _: [] }, '--aa=false', { loose: true }],
    [[{ name: 'out' }], { out: 'o' }, '-out=o', { singleDashLong: true }],
    [
      [{ name: 'env', env: 'PATH' }, { name: 'none' }],
      { env: process.env.PATH.split(' ')[0], none: undefined },
      `--env=${process.env.PATH.split(' ')[0]}`
    ],
    [
      [{ name: 'hex', type: text => Number.parseInt(text, 16), format: value => value.toString(16) }],
      { hex: 255 },
      '--hex=ff'
    ]
  ]) {
    it(`writes ${line.slice(0, 50)}`, () =>
      assert.deepEqual(unparse(definitions, values, modes), line.split(' ')))
  }

  it("uses each setter's format", () => {
    const types = {
      '2020-01-02T03:04:05Z': [date(), Date],
      '{"a":[1]}': [json()],
      '/a b/i': [regexp()],
      'a+': [RegExp],
      'https://example.com/a?b': [url(), URL],
      '-0': [number(), Number],
      '1e20': [number()],
      undefined: [literal()],
      'k:': [pattern(/(?<key>\w*):(?<value>\w*)/, { value: '?' })],
      'a.b': [pattern(/^(?<x>\w)[.-](?=b)(?<y>(?:b|c)+)(?:\s{2}@(?<z>\d))?$/)],
      '#5': [pattern(/(?<word>[a-z]+)|#(?<id>\d)/)]
    }
    for (const [text, setters] of Object.entries(types)) {
      for (const type of setters) {
        const definitions = [{ name: 'it', type }]
        const values = parse(definitions, [`--it=${text}`])
        assert.deepEqual(parse(definitions, unparse(definitions, values)), values, text)
      }
    }
  })

  for (const [why, definitions, value] of [
    ['is outside the choices', [{ name: 'it', choices: ['a'] }], 'b'],
    ['is of another type', [{ name: 'it', type: Number }], '1'],
    ['holds its separator', [{ name: 'it', separator: ',' }], ['a,b']],
    ['is an empty list over a default', [{ name: 'it', multiple: true, defaultValue: ['d'] }], []],
    ['has a key with =', [{ name: 'it', keyed: true }], { 'a=b': 'c' }],
    ['is a hyphened positional beside rest', [positional('it'), { name: 'tail', rest: true }], '-x'],
    ['is required and absent', [{ name: 'it', required: true }], undefined],
    ['breaks its format', [{ name: 'it', type: date() }], 'text'],
    ['has no definition', [], 1]
  ]) {
    it(`names an option whose value ${why}`, () => {
      assert.throws(() => unparse(definitions, { it: value }), { name: 'TypeError', message: /"it"/ })
    })
  }

  it('refuses a gap among the positionals, and values that are no object', () => {
    assert.throws(() => unparse([positional('a'), positional('b')], { b: 'x' }), TypeError)
    assert.throws(() => unparse([], null), TypeError)
  })
})
