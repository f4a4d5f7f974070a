import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { invoke } from 'argdef/testing'
import { node } from '../support/process.js'

describe('invoke', () => {
  const app = run => ({ name: 'app', options: [{ name: 'path', env: 'PATH' }], run })

  it('leaves the exit code and the listeners of the process as they were', async () => {
    const facts = () => [
      process.exitCode,
      process.eventNames().map(name => [name, process.listenerCount(name)])
    ]
    const before = facts()
    const setsCode = app((_, { signal }) => {
      assert.deepEqual([signal.aborted, facts()[1]], [false, before[1]])
      process.exitCode = 5
    })
    assert.equal((await invoke(setsCode, ['--nope'])).code, 2)
    assert.equal((await invoke(setsCode)).code, 5)
    assert.deepEqual(facts(), before)
  })

  it('has an empty environment, and keeps overlapping calls apart', async () => {
    const echo = app(async ({ path = 'none' }, { stdout }) => {
      stdout.write(path)
      await nextTurn()
      stdout.write(path)
    })
    const results = await Promise.all([
      invoke(echo),
      invoke(echo, [], { env: { PATH: 'a' } }),
      invoke(echo, ['x'])
    ])
    assert.deepEqual(
      results.map(({ code, stdout }) => `${code}${stdout}`),
      ['0nonenone', '0aa', '2']
    )
  })

  it('gives streams that can be piped', async () => {
    const cat = app(async (_, { stdin, stdout }) => {
      await pipeline(stdin, stdout)
      await pipeline(Readable.from([Buffer.from([0xc3]), Buffer.from([0xa9])]), stdout)
    })
    assert.deepEqual(await invoke(cat, [], { stdin: 'caf' }), { code: 0, stdout: 'café', stderr: '' })
  })

  it('refuses a line that is not split into words', () =>
    assert.rejects(invoke(app(), 'a b'), /array of words/))

  it('runs the tests of example/ship under node --test', () => {
    const { status, stdout } = node(['--test', '--test-reporter=tap', 'example/ship/dist/ship.test.js'])
    assert.match(stdout, /# pass 9\n# fail 0/)
    assert.equal(status, 0)
  })

  describe('with a signal that is aborted', () => {
    const use = [{ cleanup: ({ stdout }, { error }) => stdout.write(`cleanup(${error.name})`) }]
    const interrupted = (run, fields) => {
      const controller = new AbortController()
      const program = { ...app((_, context) => run(context, () => controller.abort())), ...fields }
      return invoke(program, [], { signal: controller.signal })
    }
    const forever = () => new Promise(() => {})

    it('waits for a handler that read it, and says nothing of the abort', async () => {
      const result = await interrupted(
        async ({ signal, stdout }, abort) => {
          setImmediate(abort)
          await once(signal, 'abort')
          await nextTurn()
          stdout.write('handler ')
          throw new Error('upload failed', { cause: signal.reason })
        },
        { use }
      )
      assert.deepEqual(result, { code: 130, stdout: 'handler cleanup(Error)', stderr: '' })
    })

    it('reports any other error', async () => {
      const result = await interrupted(({ signal }, abort) => {
        abort()
        throw new Error(`rollback failed, ${signal.aborted}`)
      })
      assert.deepEqual(result, { code: 130, stdout: '', stderr: 'error: rollback failed, true\n' })
    })

    it('does not wait for a handler that only spread the context', async () => {
      const spreads = ({ ...context }, abort) => forever(context, setImmediate(abort))
      assert.deepEqual(await interrupted(spreads, { use }), {
        code: 130,
        stdout: 'cleanup(AbortError)',
        stderr: ''
      })
      assert.deepEqual(await interrupted(spreads), { code: 130, stdout: '', stderr: '' })
    })

    it('starts no handler afterwards', async () => {
      const signal = AbortSignal.abort()
      assert.deepEqual(await invoke(app(assert.fail), [], { signal }), { code: 130, stdout: '', stderr: '' })
    })
  })
})
