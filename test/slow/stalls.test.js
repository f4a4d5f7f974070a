// Promises that never settle, in real processes on each runtime.
import assert from 'node:assert/strict'
import { exec } from '../support/process.js'
import { projectWith, tarball } from './support/install.js'
import { need } from './support/need.js'
import { QUIET_RUNTIMES, RUNTIMES } from './support/runtimes.js'

const program = ending => `import { execFile } from 'node:child_process'
import { setTimeout as pause } from 'node:timers/promises'
import { run } from 'argdef/cli'

const never = () => new Promise(() => {})
const use = [{ cleanup: (_, { error }) => pause(20).then(() => console.log(error ? 'undone' : 'done')) }]
const commands = {
  bare: { run: never },
  handler: { use, run: never },
  setup: { use: [...use, { setup: never }], run: () => console.log('handler') },
  cleanup: { use: [...use, { cleanup: never }], run: (_, { signal }) => {} },
  report: { use, run: () => Promise.reject(new Error('no')), onError: never },
  line: { options: [{ name: 'port', required: true }], run() {}, onError: never },
  check: { check: never, run() {} },
  config: { config: never, run() {} },
  load: { load: never },
  findCommands: { findCommands: never },
  setter: { options: [{ name: 'port', type: never, defaultText: '1' }], run() {} },
  computeDefault: { options: [{ name: 'port', computeDefault: never }], run() {} },
  working: {
    use,
    async run() {
      await pause(150)
      for (const end = Date.now() + 600; Date.now() < end; );
      await pause(600)
      await new Promise(done => execFile('sleep', ['0.6'], done))
    }
  }
}
const app = { name: 'app', commands: Object.entries(commands).map(([name, fields]) => ({ name, ...fields })) }
${ending}`

describe('a promise that never settles', () => {
  let cwd
  before(function () {
    need(this, 'npm')
    cwd = projectWith([tarball()], {
      'awaited.js': program('await run(app)'),
      'called.js': program('run(app)')
    })
  })

  for (const [runtime, flags] of Object.entries({ ...RUNTIMES, deno: [...RUNTIMES.deno, '--allow-run'] })) {
    for (const file of ['awaited.js', 'called.js']) {
      describe(`on ${runtime}, in ${file}`, () => {
        before(function () {
          need(this, runtime)
        })
        const start = command =>
          exec(runtime, [...flags, file, command], { cwd, env: QUIET_RUNTIMES, timeout: 30_000 })

        it('is not suspected in a handler that is at work', () => {
          assert.deepEqual(start('working'), { status: 0, stdout: 'done\n', stderr: '' })
        })

        if (runtime === 'deno' && file === 'awaited.js') {
          it('is reported by Deno itself', () => {
            const { status, stderr } = start('bare')
            assert.equal(status, 1)
            assert.match(stderr, /Top-level await promise never resolved/)
          })
          return
        }

        for (const [command, callback = command, stdout = '', owner = `"${command}"`] of [
          ['bare', 'handler', ''],
          ['handler', 'handler', 'undone\n'],
          ['setup', 'setup', 'undone\n'],
          ['cleanup', 'cleanup', 'done\n'],
          ['report', 'onError', 'undone\n'],
          ['line', 'onError', ''],
          ['check'],
          ['config'],
          ['load'],
          ['findCommands'],
          ['setter', 'setter', '', '--port'],
          ['computeDefault', 'computeDefault', '', '--port']
        ]) {
          it(`is named, and loses no cleanup: ${command}`, () => {
            const stderr = `error: the ${callback} of ${owner} never finished: it waits for a promise that nothing can settle\n`
            assert.deepEqual(start(command), { status: 1, stdout, stderr })
          })
        }
      })
    }
  }
})
