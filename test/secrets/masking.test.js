import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { safeParse } from 'argdef'
import { formatIssues } from 'argdef/cli'
import { json } from 'argdef/setters'
import { binary, node } from '../support/process.js'
import { behaves, runCaptured } from '../support/program.js'
import { createRandom, scaled } from '../support/random.js'

const token = { name: 'token', alias: 't', secret: true }
const login = { name: 'login', options: [{ name: 'password', positional: true, secret: true }] }
const masked = /^2\|\|(?=.*\*\*\*)(?!.*EKRET)/s

describe('a secret in a mistyped line', () => {
  behaves({ name: 'app', options: [token, { name: 'port', type: Number }], run() {} }, [
    ...[
      '-- --token SEKRET',
      '-T SEKRET',
      '-TSEKRET',
      '--password SEKRET',
      'token SEKRET',
      '--toknSEKRET',
      '--token = SEKRET',
      '--token SEKRET --port=xSEKRET'
    ].map(line => [line, masked]),
    ['--prot 80', /app --prot 80\n/],
    ['--token SEKRET --nope other', /app --token \*\*\* --nope other\n/],
    ['--token SEKRET extra', /unexpected argument "extra"/]
  ])
  behaves(
    { name: 'app', commands: [login] },
    ['logn SEKRET', 'login ada SEKRET', 'login --nope SEKRET', '-- login SEKRET'].map(line => [line, masked])
  )
  behaves({ name: 'app', commands: [{ name: 'login', load: () => ({ default: login }) }] }, [
    ['logn SEKRET', masked],
    ['--key SEKRET', masked]
  ])
  behaves({ name: 'app', commands: [{ name: 'build', options: [token, { name: 'mode' }] }] }, [
    ['biuld a.md --mode dev -t SEKRET', /app biuld a.md --mode dev -t \*\*\*\n/]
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
    assert.match(formatIssues(issues, { argv, color: false }), /-TO \*\*\* -x\n/)
    assert.match(
      formatIssues(structuredClone(issues), { argv, definitions, color: false }),
      /-TO \*\*\* -x\n/
    )
  })

  it('is masked by argdef test', () => {
    const input = JSON.stringify({ name: 'app', partial: true, options: [{ name: 'token', secret: true }] })
    for (const flags of [['--tokens', '--json'], ['--tokens']]) {
      const { status, stdout } = node(
        [binary('argdef'), 'test', '-', ...flags, '--', '--token:SEKRET', '--tokn', 'SEKRET2'],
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

describe('random programs and mistyped lines', () => {
  const random = createRandom(11)
  const { chance, pick, below } = random

  /** A program with one secret, and a right line for it as groups of words. */
  function randomProgram(secret) {
    const name = pick(['token', 'api-key', 'password', 'pin'])
    const isPositional = chance(0.25)
    const fields = isPositional
      ? { positional: true, ...pick([{}, { required: true }, { multiple: true }]) }
      : {
          alias: 'k',
          ...pick([
            {},
            { required: true },
            { multiple: true },
            { attachedOnly: true },
            { bareValue: true },
            { separator: ',' },
            { type: Number }
          ])
        }
    const forms = [
      [`--${name}=${secret}`],
      [`-k${secret}`],
      ...(fields.attachedOnly
        ? []
        : [
            [`--${name}`, secret],
            ['-k', secret]
          ])
    ]
    const others = [
      [{ name: 'verbose', alias: 'v', type: Boolean }, ['-v']],
      [{ name: 'mode', alias: 'm', choices: ['dev'] }, ['--mode', 'dev']],
      [{ name: 'user', positional: true }, ['ada']]
    ].filter(() => chance(0.6))
    const options = [...others.map(([definition]) => definition), { name, secret: true, ...fields }]
    const groups = others.map(([, words]) => words)
    groups.splice(
      isPositional ? groups.length : below(groups.length + 1),
      0,
      isPositional ? [secret] : pick(forms)
    )
    const modes = Object.fromEntries(
      ['camelCase', 'caseInsensitive', 'abbreviations', 'singleDashLong']
        .filter(() => chance(0.15))
        .map(mode => [mode, true])
    )
    const leaf = {
      name: 'login',
      options,
      run: values => Promise.reject(new Error(JSON.stringify(values[name] ?? values.apiKey)))
    }
    if (chance(0.4)) return { app: { ...leaf, ...modes }, groups }
    const entry = chance(0.3) ? { name: 'login', load: () => ({ default: leaf }) } : leaf
    return {
      app: { name: 'app', ...modes, commands: [entry, { name: 'status' }] },
      groups: [['login'], ...groups]
    }
  }

  function slip(word) {
    const [, hyphens, name, rest] = /^(--?)?([a-z][a-z-]*)?(.*)$/.exec(word).map(part => part ?? '')
    if (name === '') return word
    const at = below(name.length)
    const slips = [
      hyphens + name.toUpperCase() + rest,
      ...(hyphens
        ? [`-${word}`, `\u2014${name}${rest}`, hyphens + name + rest.replace('=', pick([':', ' ', '']))]
        : []),
      // With no hyphen, `kSECRET` is a word like any other.
      ...(hyphens.length === 2 || (hyphens && rest === '') ? [word.slice(1)] : []),
      ...(name.length > 2
        ? [name.slice(0, at) + name.slice(at + 1), `${name.slice(0, at)}x${name.slice(at)}`].map(
            each => hyphens + each + rest
          )
        : [])
    ]
    return pick(slips)
  }

  const MISTAKES = [
    groups => groups.map(words => (chance(0.5) ? words.with(0, slip(words[0])) : words)),
    groups => groups.toSpliced(below(groups.length + 1), 0, [pick(['--', '--nope', '-x', '--mode=bad'])]),
    groups => [...groups, pick(groups)],
    groups => (groups.at(-1)[0].startsWith('-') ? [groups.at(-1), ...groups.slice(0, -1)] : groups)
  ]

  it('never show the secret', async () => {
    let refused = 0
    for (let round = 0; round < scaled(30_000); round++) {
      const secret = `${pick(['S', '7', 'Zq'])}3kR3T${below(1000)}`
      let { app, groups } = randomProgram(secret)
      for (let count = 1 + below(2); count > 0; count--) groups = pick(MISTAKES)(groups)
      const argv = groups.flat()
      const { code, stdout, stderr } = await runCaptured(app, argv)
      let thrown
      await runCaptured(
        {
          ...app,
          onError: error => {
            thrown = error
          }
        },
        argv
      )
      if (code === 2) refused++
      // A handler's own error reaches onError as it was thrown.
      const handed = code === 2 ? inspect(thrown, { depth: null }) : ''
      assert.doesNotMatch(stdout + stderr + handed, /3kR3T/i, inspect({ app, argv, stderr }, { depth: null }))
    }
    assert.ok(refused > scaled(15_000))
  })
})
