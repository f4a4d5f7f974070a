import assert from 'node:assert/strict'
import { command, middleware } from 'argdef/cli'
import { invoke } from 'argdef/testing'

const json = async (app, ...argv) => JSON.parse((await invoke({ ...app, printResult: true }, argv)).stdout)

describe('command.with', () => {
  const [a, b] = ['a', 'b'].map(key => middleware({ setup: () => ({ [key]: key }) }))
  const made = command.with({ inherits: [{ name: 'x' }], use: [a], camelCase: true })

  it("joins the lists, and lets a command's own parse options win", () => {
    assert.deepEqual(
      made.with({ dotted: true })({ name: 'c', inherits: [{ name: 'y' }], use: [b], camelCase: false }),
      {
        name: 'c',
        inherits: [{ name: 'x' }, { name: 'y' }],
        use: [a, b],
        camelCase: false,
        dotted: true
      }
    )
    assert.equal(made({ name: 'c', camelCase: undefined }).camelCase, true)
  })

  it('runs the check of the base, and then that of the command', async () => {
    const checked = command.with({ check: ({ n }) => n !== '1' || 'base' })
    const app = checked({
      name: 'c',
      options: [{ name: 'n' }],
      check: ({ n }) => n !== '2' || 'own',
      run() {}
    })
    const errors = []
    for (const n of '123') errors.push((await invoke(app, ['-n', n])).stderr.split('\n')[0])
    assert.deepEqual(errors, ['error: base', 'error: own', ''])
  })

  it('shares a config among its commands, as the root would', async () => {
    const configured = command.with({ config: { name: 'web', b: { name: 'db' } } })
    const leaf = name => configured({ name, options: [{ name: 'name' }], run: values => values })
    const app = configured({ name: 'app', commands: [leaf('a'), leaf('b')] })
    assert.deepEqual(await json(app, 'b'), { name: 'db' })
    assert.match((await invoke(app, ['a'])).stderr, /"name" .* is ambiguous/)
  })

  it('refuses a field that is not for a base', () =>
    assert.throws(() => command.with({ options: [] }), /options/))
})

describe("a middleware's setup", () => {
  const reading = middleware({
    options: [{ name: 'log.max-level' }],
    setup: values => ({ read: [values['log.max-level'], values.logMaxLevel] })
  })
  for (const modes of [{}, { camelCase: true }, { dotted: true }, { camelCase: true, dotted: true }]) {
    it(`reads a value by its name and in camel case with ${JSON.stringify(modes)}`, async () => {
      const app = { name: 'app', ...modes, use: [reading], run: (_, { read }) => read }
      assert.deepEqual(await json(app, '--log.max-level=1'), ['1', '1'])
    })
  }
})
