import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { binary, filesLoadedBy, node, root } from '../support/process.js'
import { call } from './support/ask.js'

const app = {
  name: 'app',
  completion: true,
  printResult: true,
  options: [
    { name: 'needed', required: true, dashValue: true },
    { name: 'words', positional: true, multiple: true }
  ],
  run: values => JSON.stringify(values)
}

describe('--completion', () => {
  it('prints the script for each shell, whatever else is wrong or missing', async () => {
    const marks = {
      bash: /^complete -o/m,
      zsh: /^#compdef app\n/,
      fish: /^complete --command/m,
      powershell: /^Register-/m,
      nushell: /^\$env.config.completions/m
    }
    for (const [shell, mark] of Object.entries(marks)) {
      for (const argv of [[`--completion=${shell}`], ['--nope', '--completion', shell, '--needed']]) {
        const { code, stdout, stderr } = await call(app, argv)
        assert.deepEqual([code, stderr], [0, ''])
        assert.match(stdout, mark)
      }
    }
  })

  it('shows in help with its choices, on the root only', async () => {
    const parent = { ...app, commands: [{ name: 'sub', completion: true }] }
    assert.match(
      (await call(parent, ['-h'])).stdout,
      /--completion <shell>[^[]+\[choices: bash, zsh, fish, powershell, nushell\]/
    )
    assert.doesNotMatch((await call(parent, ['sub', '-h'])).stdout, /completion/)
    assert.doesNotMatch((await call({ ...app, completion: false }, ['-h'])).stdout, /completion/)
  })

  it('reports a missing or unknown shell', async () => {
    const missing = await call(app, ['--completion'])
    assert.deepEqual([missing.code, missing.stdout], [2, ''])
    assert.match(missing.stderr, /--completion needs a value[\s\S]*bash, zsh, fish, powershell, nushell/)
    const unknown = await call(app, ['--needed=1', '--completion', 'bsah'])
    assert.deepEqual([unknown.code, unknown.stdout], [2, ''])
    assert.match(unknown.stderr, /invalid value "bsah" for --completion[\s\S]* \^{4}\n.*did you mean bash/)
  })

  it('hands that report to onError', async () => {
    const onError = error => (error.code === 'INVALID_VALUE' ? 9 : 1)
    assert.deepEqual(await call({ ...app, onError }, ['--completion=csh']), {
      code: 9,
      stdout: '',
      stderr: ''
    })
  })

  it('lets --help answer when the shell is wrong', async () => {
    assert.match((await call(app, ['--completion', 'csh', '--help'])).stdout, /Usage: app/)
  })

  it('counts only where it is read as an option', async () => {
    const { stdout } = await call(app, ['--needed', '--completion', 'bash', '--', '--completion=zsh'])
    assert.deepEqual(JSON.parse(stdout), { needed: '--completion', words: ['bash', '--completion=zsh'] })
  })

  it('yields to a definition with that spelling', async () => {
    const { stdout } = await call({ ...app, options: [{ name: 'completion' }] }, ['--completion', 'bash'])
    assert.deepEqual(JSON.parse(stdout), { completion: 'bash' })
  })

  it('is on in the workbench', () => {
    assert.match(node([binary('argdef'), '--completion', 'zsh']).stdout, /^#compdef argdef\n/)
    assert.match(
      node([binary('argdef'), '--argdef-complete=1', ':docs', ':-f', ':mar']).stdout,
      /^word\tmarkdown\t$/m
    )
  })
})

describe('the cost of completion at start-up', () => {
  const loads = (...argv) => {
    const program = `require('argdef/cli').run({ name: 'app', completion: true, run() {} }, ${JSON.stringify(argv)})`
    return filesLoadedBy(['--input-type=commonjs', '-e', program]).join(' ')
  }

  it('keeps the scripts in a file that only printing one loads', () => {
    for (const file of ['program.cjs', 'engine.cjs', 'completion.cjs']) {
      assert.doesNotMatch(
        readFileSync(join(root, 'dist', file), 'utf8'),
        /COMPREPLY|compdef|commandline|Register-/
      )
    }
    const atStart = loads().split(' ')
    const more = (...argv) =>
      loads(...argv)
        .split(' ')
        .filter(file => !atStart.includes(file))
        .join(' ')
    assert.deepEqual(
      [loads(), more('--argdef-complete=1', ':-'), more('--completion', 'bash')],
      ['cli.cjs core.cjs engine.cjs program.cjs', 'completion.cjs', 'completion.cjs script.cjs']
    )
  })
})
