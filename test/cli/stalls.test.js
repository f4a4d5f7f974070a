// Each case is a process of its own, since mocha's timers keep the event loop from running empty.
import assert from 'node:assert/strict'
import { node } from '../support/process.js'

const start = code =>
  node([
    '--input-type=module',
    '-e',
    `import { run } from 'argdef/cli'
    import { invoke } from 'argdef/testing'
    const never = () => new Promise(() => {})
    const use = [{ cleanup: ({ stdout }, { error }) => stdout.write(error ? 'undone ' : 'done ') }]
    ${code}`
  ])
const line = (callback, owner = 'app') =>
  `error: the ${callback} of "${owner}" never finished: it waits for a promise that nothing can settle\n`

describe('a promise that never settles', () => {
  for (const [title, fields, stdout, stderr] of [
    ['a handler', 'use, run: never', 'undone ', line('handler')],
    ['a handler, whatever onError says', 'use, run: never, onError: () => 0', 'undone ', line('handler')],
    ['a setup', 'use: [...use, { setup: never }], run() {}', 'undone ', line('setup')],
    [
      'each cleanup',
      'use: [...use, { cleanup: never }, { cleanup: never }], run() {}',
      'done ',
      line('cleanup').repeat(2)
    ],
    ['onError after the handler', 'use, run() { throw 1 }, onError: never', 'undone ', line('onError')],
    [
      'onError after a bad line',
      "use, options: [{ name: 'a', required: true }], onError: never",
      '',
      line('onError')
    ],
    [
      'a replaced message',
      "run: never, messages: { neverFinished: '{owner}: {callback}' }",
      '',
      'error: "app": handler\n'
    ]
  ]) {
    it(`fails run and invoke with a line: ${title}`, () => {
      const app = `{ name: 'app', ${fields} }`
      assert.deepEqual(start(`console.log(await run(${app}, []))`), {
        status: 1,
        stdout: `${stdout}1\n`,
        stderr
      })
      const invoked = start(`console.log(JSON.stringify(await invoke(${app})))`)
      assert.deepEqual([invoked.status, JSON.parse(invoked.stdout)], [0, { code: 1, stdout, stderr }])
    })
  }

  it('ends the process in parseOrExit', () => {
    const code = `const { parseOrExit } = await import('argdef/cli')
      await parseOrExit({ name: 'app', onError: never }, ['--nope'])
      console.log('went on')`
    assert.deepEqual(start(code), { status: 1, stdout: '', stderr: line('onError') })
  })

  it('is blamed on the inner of two runs', () => {
    const code = "await run({ name: 'app', use, run: () => run({ name: 'inner', run: never }, []) }, [])"
    assert.deepEqual(start(code), { status: 1, stdout: 'done ', stderr: line('handler', 'inner') })
  })

  it('is found in each of many runs, with no warning about listeners', () => {
    const code = "await Promise.all(Array.from({ length: 20 }, () => run({ name: 'app', run: never }, [])))"
    assert.deepEqual(start(code), { status: 1, stdout: '', stderr: line('handler').repeat(20) })
  })

  it('is not suspected where the program settles it on beforeExit', () => {
    const handler = "() => new Promise(done => process.once('beforeExit', () => setTimeout(done, 5)))"
    assert.deepEqual(start(`await run({ name: 'app', use, run: ${handler} }, [])`), {
      status: 0,
      stdout: 'done ',
      stderr: ''
    })
  })

  it('does not keep invoke from the cleanups after an abort', () => {
    const code = `const controller = new AbortController()
      const handler = (_, { signal }) => (setImmediate(() => controller.abort()), never())
      console.log(JSON.stringify(await invoke({ name: 'app', use, run: handler }, [], controller)))`
    assert.deepEqual(JSON.parse(start(code).stdout), { code: 130, stdout: 'undone ', stderr: '' })
  })
})
