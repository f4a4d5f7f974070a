import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { configFile } from 'argdef/cli'
import { exec, need, node, savedForms, scratch } from '../support/process.js'
import { runCaptured } from '../support/program.js'

const script = body =>
  `import { run } from 'argdef/cli'; await run({ name: 'app', printResult: true, run: ${body} })`
const ship = (...args) => node(['example/ship/ship.js', ...args])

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

  for (const [name, handler] of Object.entries({
    'one large write': "() => 'x\\n'.repeat(3e6)",
    'a handler that writes without end':
      "async (_, { stdout }) => { for (;;) await new Promise(done => setTimeout(done, 5, stdout.write('x\\n'))) }",
    'a handler that waits for drain':
      "async () => { for (;;) process.stdout.write('x\\n'.repeat(1e5)) || await new Promise(done => process.stdout.once('drain', done)) }"
  })) {
    it(`ends quietly on a closed pipe: ${name}`, function () {
      need(this, 'bash')
      const line = 'set -o pipefail; "$0" --input-type=module -e "$1" | head -1'
      assert.deepEqual(exec('bash', ['-c', line, process.execPath, script(handler)]), {
        status: 0,
        stdout: 'x\n',
        stderr: ''
      })
    })
  }

  it('ends by SIGPIPE where a timer writes on', function () {
    need(this, 'bash')
    const line = 'set -o pipefail; "$0" --input-type=module -e "$1" | head -1'
    const writer = script("() => void setInterval(() => process.stdout.write('x\\n'), 5)")
    assert.deepEqual(exec('bash', ['-c', line, process.execPath, writer]), {
      status: 141,
      stdout: 'x\n',
      stderr: ''
    })
  })

  it('fails when some other pipe closes', () => {
    const failing = script("() => Promise.reject(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' }))")
    assert.deepEqual(node(['--input-type=module', '-e', failing]), {
      status: 1,
      stdout: '',
      stderr: 'error: write EPIPE\n'
    })
  })

  it('fails in one line when the output cannot be written', function () {
    if (!existsSync('/dev/full')) this.skip()
    const { status, stderr } = exec('sh', [
      '-c',
      '"$0" example/ship/ship.js --help > /dev/full',
      process.execPath
    ])
    assert.deepEqual(
      [status, stderr],
      [1, 'error: cannot write the output: ENOSPC: no space left on device, write\n']
    )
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
