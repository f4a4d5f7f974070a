import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { safeParse } from 'argdef'
import { formatIssues } from 'argdef/cli'
import { expandResponseFiles } from 'argdef/config'
import { json } from 'argdef/setters'
import { binary, node, scratch } from '../support/process.js'
import { behaves, runCaptured } from '../support/program.js'

const token = { name: 'token', alias: 't', secret: true }
const login = { name: 'login', options: [{ name: 'password', positional: true, secret: true }] }

/** Rows of `[line, the line as the report echoes it]`. */
function echoes(app, rows) {
  for (const [line, echo] of rows) {
    it(`app ${line}`, async () => {
      const { code, stdout, stderr } = await runCaptured(app, line)
      assert.deepEqual([code, stdout, /^ {2}app (.*)/m.exec(stderr)[1]], [2, '', echo])
      assert.doesNotMatch(stderr, /EKRET/)
    })
  }
}

describe('a secret that a positional took, on a line with an argument too many', () => {
  echoes({ name: 'app', options: [token, { name: 'user', positional: true }], run() {} }, [
    ['-- --tokxen=SEKRET ada', '-- …'],
    ['-- --tokxen SEKRET', '-- …'],
    ['token=SEKRET ada', '…'],
    ['--token SEKRET ada bob', '--token …']
  ])
})

describe('an argument of several words', () => {
  const options = [token, { name: 'mode', choices: ['dev'], negatable: true }]
  for (const argv of [
    ['--mode', 'dev --tokxen=SEKRET'],
    ['--mode=dev', '--mode=dev --token=SEKRET'],
    ['--no-mode=dev --token=SEKRET']
  ])
    it(`is in no field of the issue about ${argv.join(' ')}`, () => {
      const { issues } = safeParse(options, argv)
      assert.equal(issues.length, 1)
      assert.doesNotMatch(inspect(issues) + formatIssues(issues), /EKRET/)
    })
})

describe('a secret in a mistyped line', () => {
  const options = [
    token,
    { name: 'port', alias: 'p', type: Number },
    { name: 'verbose', alias: 'v', type: Boolean }
  ]
  echoes({ name: 'app', options, run() {} }, [
    ['-- --token SEKRET', '-- …'],
    ['-- --password=SEKRET', '-- …'],
    ['-T SEKRET', '-T …'],
    ['-TSEKRET', '-T…'],
    ['-vxSEKRET', '-vx…'],
    ['--password SEKRET SEKRET --port 1 SEKRET', '--password … --port …'],
    ['--password:SEKRET', '--password:…'],
    ['token SEKRET', '…'],
    ['TOKEN=SEKRET', '…'],
    ['--tokenSEKRET', '--token…'],
    ['--tokens SEKRET', '--tokens …'],
    ['--token = SEKRET', '--token …'],
    ['--token a SEKRET SEKRET', '--token …'],
    ['--token a --password SEKRET', '--token … --password …'],
    ['--token SEKRET --port=xSEKRET', '--token … --port=***'],
    ['--token -SEKRET', '--token …'],
    ['--show-config=1 --token SEKRET', '--show-config=… --token …'],
    ['--token SEKRET --port 1 extra', '--token … --port …'],
    ['one two', '…'],
    [['--port 1 --token SEKRET'], "'--port …'"],
    [['--port=1 --token SEKRET'], '--port=…'],
    [['-p 1 -tSEKRET'], "'-p …'"],
    [['build --token SEKRET'], '…']
  ])
  behaves({ name: 'app', options, run() {} }, [
    [['--port 1 --token SEKRET'], /^2\|\|error: unknown option --port\n.*a value is an argument of its own/s],
    ['--token a b c d', /^2\|\|error: unexpected argument …\n.*\n +\^\nRun .*\n$/]
  ])
  behaves({ name: 'app', options: options.slice(1), run() {} }, [['--prot 80 a', /app --prot … a\n/]])
  echoes({ name: 'app', completion: true, commands: [login] }, [
    ['logn SEKRET', 'logn …'],
    ['login ada SEKRET', 'login …'],
    ['login --nope SEKRET', 'login --nope …'],
    ['-- login SEKRET', '-- login …'],
    ['--completion csh login SEKRET', '--completion csh login …']
  ])
  const lazy = (name, spec) => ({ name, load: () => ({ default: { name, ...spec } }) })
  echoes({ name: 'app', commands: [lazy('login', { options }), { name: 'ls' }] }, [
    ['logn SEKRET', 'logn …'],
    ['projet list --limit 3', 'projet …'],
    ['--key SEKRET', '--key …'],
    ['--key SEKRET login', '--key … login'],
    ['ls --token SEKRET', 'ls --token …'],
    ['ls extra', 'ls extra']
  ])
  echoes({ name: 'app', commands: [lazy('ls', {})] }, [['ls --limit 3', 'ls --limit …']])
  echoes({ name: 'app', commands: [{ name: 'build', options: [token, { name: 'mode' }] }] }, [
    ['biuld a.md --mode dev -t SEKRET', 'biuld …']
  ])

  echoes({ name: 'app', options: [token], commands: [{ name: 'ls' }] }, [
    ['--token = SEKRET ls', '--token …'],
    ['--token= SEKRET ls', '--token= …'],
    ['token=SEKRET ls', 'token=… …'],
    ['--token SEKRET sl', '--token … sl']
  ])

  it('is masked by formatIssues as the parse read it, with or without the definitions', () => {
    const definitions = [{ name: 'token', secret: true }]
    const argv = ['-TO', 'SEKRET', '-x']
    const { issues } = safeParse(definitions, {
      argv,
      singleDashLong: true,
      abbreviations: true,
      caseInsensitive: true
    })
    assert.match(formatIssues(issues, { argv, color: false }), /-TO … -x\n/)
    assert.match(formatIssues(structuredClone(issues), { argv, definitions, color: false }), /-T… … -x\n/)
  })

  it('is masked by argdef test', () => {
    const input = JSON.stringify({ name: 'app', options: [{ name: 'token', secret: true }, { name: 'url' }] })
    for (const flags of [['--tokens', '--json'], ['--tokens'], ['--json'], []]) {
      const { status, stdout } = node(
        [binary('argdef'), 'test', '-', ...flags, '--', '--token=SEKRET', '--url', 'a://SEKRET@b'],
        { input }
      )
      assert.deepEqual([status, /\*\*\*/.test(stdout), /EKRET/.test(stdout)], [0, true, false], stdout)
    }
  })
})

describe("a secret in a handler's error", () => {
  const awkward = `SEK"R'ET \\é/`
  const quoting = quote => values => Promise.reject(quote(values.token))
  for (const [name, definition, quote, modes = {}] of [
    ['from its default', { defaultValue: 'SEKRET' }, text => new Error(`bad ${text}`)],
    [
      'from a variable that lost',
      { env: 'T' },
      () => new Error('bad SEKRET'),
      { line: '-t other', env: { T: 'SEKRET' } }
    ],
    [
      'before its setter',
      { type: text => text.length },
      () => new Error('bad SEKRET'),
      { line: '-t SEKRET' }
    ],
    [
      'deep in its value',
      { type: json() },
      value => new Error(`bad ${value.a[0].b}`),
      { line: '-t {"a":[{"b":"SEKRET"}]}' }
    ],
    ['as JSON', { defaultValue: awkward }, token => ({ token })],
    ['as inspect shows it', { defaultValue: `${awkward}\`` }, token => new Error(inspect({ token }))],
    [
      'in a URL',
      { defaultValue: awkward },
      token => new Error(`GET /${encodeURIComponent(token)}?${new URLSearchParams({ token })}`)
    ],
    [
      'line by line',
      { defaultValue: `${'SEKRET '.repeat(12)}\n${'2SEKRET '.repeat(12)}` },
      token => new Error(inspect({ token }))
    ],
    [
      'in a part that its setter split off',
      { type: text => text.split(':')[1] },
      part => new Error(part),
      { line: '-t ada:SEKRET' }
    ],
    [
      'as the password of a URL',
      { type: URL },
      url => new Error(url.password),
      { line: '-t db://ada:SEKRET@host' }
    ],
    [
      'as bytes',
      { type: text => Buffer.from(text, 'hex') },
      bytes => new Error(`${bytes}`),
      { line: '-t 53454b524554' }
    ],
    [
      'in colour',
      { defaultValue: 'SEKRET' },
      () => new Error('\x1b[1mSEK\x1b[0mRET'),
      { env: { FORCE_COLOR: '1' } }
    ],
    ['in a bug', { defaultValue: 'SEKRET' }, token => new TypeError(token)]
  ]) {
    it(`is masked ${name}`, async () => {
      const app = { name: 'app', options: [{ ...token, ...definition }], run: quoting(quote) }
      const { code, stderr } = await runCaptured(app, modes.line ?? '', modes)
      assert.deepEqual(
        [code, /\*\*\*/.test(stderr), /SEK|ET\b(?! \/)/.test(stderr)],
        [1, true, false],
        stderr
      )
    })
  }
})

describe('a secret from an asynchronous setter', () => {
  const type = async () => 'SEKRET'
  const quote = async value => Promise.reject(new Error(`bad ${await value}`))
  behaves({ name: 'app', options: [{ ...token, type }], run: ({ token }) => quote(token) }, [
    ['-t a', /^1\|\|error: bad \*\*\*\n$/]
  ])
  behaves({ name: 'app', options: [{ ...token, type, check: quote }] }, [['-t a', /--token: bad \*\*\*\n/]])
  behaves(
    {
      name: 'app',
      options: [{ name: 'db', nested: { options: [{ ...token, type }] } }],
      run: ({ db }) => quote(db.token)
    },
    [['--db [ -t a ]', /^1\|\|error: bad \*\*\*\n$/]]
  )
})

describe("another command's secret", () => {
  const env = { APP_TOKEN: 'SEKRET' }
  const spec = { name: 'login', options: [token] }
  const ls = {
    name: 'ls',
    options: [{ name: 'auth', env: 'APP_TOKEN' }],
    run: ({ auth }) => Promise.reject(auth)
  }
  const app = { name: 'app', envPrefix: 'APP', showConfig: true }
  const inTable = ['ls --show-config', /^0\|.*--auth +\*\*\* +APP_TOKEN\n\|$/s]
  behaves({ ...app, commands: [spec, ls] }, [inTable, ['ls', /^1\|\|error: \*\*\*\n$/]], { env })
  behaves({ ...app, commands: [{ name: 'login', load: () => ({ default: spec }) }, ls] }, [inTable], { env })
})

describe('an unknown config key that holds a value', () => {
  const config = { 'token=SEKRET': true }

  it('is cut after its name', () => {
    const [issue] = safeParse([{ name: 'port' }], { argv: [], config }).issues
    assert.deepEqual([issue.message, issue.optionName], ['unknown key "token…" in the config', 'token'])
  })
})

describe('a secret that starts with @', () => {
  const folder = scratch({ 'flag.txt': '--token\n' })
  for (const argv of [
    ['--token', '@SEKRET'],
    [`@${folder}/flag.txt`, '@SEKRET'],
    ['@none', '--token', 'SEKRET']
  ]) {
    it(`is masked by expandResponseFiles in ${argv.join(' ').replace(folder, '.')}`, () => {
      assert.throws(
        () => expandResponseFiles(argv, { definitions: [token] }),
        error => {
          const shown = formatIssues(error.issues, { color: false })
          assert.match(shown, /(\*\*\*|…).*write @@\n$/s)
          assert.doesNotMatch(shown + inspect(error, { depth: null }), /EKRET/)
          return true
        }
      )
    })
  }
})
