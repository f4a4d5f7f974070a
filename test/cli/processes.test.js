import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text as textOf } from 'node:stream/consumers'
import { node, root, scratch } from '../support/process.js'
import { script, WRITERS } from '../support/writers.js'

const ship = (...args) => node(['test/fixtures/ship/ship.js', ...args])

const CUT_SHORT =
  process.platform === 'win32' ? { status: 141, signal: null } : { status: null, signal: 'SIGPIPE' }

async function withNoReader(handler) {
  const child = spawn(process.execPath, ['--input-type=module', '-e', script(handler)], {
    cwd: root,
    timeout: 60_000
  })
  // Node's pipes are sockets, which may answer ECONNRESET if they are closed with data unread.
  child.stdout.destroy()
  const [stderr, [status, signal]] = await Promise.all([textOf(child.stderr), once(child, 'close')])
  return { status, signal, stderr }
}

describe('a program as a process', () => {
  it('prints results to stdout, reports to stderr, and exits accordingly', () => {
    assert.deepEqual(ship('remote'), { status: 0, stdout: 'staging\nproduction\n', stderr: '' })
    assert.deepEqual(ship('--version'), { status: 0, stdout: '1.2.0\n', stderr: '' })
    const { status, stdout, stderr } = ship('deploy')
    assert.deepEqual([status, stdout], [2, ''])
    assert.match(stderr, /missing required argument <target>/)
  })

  it('writes piped output whole', () => {
    assert.equal(node(['--input-type=module', '-e', script("() => 'x'.repeat(3e6)")]).stdout.length, 3e6 + 1)
  })

  for (const [name, handler] of Object.entries(WRITERS)) {
    it(`ends quietly where the reader has left: ${name}`, async () => {
      assert.deepEqual(await withNoReader(handler), {
        ...(name === 'one large write' ? { status: 0, signal: null } : CUT_SHORT),
        stderr: ''
      })
    })
  }

  it('keeps the code of a handler that reaches its end after the reader has left', async () => {
    const handler = "() => { process.exitCode = 3; return 'x\\n'.repeat(3e6) }"
    assert.deepEqual(await withNoReader(handler), { status: 3, signal: null, stderr: '' })
  })

  it('fails when some other pipe closes', () => {
    const failing = script("() => Promise.reject(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' }))")
    assert.deepEqual(node(['--input-type=module', '-e', failing]), {
      status: 1,
      stdout: '',
      stderr: 'error: write EPIPE\n'
    })
  })

  it('leaves the process as it was, opens no stream, and can be run without end', () => {
    const program = `import { run } from 'argdef/cli'
      let opened = 0
      const stdout = Object.getOwnPropertyDescriptor(process, 'stdout')
      const get = () => { opened++; return stdout.get.call(process) }
      Object.defineProperty(process, 'stdout', { ...stdout, get })
      const listeners = () => process.eventNames().map(name => process.listenerCount(name)).join()
      const silently = () => run({ name: 'app', run() {} }, [])
      await silently()
      const afterOne = listeners()
      for (let count = 0; count < 10_000; count++) await silently()
      const facts = [opened, listeners() === afterOne, Object.getOwnPropertyDescriptor(process, 'stdout').get === get]
      const { write } = process.stdout
      await run({ name: 'app', run: (_, { stdout }) => stdout.write(facts.join(' ')) }, [])
      console.log('', process.stdout.write === write)`
    assert.deepEqual(node(['--input-type=module', '-e', program]), {
      status: 0,
      stdout: '0 true true true\n',
      stderr: ''
    })
  })

  it('lets a handler that only logs finish its work after the reader has left', async () => {
    const handler = `async () => {
      for (let count = 0; count < 5; count++) await new Promise(done => setTimeout(done, 5, console.log('x')))
      console.error('finished')
    }`
    assert.deepEqual(await withNoReader(handler), { status: 0, signal: null, stderr: 'finished\n' })
  })

  it('lets a cleanup write after the reader has left', async () => {
    const cleanup = "({ stdout }) => { stdout.write('closing'); console.error('closed') }"
    const fields = `${WRITERS['a loop that never yields']}, use: [{ cleanup: ${cleanup} }]`
    assert.deepEqual(await withNoReader(fields), { ...CUT_SHORT, stderr: 'closed\n' })
  })

  it('still crashes on an uncaught error of some other stream', () => {
    const error = "Object.assign(new Error('write EPIPE'), { code: 'EPIPE', syscall: 'write' })"
    const { status, stderr } = node([
      '--input-type=module',
      '-e',
      script(`() => void setTimeout(() => { throw ${error} })`)
    ])
    assert.equal(status, 1)
    assert.match(stderr, /Error: write EPIPE/)
  })

  it("does not end stdout when a stream is piped to the context's", () => {
    const handler = `async (_, { stdout }) => {
      const { pipeline } = await import('node:stream/promises')
      await pipeline(['a', 'b'], stdout)
      await pipeline((await import('node:stream')).Readable.from(['c']), stdout)
      return 'd'
    }`
    assert.deepEqual(node(['--input-type=module', '-e', script(handler)]), {
      status: 0,
      stdout: 'abcd\n',
      stderr: ''
    })
  })

  it('shows readable code and names in an uncaught error', () => {
    const { stderr } = node([
      '--input-type=module',
      '-e',
      "import { parse } from 'argdef'; parse([], ['-x'])"
    ])
    assert.match(stderr, /^.{0,40}throw new ParseError\(issuesOf\(state\)\);$/m)
    assert.match(stderr, /at parseWith .*\r?\n +at parse /)
  })
})

describe('a worker that is started from node -e', () => {
  it('parses its own arguments', () => {
    const worker = `console.log(require(${JSON.stringify(join(root, 'dist/index.cjs'))}).parse([{ name: 'all', positional: true, multiple: true }]).all)`
    const program = "new (require('node:worker_threads').Worker)('./worker.cjs', { argv: ['one'] })"
    assert.equal(node(['-e', program], { cwd: scratch({ 'worker.cjs': worker }) }).stdout, "[ 'one' ]\n")
  })
})
