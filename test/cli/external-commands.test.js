// Real child processes. Those with signals and a terminal are in test/slow/plugins.test.js.
import assert from 'node:assert/strict'
import { closeSync, copyFileSync, existsSync, mkdirSync, openSync, writeFileSync } from 'node:fs'
import { delimiter, join, relative } from 'node:path'
import { externalCommands } from 'argdef/commands'
import { invoke } from 'argdef/testing'
import { scratch } from '../support/process.js'

const isWindows = process.platform === 'win32'

/** A folder of programs that each run a script with Node. */
function folderOf(scripts) {
  const folder = scratch()
  for (const [at, [name, script]] of Object.entries(scripts).entries()) {
    const file = join(folder, `script-${at}.cjs`)
    writeFileSync(file, script)
    if (isWindows) writeFileSync(join(folder, `${name}.cmd`), `@"${process.execPath}" "${file}" %*\r\n`)
    else
      writeFileSync(join(folder, name), `#!/bin/sh\nexec '${process.execPath}' '${file}' "$@"\n`, {
        mode: 0o755
      })
  }
  return folder
}

const ECHO = 'console.log(JSON.stringify(process.argv.slice(2)))'
const app = {
  name: 'acme',
  version: '1',
  completion: true,
  options: [
    { name: 'profile', required: true, env: 'ACME_PROFILE' },
    { name: 'verbose', alias: 'v', count: true, env: 'ACME_VERBOSE' },
    { name: 'tag', lazyMultiple: true, separator: ',', env: 'ACME_TAG' },
    { name: 'dry-run', type: Boolean }
  ],
  commands: [{ name: 'deploy', run() {} }],
  findCommands: (_, { env }) => externalCommands('acme', { env })
}

describe('externalCommands', () => {
  let first
  let env
  const acme = (...argv) => invoke(app, argv, { env, stdin: 'typed' })
  before(() => {
    first = folderOf({
      'acme-echo': ECHO,
      'acme-a;b $(c)': ECHO,
      'acme-cat': 'process.stdin.pipe(process.stderr); process.exitCode = 7',
      'acme-touch': "require('fs').writeFileSync(__dirname + '/touched', '')",
      'acme-deploy': ECHO,
      'acme-env':
        'console.log(JSON.stringify(Object.entries(process.env).filter(([name]) => /^ACME_/.test(name)).sort()))',
      'acme-': ECHO,
      'other-tool': ECHO
    })
    writeFileSync(join(first, 'acme-notes.txt'), '')
    mkdirSync(join(first, 'acme-folder'))
    const folders = [
      // No relative path leads to another drive, except one such as `C:folder`.
      relative('.', folderOf({ 'acme-relative': ECHO })).replace(':\\', ':'),
      '',
      join(first, 'absent'),
      first,
      folderOf({ 'acme-echo': 'process.exit(9)' })
    ]
    env = { ...process.env, Path: undefined, PATH: folders.join(delimiter) }
  })

  it('finds the programs in the absolute folders of PATH', async () => {
    const found = await externalCommands('acme', { env })
    assert.deepEqual(
      found.filter(({ hidden }) => !hidden).map(({ name }) => name),
      ['a;b $(c)', 'cat', 'deploy', 'echo', 'env', 'touch']
    )
    assert.deepEqual(await externalCommands('acme', { env: {} }), [])
  })

  it('hands on every later word as typed', async () => {
    const later = ['--help', '--', '--version', '--profile', 'x', '', 'a b', '$(id) & | > *', 'help']
    assert.deepEqual(await acme('--profile', 'p', 'echo', ...later), {
      code: 0,
      stdout: `${JSON.stringify(later)}\n`,
      stderr: ''
    })
  })

  it('hands on the options before the name in their variables', async () => {
    const { stdout } = await acme('--profile', 'staging', '-vv', '--tag=a', '--tag=b', 'env')
    assert.deepEqual(JSON.parse(stdout), [
      ['ACME_PROFILE', 'staging'],
      ['ACME_TAG', 'a,b'],
      ['ACME_VERBOSE', '2']
    ])
  })

  it('does not start a program without an option that no variable can carry', async () => {
    for (const option of ['--dry-run', '--profile=']) {
      const { code, stderr } = await acme(option, 'touch')
      assert.deepEqual([code, existsSync(join(first, 'touched'))], [2, false])
      assert.match(stderr, /cannot be passed on to "touch"\n.*write it after its name/)
    }
  })

  if (!isWindows) {
    it('says that a program is not executable', async () => {
      const { code, stderr } = await acme('notes.txt')
      assert.equal(code, 126)
      assert.match(stderr, /acme-notes.txt.*not executable/)
    })
  }

  if (process.platform === 'linux') {
    it('gives 126 for a program that is open for writing', async () => {
      const busy = scratch()
      copyFileSync('/bin/true', join(busy, 'acme-busy'))
      const descriptor = openSync(join(busy, 'acme-busy'), 'a')
      const { code, stderr } = await invoke(app, ['busy'], { env: { PATH: busy } })
      closeSync(descriptor)
      assert.deepEqual([code, /ETXTBSY/.test(stderr)], [126, true])
    })
  }

  it('expands no variable', async () => {
    const words = ['%PATH%', '100% & !PATH!', '$PATH']
    assert.equal((await acme('echo', ...words)).stdout, `${JSON.stringify(words)}\n`)
  })

  it('gives no name to a shell', async () => {
    assert.equal((await acme('a;b $(c)', 'x')).stdout, '["x"]\n')
  })

  it('passes the streams and the exit code', async () => {
    assert.deepEqual(await acme('cat'), { code: 7, stdout: '', stderr: 'typed' })
  })

  it('asks a program for its own help', async () => {
    assert.deepEqual(
      [(await acme('help', 'echo', 'sub')).stdout, (await acme('--help', 'echo')).stdout],
      ['["sub","--help"]\n', '["--help"]\n']
    )
  })

  it('lists and completes a program without running it', async () => {
    assert.match((await acme('--help')).stdout, /\nPlugins:\n(.*\n){4} {2}touch\n/)
    assert.match((await acme('--argdef-complete=1', ':tou')).stdout, /^word\ttouch/m)
    assert.match((await acme('--argdef-complete=1', ':touch', ':--')).stdout, /^head\t\nfile\nend$/m)
    assert.equal(existsSync(join(first, 'touched')), false)
  })

  it('refuses a bad word before the name', async () => {
    const { code, stdout, stderr } = await acme('--nope', 'echo', 'x')
    assert.deepEqual([code, stdout], [2, ''])
    assert.match(stderr, /^error: unknown option --nope/)
  })

  it("gives onError the program's own values", async () => {
    const onError = (_, { values, stdout }) => void stdout.write(JSON.stringify(values))
    const { stdout } = await invoke({ ...app, onError }, ['--profile', 'p', '--nope', 'echo', 'x'], { env })
    assert.deepEqual(JSON.parse(stdout), { profile: 'p', verbose: 0, tag: [], 'dry-run': false })
  })
})
