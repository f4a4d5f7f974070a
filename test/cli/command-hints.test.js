import assert from 'node:assert/strict'
import { aliasCommands } from 'argdef/commands'
import { issuesOf } from '../support/parsing.js'
import { behaves, echo } from '../support/program.js'

const group = (name, ...commands) => ({ name, commands })
const leaf = (name, ...options) => ({ name, options, run: echo })

describe('a command that is further down', () => {
  const lazy = { name: 'lazy', load: () => assert.fail('it was loaded') }
  const secret = { ...group('internal', leaf('wipe')), hidden: true }
  behaves(
    group(
      'app',
      group('kv', group('key', leaf('put'), leaf('list'))),
      group('r2', leaf('list')),
      leaf('pub'),
      lazy,
      secret
    ),
    [
      ['put', /did you mean kv key put\?/],
      ['kv put', /did you mean kv key put\?/],
      ['list', /did you mean r2 list or kv key list\?/],
      ['lsit', /did you mean r2 list or kv key list\?/],
      ['pup', /did you mean pub\?/],
      ['wipe', /the commands are: kv, r2, pub, lazy\n/]
    ]
  )
})

describe('a line that the default command refuses', () => {
  const commands = [
    leaf('run', { name: 'file', positional: true }),
    leaf('status', { name: 'short', type: Boolean })
  ]
  behaves({ name: 'app', printResult: true, defaultCommand: 'run', commands }, [
    ['staus --short', /did you mean the command status\?/],
    ['--short status', /if you mean the command status, write its options after it/],
    ['staus', { path: 'run', file: 'staus' }],
    ['notes --short', /^(?!.*the command)/s],
    ['run staus --short', /^(?!.*the command)/s]
  ])
})

describe('a mistyped required option', () => {
  const definitions = [
    { name: 'port', alias: 'p', required: true },
    { name: 'file', oneOf: 'source' },
    { name: 'url', oneOf: 'source' }
  ]
  for (const [line, codes] of [
    ['--prot 80 --file a', 'UNKNOWN_OPTION'],
    ['-P 80 --file a', 'UNKNOWN_OPTION'],
    ['--port 80 --fiel=a', 'UNKNOWN_OPTION'],
    ['--nope --file a', 'UNKNOWN_OPTION,MISSING_OPTION']
  ])
    it(`gives ${codes} for ${line}`, () =>
      assert.equal(
        issuesOf(definitions, line)
          .map(({ code }) => code)
          .join(),
        codes
      ))
})

describe("an option that the user types, beside an alias's", () => {
  const build = leaf('build', { name: 'mode', alias: 'm' }, { name: 'tag', lazyMultiple: true })
  const aliases = {
    prod: 'build --mode prod --tag a --color',
    test: 'prod -m test',
    bad: 'build -m a -m b',
    build: 'x'
  }
  const built = { path: 'build', color: true, tag: ['a'] }
  behaves(
    {
      name: 'app',
      printResult: true,
      options: [{ name: 'color', type: Boolean, negatable: true }],
      commands: [build],
      findCommands: () => aliasCommands(aliases)
    },
    [
      ['prod -mdev --tag b', { ...built, mode: 'dev', tag: ['a', 'b'] }],
      ['--no-color prod', { ...built, mode: 'prod', color: false }],
      ['test', { ...built, mode: 'test' }],
      ['prod -m a -m b', /more than once/],
      ['bad', /more than once/],
      ['prod -m dev --nope', /app build --mode … --tag … --color -m … --nope\n/],
      ['--help', /Aliases:\n.*build +Not used, because a command has this name\./s]
    ]
  )
})
