import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'
import { helpText, manPage, markdown } from 'argdef/cli'
import { answer } from '../completion/support/ask.js'
import { runCaptured } from '../support/program.js'

describe('text that the program coloured', () => {
  const red = text => `\x1b[31m${text}\x1b[39m`
  const app = {
    name: 'app',
    version: red('1'),
    description: red('Does things.'),
    options: [
      {
        name: 'all',
        type: Boolean,
        description: `${red('word '.repeat(20))}\x1b[2J`,
        group: red('Main'),
        deprecated: red('Soon')
      }
    ],
    commands: [{ name: 'sub', description: red('Sub.') }],
    examples: [{ command: red('app'), description: red('Try.') }],
    footer: red('End.'),
    run() {}
  }

  it('keeps its colour where colour is on, within its own column', async () => {
    const [colored, plain] = await Promise.all(
      [true, false].map(color => helpText(app, { color, width: 60 }))
    )
    assert.ok(colored.includes(red('Does things.')))
    assert.equal(stripVTControlCharacters(colored), plain)
    const lines = colored.split('\n').filter(line => line.includes('word'))
    assert.ok(lines.length > 1)
    for (const line of lines) assert.match(line, /\x1b\[31m.*word.*\x1b\[0m/)
  })

  it('loses it everywhere else, and other control codes stay escaped', async () => {
    const { stdout } = await runCaptured(app, '--version')
    const { stderr } = await runCaptured(app, '--all')
    const documents = [await helpText(app, { color: false }), await markdown(app), await manPage(app)]
    for (const text of [...documents, stdout, stderr, (await answer(app, 's')).join()])
      assert.doesNotMatch(text, /31m|39m|\x1b/)
    assert.match(documents[0], /\\x1b\[2J/)
  })
})

describe('text of several lines', () => {
  it('keeps the first indent of a banner', async () => {
    assert.match(
      await helpText({ name: 'app', description: '\n   /\\\n  /__\\\n' }),
      /^ {3}\/\\\n {2}\/__\\\n\nUsage/
    )
  })

  it("keeps the line breaks of the program's messages, but not the user's", async () => {
    const fail = text => {
      throw new Error(`bad ${text}\nTry another.`)
    }
    const printed = async (fields, argv) => (await runCaptured({ name: 'app', ...fields }, argv)).stderr
    assert.equal(
      await printed({ check: () => 'First.\nSecond.' }, []),
      'error: First.\n  Second.\nRun "app --help" for usage.\n'
    )
    assert.equal(
      await printed({ config: () => fail('config') }, []),
      'error: bad config\n  Try another.\nRun "app --help" for usage.\n'
    )
    const options = [{ name: 'x', type: fail }]
    assert.match(await printed({ options }, ['-xa']), /bad a\n {2}Try another\.\n/)
    assert.match(await printed({ options }, ['-xa\nb']), /bad a\\nb\\nTry another\.\n/)
  })
})

describe('the variables that describe a terminal', () => {
  const app = { name: 'app', description: 'word '.repeat(40) }
  const terminal = { isTTY: true, columns: 100 }
  for (const [env, stream, width, color] of [
    [{ COLUMNS: '40' }, undefined, 40, false],
    [{ COLUMNS: '40' }, terminal, 40, true],
    ...['0', '', '-5', '40x'].map(COLUMNS => [{ COLUMNS }, terminal, 100, true]),
    [{ NODE_DISABLE_COLORS: '1' }, terminal, 100, false],
    [{ FORCE_COLOR: 'no' }, terminal, 100, false],
    ...['', '3', 'true'].map(FORCE_COLOR => [{ FORCE_COLOR, NO_COLOR: '1' }, undefined, 80, true])
  ]) {
    it(`${JSON.stringify(env)} ${stream ? 'on a terminal' : 'in a pipe'}`, async () => {
      assert.equal(
        (await runCaptured(app, '-h', { env, terminal: stream })).stdout,
        await helpText(app, { width, color })
      )
    })
  }

  it('COLUMNS also wraps a report', async () => {
    const { stderr } = await runCaptured({ name: 'app', check: () => 'word '.repeat(20) }, '', {
      env: { COLUMNS: '30' }
    })
    assert.equal(Math.max(...stderr.split('\n').map(line => line.length)), 28)
  })
})
