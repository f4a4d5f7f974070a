import assert from 'node:assert/strict'
import { parse } from 'argdef'
import { integer } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { cases } from '../support/parsing.js'

const refuses = (definitions, modes, reason, message = /./) =>
  assert.throws(() => parse(definitions, { argv: [], ...modes }), { reason, message })

describe('merge', () => {
  const options = [
    {
      name: 'tag',
      lazyMultiple: true,
      merge: true,
      negatable: true,
      env: 'TAG',
      defaultValue: ['d'],
      maxValues: 4
    },
    { name: 'set', keyed: true, merge: true, type: integer(), env: 'SET' },
    { name: 'all', type: Boolean, implies: { tag: ['i'] } },
    { name: 'bare', type: Boolean, implies: { tag: [] } }
  ]
  const sources = { config: [{ tag: 'a' }, { tag: ['b'] }], env: { TAG: 'c' } }
  cases(options, [
    ['', { tag: ['d'] }],
    ['', { tag: ['a', 'b', 'c'] }, sources],
    ['--tag x', { tag: ['a', 'b', 'c', 'x'] }, sources],
    ['--tag x --no-tag --tag y', { tag: ['y'] }, sources],
    ['--all', { all: true, tag: ['a', 'b', 'c', 'i'] }, sources],
    ['--bare', { bare: true, tag: [] }, sources],
    ['--tag x', { tag: ['b', 'x'] }, { config: [{ tag: 'a' }, { tag: false }, { tag: 'b' }, { tag: [] }] }],
    ['--tag x --tag y', 'VALUE_COUNT tag@2', sources],
    [
      '--set a=3',
      { set: { a: 3, b: 2, c: 1 } },
      { config: { set: { a: 1, b: 1, c: 1 } }, env: { SET: 'a=2,b=2' } }
    ],
    ['--set a=3', 'INVALID_VALUE set', { config: { set: { b: 'x' } } }],
    ['--set a=3', { set: { a: 3, b: 1 } }, { config: { set: { a: 'x', b: 1 } }, env: { SET: 'a=y' } }],
    ['--no-tag', { tag: [] }, { config: { tag: {} } }]
  ])

  it('keeps tuples whole, and __proto__ a key', () => {
    const config = JSON.parse('{ "point": [[1, 2]], "set": { "__proto__": 1 } }')
    const values = parse([options[1], { name: 'point', lazyMultiple: true, arity: 2, merge: true }], {
      argv: ['--point', '3', '4', '--set', 'a=2'],
      config
    })
    assert.equal(JSON.stringify(values), '{"set":{"__proto__":1,"a":2},"point":[["1","2"],["3","4"]]}')
  })

  it("adds the config to a parent's option that is typed before a default command", async () => {
    const commands = [{ name: 'go', run: ({ tag }) => tag.join() }]
    const app = {
      name: 'app',
      config: { tag: 'a' },
      options,
      commands,
      defaultCommand: 'go',
      printResult: true
    }
    assert.equal((await invoke(app, ['--tag', 'b'], { env: {} })).stdout, 'a,b\n')
  })

  it('waits for the promises of weaker sources', async () => {
    const type = async text => assert.notEqual(text, 'bad', 'refused')
    const app = {
      name: 'app',
      config: { x: 'bad' },
      options: [{ name: 'x', multiple: true, merge: true, type }],
      run() {}
    }
    assert.match((await invoke(app, ['-x', 'good'])).stderr, /"bad" for -x \(from the config\): refused/)
  })

  it('needs a list or a keyed option', () => refuses([{ name: 'a', merge: true }], {}, 'CONTRADICTION'))
})
