import assert from 'node:assert/strict'
import { parse, safeParse, unparse } from 'argdef'
import { configSchema, helpText, manifest } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { brief, words } from '../support/parsing.js'

const never = () => assert.fail('it was called')
const runWith = (options, line = '', { answers, ...fields } = {}) =>
  invoke({ name: 'app', options, printResult: true, run: values => values, ...fields }, words(line), {
    answers
  })

describe('computeDefault', () => {
  it('gets the other values and the earlier computed defaults, and skips the setter', () => {
    const seen = []
    const from = result => values => {
      seen.push({ ...values })
      return result
    }
    const options = [
      { name: 'first', type: Number, computeDefault: from(1) },
      { name: 'second', type: never, required: true, computeDefault: from(2) },
      { name: 'tags', multiple: true, computeDefault: from('one') },
      { name: 'repo', defaultValue: '.' }
    ]
    const { values, sources } = safeParse(options, [])
    assert.deepEqual(values, { first: 1, second: 2, tags: ['one'], repo: '.' })
    assert.deepEqual(seen, [{ repo: '.' }, { first: 1, repo: '.' }, { first: 1, second: 2, repo: '.' }])
    assert.deepEqual(Object.values(sources), Array(4).fill('default'))
  })

  it('is not called if a source gives a value, or the line has a fault', () => {
    const options = [
      { name: 'branch', env: 'B', computeDefault: never },
      { name: 'repo', required: true }
    ]
    for (const modes of [{ argv: ['--branch=a'] }, { env: { B: 'a' } }, { config: { branch: 'a' } }])
      assert.equal(
        parse(options, { env: {}, ...modes, argv: [...(modes.argv ?? []), '--repo=r'] }).branch,
        'a'
      )
    const faults = line => safeParse(options, { env: {}, argv: words(line) }).issues.map(brief)
    assert.deepEqual(
      [faults('--repo r --nope'), faults('')],
      [['UNKNOWN_OPTION --nope@2'], ['MISSING_OPTION repo']]
    )
  })

  it('gives no default with undefined, so that required and prompt apply', async () => {
    const none = { computeDefault() {} }
    const options = [
      { name: 'list', multiple: true, ...none },
      { name: 'user', required: true, prompt: true, ...none },
      { name: 'home', computeDefault: ({ user }) => `/home/${user}` }
    ]
    assert.deepEqual(safeParse(options, []).issues.map(brief), ['MISSING_OPTION user'])
    const { stdout } = await runWith(options, '', { answers: ['ada'] })
    assert.deepEqual(JSON.parse(stdout), { list: [], user: 'ada', home: '/home/ada' })
  })

  it('asks for nothing that it can compute', async () => {
    const options = [{ name: 'user', required: true, prompt: true, computeDefault: async () => 'ada' }]
    assert.deepEqual(await runWith(options, '', { answers: [] }), {
      code: 0,
      stdout: '{\n  "user": "ada"\n}\n',
      stderr: ''
    })
    assert.throws(() => parse(options, []), { reason: 'INVALID_TYPE' })
  })

  it('makes an issue of a throw, and calls no later one', () => {
    const cause = new Error('not a repository')
    const options = [
      {
        name: 'branch',
        computeDefault() {
          throw cause
        }
      },
      { name: 'later', computeDefault: never }
    ]
    const message = 'invalid value for --branch (from its default): not a repository'
    assert.deepEqual(safeParse(options, []).issues, [
      { code: 'INVALID_VALUE', message, optionName: 'branch', source: 'default', cause }
    ])
  })

  it('is called by --show-config, and by nothing that only describes the program', async () => {
    let calls = 0
    const options = [
      { name: 'branch', computeDefault: () => `main${++calls}`, defaultLabel: 'the current branch' },
      { name: 'tag', complete: async (_, { values }) => Object.keys(await values()) }
    ]
    const app = { name: 'app', options, completion: true, showConfig: true, run() {} }
    assert.match(await helpText(app), /--branch <branch> +\[default: the current branch\]/)
    assert.deepEqual((await manifest(app)).options[0], {
      name: 'branch',
      computeDefault: true,
      defaultLabel: 'the current branch'
    })
    await configSchema(app)
    assert.doesNotMatch((await invoke(app, ['--argdef-complete=1', ':--tag', ':'])).stdout, /branch/)
    assert.deepEqual(
      [unparse(options, {}), unparse(options, { branch: 'main1' }), calls],
      [[], ['--branch=main1'], 0]
    )
    assert.match((await invoke(app, ['--show-config'])).stdout, /--branch +main1 +default/)
  })

  it('makes unparse write a value that is otherwise left out', () => {
    const options = [{ name: 'color', type: Boolean, computeDefault: () => true }]
    assert.deepEqual(unparse(options, { color: false }), ['--color=false'])
    assert.throws(
      () => unparse([{ name: 'list', multiple: true, computeDefault: () => ['a'] }], { list: [] }),
      TypeError
    )
  })

  it('lets unparse leave out a computed value that no words give', () => {
    const list = { name: 'list', multiple: true, computeDefault: () => [] }
    const places = [
      { name: 'from', positional: true },
      { name: 'to', positional: true, computeDefault: () => 'here' }
    ]
    assert.deepEqual(unparse([list], { list: [] }), [])
    assert.deepEqual(unparse(places, { to: 'here' }), [])
    assert.deepEqual(unparse([list, ...places], { list: [], from: 'a', to: 'b' }), ['a', 'b'])
    assert.throws(() => unparse(places, { to: 'there' }), /^TypeError: No command line gives/)
    assert.throws(
      () => unparse([{ ...list, computeDefault: () => Promise.reject(new Error('late')) }], { list: [] }),
      /^TypeError: No command line gives this value of "list"/
    )
  })

  it('is not written by unparse where it would then imply another value', () => {
    const options = [{ name: 'mode', computeDefault: () => 'dev', implies: { log: 'all' } }, { name: 'log' }]
    assert.deepEqual(unparse(options, { mode: 'dev' }), [])
    assert.deepEqual(unparse(options, { mode: 'prod' }), ['--mode=prod'])
  })

  it('gives a secret that is masked', async () => {
    const options = [{ name: 'token', secret: true, computeDefault: () => 'SEKRET' }]
    const { stderr } = await runWith(options, '', { run: ({ token }) => assert.fail(`refused ${token}`) })
    assert.equal(stderr, 'error: refused ***\n')
  })

  it('excludes the other defaults', () => {
    for (const other of [{ defaultValue: 'a' }, { defaultText: 'a' }, { oneOf: 'group' }])
      assert.throws(() => parse([{ name: 'x', computeDefault: never, ...other }], []), {
        reason: 'CONTRADICTION'
      })
  })
})

describe('defaultLabel', () => {
  it('stands for any default, or for none', async () => {
    const options = [
      { defaultValue: '8', defaultLabel: 'all cores' },
      { defaultLabel: 'stdout' },
      { defaultValue: 'x', defaultLabel: '' }
    ]
    const text = await helpText({
      name: 'app',
      options: options.map((fields, at) => ({ name: `o${at}`, ...fields }))
    })
    assert.deepEqual(text.match(/\[default.*/g), ['[default: all cores]', '[default: stdout]'])
  })
})
