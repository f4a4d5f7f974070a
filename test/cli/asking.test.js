import assert from 'node:assert/strict'
import { ask, conceal, middleware } from 'argdef/cli'
import { integer } from 'argdef/setters'
import { invoke } from 'argdef/testing'

const asking = (question, fields) => ({
  name: 'app',
  printResult: true,
  run: async (_, context) => [await ask(context, question)],
  ...fields
})
const SURE = { prompt: 'Delete "web"?', type: Boolean }

describe('ask', () => {
  for (const [question, answers, expected] of [
    [SURE, ['y'], true],
    [SURE, ['', 'maybe', 'no'], false],
    [{ prompt: 'Port', type: integer() }, ['x', '80'], 80],
    [{ prompt: 'Late', type: async text => text.length }, ['abc'], 3],
    [{ prompt: 'Mode', choices: ['dev', 'prod'] }, ['test', 'dev'], 'dev']
  ]) {
    it(`gives ${expected} for ${answers}`, async () => {
      const { code, stdout, stderr } = await invoke(asking(question), [], { answers })
      assert.deepEqual(
        [code, JSON.parse(stdout), stderr.split('error: ').length],
        [0, [expected], answers.length]
      )
      assert.doesNotMatch(stderr, /--answer/)
    })
  }

  it('fails with the question where nobody answers', async () => {
    for (const answers of [undefined, []]) {
      const { code, stdout, stderr } = await invoke(asking(SURE), [], { answers, stdin: 'yes\n' })
      assert.deepEqual([code, stdout], [2, ''])
      assert.match(stderr, /error: .*the question "Delete "web"\?"\n$/)
    }
  })

  it('puts questions one after the other, also with a copy of the context', async () => {
    const run = (_, { path, ...context }) => Promise.all(['A', 'B'].map(prompt => ask(context, { prompt })))
    const { stdout, stderr } = await invoke(asking(SURE, { run }), [], { answers: ['1', '2'] })
    assert.deepEqual([JSON.parse(stdout), stderr], [['1', '2'], 'A: 1\nB: 2\n'])
  })

  it('refuses a field that it would not use', async () => {
    const { code, stderr } = await invoke(asking({ ...SURE, defaultValue: true }), [], { answers: ['y'] })
    assert.deepEqual([code, /Invalid ask\(\).*defaultValue/.test(stderr)], [1, true])
  })
})

describe('mayAsk', () => {
  const input = { name: 'input', type: Boolean, negatable: true, defaultValue: true }
  const root = { name: 'app', options: [input], mayAsk: ({ input }, { env }) => input && !env.CI }
  const commands = [
    asking(SURE, { name: 'handler' }),
    { name: 'option', options: [{ name: 'user', required: true, prompt: true }], run() {} }
  ]

  it('turns off every prompt', async () => {
    for (const { name } of commands) {
      const codeOf = async (argv, env) =>
        (await invoke({ ...root, commands }, [name, ...argv], { env, answers: ['y'] })).code
      assert.deepEqual(
        [await codeOf([]), await codeOf(['--no-input']), await codeOf([], { CI: '1' })],
        [0, 2, 2]
      )
    }
  })
})

describe('a secret that is found at run time', () => {
  const fail = text => Promise.reject(new Error(`bad ${text}`))

  it('is masked once it is concealed', async () => {
    const keychain = middleware({ setup: (_, context) => ({ token: conceal(context, 'SEKRET') }) })
    const app = { name: 'app', use: [keychain], run: (_, { token }) => fail(token) }
    assert.equal((await invoke(app)).stderr, 'error: bad ***\n')
  })

  it('is masked if it was a secret answer', async () => {
    const app = {
      name: 'app',
      run: async (_, context) => fail(await ask(context, { prompt: 'Key', secret: true }))
    }
    assert.equal((await invoke(app, [], { answers: ['SEKRET'] })).stderr, 'Key: \nerror: bad ***\n')
  })
})
