import assert from 'node:assert/strict'
import { PassThrough } from 'node:stream'
import { parse } from 'argdef'
import { defaultMessages } from 'argdef/cli'
import { integer } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { CANCELLED, programAsker, terminalAsker } from '../support/internals.js'

describe('a prompt', () => {
  async function answer(options, answers, argv = []) {
    const required = options.map(option => ({ required: true, prompt: true, ...option }))
    const app = {
      name: 'app',
      options: required,
      printResult: true,
      run: (values, { sources }) => ({ values, sources })
    }
    const { code, stdout, stderr } = await invoke(app, argv, { answers })
    return { code, stderr, ...(stdout && JSON.parse(stdout)) }
  }

  it('asks for what is missing, in order', async () => {
    const options = [
      { name: 'host', positional: true, description: 'The server.' },
      { name: 'user' },
      { name: 'mode', choices: ['dev', 'prod'], prompt: 'Which mode?' },
      { name: 'sure', type: Boolean, negatable: true },
      { name: 'tags', separator: ',' }
    ]
    assert.deepEqual(await answer(options, ['h', 'dev', 'n', 'a,b'], ['--user=u']), {
      code: 0,
      stderr: 'The server: h\nWhich mode? (dev, prod): dev\n--sure (yes, no): n\n--tags: a,b\n',
      values: { host: 'h', user: 'u', mode: 'dev', sure: false, tags: ['a', 'b'] },
      sources: { host: 'prompt', user: 'argv', mode: 'prompt', sure: 'prompt', tags: 'prompt' }
    })
  })

  it('runs no handler if a required flag is declined', async () => {
    const yes = [{ name: 'yes', type: Boolean }]
    for (const { code, values, stderr } of [
      await answer(yes, ['no']),
      await answer(yes, ['y'], ['--yes=false'])
    ]) {
      assert.deepEqual([code, values], [2, undefined])
      assert.match(stderr, /error: --yes is required, and must not be turned off/)
    }
    assert.deepEqual((await answer(yes, ['yes'])).values, { yes: true })
  })

  it('asks again for what the setter or the check refuses, and checks each answer once', async () => {
    const checked = []
    const check = async port => (checked.push(port) === 1 ? 'it is taken' : undefined)
    const { stderr, values } = await answer([{ name: 'port', type: integer(), check }], ['', 'x', '80', '81'])
    assert.deepEqual([values, checked], [{ port: 81 }, [80, 81]])
    assert.deepEqual(stderr.match(/error.*/g), [
      'error: --port needs a value',
      'error: invalid value "x" for --port: expected an integer',
      'error: invalid value "80" for --port: it is taken'
    ])
  })

  it('leaves a check that reads a later answer until that is given', async () => {
    const check = (from, { to }) => (from === to.trim() ? 'it is the same' : undefined)
    const { stderr, values } = await answer([{ name: 'from', check }, { name: 'to' }], ['x', 'x', 'y'])
    assert.deepEqual(values, { from: 'y', to: 'x' })
    assert.equal(
      stderr,
      '--from: x\n--to: x\nerror: invalid value "x" for --from: it is the same\n--from: y\n'
    )
  })

  it('gives a check that takes the other values all of them, however it reads them', async () => {
    const check = (low, { ...others }) =>
      Number(low) < Number(others.high) ? undefined : 'it is not below high'
    const options = [{ name: 'low', check }, { name: 'high' }]
    assert.deepEqual((await answer(options, ['1', '2'])).values, { low: '1', high: '2' })
    assert.deepEqual((await answer(options, ['3', '2', '0'])).values, { low: '0', high: '2' })
  })

  it('runs a check that takes only the value before the next question', async () => {
    const options = [{ name: 'a', check: a => (a === 'bad' ? 'no' : undefined) }, { name: 'b' }]
    assert.deepEqual((await answer(options, ['bad', 'good', 'b'])).values, { a: 'good', b: 'b' })
  })

  it('takes back what a refused answer implied', async () => {
    const check = (sure, { size }) => (sure && size === 'big' ? 'too big' : undefined)
    const options = [
      { name: 'sure', type: Boolean, negatable: true, implies: { mode: 'force' }, check },
      { name: 'size' },
      { name: 'mode', required: false, prompt: false }
    ]
    assert.deepEqual((await answer(options, ['y', 'big', 'n'])).values, { sure: false, size: 'big' })
  })

  it('shows no secret, not even a refused one', async () => {
    const check = key => (key === 'hunter2' ? `${key} is old` : undefined)
    const { stderr, values } = await answer([{ name: 'key', secret: true, check }], ['hunter2', 'hunter3'])
    assert.equal(values.key, 'hunter3')
    assert.doesNotMatch(stderr, /hunter/)
  })

  it('is a MISSING_OPTION with no terminal, or once the input ends', async () => {
    for (const answers of [undefined, []]) {
      const { code, stderr } = await answer([{ name: 'user' }], answers)
      assert.equal(code, 2)
      assert.equal(
        stderr,
        `${answers ? '--user: \n' : ''}error: missing required option --user\nRun "app --help" for usage.\n`
      )
    }
  })

  it('waits until nothing else is wrong', async () => {
    const options = [{ name: 'user' }, { name: 'host', prompt: false }]
    for (const argv of [[], ['--host=h', '--nope']]) {
      const { code, stderr } = await answer(options, ['u'], argv)
      assert.equal(code, 2)
      assert.doesNotMatch(stderr, /--user: /)
    }
  })

  it('is ignored by parse', () => {
    assert.throws(() => parse([{ name: 'a', required: true, prompt: true }], []), { code: 'MISSING_OPTION' })
  })
})

describe('the askers', () => {
  function terminal() {
    const stdin = new PassThrough()
    const screen = { text: '', write: text => Object.assign(screen, { text: screen.text + text }) }
    return { stdin, screen, asker: terminalAsker(stdin, screen, defaultMessages) }
  }

  it('keep lines that were pasted together, and echo no secret', async () => {
    const { stdin, screen, asker } = terminal()
    const name = asker.ask({ question: 'Name' })
    stdin.write('ada\rhunter2\r')
    assert.deepEqual([await name, await asker.ask({ question: 'Key', secret: true })], ['ada', 'hunter2'])
    asker.close()
    assert.match(screen.text, /Name: .*ada\r\nKey: \n$/)
  })

  it('obey the keys that erase, which a dumb terminal leaves in the line', async () => {
    const { TERM } = process.env
    process.env.TERM = 'dumb'
    const { stdin, asker } = terminal()
    Object.assign(process.env, { TERM: TERM ?? '' })
    const answer = asker.ask({ question: 'Key', secret: true })
    stdin.write('old\x15one two\x17ab😀\x7fc\r')
    assert.equal(await answer, 'one abc')
    await asker.close()
  })

  it('tell Ctrl-C from Ctrl-D', async () => {
    const press = key => {
      const { stdin, asker } = terminal()
      setImmediate(() => stdin.write(key))
      return asker.ask({ question: 'Name' }).catch(thrown => thrown)
    }
    assert.deepEqual([await press('\x03'), await press('\x04')], [CANCELLED, undefined])
  })

  it("take a symbol from the program's ask for Ctrl-C", async () => {
    const ask = reply =>
      programAsker(() => reply)
        .ask({})
        .catch(thrown => thrown)
    assert.deepEqual(
      [await ask(Symbol()), await ask(true), await ask(undefined)],
      [CANCELLED, 'true', undefined]
    )
  })
})
