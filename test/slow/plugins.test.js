// An external command has the terminal and the signals, and the program ends as it did.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { exec } from '../support/process.js'
import { projectWith, tarball } from './support/install.js'
import { need } from './support/need.js'
import { QUIET_RUNTIMES, RUNTIMES } from './support/runtimes.js'
import { openTerminal, PROMPT } from './support/terminal.js'

const PLUGINS = {
  'bin/acme-exit': '#!/bin/sh\nexit "$1"\n',
  'bin/acme-die': '#!/bin/sh\nkill -s "$1" $$\n',
  'bin/acme-wait': '#!/bin/sh\necho ready\nexec sleep 60\n',
  'bin/acme-tidy':
    "#!/bin/sh\ntrap 'kill $!; echo tidied; exit 5' TERM INT HUP\nsleep 60 >/dev/null &\necho ready\nwait\n",
  'bin/acme-cat': '#!/bin/sh\ncat "$@"\n',
  'bin/acme-broken': '#!/no/such/interpreter\n',
  'bin/acme-repl': `#!/usr/bin/env node
let count = 0
process.on('SIGINT', () => console.log('interrupt', ++count))
process.stdin.once('data', line => (console.log('read', String(line).trim(), 'after', count), process.exit(4)))
console.log('terminal', process.stdin.isTTY, process.stdout.isTTY)
`
}
const ACME = `import { run } from 'argdef/cli'
import { externalCommands } from 'argdef/commands'
await run({ name: 'acme', findCommands: (_, { env }) => externalCommands('acme', { env }) })
`

describe('an external command', () => {
  let cwd
  let env
  before(function () {
    need(this, 'npm', 'sh')
    cwd = projectWith([tarball()], { ...PLUGINS, 'acme.js': ACME })
    for (const file of Object.keys(PLUGINS)) chmodSync(join(cwd, file), 0o755)
    env = { ...process.env, ...QUIET_RUNTIMES, PATH: join(cwd, 'bin') + delimiter + process.env.PATH }
  })

  for (const [runtime, flags] of Object.entries({ ...RUNTIMES, deno: [...RUNTIMES.deno, '--allow-run'] })) {
    describe(`on ${runtime}`, () => {
      before(function () {
        need(this, runtime)
      })

      async function ending(line, signal) {
        const child = spawn(runtime, [...flags, 'acme.js', ...line.split(' ')], { cwd, env })
        let printed = ''
        for (const stream of [child.stdout, child.stderr]) stream.on('data', text => (printed += text))
        if (signal) await once(child.stdout, 'data').then(() => child.kill(signal))
        const [code, endedBy] = await once(child, 'close')
        return [code ?? endedBy, printed]
      }

      it('gives the program its exit code', async () => {
        for (const code of [0, 1, 2, 255]) assert.deepEqual(await ending(`exit ${code}`), [code, ''])
      })

      it('ends the program by its own signal', async () => {
        for (const name of ['TERM', 'INT', 'KILL', 'HUP'])
          assert.deepEqual(await ending(`die ${name}`), [`SIG${name}`, ''])
      })

      for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) {
        it(`gets the ${signal} that the program gets, and is waited for`, async () => {
          assert.deepEqual(await ending('wait', signal), [signal, 'ready\n'])
          assert.deepEqual(await ending('tidy', signal), [5, 'ready\ntidied\n'])
        })
      }

      it('is named if it cannot be started', async () => {
        const [code, printed] = await ending('broken')
        assert.equal(code, 127)
        assert.match(printed, /^error: cannot start .*acme-broken: ENOENT\n$/)
      })
    })
  }

  it('gets the descriptors that its arguments name', function () {
    need(this, 'bash', 'zsh')
    for (const shell of ['bash', 'zsh'])
      assert.deepEqual(exec(shell, ['-c', 'node acme.js cat <(echo a) <(echo b)'], { cwd, env }), {
        status: 0,
        stdout: 'a\nb\n',
        stderr: ''
      })
  })

  it('has the terminal, and gets each Ctrl-C once', async function () {
    need(this, 'tmux')
    const terminal = openTerminal(['env', `PS1=${PROMPT}`, 'sh'], { home: cwd, cwd, env })
    try {
      await terminal.waitFor('the prompt', () => terminal.screen().endsWith(PROMPT))
      terminal.press('node acme.js repl; echo "code $?"\r')
      await terminal.see('terminal true true')
      for (const count of [1, 2, 3]) {
        terminal.press('\x03')
        await terminal.see(`interrupt ${count}`)
      }
      terminal.press('done\r')
      await terminal.see('read done after 3\ncode 4')
    } finally {
      terminal.close()
    }
  })
})
