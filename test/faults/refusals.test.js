// Good input is accepted, and a message leads to the mistake.
import assert from 'node:assert/strict'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { DefinitionError, safeParse } from 'argdef'
import { configFile, helpText, manPage, markdown } from 'argdef/cli'
import { date, path } from 'argdef/setters'
import * as v from 'valibot'
import { z } from 'zod'
import { offered } from '../completion/support/ask.js'
import { cases, issuesOf } from '../support/parsing.js'
import { binary, node, scratch } from '../support/process.js'
import { behaves, echo, runCaptured } from '../support/program.js'

describe('a schema', () => {
  const messageOf = (type, text) => issuesOf([{ name: 'x', type }], [`-x${text}`])[0].message

  it('that throws in a transform refuses the value, but one that waits is still a bad definition', () => {
    assert.match(
      messageOf(
        z.string().transform(text => BigInt(text)),
        'nope'
      ),
      /^invalid value "nope" for -x: Cannot convert/
    )
    assert.throws(
      () =>
        messageOf(
          z.string().refine(async () => true),
          'a'
        ),
      DefinitionError
    )
  })

  it('names the field of an issue', () => {
    const text = '{"db":{"ports":[1,"a"]}}'
    const inZod = z
      .string()
      .transform(text => JSON.parse(text))
      .pipe(z.object({ db: z.object({ ports: z.array(z.number()) }) }))
    const inValibot = v.pipe(
      v.string(),
      v.parseJson(),
      v.object({ db: v.object({ ports: v.array(v.number()) }) })
    )
    for (const type of [inZod, inValibot])
      assert.match(messageOf(type, text), /: db\.ports\.1: Invalid (?!.*coerce)/)
  })

  it('that takes no text says to coerce', () => {
    for (const type of [z.number(), z.boolean(), z.date(), z.bigint(), v.number()])
      assert.match(messageOf(type, '5'), /z\.coerce/)
    for (const type of [z.coerce.number(), z.enum(['a'])]) assert.doesNotMatch(messageOf(type, 'x'), /coerce/)
  })

  it('gives help and completion its choices and its description', async () => {
    const options = [
      { name: 'mode', type: z.enum(['dev', 'prod']).describe('How.') },
      {
        name: 'own',
        type: z.union([z.literal('a'), z.literal('b')]).describe('Unused.'),
        description: 'Mine.'
      },
      { name: 'key', type: z.enum(['hunter2']), secret: true },
      { name: 'odd', type: z.date() }
    ]
    const help = await helpText({ name: 'app', options })
    assert.match(
      help,
      /--mode <mode> +How\. \[choices: dev, prod\]\n +--own <own> +Mine\. \[choices: a, b\]\n +--key <key>\n +--odd <odd>\n/
    )
    assert.deepEqual(
      [await offered({ options }, '--mode p'), await offered({ options }, '--key h')],
      [['prod'], []]
    )
  })
})

describe("a parent's required positional", () => {
  const app = {
    name: 'conv',
    printResult: true,
    options: [{ name: 'input', positional: true, required: true }],
    commands: [{ name: 'init', run: echo }]
  }
  behaves({ ...app, run: echo }, [
    ['init', { path: 'init' }],
    ['a init', { path: 'init', input: 'a' }],
    ['', /missing required argument <input>/]
  ])
  behaves(app, [['init', /missing required argument <input>/]])
  behaves({ ...app, run: echo, options: [{ name: 'input', defaultOption: true, required: true }] }, [
    ['init', { path: 'init' }]
  ])
})

describe('an option that is needed, but yields to a conflicting one', () => {
  const socket = { name: 'socket', env: 'SOCKET' }
  const port = { name: 'port', env: 'PORT', conflicts: 'socket' }
  for (const [definitions, line, modes, message] of [
    [
      [socket, { ...port, required: true }],
      '--socket s',
      { env: { PORT: '1' } },
      '--socket cannot be used with --port (from PORT)'
    ],
    [
      [socket, { ...port, required: true }],
      '',
      { env: { SOCKET: 's' }, config: { port: 1 } },
      '--socket (from SOCKET) cannot be used with --port (from the config)'
    ],
    [
      [socket, port, { name: 'tls', type: Boolean, requires: 'port' }],
      '--tls --socket s',
      { env: { PORT: '1' } },
      '--socket cannot be used with --port (from PORT)'
    ]
  ]) {
    it(`is a conflict: ${message}`, () => {
      assert.deepEqual(
        issuesOf(definitions, line, modes).map(issue => [issue.code, issue.message]),
        [['CONFLICT', message]]
      )
    })
  }
})

describe('a -- that a package manager passed on', () => {
  const oneIssue = /^2\|\|error: unexpected argument .*\n.*\n.*\n {2}after --, no word is an option.*\n$/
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

describe('a list that starts with a negative number', () => {
  const numbers = { type: Number, separator: ',' }
  cases(
    [{ name: 'at', ...numbers }, { name: 'all', ...numbers, multiple: true }, { name: 'one' }],
    [
      ['--at -33.9,18.4', { at: [-33.9, 18.4] }],
      ['--all 1,2 -3,-4', { all: [1, 2, -3, -4] }],
      ['--one -1,2', 'MISSING_VALUE one@0']
    ]
  )
  cases([{ name: 'at', ...numbers, positional: true }], [['-1,2', { at: [-1, 2] }]])
})

describe('date()', () => {
  it('takes the basic format, and shows a form that it takes when it refuses another', () => {
    for (const [text, iso] of [
      ['20240229T133000Z', '2024-02-29T13:30:00.000Z'],
      ['20240229T1330+0100', '2024-02-29T12:30:00.000Z'],
      ['20240229', '2024-02-29T00:00:00.000Z'],
      ['2024-02-29T13Z', '2024-02-29T13:00:00.000Z']
    ])
      assert.equal(date()(text).toISOString(), iso)
    assert.throws(() => date()('20230229'), /no such day/)
    assert.throws(() => date()('2024-W09-4'), /form such as 2024-02-29/)
  })
})

describe('path(), after a symbolic link', () => {
  it('goes where the system goes', () => {
    const top = scratch({ 'real/inner/x': '', 'real/a.txt': '', 'b.txt': '' })
    symlinkSync(join(top, 'real/inner'), join(top, 'link'), 'junction')
    const file = path({ exists: 'file' })
    assert.equal(file(`${top}/link/../a.txt`), join(top, 'real/a.txt'))
    assert.equal(path()(`${top}/./link/../new/../c.txt`), join(top, 'real/c.txt'))
    assert.equal(file(`${top}/link/x`), join(top, 'link/x'))
    assert.throws(() => file(`${top}/link/../b.txt`), /does not exist/)
  })
})

describe("a handler's error", () => {
  const printed = async run => (await runCaptured({ name: 'app', run }, '')).stderr
  const thrower = error => () => Promise.reject(error)

  it('has its stack if it is a bug', async () => {
    assert.match(await printed(({ a }) => a.b), /^error: Cannot read .*\n {4}at .*refusals\.test\.js:\d+/)
    for (const Type of [RangeError, ReferenceError])
      assert.match(await printed(thrower(new Type('x'))), /^error: x\n {4}at /)
  })

  it('has none if it was expected', async () => {
    const expected = [{ code: 'ERR_X' }, { exitCode: 3 }, { cause: null }].map(fields =>
      Object.assign(new TypeError('x'), fields)
    )
    for (const error of [new Error('x'), ...expected])
      assert.equal(await printed(thrower(error)), 'error: x\n')
  })
})

describe('an empty config file that the user did not name', () => {
  it('holds no settings', () => {
    const config = configFile('config', join(scratch({ 'c.json': '\ufeff \r\n' }), 'c.json'))
    assert.equal(safeParse([{ name: 'config' }], { argv: [], config }).ok, true)
  })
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

describe('the workbench', () => {
  const argdef = (app, ...args) => node([binary('argdef'), ...args], { input: JSON.stringify(app) })

  it('exits as run does', () => {
    const { status, stderr } = argdef(
      { name: 'app', completion: true },
      'test',
      '-',
      '--',
      '--completion',
      'nope'
    )
    assert.deepEqual([status, stderr.split(':', 2)], [2, ['error', ' invalid value "nope" for --completion']])
  })

  it('reports an inherited option that no parent has', () => {
    const app = {
      name: 'app',
      options: [{ name: 'a' }],
      commands: [{ name: 'sub', inherits: [{ name: 'a' }, { name: 'b' }] }]
    }
    const { status, stderr } = argdef(app, 'check', '-')
    assert.equal(status, 2)
    assert.match(stderr, /"sub": inherits names "b", which no parent command has/)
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
