import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { savedForms } from '../support/process.js'
import { acme, USER } from './support.js'

describe('a change keeps the layout of a file', () => {
  for (const [before, line, after] of [
    ['', 'set name a', '{\n  "name": "a"\n}\n'],
    ['// Mine', 'set name a', '// Mine\n{\n  "name": "a"\n}\n'],
    ['{"port":1}', 'set d.tag a b', '{"port":1,"deploy":{"tag":["a","b"]}}'],
    ['{ "port": 1 }', 'set d.name a', '{ "port": 1, "deploy": { "name": "a" } }'],
    [
      '{\r\n\t"port": 1 // Why\r\n}',
      'set d.name a',
      '{\r\n\t"port": 1, // Why\r\n\t"deploy": {\r\n\t\t"name": "a"\r\n\t}\r\n}'
    ],
    [
      '{\n    "port": 1,\n    // End \n}',
      'set name a',
      '{\n    "port": 1,\n    // End \n    "name": "a",\n}'
    ],
    ['{ // None\n}', 'set name a', '{ // None\n  "name": "a"\n}'],
    ['{ "deploy": null }', 'set d.port 1', '{ "deploy": { "port": 1 } }'],
    [
      '{ "port" /* a */ : /* b */ 1.0 /* c */, "x": 1e3 }',
      'set port 2',
      '{ "port" /* a */ : /* b */ 2 /* c */, "x": 1e3 }'
    ],
    ['{ "port": 1, "port": 2 }', 'set port 3', '{ "port": 1, "port": 3 }'],
    ['{\n "tag": [\n  "a" // Why\n ]\n}', 'set tag b c', '{\n // Why\n "tag": [\n  "b",\n  "c"\n ]\n}'],
    [
      '{\n  // One\n  "port": 1, // Two\n  "name": "a"\n}',
      'unset port',
      '{\n  // One\n  // Two\n  "name": "a"\n}'
    ],
    ['{\n  "port": 1, // Why\n\n  "name": "a"\n}', 'unset name', '{\n  "port": 1 // Why\n\n}'],
    ['{\n  "d": { // Why\n    "port": 1\n  },\n  "x": 1\n}', 'unset deploy', '{\n  // Why\n  "x": 1\n}'],
    ['{ "port": 1\n, "name": "a"\n}', 'unset name', '{ "port": 1\n}'],
    ['{ "port": 1, "name": "a" }', 'unset port', '{ "name": "a" }'],
    ['{ "port": 1, "name": "a" }', 'unset name', '{ "port": 1 }'],
    ['{\n  "port": 1,\n}\n', 'unset port', '{}\n']
  ]) {
    it(`${line} in ${JSON.stringify(before)}`, async () => {
      const { ok, text } = acme({ [USER]: before })
      await ok(`config ${line}`)
      assert.equal(text(), after)
    })
  }

  const textWith = name => `{\n  // café 🙂\n  "name": "${name}"\n}\n`
  for (const [form, bytes] of Object.entries(savedForms(textWith('a')))) {
    it(`and ${form}`, async () => {
      const { ok, top } = acme({ [USER]: bytes })
      await ok('config set name ü🙂')
      assert.deepEqual(readFileSync(join(top, USER)), savedForms(textWith('ü🙂'))[form])
      assert.deepEqual(readdirSync(join(top, USER, '..')), ['config.json'])
    })
  }

  it('and the encoding of a file that has only its mark', async () => {
    const { ok, top } = acme({ [USER]: Buffer.from([0xfe, 0xff]) })
    await ok('config set name a')
    assert.deepEqual(readFileSync(join(top, USER)), savedForms('{\n  "name": "a"\n}\n')['UTF-16BE'])
  })
})

describe('writers in one process', () => {
  it('all succeed', async () => {
    const { ok, data } = acme()
    const names = Array.from({ length: 12 }, (_, at) => `a${at}`)
    await Promise.all(names.map(name => ok(`config set aliases.${name} x`)))
    assert.deepEqual(Object.keys(data().aliases).sort(), names.sort())
  })
})
