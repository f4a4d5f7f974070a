// Jest loads modules itself, in a realm of their own, and has no `import()` without an experimental flag.
import assert from 'node:assert/strict'
import { node, scratch } from '../support/process.js'
import { need } from './support/need.js'
import { CONFIG_FILES, installedSite, RUNS } from './support/site.js'
import { tool } from './support/tools.js'

const SUITE = `const { run } = require('argdef/cli')
const { invoke } = require('argdef/testing')
const app = require('./app.cjs')

test.each(Object.entries(${JSON.stringify(RUNS)}))('%s', async (_, { argv, expected }) => {
  const printed = { stdout: '', stderr: '' }
  const stream = name => ({ write(text) { printed[name] += text } })
  const status = await run(app, { argv, env: {}, stdout: stream('stdout'), stderr: stream('stderr') })
  process.exitCode = 0
  expect({ status, ...printed }).toEqual(expected)
  const { code, ...collected } = await invoke(app, argv)
  expect({ status: code, ...collected }).toEqual(expected)
  expect(process.exitCode).toBe(0)
})

test('mocks', () => {
  const mocked = jest.createMockFromModule('argdef')
  expect(Object.keys(mocked)).toEqual(expect.arrayContaining(Object.keys(require('argdef'))))
  expect([mocked, mocked.parse, mocked.ParseError].map(jest.isMockFunction)).toEqual([true, true, true])
  const partly = { ...jest.requireActual('argdef'), safeParse: jest.fn() }
  expect(partly.parse([{ name: 'a' }], ['--a=1'])).toEqual({ a: '1' })
  const spy = jest.spyOn(require('argdef'), 'tokenize').mockReturnValue('mocked')
  expect(require('argdef').tokenize([])).toBe('mocked')
  spy.mockRestore()
})

test('invoke', async () => {
  const controller = new AbortController()
  const result = await invoke({
    name: 'app',
    options: [{ name: 'user', required: true, prompt: true }],
    use: [{ cleanup: ({ stdout }) => stdout.write('.') }],
    async run({ user }, { stdin, stdout, signal }) {
      for await (const chunk of stdin) stdout.write(user + chunk)
      controller.abort()
      signal.throwIfAborted()
    }
  }, [], { stdin: 'é', answers: ['a'], signal: controller.signal })
  expect(result).toEqual({ code: 130, stdout: 'aé.', stderr: '--user: a\\n' })
})
`
const TITLES = [...Object.keys(RUNS), 'mocks', 'invoke']

describe('a program under Jest', () => {
  let cwd
  before(function () {
    need(this, 'npm')
    cwd = installedSite({ ...CONFIG_FILES, 'site.test.js': SUITE })
  })

  for (const environment of ['node', 'jsdom']) {
    describe(`in the ${environment} environment`, () => {
      let results
      before(() => {
        const flags = [`--env=${environment}`, `--cacheDirectory=${scratch()}`, '--no-watchman', '--json']
        const { stdout, stderr } = node([tool('node_modules/jest/bin/jest.js'), ...flags], { cwd })
        results = JSON.parse(stdout || '{}').testResults?.[0].assertionResults ?? []
        assert.equal(results.length, TITLES.length, stderr)
      })

      for (const title of TITLES) {
        it(`handles ${title}`, () => {
          const { status, failureMessages } = results.find(result => result.title === title)
          assert.equal(status, 'passed', failureMessages.join('\n'))
        })
      }
    })
  }
})
