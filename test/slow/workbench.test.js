import assert from 'node:assert/strict'
import { binary, exec, node, scratch } from '../support/process.js'
import { projectWith, tarball } from './support/install.js'
import { need } from './support/need.js'
import { QUIET_RUNTIMES } from './support/runtimes.js'

describe('coming from', () => {
  it('reargs-cli: definitions from a help text, then help, then a trial', function () {
    need(this, 'grep')
    const input = node([binary('argdef'), 'import'], {
      input: exec('grep', ['--help'], { env: { LC_ALL: 'C' } }).stdout
    }).stdout
    const cwd = scratch({ 'grep.json': input })
    assert.match(node([binary('argdef'), 'docs', 'grep.json'], { cwd }).stdout, /-i, --ignore-case/)
    assert.equal(
      JSON.parse(node([binary('argdef'), 'test', 'grep.json', '--json', '--', '-i', 'x'], { cwd }).stdout)[
        'ignore-case'
      ],
      true
    )
  })
})

describe('a TypeScript program in one file', () => {
  it('is checked and not run', function () {
    need(this, 'node24', 'deno', 'bun')
    const cwd = projectWith([tarball()], {
      'site.ts': `import { command, run } from 'argdef/cli'
        const name: string = 'site'
        await run(command({ name, options: [{ name: 'port' }], run: () => console.log('ran') }))`
    })
    for (const [runtime, ...flags] of [['node24'], ['deno', 'run', '-A'], ['bun']]) {
      const args = [...flags, 'node_modules/argdef/dist/bin/argdef.js', 'check', 'site.ts']
      assert.deepEqual(exec(runtime, args, { cwd, env: QUIET_RUNTIMES }), {
        status: 0,
        stdout: 'ok: 1 definition in 1 command\n',
        stderr: ''
      })
    }
  })
})

describe('the command-line-args binary', () => {
  it('does not wait for a terminal', function () {
    need(this, 'python3')
    const inTerminal = (name, ...args) =>
      exec('python3', [
        '-c',
        'import pty, sys; pty.spawn(sys.argv[1:])',
        process.execPath,
        binary(name),
        ...args
      ]).stdout
    assert.match(inTerminal('command-line-args'), /^Usage: cat DEFINITIONS/)
    assert.match(inTerminal('argdef', 'import'), /nothing is piped in/)
  })
})
