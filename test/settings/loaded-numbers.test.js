// A loader makes a number of `1.10`, and a text option must not get `1.1`.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { configFiles, configLayer } from 'argdef/config'
import { parse as parseToml } from 'smol-toml'
import YAML from 'yaml'
import { scratch } from '../support/process.js'

const options = [
  { name: 'id' },
  { name: 'n', type: Number },
  { name: 'ids', multiple: true },
  { name: 'vars', keyed: true },
  { name: 'own', type: text => `<${text}>` }
]
const loaders = {
  '.yaml': YAML.parse,
  '.yml': text => YAML.parse(text, { version: '1.1' }),
  '.toml': parseToml
}

describe('a number that a loader has read', () => {
  for (const [extension, text, expected] of [
    ...['1.10', '01234', '12e45678', '2', '0x1F', '+49', '1.0', '.5', '.inf', '1234567890123456789'].map(
      id => ['yaml', `id: ${id}`, { id }]
    ),
    ['yml', 'id: 0755', { id: '0755' }],
    ['yaml', 'id: 2 # was 2.0\nn: 2.0', { id: '2', n: 2 }],
    [
      'yaml',
      '"id": 1.10\r\nids:\r\n  - 1.20\r\n  - 3\r\nvars: { a: 007, b: 7 }',
      { id: '1.10', ids: ['1.20', '3'], vars: { a: '007', b: '7' } }
    ],
    ['yaml', 'own: 1.10', { own: '<1.10>' }],
    ['toml', 'id = 1.10\nown = 1_000\nvars.a = 2.50', { id: '1.10', own: '<1000>', vars: { a: '2.50' } }],
    ['yaml', 'ids: [1.1, 1.10]', 'refused'],
    ['yaml', 'n: &a 1.10\nid: *a', 'refused']
  ]) {
    it(`gives ${JSON.stringify(expected)} for ${JSON.stringify(text)}`, () => {
      const config = configFiles({
        name: 'a',
        loaders,
        cwd: scratch({ '.git': '', [`.arc.${extension}`]: text })
      })
      const { values, issues } = safeParse(options, { argv: [], env: {}, config })
      if (expected === 'refused') assert.equal(issues[0].hint, 'put it in quotes')
      else assert.deepEqual([values, issues], [{ ids: [], vars: {}, ...expected }, []])
    })
  }

  it('keeps its digits in a configLayer too', () => {
    const file = join(scratch({ 'a.yaml': 'id: 1.10' }), 'a.yaml')
    assert.equal(
      safeParse(options, { argv: [], config: configLayer({ id: 1.1 }, { file }) }).values.id,
      '1.10'
    )
  })
})
