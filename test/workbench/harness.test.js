import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import Module from 'node:module'
import { binary, node, savedForms, scratch } from '../support/process.js'

const cwd = scratch({
  'near.mjs': "export const name = 'timeout'",
  'node_modules/far/index.js': 'exports.type = Number'
})
const harness = (input, ...args) => node([binary('command-line-args'), ...args], { input, cwd })
const PARSED = { status: 0, stdout: '{ timeout: 1000 }\n', stderr: '' }

const MODULES = {
  'an ES module':
    "#!/usr/bin/env node\nimport { name } from './near.mjs'\nimport { type } from 'far'\nexport default await [{ name, type }]\n",
  'a CommonJS module':
    "#!/usr/bin/env node\nmodule.exports = [{ name: 'timeout', type: require('far').type }]\n",
  JSON: '[\n  { "name": "timeout", "type": "Number" }\n]\n'
}

describe('the command-line-args binary', () => {
  for (const [kind, text] of Object.entries(MODULES)) {
    it(`reads ${kind}, however it was saved, and leaves nothing on disk`, () => {
      for (const input of [text, ...Object.values(savedForms(text))])
        assert.deepEqual(harness(input, '--timeout=1000'), PARSED)
      assert.deepEqual(readdirSync(cwd), ['near.mjs', 'node_modules'])
    })
  }

  it('finds the definitions among the exports', () => {
    const definition = "{ name: 'timeout', type: Number }"
    for (const text of [
      `export const options = [${definition}]`,
      `exports.default = [${definition}]`,
      `setInterval(() => {}, 1000); export default [${definition}]`,
      `module.exports = ${definition}`
    ]) {
      assert.deepEqual(harness(text, '--timeout=1000'), PARSED)
    }
  })

  it('reads TypeScript where Node can strip types, and otherwise says so', () => {
    const result = harness(
      "const name: string = 'timeout'\nexport default [{ name, type: Number }] as const",
      '--timeout=1000'
    )
    if (Module.stripTypeScriptTypes) assert.deepEqual(result, PARSED)
    else assert.match(`${result.status} ${result.stderr}`, /^2 .*TypeScript, Node [\d.]+ cannot strip types/)
  })

  it('gives every argument to the definitions, and prints the result in full', () => {
    const many = Array.from({ length: 150 }, (_, at) => `f${at}`)
    const { stdout } = harness(
      '[{ "name": "help", "type": "json" }, { "name": "f", "multiple": true }]',
      '--help',
      '[[[[[1]]]]]',
      '--f',
      ...many
    )
    assert.doesNotMatch(stdout, /Array|more item/)
    assert.match(stdout, /'f149'/)
  })

  for (const [input, message] of [
    [MODULES.JSON, /Unknown option: --x\\x1b/],
    ['', /it is empty/],
    ['[{ "name": "a",}]', /not valid JSON: .* line 1, column 16/],
    ['[{ "name": "a", "type": "Numbre" }]', /unknown type "Numbre"; did you mean "Number"/],
    ['[{ "name": "a", "alias": 1 }]', /Invalid definition "a"/],
    ['// Mine\n[]', /not valid JSON: a comment is not allowed at line 1/],
    ['```json\n[]\n```', /Markdown fence/],
    ['export default [', /syntax error/],
    ['const unused = 1', /exports no definitions/],
    ['export const a = [], b = []', /exports a and b/],
    ["import 'missing'", /Cannot find package 'missing'/],
    ["require('missing')", /Cannot find module 'missing'/],
    ["throw new Error('mine')", /mine/],
    [Buffer.from([0x89, 0x50, 0xff]), /not UTF-8/],
    [Buffer.alloc(11 * 2 ** 20, ' '), /over the limit of 10 MB/]
  ]) {
    it(`says in one line: ${message.source}`, () => {
      const { status, stdout, stderr } = harness(input, '--x\x1b')
      assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2])
      assert.match(stderr, message)
    })
  }
})
