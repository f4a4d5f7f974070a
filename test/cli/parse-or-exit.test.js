import assert from 'node:assert/strict'
import { parseOrExit } from 'argdef/cli'
import { node } from '../support/process.js'

describe('parseOrExit', () => {
  const options = [{ name: 'port', type: Number, env: 'PORT' }]

  it('resolves to the values, from an array or a command', async () => {
    assert.deepEqual(await parseOrExit(options, ['--port', '1']), { port: 1 })
    const spec = { name: 'serve', options, config: async () => ({ port: 2 }) }
    assert.deepEqual(await parseOrExit(spec, { argv: [], env: {} }), { port: 2 })
  })

  it('refuses a handler, subcommands and setups', async () => {
    for (const fields of [{ run() {} }, { commands: [{ name: 'a' }] }, { use: [{ setup() {} }] }])
      await assert.rejects(parseOrExit({ name: 'serve', ...fields }, []), { reason: 'CONTRADICTION' })
  })

  for (const [line, status] of [
    ['--help', 0],
    ['--version', 0],
    ['--completion zsh', 0],
    ['--argdef-complete=1 :--p', 0],
    ['--prot', 2]
  ]) {
    it(`prints what run would for ${line}, whole, and exits`, () => {
      const start = name =>
        node([
          '--input-type=module',
          '-e',
          `import { ${name} } from 'argdef/cli'
          const footer = 'word '.repeat(40_000)
          await ${name}({ name: 'serve', version: '1', completion: true, footer, options: [{ name: 'port' }] }, '${line}'.split(' '))
          if ('${name}' !== 'run') console.log('went on')`
        ])
      const result = start('parseOrExit')
      assert.deepEqual(result, start('run'))
      assert.equal(result.status, status)
      assert.match(result.stdout + result.stderr, /port|serve|^1/)
    })
  }
})
