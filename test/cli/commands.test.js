import assert from 'node:assert/strict'
import { DefinitionError, ParseError } from 'argdef'
import { command, configFile, manPage, markdown } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { cases } from '../support/parsing.js'
import { behaves, echo, runCaptured } from '../support/program.js'

const leaf = (name, more) => command({ name, run: echo, ...more })
const program = more => command({ name: 'app', printResult: true, ...more })

describe('commands', () => {
  const app = program({
    version: '1.2.3',
    options: [
      { name: 'dir', alias: 'C' },
      { name: 'color', bareValue: true },
      { name: 'only', multiple: true }
    ],
    commands: [
      leaf('commit', {
        aliases: ['ci'],
        options: [
          { name: 'reuse', alias: 'C' },
          { name: 'host', alias: 'h' },
          { name: 'paths', rest: true }
        ]
      }),
      command({
        name: 'remote',
        commands: [leaf('add', { options: [{ name: 'version', positional: true, required: true }] })]
      }),
      leaf('exec', {
        stopAtFirstPositional: true,
        options: [{ name: 'line', positional: true, multiple: true }]
      }),
      leaf('secret', { hidden: true })
    ]
  })
  const commit = { path: 'commit', only: [], paths: [] }
  behaves(app, [
    ['-C d ci -C HEAD', { ...commit, dir: 'd', reuse: 'HEAD' }],
    ['commit --dir commit', { ...commit, dir: 'commit' }],
    ['--dir commit commit', { ...commit, dir: 'commit' }],
    ['--color commit', { ...commit, color: true }],
    ['--only a b commit --only c', { ...commit, only: ['a', 'b', 'c'] }],
    ['remote --dir d add 1', { path: 'remote add', dir: 'd', only: [], version: '1' }],
    ['secret', { path: 'secret', only: [] }],
    ['--dir a commit --dir b', /^2\|\|error: --dir was given more than once/],
    ['comit --reuse x', /^2\|\|error: unknown command "comit"\n.*\n.*\n {2}did you mean commit\?\nRun .*\n$/],
    ['secert commit', /the commands are: commit, remote, exec\nRun .*\n$/],
    ['--nope x commit', /^2\|\|error: unknown option --nope\n.*\n.*\nRun .*\n$/],
    ['--reuse=x commit', /it is an option of commit, so write it after that/],
    ['commit x', /the words of <paths> go after --/],
    ['--nope', /^2\|\|error: unknown option --nope/],
    ['-- commit', /^2\|\|error: unexpected argument "commit"/],
    ['', /^2\|\|app 1.2.3\n\nUsage: app \[options\] <command>/],
    ['remote', /^2\|\|Usage: app remote /]
  ])

  describe('--help and --version', () => {
    behaves(app, [
      ['--version --nope', /^0\|1.2.3\n\|$/],
      ['remote add --nope -h', /^0\|Usage: app remote add/],
      ['--help remote', /^0\|Usage: app remote \[/],
      ['comit --help', /^2\|\|error: unknown command "comit"/],
      ['--dir --help', /^0\|app 1.2.3/],
      ['help', /^0\|app 1.2.3/],
      ['help remote add', /^0\|Usage: app remote add/],
      ['remote help add', /^0\|Usage: app remote add/],
      ['help nope', /^2\|\|error: unknown command "nope"/],
      ['commit --help', /^0\|.*\n {6}--help /s],
      ['commit -h x', { ...commit, host: 'x' }],
      ['commit --dir=--help -- --help', { ...commit, dir: '--help', paths: ['--help'] }],
      ['exec ls --help', { path: 'exec', only: [], line: ['ls', '--help'] }],
      ['remote add help', { path: 'remote add', only: [], version: 'help' }],
      ['commit --version', /^2\|\|error: unknown option --version/]
    ])
    behaves(program({ options: [{ name: 'help', type: Boolean }], commands: [leaf('help')] }), [
      ['help --help', { path: 'help', help: true }]
    ])
  })

  describe('defaultCommand', () => {
    const commands = [
      leaf('serve', { options: [{ name: 'port', alias: 'p' }] }),
      leaf('open', { options: [{ name: 'file', positional: true }] })
    ]
    const options = [{ name: 'v', type: Boolean }]
    behaves(program({ options, commands, defaultCommand: 'serve' }), [
      ['', { path: 'serve', v: false }],
      ['-vp open', { path: 'serve', v: true, port: 'open' }],
      ['-v open', { path: 'open', v: true }],
      ['opne', /unknown command "opne"/],
      ['--help', /^0\|Usage: app \[options\] \[command\]/],
      ['--port 1 --help', /^0\|Usage: app serve/]
    ])
    behaves(program({ options, commands, defaultCommand: 'open', version: '2' }), [
      ['a --version', /^0\|2\n/],
      ['a -v', { path: 'open', v: true, file: 'a' }],
      ['-- serve', { path: 'open', v: false, file: 'serve' }]
    ])
  })

  describe('a parent with words of its own', () => {
    behaves(
      program({
        run: echo,
        options: [{ name: 'files', positional: true, multiple: true }],
        commands: [leaf('init')]
      }),
      [
        ['a init', { path: '', files: ['a', 'init'] }],
        ['init', { path: 'init', files: [] }]
      ]
    )
    behaves(program({ run: echo, stopAtFirstUnknown: true, commands: [leaf('init')] }), [
      ['plugin --help', { path: '', _unknown: ['plugin', '--help'] }],
      ['init --x', /unknown option --x/]
    ])
  })

  describe('inherited parse options', () => {
    const inheriting = program({
      camelCase: true,
      caseInsensitive: true,
      abbreviations: true,
      repeats: 'last',
      config: { outDir: 'config', ofSibling: 1 },
      commands: [
        leaf('a', { options: [{ name: 'out-dir' }, { name: 'log-level', env: 'LOG' }] }),
        { name: 'b', load: async () => ({ default: leaf('b', { options: [{ name: 'of-sibling' }] }) }) }
      ]
    })
    behaves(
      inheriting,
      [
        ['A', { path: 'a', outDir: 'config', logLevel: 'env' }],
        ['a --OUT 1 --out 2', { path: 'a', outDir: '2', logLevel: 'env' }]
      ],
      { env: { LOG: 'env' } }
    )
    behaves(program({ config: { nope: 1 }, commands: [leaf('a')] }), [
      ['a', /^2\|\|error: unknown key "nope"/]
    ])
  })

  it('runs every check on the path, root first, each with its own keys', async () => {
    const seen = []
    const check = name => values => (seen.push([name, values]) === 2 ? 'refused' : undefined)
    const app = program({
      options: [{ name: 'a-b' }],
      check: check('root'),
      commands: [leaf('c', { camelCase: true, check: check('child') })]
    })
    assert.equal(
      (await runCaptured(app, 'c --a-b=1')).stderr,
      'error: refused\nRun "app c --help" for usage.\n'
    )
    assert.deepEqual(seen, [
      ['root', { 'a-b': '1' }],
      ['child', { aB: '1' }]
    ])
  })

  it('loads a lazy command only when it is run or asked about', async () => {
    let loads = 0
    const load = async () => ({
      default: { default: leaf('other name', { description: `Load ${++loads}.` }) }
    })
    const app = program({ commands: [leaf('a'), { name: 'lazy', aliases: ['z'], load }] })
    for (const line of ['a', '--help', 'lazzy', '']) await runCaptured(app, line)
    assert.equal(loads, 0)
    assert.match((await runCaptured(app, 'z')).stdout, /"path": "lazy"/)
    assert.match((await runCaptured(app, 'help lazy')).stdout, /^Load 2\./)
  })

  it('gives the handler its context, and prints warnings', async () => {
    const run = (_, { sources, uses, stdout }) => void stdout.write(JSON.stringify({ sources, uses }))
    const { stdout, stderr } = await runCaptured(
      program({ commands: [{ name: 'a', options: [{ name: 'old', deprecated: 'gone' }], run }] }),
      'a --old 1'
    )
    assert.deepEqual(JSON.parse(stdout), {
      sources: { old: 'argv' },
      uses: [{ name: 'old', value: '1', index: 2 }]
    })
    assert.equal(stderr, 'warning: --old is deprecated: gone\n')
  })

  for (const [message, app] of [
    [/same name/, program({ options: [{ name: 'x' }], commands: [leaf('a', { options: [{ name: 'x' }] })] })],
    [/in the command "a"/, program({ commands: [leaf('a', { options: [{}] })] })],
    [
      /configFile names "confg"/,
      program({ config: configFile('confg'), commands: [leaf('a', { options: [{ name: 'config' }] })] })
    ],
    [/did you mean "description"/, program({ descripton: '' })],
    [/version must be of type string/, program({ version: 1 })],
    [/with a name/, program({ commands: [null] })],
    [/answer to "a"/, program({ commands: [leaf('a'), leaf('b', { aliases: ['a'] })] })],
    [/aliases must be strings/, program({ aliases: [1] })],
    [/an example is/, program({ examples: [{}] })],
    [/read as an option/, program({ commands: [leaf('-a')] })],
    [/not one of its commands/, program({ defaultCommand: 'b' })],
    [/belongs in the module/, program({ commands: [leaf('a', { load() {} })] })],
    [/no default export/, program({ commands: [{ name: 'a', load: async () => ({}) }] })]
  ]) {
    it(`rejects with INVALID_DEFINITIONS: ${message.source}`, () =>
      assert.rejects(runCaptured(app, 'a'), { name: 'INVALID_DEFINITIONS', message }))
  }
})

describe('exit codes and results', () => {
  const failing = fields => () => Promise.reject(Object.assign(new Error('no\x1b[2J\ngood'), fields))
  for (const [fields, expected] of [
    [{}, 1],
    [{ exitCode: 7, code: 8 }, 7],
    [{ exitCode: 0, code: 8 }, 8],
    [{ code: 'ENOENT' }, 1],
    [{ code: 256 }, 1]
  ]) {
    it(`an error with ${JSON.stringify(fields)} is ${expected}`, async () => {
      assert.deepEqual(await runCaptured(program({ run: failing(fields) }), ''), {
        code: expected,
        exitCode: expected,
        stdout: '',
        stderr: 'error: no\\x1b[2J\ngood\n'
      })
    })
  }

  it("keeps the handler's process.exitCode, but not an earlier one", async () => {
    assert.equal(
      (await runCaptured(program({ run: () => void Object.assign(process, { exitCode: 5 }) }), '')).code,
      5
    )
    process.exitCode = 2
    assert.equal((await runCaptured(program({}), '')).code, 0)
  })

  it('reports a command that fails to load, and masks a secret in a handler error', async () => {
    assert.equal((await runCaptured(program({ commands: [{ name: 'a', load: failing() }] }), 'a')).code, 1)
    const app = program({
      options: [{ name: 'key', secret: true }],
      run: ({ key }) => Promise.reject(`bad ${key}`)
    })
    assert.equal((await runCaptured(app, '--key hunter2')).stderr, 'error: bad ***\n')
  })

  it('shows what caused an error, and an object that is no error', async () => {
    const cause = new AggregateError([new Error('refused'), { status: 5 }], 'all failed')
    const { stderr } = await runCaptured(
      program({ run: () => Promise.reject(new Error('no', { cause })) }),
      ''
    )
    assert.equal(
      stderr,
      'error: no\n  caused by: all failed\n  caused by: refused\n  caused by: {"status":5}\n'
    )
  })

  it('prints sets and bytes without loss', async () => {
    assert.deepEqual(JSON.parse((await runCaptured(program({ run: () => new Set([1]) }), '')).stdout), [1])
    assert.equal((await runCaptured(program({ run: () => Buffer.from('ab') }), '')).stdout, 'ab')
  })

  it('lets onError replace the reporting', async () => {
    const app = program({
      run: failing({ code: 4 }),
      onError: error => (error instanceof ParseError ? 64 : undefined)
    })
    assert.deepEqual(await runCaptured(app, '--x'), { code: 64, exitCode: 64, stdout: '', stderr: '' })
    assert.deepEqual(await runCaptured(app, ''), { code: 4, exitCode: 4, stdout: '', stderr: '' })
  })

  it('prints a result only on request', async () => {
    const printed = async (result, printResult = true) =>
      (await runCaptured(program({ printResult, run: () => result }), '')).stdout
    assert.deepEqual(
      [
        await printed('a'),
        await printed('a\n'),
        await printed(0),
        await printed([1n]),
        await printed(),
        await printed('a', false)
      ],
      ['a\n', 'a\n', '0\n', '[\n  "1"\n]\n', '', '']
    )
  })
})

describe('a -- that a package manager passed on', () => {
  const oneIssue =
    /^2\|\|error: unexpected argument .*\n.*\n.*\n {2}after --, no word is an option.*\nRun .*\n$/
  const show = {
    name: 'show',
    run: echo,
    options: [
      { name: 'id', positional: true },
      { name: 'json', type: Boolean },
      { name: 'user', required: true }
    ]
  }
  behaves(
    { name: 'ship', commands: [show] },
    ['-- show 7 --json', '-- show', 'show -- 7 --json --user a'].map(line => [line, oneIssue])
  )
  cases([], [['-- a b', 'UNKNOWN_VALUE@1, UNKNOWN_VALUE@2']])
})

describe('a command that lists itself', () => {
  const looping = (fields = {}) => {
    const app = { name: 'app', printResult: true, run: echo, commands: [], ...fields }
    app.commands.push(app, { name: 'lazy', load: () => ({ default: app }) })
    return app
  }
  const endless = { name: 'more', load: () => ({ default: { name: 'more', commands: [{ ...endless }] } }) }
  behaves(looping(), [
    ['app lazy app', { path: 'app lazy app' }],
    ['--nope', /^2\|\|error: unknown option/]
  ])
  behaves(looping({ config: { nope: 1 } }), [['', /^2\|\|error: unknown key "nope"/]])

  it('has documents that end', async () => {
    assert.deepEqual((await markdown(looping())).match(/^#+ app.*/gm), ['# app', '## app lazy'])
    assert.match(await manPage(looping()), /APP LAZY/)
  })

  it('is a bad definition where nothing else would end', async () => {
    await assert.rejects(runCaptured(looping({ defaultCommand: 'app' }), ''), /must list itself/)
    await assert.rejects(markdown({ name: 'app', commands: [endless] }), DefinitionError)
    await assert.rejects(
      runCaptured(
        {
          name: 'app',
          config: configFile('x'),
          get commands() {
            return [this]
          }
        },
        ''
      ),
      /configFile names "x"/
    )
  })
})

describe("a subcommand's values under a parent's camelCase", () => {
  it('also answer to the names that their type has, without listing them', async () => {
    const seen = []
    const options = [{ name: 'out-dir' }, { name: 'sub', nested: { options: [{ name: 'a-b' }] } }]
    const run = (values, { sources }) =>
      void seen.push(values['out-dir'], values.sub['a-b'], sources['out-dir'], {
        ...values,
        sub: { ...values.sub }
      })
    await runCaptured(
      { name: 'app', camelCase: true, commands: [{ name: 'c', options, run }] },
      'c --out-dir d --sub [ --a-b e ]'
    )
    assert.deepEqual(seen, ['d', 'e', 'argv', { outDir: 'd', sub: { aB: 'e' } }])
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
