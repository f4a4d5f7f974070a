// Prompts in a real terminal, from the installed package.
import assert from 'node:assert/strict'
import { pathToFileURL } from 'node:url'
import { projectWith, tarball } from './support/install.js'
import { need } from './support/need.js'
import { QUIET_RUNTIMES, RUNTIMES } from './support/runtimes.js'
import { openTerminal, PROMPT } from './support/terminal.js'
import { tool } from './support/tools.js'

const APP = `import { integer } from 'argdef/setters'
export default {
  name: 'app',
  options: [
    { name: 'port', type: integer(), required: true, prompt: 'Which port?' },
    { name: 'key', secret: true, required: true, prompt: 'Your key' }
  ],
  run: ({ port, key }, { sources }) => console.log('got', String(port), String(key.length), sources.key)
}`
const PLAIN = "import { run } from 'argdef/cli'\nimport app from './app.js'\nawait run(app)"
const READER = `import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { run } from 'argdef/cli'
import app from './app.js'
const read = stdin => (console.log('reading'), process.env.ONCE ? once(stdin, 'data').finally(() => stdin.pause()) : text(stdin))
await run({ ...app, run: async (_, { stdin }) => console.log('got', String(await read(stdin)).trim()) })`
const STUCK = `import { run } from 'argdef/cli'
import app from './app.js'
const busy = () => { for (const end = Date.now() + 2000; Date.now() < end; ); }
const check = key => (console.log('checking'), key === 'busy' ? busy() : new Promise(resolve => setTimeout(resolve, 600_000)))
await run({ ...app, options: app.options.with(1, { ...app.options[1], check }) })`
const ASKING = `import { ask, run } from 'argdef/cli'
await run({
  name: 'app',
  use: [{ cleanup: () => console.log('cleaned') }],
  run: async (_, context) => console.log('got', String(await ask(context, { prompt: 'Delete?', type: Boolean })))
})`
const withClack = url => `import { password, text } from '${url}'
import { run } from 'argdef/cli'
import app from './app.js'
const ask = ({ question, secret, problem }) => (secret ? password : text)({ message: 'clack ' + (problem ?? question) })
await run({ ...app, ask })`

const [CTRL_C, CTRL_D] = ['\x03', '\x04']

describe('prompts in a terminal', () => {
  let cwd
  let terminal
  before(function () {
    need(this, 'npm', 'tmux', 'bash')
    const clack = pathToFileURL(tool('node_modules/@clack/prompts/dist/index.mjs'))
    // The script outlives a Ctrl-C, and shows how the program ended and whether the terminal is as it was.
    const wrapper =
      'trap : INT; before=$(stty -g); "$@"; echo "ended $? $([ "$before" = "$(stty -g)" ] && echo same)"'
    cwd = projectWith([tarball()], {
      'app.js': APP,
      'plain.js': PLAIN,
      'reader.js': READER,
      'stuck.js': STUCK,
      'asking.js': ASKING,
      'clack.js': withClack(clack),
      'try.sh': wrapper
    })
    const env = { ...process.env, ...QUIET_RUNTIMES, LC_ALL: 'C.UTF-8', HISTFILE: '/dev/null' }
    terminal = openTerminal(['env', `PS1=${PROMPT}`, 'bash', '--norc'], { home: cwd, cwd, env })
  })
  after(() => terminal?.close())

  /** Each step waits for a text, then presses keys. */
  async function session(line, ...steps) {
    await terminal.type(`bash try.sh ${line}\r`)
    for (const [text, keys] of steps) {
      await terminal.see(text)
      terminal.press(keys)
    }
    await terminal.see('ended ')
    return terminal
      .screen()
      .split('\n')
      .slice(1)
      .map(row => row.trimEnd())
      .join('\n')
  }

  for (const [runtime, flags] of Object.entries(RUNTIMES)) {
    describe(`on ${runtime}`, () => {
      const line = [runtime, ...flags, 'plain.js'].join(' ')
      before(function () {
        need(this, runtime)
      })

      it('ask again after a refused answer, and echo no secret', async () => {
        const screen = await session(
          line,
          ['Which port?', 'x\r'],
          ['an integer\nWhich', '80\r'],
          ['Your key:', 'hunter2\r']
        )
        assert.match(
          screen,
          /^Which port\? x\nerror: .*integer\nWhich port\? 80\nYour key:\ngot 80 7 prompt\nended 0 same/
        )
      })

      it('take all the lines of a pasted secret, and leave none for the shell', async () => {
        const screen = await session(`${line} --port 1`, ['Your key:', 'BEGIN\recho leak\rEND\r'])
        assert.match(screen, /^Your key:\ngot 1 19 prompt\nended 0 same/)
        assert.doesNotMatch(screen, /leak|END/)
      })

      it('end by SIGINT after Ctrl-C', async () => {
        assert.match(
          await session(`${line} --port 1`, ['Your key:', `abc${CTRL_C}`]),
          /^Your key:\nended 130 same/
        )
      })

      it('end by SIGINT after Ctrl-C while the last answer is being checked', async () => {
        for (const answer of ['waiting\r', 'busy\r']) {
          const steps = [
            ['Your key:', answer],
            ['checking', CTRL_C]
          ]
          assert.match(
            await session(`${line.replace('plain', 'stuck')} --port 1`, ...steps),
            /checking\s+ended 130 same/
          )
        }
      })

      it('are made from a handler too, where Ctrl-C runs the cleanups', async () => {
        const asking = line.replace('plain', 'asking')
        assert.match(
          await session(asking, ['Delete?', 'n\r']),
          /^Delete\? \(yes, no\): n\ngot false\ncleaned\nended 0 same/
        )
        assert.match(await session(asking, ['Delete?', CTRL_C]), /^Delete.*\ncleaned\nended 130 same/)
      })

      it('obey Backspace in a dumb terminal', async () => {
        const steps = [
          ['Which port?', '89\x7f0\r'],
          ['Your key:', 'abx\x7fc\r']
        ]
        assert.match(await session(`env TERM=dumb ${line}`, ...steps), /^Which port\? 80\n.*got 80 3 prompt/s)
      })

      it('report what is missing after Ctrl-D', async () => {
        const screen = await session(line, ['Which port?', CTRL_D])
        assert.match(screen, /^Which port\?\nerror: missing required option --port\n.*ended 2 same/s)
      })
    })
  }

  it('leave stdin to the handler', async () => {
    for (const [variable, keys] of [
      ['', `text\r${CTRL_D}`],
      ['1', 'text\r']
    ]) {
      const screen = await session(
        `env ONCE=${variable} node reader.js --key k`,
        ['Which port?', '1\r'],
        ['reading', keys]
      )
      assert.match(screen, /got text\nended 0 same/)
    }
  })

  it('go on after Ctrl-Z and fg', async () => {
    await terminal.type('node plain.js --port 1\r')
    for (const [text, keys] of [
      ['Your key:', 'hun\x1a'],
      ['Stopped', 'fg\r']
    ]) {
      await terminal.see(text)
      terminal.press(keys)
    }
    await terminal.waitFor('the second prompt', () => terminal.screen().split('Your key:').length === 3)
    terminal.press('ter2\r')
    await terminal.see('got 1 7 prompt')
    assert.doesNotMatch(terminal.screen(), /ter2/)
  })

  it('are not made unless stdin and stderr are both terminals', async () => {
    for (const line of ["sh -c 'echo 1 | node plain.js'", "sh -c 'node clack.js 2>&1 | cat'"])
      assert.match(await session(line), /^error: missing required option --port/)
  })

  it('can be left to clack', async () => {
    const steps = [
      ['clack Which port?', 'x\r'],
      ['clack invalid value', '80\r'],
      ['clack Your key', 'hunter2\r']
    ]
    const screen = await session('node clack.js', ...steps)
    assert.match(screen, /got 80 7 prompt\nended 0 same/)
    assert.doesNotMatch(screen, /hunter2/)
    assert.match(await session('node clack.js', ['clack Which port?', CTRL_C]), /ended 130 same/)
  })
})
