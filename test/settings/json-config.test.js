import assert from 'node:assert/strict'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { configFile } from 'argdef/cli'
import { configFiles } from 'argdef/config'
import { integer, json, literal } from 'argdef/setters'
import { brief } from '../support/parsing.js'
import { binary, node, scratch } from '../support/process.js'
import { runCaptured } from '../support/program.js'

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

describe('a character that only looks like JSON', () => {
  for (const [text, named] of [
    [
      '{\n\u00a0\u00a0"a": 1\n}',
      'a no-break space (U+00A0) is not allowed outside a string at line 2, column 1'
    ],
    ['{ "a"\u202f: 1 }', 'a no-break space (U+202F) is not'],
    ['{ "a": 1 }\u200b', 'the character U+200B is not'],
    ['{ "a": 1,\u3000"b": 2 }', 'the character U+3000 is not'],
    ['{ \u201ca\u201d: 1 }', '\u201c (U+201C) is not'],
    ['{ "a": \u22121 }', '\u2212 (U+2212) is not'],
    ['{ "a": "\u00a0\n" }', 'expected a closing quote'],
    ['{ "a": "\u00a0" 1 }', 'expected a comma']
  ]) {
    it(`gives: ${named}`, () => {
      const config = configFiles({ name: 'a', cwd: scratch({ '.arc': text }) })
      const issues = [
        fromFile([], text),
        safeParse([], { argv: [], env: {}, config }),
        safeParse([{ name: 'a', type: json() }], ['-a', text])
      ].map(result => result.issues[0])
      for (const { message } of issues) assert.ok(message.includes(named), message)
    })
  }
})

describe('the data that json() takes from a config', () => {
  const definitions = [{ name: 'a', type: json() }]

  it('is a plain copy, whatever its keys are', () => {
    const text = '{ "404": -0, "__proto__": [1.0, {}], "b": 1e999, "b": [[null]] }'
    assert.deepEqual(fromFile(definitions, `{ "a": ${text} }`).values.a, JSON.parse(text))
  })

  it("may share its parts many times over, as YAML's anchors do", () => {
    let a = [1]
    for (let depth = 0; depth < 60; depth++) a = [a, a]
    const copy = safeParse(definitions, { argv: [], config: { a } }).values.a
    assert.ok(copy !== a && copy[0] !== a[0] && copy.length === 2)
    const deeper = [a, [[[[a]]]]]
    assert.match(safeParse(definitions, { argv: [], config: { a: deeper } }).issues[0].message, /64 deep/)
  })
})
