import assert from 'node:assert/strict'
import { text } from 'node:stream/consumers'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { DefinitionError } from 'argdef'
import { middleware } from 'argdef/cli'
import { invoke } from 'argdef/testing'

describe('middleware', () => {
  let events
  beforeEach(() => {
    events = []
  })
  const fail = message => () => Promise.reject(new Error(message))
  const step = (name, fields) =>
    middleware({
      async setup() {
        events.push(`+${name}`)
        return { [name]: name }
      },
      cleanup: (own, { error }) => events.push(`-${own[name]}${error ? `(${error.message})` : ''}`),
      ...fields
    })
  const appWith = (use, run = () => events.push('run')) => ({ name: 'app', version: '1', use, run })

  it('adds no option for what it inherits', async () => {
    const options = [{ name: 'level', defaultValue: 'info' }]
    const logging = middleware({ inherits: options, setup: ({ level }) => void events.push(level) })
    await invoke({ ...appWith([logging]), options })
    await invoke(appWith([logging]))
    assert.deepEqual(events, ['info', 'run', undefined, 'run'])
  })

  it('runs root first, each after those that it uses, and once', async () => {
    const a = step('a')
    const b = step('b', { use: [a] })
    const c = step('c', { use: [step('d'), b] })
    const child = { name: 'child', use: [c, a, c], run: (_, { a, b, c, d }) => events.push(a + b + c + d) }
    await invoke({ name: 'app', use: [b], commands: [child] }, ['child'])
    assert.equal(events.join(' '), '+a +b +d +c abcd -c -d -b -a')
  })

  it('adds its options to the command that uses it, and to no sibling', async () => {
    const account = middleware({
      options: [{ name: 'token', required: true, description: 'The key.' }],
      setup: ({ token }) => ({ client: token.toUpperCase() })
    })
    const run = (values, { client }) => ({ ...values, client })
    const remote = { name: 'remote', use: [account], commands: [{ name: 'add', use: [account], run }] }
    const app = { name: 'app', printResult: true, commands: [remote, { name: 'login', run }] }
    const { stdout } = await invoke(app, ['remote', 'add', '--token', 'k'])
    assert.deepEqual(JSON.parse(stdout), { token: 'k', client: 'K' })
    assert.match((await invoke(app, ['remote', 'add'])).stderr, /missing required option --token/)
    assert.match((await invoke(app, ['remote', '-h'])).stdout, /--token <token> +The key/)
    assert.deepEqual(await invoke(app, ['login']), { code: 0, stdout: '{}\n', stderr: '' })
  })

  it('does not run for help, the version, completion or a bad line', async () => {
    const app = { ...appWith([step('a')]), completion: true }
    for (const line of ['--help', '--version', '--completion bash', '--argdef-complete=1 :', '--nope'])
      await invoke(app, line.split(' '))
    assert.deepEqual(events, [])
  })

  it('adds nothing for a setup that returns no object', async () => {
    assert.equal((await invoke(appWith([{ setup: () => events.push('setup') }]))).code, 0)
    assert.deepEqual(events, ['setup', 'run'])
  })

  it('adds the methods of an instance that a setup returns', async () => {
    class Counter {
      #count = 1
      next() {
        return ++this.#count
      }
    }
    await invoke(appWith([{ setup: () => new Counter() }], (_, { next }) => events.push(next(), next())))
    assert.deepEqual(events, [2, 3])
  })

  it('cleans up a setup that finishes after the run was interrupted', async () => {
    const controller = new AbortController()
    let finish
    const setup = () =>
      new Promise(resolve => {
        finish = resolve
        controller.abort()
      })
    const { code } = await invoke(appWith([step('a', { setup })]), [], { signal: controller.signal })
    finish({ a: 'late' })
    await nextTurn()
    assert.deepEqual([code, events], [130, ['-late(This operation was aborted)']])
  })

  it('cleans up only the setups that finished', async () => {
    const { code, stderr } = await invoke(appWith([step('a'), step('b', { setup: fail('no') }), step('c')]))
    assert.deepEqual([code, stderr, events], [1, 'error: no\n', ['+a', '-a(no)']])
  })

  it('reports the error of a cleanup after that of the handler, and goes on', async () => {
    const use = [step('a'), step('b', { cleanup: fail('second') })]
    const result = await invoke(
      appWith(use, () => Promise.reject(Object.assign(new Error('first'), { exitCode: 7 })))
    )
    assert.deepEqual(result, { code: 7, stdout: '', stderr: 'error: first\nerror: second\n' })
    assert.equal(events.at(-1), '-a(first)')
    assert.equal((await invoke(appWith(use))).code, 1)
  })

  it('gives a cleanup its own additions as properties, and the rest of the context to read', async () => {
    const cleanup = own => events.push({ ...own }, own.a, own.path, 'stdout' in own)
    await invoke(appWith([step('a'), step('b', { cleanup })]))
    assert.deepEqual(events.slice(3, -1), [{ b: 'b' }, 'a', [], true])
  })

  // Quadratic work would not end within the timeout, and recursion would overflow the stack.
  it('takes 50,000 in a list or in a chain', async () => {
    const list = Array.from({ length: 50_000 }, (_, at) => step(`m${at}`))
    const chain = list.reduce((used, each) => ({ ...each, use: [used] }))
    for (const use of [list, [chain]]) {
      events = []
      assert.equal((await invoke(appWith(use))).code, 0)
      assert.deepEqual([events.length, events[0], events.at(-1)], [100_001, '+m0', '-m0'])
    }
  })

  it('masks secrets in the errors of setups and cleanups', async () => {
    const options = [{ name: 'token', secret: true }]
    for (const hook of ['setup', 'cleanup']) {
      const { stderr } = await invoke(appWith([{ options, [hook]: fail('bad hunter2') }]), [
        '--token=hunter2'
      ])
      assert.equal(stderr, 'error: bad ***\n')
    }
  })

  it('finds env, stdin, origins and meta in the context', async () => {
    const app = {
      name: 'app',
      meta: { audit: true },
      printResult: true,
      config: { port: 1 },
      options: [{ name: 'port', env: 'PORT' }],
      run: async (_, { env, stdin, origins, meta }) => [env, await text(stdin), origins.port, meta]
    }
    const { stdout } = await invoke(app, ['--port', '3'], { env: { PORT: '2' }, stdin: 'é\n' })
    const overrides = [
      { source: 'env', variable: 'PORT', overrides: [] },
      { source: 'config', overrides: [] }
    ]
    assert.deepEqual(JSON.parse(stdout), [
      { PORT: '2' },
      'é\n',
      { source: 'argv', index: 1, overrides },
      { audit: true }
    ])
  })

  describe('that is bad', () => {
    const circle = { use: [] }
    circle.use.push({ use: [circle] })
    const withPort = () => ({ options: [{ name: 'port' }] })
    for (const [use, reason, message] of [
      [[circle], 'CONTRADICTION', /use\[0\]\.use\[0\]\.use\[0\] uses itself/],
      [[withPort(), withPort()], 'DUPLICATE_NAME', /a middleware adds "port"/],
      [[{ setup: () => ({ stdout: 1 }) }], 'CONTRADICTION', /middleware returns "stdout"/],
      [[{ setup: () => ({ signal: 1 }) }], 'CONTRADICTION', /middleware returns "signal"/],
      [[{ setup: () => ({ a: 1 }) }, { setup: () => ({ a: 2 }) }], 'CONTRADICTION', /returns "a"/],
      [[{ setup: () => [5] }], 'CONTRADICTION', /returns an array/],
      [[{ setUp() {} }], 'UNKNOWN_PROPERTY', /use\[0\].*setUp.*setup/],
      [[{ cleanup: 'x' }], 'INVALID_PROPERTY', /cleanup to be of type function/],
      [[undefined], 'INVALID_PROPERTY', /use\[0\] must be an object/]
    ]) {
      it(`is a DefinitionError: ${message.source}`, async () => {
        const error = await invoke(appWith(use)).catch(thrown => thrown)
        assert.ok(error instanceof DefinitionError)
        assert.match(error.message, message)
        assert.equal(error.reason, reason)
      })
    }

    it('is still cleaned up', async () => {
      await assert.rejects(invoke(appWith([step('a'), step('env')])), DefinitionError)
      assert.deepEqual(
        events.map(event => event.replace(/\(.*/, '')),
        ['+a', '+env', '-env', '-a']
      )
    })
  })
})
