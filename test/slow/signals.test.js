// Real signals to real processes, which run the installed package.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { exec, root } from '../support/process.js'
import { projectWith, tarball } from './support/install.js'
import { need } from './support/need.js'
import { QUIET_RUNTIMES, RUNTIMES } from './support/runtimes.js'

const PROGRAM = `import { setTimeout as pause } from 'node:timers/promises'
import { run } from 'argdef/cli'

const say = text => process.stdout.write(text + '\\n')
const wait = signal => (say('ready'), pause(60_000, undefined, { signal }))
const use = [{ cleanup: () => pause(20).then(() => say('cleanup')) }]
const commands = {
  plain: { run: ({ ...values }, { ...context }) => wait() },
  unread: { use, run: () => wait() },
  read: { use, run: (_, { signal }) => wait(signal).finally(() => pause(20).then(() => say('handler'))) },
  stubborn: { use, run: (_, { signal }) => (signal.addEventListener('abort', () => say('ready')), wait()) },
  setup: { use: [...use, { setup: (_, { signal }) => wait(signal) }], run: () => say('handler') },
  idle: { use, run: (_, { signal }) => new Promise(done => { signal.addEventListener('abort', done); setTimeout(say, 20, 'ready') }) },
  busy: { use: [{ cleanup: () => say('cleanup') }], run() { say('ready'); for (const end = Date.now() + 1000; Date.now() < end; ); } },
  finished: { use, run: (_, { signal }) => signal.aborted },
  endless: { use: [{ cleanup: () => console.error('cleanup') }], run(_, { stdout }) { for (;;) stdout.write('y\\n'.repeat(999)) } }
}
await run({ name: 'app', commands: Object.entries(commands).map(([name, fields]) => ({ name, ...fields })) })
if (process.argv[2] === 'finished') await wait()
`

describe('signals', () => {
  let cwd
  before(function () {
    need(this, 'npm')
    cwd = projectWith([tarball()], { 'app.js': PROGRAM })
    cpSync(join(root, 'example/ship'), join(cwd, 'ship'), { recursive: true })
  })

  /** Sends the next signal each time that the program prints its cue. */
  async function interrupt(runtime, args, signals, cue = /ready/) {
    const env = { ...process.env, ...QUIET_RUNTIMES }
    const child = spawn(runtime, args, { cwd, env, timeout: 30_000, killSignal: 'SIGKILL' })
    const printed = { stdout: '', stderr: '' }
    for (const name of Object.keys(printed)) {
      child[name].on('data', chunk => {
        printed[name] += chunk
        if (cue.test(chunk) && signals.length > 0) child.kill(signals.shift())
      })
    }
    const [code, signal] = await once(child, 'close')
    return { ending: signal ?? code, ...printed }
  }

  for (const [runtime, flags] of Object.entries({ ...RUNTIMES, deno: [...RUNTIMES.deno, '--allow-run'] })) {
    describe(`on ${runtime}`, () => {
      before(function () {
        need(this, runtime)
      })

      for (const [title, command, signals, stdout] of [
        ['end a program that only spread its context', 'plain', ['SIGINT'], 'ready\n'],
        ['run the cleanups without waiting for the handler', 'unread', ['SIGINT'], 'ready\ncleanup\n'],
        ['wait for a handler that read the signal', 'read', ['SIGINT'], 'ready\nhandler\ncleanup\n'],
        ['do the same for SIGTERM', 'read', ['SIGTERM'], 'ready\nhandler\ncleanup\n'],
        ['end it at once the second time', 'stubborn', ['SIGTERM', 'SIGINT'], 'ready\nready\n'],
        ['start no handler after an aborted setup', 'setup', ['SIGINT'], 'ready\ncleanup\n'],
        ['reach a handler that waits for nothing else', 'idle', ['SIGINT'], 'ready\ncleanup\n'],
        ['are not lost during synchronous work', 'busy', ['SIGINT'], 'ready\ncleanup\n'],
        ['find no listener after run', 'finished', ['SIGINT'], 'cleanup\nready\n']
      ]) {
        it(title, async () => {
          const result = await interrupt(runtime, [...flags, 'app.js', command], [...signals])
          assert.deepEqual(result, { ending: signals.at(-1), stdout, stderr: '' })
        })
      }

      it('stop the deploy of example/ship cleanly', async () => {
        const args = [...flags, 'ship/ship.js', 'deploy', 'staging', '-v', '--token=demo']
        const { ending, stderr } = await interrupt(runtime, args, ['SIGINT'], /Uploading/)
        assert.equal(ending, 'SIGINT')
        assert.match(stderr, /Stopped; staging is unchanged\.\nSigned out\.\n$/)
      })
    })
  }

  it('give the exit code 130 where Deno may not signal itself', async function () {
    need(this, 'deno')
    const result = await interrupt('deno', [...RUNTIMES.deno, 'app.js', 'unread'], ['SIGINT'])
    assert.deepEqual(result, { ending: 130, stdout: 'ready\ncleanup\n', stderr: '' })
  })

  it('are not needed for a cleanup after the reader has left', function () {
    need(this, 'sh')
    const result = exec('sh', ['-c', 'node app.js endless | head -1'], { cwd })
    assert.deepEqual(result, { status: 0, stdout: 'y\n', stderr: 'cleanup\n' })
  })
})
