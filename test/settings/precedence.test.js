import assert from 'node:assert/strict'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { configFile } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { cases } from '../support/parsing.js'
import { scratch } from '../support/process.js'
import { behaves, echo } from '../support/program.js'

describe('options that conflict, in two places of the config', () => {
  const options = [
    { name: 'quiet', type: Boolean, conflicts: 'verbose', implies: { level: 'error' } },
    { name: 'verbose', type: Boolean, env: 'VERBOSE' },
    { name: 'level' }
  ]
  cases(options, [
    ['', { verbose: true }, { config: [{ quiet: true }, { verbose: true }] }],
    ['', { quiet: true, level: 'error' }, { config: [{ verbose: true }, { quiet: true }] }],
    ['', { quiet: true, level: 'error' }, { config: [{ quiet: true }, { verbose: false }] }],
    ['', { verbose: true }, { config: { quiet: true }, env: { VERBOSE: '1' } }],
    ['', 'CONFLICT verbose', { config: [{ quiet: true, verbose: true }] }]
  ])
  behaves(
    {
      name: 'app',
      printResult: true,
      options,
      config: { quiet: true, go: { verbose: true } },
      commands: [{ name: 'go', run: echo }]
    },
    [['go', { path: 'go', quiet: false, verbose: true }]]
  )

  it('holds for a oneOf group, and the value that yields meets no setter', () => {
    const group = [
      { name: 'file', oneOf: 'input', type: assert.fail },
      { name: 'url', oneOf: 'input' }
    ]
    const { values, issues } = safeParse(group, { argv: [], config: [{ file: 'f' }, { url: 'u' }] })
    assert.deepEqual([values, issues], [{ url: 'u' }, []])
  })
})

describe('the option that names the config file', () => {
  const file = join(scratch({ 'c.json': '{ "port": 1 }' }), 'c.json')
  const read = configFile('config')
  const app = (fields, config) => ({
    name: 'app',
    printResult: true,
    config,
    options: [
      { name: 'config', ...fields },
      { name: 'port', required: !!fields.prompt, prompt: fields.prompt }
    ],
    run: ({ port }) => port ?? 'none'
  })
  const unread = /warning: the file that --config.* names is not read/

  it('is asked for before the file is read', async () => {
    const { stdout } = await invoke(app({ required: true, prompt: true }, read), [], { answers: [file] })
    assert.equal(stdout, '1\n')
  })

  it('is asked for, or computed, before a wrapped reader reads too', async () => {
    const wrapped = (...given) => read(...given)
    const asked = await invoke(app({ required: true, prompt: true }, wrapped), [], { answers: [file] })
    assert.equal(asked.stdout, '1\n')
    assert.equal((await invoke(app({ computeDefault: async () => file }, wrapped))).stdout, '1\n')
  })

  it('gets a warning if the config sets it', async () => {
    const program = app({}, (...given) => [{ config: file }, read(...given)])
    assert.match((await invoke(program)).stderr, unread)
    assert.deepEqual(await invoke(program, ['--config', file]), { code: 0, stdout: '1\n', stderr: '' })
  })
})
