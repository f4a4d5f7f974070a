import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text as textOf } from 'node:stream/consumers'
import { configFile } from 'argdef/cli'
import { node, root, savedForms, scratch } from '../support/process.js'
import { runCaptured } from '../support/program.js'
import { script, WRITERS } from '../support/writers.js'

const ship = (...args) => node(['example/ship/ship.js', ...args])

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
      assert.deepEqual(await withNoReader(handler), { status: 0, signal: null, stderr: '' })
    })
  }

  it('fails when some other pipe closes', () => {
    const failing = script("() => Promise.reject(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' }))")
    assert.deepEqual(node(['--input-type=module', '-e', failing]), {
      status: 1,
      stdout: '',
      stderr: 'error: write EPIPE\n'
    })
  })

  it('loads the layout file only to print help or a report', () => {
    const spy =
      "process.on('exit', () => console.log(Object.keys(require.cache).some(file => file.endsWith('layout.cjs'))))"
    const loads = (...args) =>
      node([
        '-r',
        join(scratch({ 'spy.cjs': spy }), 'spy.cjs'),
        'example/ship/ship.js',
        ...args
      ]).stdout.endsWith('true\n')
    assert.deepEqual(
      [loads('build'), loads('--version'), loads('--help'), loads('--nope')],
      [false, false, true, true]
    )
  })
})

describe('configFile', () => {
  const text = '{\n  "name": "é😀"\n}\n'
  const forms = savedForms(text)
  const directory = scratch({
    ...forms,
    plain: text,
    empty: '',
    broken: '{\r\n  "name": hunter2\r\n}',
    array: '[]',
    misspelt: '{ "nmae": 1 }',
    latin1: Buffer.from('{"name":"é"}', 'latin1'),
    large: ' '.repeat(11 * 2 ** 20)
  })
  const runWith = (args, fallback, more) =>
    runCaptured(
      {
        name: 'app',
        printResult: true,
        camelCase: true,
        options: [
          { name: 'config-file', negatable: true, ...more },
          { name: 'name', defaultValue: 'default' }
        ],
        config: configFile('config-file', fallback && join(directory, fallback)),
        run: values => values.name
      },
      args
    )
  const named = file => [`--config-file=${join(directory, file)}`]

  for (const form of Object.keys(forms)) {
    it(`reads a file with ${form}`, async () => assert.equal((await runWith(named(form))).stdout, 'é😀\n'))
  }

  it("falls back on a path, or on the option's default, and either may be missing", async () => {
    const results = [
      await runWith([], 'plain'),
      await runWith([], undefined, { defaultValue: join(directory, 'plain') }),
      await runWith([...named('plain'), ...named('CRLF')], undefined, { lazyMultiple: true }),
      await runWith([], 'missing'),
      await runWith([]),
      await runWith(['--no-config-file'], 'plain')
    ]
    assert.deepEqual(
      results.map(result => result.stdout.trim()),
      ['é😀', 'é😀', 'é😀', 'default', 'default', 'default']
    )
  })

  it('names the file that holds a bad key', async () => {
    assert.match((await runWith([], 'misspelt')).stderr, /^error: unknown key "nmae" in \S+misspelt\n/)
  })

  for (const [file, cause] of Object.entries({
    missing: 'no such file',
    '.': 'it is a directory',
    empty: 'it is empty; expected a JSON object at line 1, column 1',
    broken: 'it is not valid JSON: expected a value at line 2, column 11',
    array: 'it must hold a JSON object of options',
    latin1: 'it is not UTF-8 or UTF-16 text',
    large: 'it is over the limit of 10 MB'
  })) {
    it(`names the file and says: ${cause}`, async () => {
      const { code, stderr } = await runWith(named(file))
      assert.deepEqual(
        [code, stderr],
        [2, `error: cannot read the config file ${join(directory, file)}: ${cause}\n`]
      )
    })
  }
})
