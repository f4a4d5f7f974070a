import assert from 'node:assert/strict'
import { parse } from 'argdef'
import { configSchema, helpText, manPage, markdown } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { z } from 'zod'

const choiceDescriptions = {
  fast: 'Skip the *checks*.',
  thorough: 'Run every check,\nhowever long that takes on this machine.'
}
const mode = {
  name: 'mode',
  choices: ['fast', 'thorough', 'constructor'],
  choiceDescriptions,
  description: 'How to build.'
}
const appWith = fields => ({ name: 'app', completion: true, options: [{ ...mode, ...fields }], run() {} })
const offered = async app =>
  (await invoke(app, ['--argdef-complete=1', ':--mode', ':'])).stdout.match(/(?<=^word\t).*/gm)

describe('choiceDescriptions', () => {
  it('lists the choices one on each line in help, Markdown and the manual page', async () => {
    const app = appWith({ defaultValue: 'fast' })
    assert.deepEqual(
      (await helpText(app, { width: 76 }))
        .split('\n')
        .slice(3, 8)
        .map(line => line.slice(28)),
      [
        'How to build. [default: fast]',
        '  fast         Skip the *checks*.',
        '  thorough     Run every check, however long',
        '               that takes on this machine.',
        '  constructor'
      ]
    )
    assert.match(
      await markdown(app),
      /\n {2}- `fast`: Skip the \\\*checks\\\*\.\n {2}- `thorough`: Run .*\n {2}- `constructor`\n/
    )
    assert.match(await manPage(app), /\.RS\n\.TP\n\\fBfast\\fR\nSkip the \*checks\*/)
  })

  it('reaches completion, the prompt and the config schema', async () => {
    assert.deepEqual((await offered(appWith())).slice(0, 1), ['fast\tSkip the *checks*.'])
    const { stderr } = await invoke(appWith({ required: true, prompt: true }), [], { answers: ['fast'] })
    assert.match(
      stderr,
      /^ {2}fast: Skip the \*checks\*\.\n {2}thorough: Run every check, however .*\nHow to build \(/
    )
    const { anyOf } = (await configSchema(appWith())).properties.mode
    assert.deepEqual(anyOf[1], { enum: ['fast'], description: 'Skip the *checks*.' })
  })

  it("describes a schema's choices, and none of a secret's", async () => {
    assert.match(await helpText(appWith({ choices: undefined, type: z.enum(['fast']) })), /fast {2}Skip/)
    assert.doesNotMatch(await helpText(appWith({ secret: true })), /fast|Skip/)
  })

  it('refuses a key that is no choice', () => {
    assert.throws(() => parse([{ ...mode, choices: ['fast'] }], []), { reason: 'UNKNOWN_REFERENCE' })
    assert.throws(() => parse([{ ...mode, choices: undefined }], []), { reason: 'UNKNOWN_REFERENCE' })
    assert.throws(() => parse([{ ...mode, choiceDescriptions: { fast: 1 } }], []), {
      reason: 'INVALID_PROPERTY'
    })
  })
})

describe('a complete function', () => {
  it('may give descriptions beside plain strings', async () => {
    const complete = () => [{ value: 'a', description: 'The\tfirst.' }, 'b', { value: 'c' }, null]
    assert.deepEqual(await offered(appWith({ complete })), ['a\tThe first.', 'b\t', 'c\t'])
  })

  it('gets values from the line, the environment and the config, which run only if it asks', async () => {
    const calls = []
    const noting = (name, result) => text => {
      calls.push(name)
      return result ?? text
    }
    const app = complete => ({
      name: 'app',
      completion: true,
      config: noting('config', { region: 'eu' }),
      options: [
        { name: 'token', env: 'TOKEN' },
        { name: 'region' },
        { name: 'profile', type: noting('setter') },
        { name: 'port', type: Number }
      ],
      commands: [{ name: 'show', options: [{ name: 'id', positional: true, required: true, complete }] }]
    })
    const ask = complete =>
      invoke(app(complete), ['--argdef-complete=1', ':--profile=work', ':show', ':--port=x', ':'], {
        env: { TOKEN: 't' }
      })
    await ask(() => [])
    assert.deepEqual(calls, [])
    const { stdout } = await ask(async (_, { values }) => {
      await values()
      return [JSON.stringify(await values())]
    })
    assert.match(stdout, /^word\t\{"token":"t","region":"eu","profile":"work"\}\t$/m)
    assert.deepEqual(calls, ['setter', 'config'])
  })
})
