// Real signals to real processes, which run the installed package.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { exec, root } from '../support/process.js'
import { projectWith, tarball } from './support/install.js'
import { need } from './support/need.js'
import { QUIET_RUNTIMES, RUNTIMES } from './support/runtimes.js'

const PROGRAM = `import { writeFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { run } from 'argdef/cli'

const say = text => process.stdout.write(text + '\\n')
const wait = signal => (say('ready'), pause(60_000, undefined, { signal }))
const use = [{ cleanup: () => pause(20).then(() => say('cleanup')) }]
const never = () => new Promise(() => {})
const spin = time => { for (const end = Date.now() + time; Date.now() < end; ); }
// The program repeats the signal itself, so that a slow test cannot make the repeat a late one.
const repeat = () => process.kill(process.pid, process.argv[3])
const cleaning = cleanup => ({ use: [{ cleanup }], run: () => wait() })
const flood = stream => { for (let count = 0; count < 3; count++) stream.write('x'.repeat(1e6)) }
const commands = {
  repeated: cleaning(() => (repeat(), pause(400).then(() => say('cleanup')))),
  'repeated-busy': cleaning(() => (repeat(), spin(400), pause(50).then(() => say('cleanup')))),
  'repeated-report': { run: (_, { signal }) => wait(signal).catch(() => { throw 1 }), onError: () => (repeat(), pause(50).then(() => say('cleanup'))) },
  'repeated-drain': cleaning(({ stdout }) => { setImmediate(repeat); flood(stdout) }),
  slow: cleaning(() => pause(60_000)),
  'slow-busy': cleaning(() => pause(500).then(() => pause(500)).then(() => spin(60_000))),
  stuck: { use, run: (_, { signal }) => (say('ready'), never()) },
  'stuck-cleanup': { use: [...use, { cleanup: never }], run: (_, { signal }) => wait(signal) },
  'stuck-report': { use, run: (_, { signal }) => wait(signal).catch(() => { throw 1 }), onError: never },
  leisurely: { use, run: (_, { signal }) => wait(signal).catch(() => pause(3500)).then(() => say('handler')) },
  listening: { use, run: () => new Promise(done => { const timer = setTimeout(done, 60_000); process.once('SIGHUP', () => (clearTimeout(timer), pause(50).then(done))); say('ready') }).then(() => say('handler')) },
  deferring: { use, run() { process.on('SIGHUP', function last() { if (process.listenerCount('SIGHUP') === 1) process.off('SIGHUP', last).kill(process.pid, 'SIGHUP') }); return wait() } },
  catching: { use, run: () => (process.on('SIGTERM', () => {}), wait()) },
  'flood-stdout': cleaning(({ stdout }) => flood(stdout)),
  'flood-stderr': cleaning(({ stderr }) => flood(stderr)),
  'flood-lines': cleaning(({ stdout }) => { for (let count = 0; count < 30_000; count++) stdout.write('x'.repeat(100)) }),
  'flood-process': { run: (_, { signal }) => wait(signal).catch(() => flood(process.stdout)) },
  talking: cleaning(async ({ stdout, stderr }) => {
    for (let count = 0; count < 3; count++) {
      for (const stream of [stdout, stderr, process.stdout, process.stderr]) stream.write('closing\\n')
      // Deno's own console throws on a closed terminal.
      if (!globalThis.Deno) console.log('closing')
      await pause(20)
    }
    writeFileSync('cleaned', '')
  }),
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
await run({ name: 'app', commands: Object.entries(commands).map(([name, fields]) => ({ name, ...fields })) }, [process.argv[2]])
if (process.argv[2] === 'finished') await wait()
`

/** Runs a program on a terminal, closes that once the program has printed, and says how the program ended. */
const HANG_UP = `import os, pty, signal, sys
pid, terminal = pty.fork()
if pid == 0: os.execvp(sys.argv[1], sys.argv[1:])
os.read(terminal, 100)
os.close(terminal)
status = os.waitpid(pid, 0)[1]
print(signal.Signals(os.WTERMSIG(status)).name if os.WIFSIGNALED(status) else os.WEXITSTATUS(status))`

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

  /** Starts the program, and waits until it is ready for a signal. What it prints from then on is left unread. */
  async function start(program, args) {
    const env = { ...process.env, ...QUIET_RUNTIMES }
    const child = spawn(program, args, { cwd, env, timeout: 30_000, killSignal: 'SIGKILL' })
    const ending = once(child, 'exit').then(([code, signal]) => signal ?? code)
    const printed = { stdout: '', stderr: '' }
    const closed = once(child, 'close')
    for (const name of Object.keys(printed)) child[name].on('data', chunk => (printed[name] += chunk))
    await once(child.stdout, 'data')
    const streams = [child.stdout.pause(), child.stderr.pause()]
    async function read() {
      for (const stream of streams) stream.resume()
      await closed
      return { ending: await ending, ...printed }
    }
    return { child, ending, read }
  }

  /** Sends a signal again and again, until the program has ended. */
  async function insist(send, ending) {
    const timer = setInterval(send, 100)
    await ending.finally(() => clearInterval(timer))
  }

  for (const [runtime, flags] of Object.entries({
    ...RUNTIMES,
    deno: [...RUNTIMES.deno, '--allow-run', '--allow-write']
  })) {
    describe(`on ${runtime}`, () => {
      before(function () {
        need(this, runtime)
      })

      for (const [title, command, signals, stdout] of [
        ['end a program that only spread its context', 'plain', ['SIGINT'], 'ready\n'],
        ['run the cleanups without waiting for the handler', 'unread', ['SIGINT'], 'ready\ncleanup\n'],
        ['wait for a handler that read the signal', 'read', ['SIGINT'], 'ready\nhandler\ncleanup\n'],
        ['do the same for SIGTERM', 'read', ['SIGTERM'], 'ready\nhandler\ncleanup\n'],
        ['do the same for SIGHUP', 'read', ['SIGHUP'], 'ready\nhandler\ncleanup\n'],
        ['wait for a handler that takes its time', 'leisurely', ['SIGTERM'], 'ready\nhandler\ncleanup\n'],
        ['give up on a handler that never settles', 'stuck', ['SIGTERM'], 'ready\ncleanup\n'],
        ['leave SIGHUP to a library that waits to be its last listener', 'deferring', ['SIGHUP'], 'ready\n'],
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

      const app = (...args) => [...flags, 'app.js', ...args]

      for (const [when, command, signal] of [
        ['in a cleanup', 'repeated', 'SIGINT'],
        ['in a cleanup', 'repeated', 'SIGTERM'],
        ['in a cleanup', 'repeated', 'SIGHUP'],
        ['in a synchronous cleanup', 'repeated-busy', 'SIGINT'],
        ['in onError', 'repeated-report', 'SIGINT']
      ]) {
        it(`take a quick repeat of ${signal} ${when} for the same signal`, async () => {
          const result = await interrupt(runtime, app(command, signal), [signal])
          assert.deepEqual(result, { ending: signal, stdout: 'ready\ncleanup\n', stderr: '' })
        })
      }

      // Deno's own writes wait for the reader, and nothing is heard meanwhile.
      for (const command of ['slow', 'slow-busy', ...(runtime === 'deno' ? [] : ['flood-stdout'])]) {
        it(`end it on a later repeat: ${command}`, async () => {
          const { child, ending, read } = await start(runtime, app(command))
          child.kill('SIGINT')
          if (command === 'slow-busy') await pause(1500)
          await insist(() => child.kill('SIGINT'), ending)
          assert.equal((await read()).ending, 'SIGINT')
        })
      }

      for (const command of [
        'flood-stdout',
        'flood-stderr',
        'flood-lines',
        'flood-process',
        'repeated-drain'
      ]) {
        it(`let a slow reader have all the output: ${command}`, async () => {
          const { child, read } = await start(runtime, app(command, 'SIGTERM'))
          child.kill('SIGTERM')
          await pause(300)
          const { ending, stdout, stderr } = await read()
          assert.deepEqual([ending, stdout.length + stderr.length], ['SIGTERM', 'ready\n'.length + 3e6])
        })
      }

      // Node undoes nohup as it starts, and Deno with the first listener for any signal.
      if (runtime === 'bun') {
        it('stay deaf to SIGHUP under nohup', async function () {
          need(this, 'nohup')
          const { child, read } = await start('nohup', [runtime, ...app('unread')])
          child.kill('SIGHUP')
          child.kill('SIGTERM')
          assert.deepEqual(await read(), { ending: 'SIGTERM', stdout: 'ready\ncleanup\n', stderr: '' })
        })
      }

      it('leave SIGHUP to a program that listens for it', async () => {
        const result = await interrupt(runtime, app('listening'), ['SIGHUP'])
        assert.deepEqual(result, { ending: 0, stdout: 'ready\nhandler\ncleanup\n', stderr: '' })
      })

      it("end a handler after its cleanups, though the program's own listener catches the signal", async () => {
        const result = await interrupt(runtime, app('catching'), ['SIGTERM'])
        assert.deepEqual(result, { ending: 143, stdout: 'ready\ncleanup\n', stderr: '' })
      })

      // During a top-level await, Deno does not tell that it has nothing left to do.
      for (const [command, callback] of runtime === 'deno'
        ? []
        : [
            ['stuck-cleanup', 'cleanup'],
            ['stuck-report', 'onError']
          ]) {
        it(`still end it if its ${callback} never finishes`, async () => {
          const { stderr, ...result } = await interrupt(runtime, app(command), ['SIGTERM'])
          assert.deepEqual(result, { ending: 'SIGTERM', stdout: 'ready\ncleanup\n' })
          assert.match(stderr, new RegExp(`^error: the ${callback} of "${command}" never finished.*\n$`))
        })
      }

      it('let a cleanup write to a reader that has left', async () => {
        rmSync(join(cwd, 'cleaned'), { force: true })
        const { child, ending } = await start(runtime, app('talking'))
        child.stdout.destroy()
        child.stderr.destroy()
        child.kill('SIGINT')
        assert.deepEqual([await ending, existsSync(join(cwd, 'cleaned'))], ['SIGINT', true])
      })

      it('let a cleanup write to a terminal that was closed', function () {
        need(this, 'python3')
        rmSync(join(cwd, 'cleaned'), { force: true })
        const { stdout } = exec('python3', ['-c', HANG_UP, runtime, ...app('talking')], {
          cwd,
          env: QUIET_RUNTIMES
        })
        assert.deepEqual([stdout, existsSync(join(cwd, 'cleaned'))], ['SIGHUP\n', true])
      })

      describe('as process 1', () => {
        const UNSHARE = ['--map-root-user', '--pid', '--kill-child']
        before(function () {
          need(this, 'unshare')
          if (exec('unshare', [...UNSHARE, 'true']).status !== 0) this.skip()
        })

        async function startFirst(command) {
          const { child, ...rest } = await start('unshare', [...UNSHARE, runtime, ...app(command)])
          const pid = Number(readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8'))
          assert.ok(pid > 1)
          return { send: signal => exec('sh', ['-c', `kill -${signal.slice(3)} ${pid}`]), ...rest }
        }

        for (const [signal, ending] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 })) {
          it(`exit with ${ending} after the cleanup`, async () => {
            const { send, read } = await startFirst('unread')
            send(signal)
            assert.deepEqual(await read(), { ending, stdout: 'ready\ncleanup\n', stderr: '' })
          })
        }

        it('end it on a later repeat', async () => {
          const { send, ending, read } = await startFirst('slow')
          await insist(() => send('SIGTERM'), ending)
          assert.equal((await read()).ending, 143)
        })
      })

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
