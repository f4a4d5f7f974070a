import assert from 'node:assert/strict'
import { parse, unparse } from 'argdef'
import { helpText } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { cases } from '../support/parsing.js'
import { behaves, echo } from '../support/program.js'

describe('helpOption and versionOption', () => {
  const app = fields => ({ name: 'app', version: '1.0', commands: [{ name: 'go', run() {} }], ...fields })
  behaves(app({ versionOption: { aliases: ['v'], inherited: true }, helpOption: { aliases: ['?'] } }), [
    ['-v', /^0\|1.0\n\|$/],
    ['go -v', /^0\|1.0\n\|$/],
    ['go --version', /^0\|1.0\n\|$/],
    ['go -?', /^0\|Usage: app go.*-h, -\?, --help.*-v, --version/s]
  ])
  behaves(app({ versionOption: { aliases: ['v'] } }), [['go -v', /^2\|\|error: unknown option -v/]])
})

describe('flagValues', () => {
  const definitions = [
    { name: 'watch', alias: 'w', type: Boolean, negatable: true, defaultValue: true },
    { name: 'verbose', alias: 'v', count: true },
    { name: 'files', positional: true, multiple: true }
  ]
  cases(
    definitions,
    [
      ['--watch false a', { watch: false, files: ['a'] }],
      ['-vw false', { verbose: 1, watch: false }],
      ['--watch true', {}],
      ['--watch no', { files: ['no'] }],
      ['--watch=true false', { files: ['false'] }],
      ['--no-watch true', { watch: false, files: ['true'] }],
      ['--watch -- false', { files: ['false'] }],
      ['-v true', { verbose: 1, files: ['true'] }],
      ['--watch false', { files: ['false'] }, { flagValues: false }]
    ],
    { flagValues: true }
  )
  behaves(
    {
      name: 'app',
      flagValues: true,
      printResult: true,
      commands: [{ name: 'go', options: definitions, run: echo }]
    },
    [['go -w false', { path: 'go', watch: false, verbose: 0, files: [] }]]
  )
})

describe('a named positional', () => {
  const definitions = [
    { name: 'colour', alias: 'c', positional: true, named: true, required: true },
    { name: 'wall', positional: true }
  ]
  cases(definitions, [
    ['red', { colour: 'red' }],
    ['red north', { colour: 'red', wall: 'north' }],
    ['--colour red north', { colour: 'red', wall: 'north' }],
    ['north -c red', { colour: 'red', wall: 'north' }],
    ['north south --colour red', 'UNKNOWN_VALUE@1'],
    ['', 'MISSING_OPTION colour']
  ])

  it('goes through unparse, and is in help both ways', async () => {
    const values = { colour: '-x', wall: 'north' }
    assert.deepEqual(parse(definitions, unparse(definitions, values)), values)
    assert.match(
      await helpText({ name: 'paint', options: definitions }),
      /paint .*<colour> \[wall\].*--colour/s
    )
  })
})

describe('the fields of a command', () => {
  const shell = {
    name: 'shell',
    aliases: ['-s'],
    group: 'Work',
    options: [{ name: 'all', alias: 'a', type: Boolean }],
    run: echo
  }
  const app = {
    name: 'app',
    printResult: true,
    completion: true,
    usage: ['$0 <verb>', '$0 -s'],
    examples: ['$0 shell', 'echo $0'],
    defaultCommand: 'list',
    commands: [
      shell,
      { name: 'list', options: [{ name: 'long', type: Boolean, description: 'Say more.' }], run: echo },
      {
        name: 'old',
        group: 'Work',
        deprecated: 'use shell',
        load: () => ({ default: { name: 'old', run: echo } })
      }
    ]
  }
  behaves(app, [
    ['-s -a', { path: 'shell', all: true }],
    ['-sa', /^2\|\|error: unknown option -s/],
    ['old', /^0\|.*\|warning: the command "old" is deprecated: use shell\n$/s],
    ['-h', /Usage: app <verb>\n +app -s\n/],
    ['-h', /Commands:\n {2}list.*Work:\n {2}shell, -s.*old +\[deprecated: use shell\]/s],
    ['-h', /Options of the default command:\n +--long +Say more/],
    ['-h', /app shell\n.*echo \$0/s]
  ])

  it('refuses an option with the spelling of a command', async () => {
    const clashing = { ...app, options: [{ name: 'size', alias: 's' }] }
    await assert.rejects(invoke(clashing, ['list']), { reason: 'DUPLICATE_ALIAS' })
    const list = { name: 'list', options: clashing.options }
    await assert.rejects(invoke({ ...app, commands: [shell, list] }), { reason: 'DUPLICATE_ALIAS' })
  })

  it('completes one option from another', async () => {
    const options = [
      { name: 'branch', complete: (_, { given }) => [`${given.repo}/${given.tag}`] },
      { name: 'tag', multiple: true }
    ]
    const program = {
      name: 'app',
      completion: true,
      options: [{ name: 'repo', alias: 'r' }],
      commands: [{ name: 'go', options }]
    }
    const words = ['-rx', 'go', '--tag', 'a', 'b', '--branch', '']
    assert.match(
      (await invoke(program, ['--argdef-complete=1', ...words.map(word => `:${word}`)])).stdout,
      /x\/a,b/
    )
  })
})
