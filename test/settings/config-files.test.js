import assert from 'node:assert/strict'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { parse, safeParse } from 'argdef'
import { configFile } from 'argdef/cli'
import { configFiles, configLayer } from 'argdef/config'
import { date, integer, json, path } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { cosmiconfig } from 'cosmiconfig'
import { parse as parseToml } from 'smol-toml'
import YAML from 'yaml'
import { filesLoadedBy, savedForms, scratch } from '../support/process.js'

const options = [
  { name: 'config', negatable: true },
  { name: 'port', type: integer({ min: 1, max: 65535 }) },
  { name: 'name' },
  { name: 'out', type: path() },
  { name: 'day', type: date() },
  { name: 'data', type: json() }
]
const loaders = { '.yaml': YAML.parse, '.toml': parseToml }

/** Parses in `home/repo/src` of a new folder with these files. */
function parseIn(files, argv = [], { env, ...settings } = {}) {
  const root = scratch({ 'home/repo/src/keep': '', ...files })
  const cwd = join(root, 'home/repo/src')
  const config = configFiles({ name: 'ship', option: 'config', loaders, cwd, ...settings })
  const folders = { HOME: join(root, 'home'), APPDATA: join(root, 'home/.config') }
  return { root, ...safeParse(options, { argv, config, env: { ...folders, ...env?.(root) } }) }
}
const messagesOf = list => list.map(({ message }) => message)

describe('configFiles', () => {
  const USER = { 'home/.config/ship/config.json': '{ "port": 1, "name": "user" }' }

  for (const [file, text] of Object.entries({
    'src/.shiprc': '{ "port": 2 }',
    '.shiprc.json': '// Why\n{ /* } */ "port": 2, }',
    'ship.config.json': '{ "port": 2 }',
    'package.json': '{ "name": "x", "ship": { "port": 2 } }',
    '.shiprc.yaml': 'port: 2',
    'ship.config.toml': 'port = 2'
  })) {
    it(`reads ${file} over the user's file, however it was saved`, () => {
      for (const bytes of [text, ...Object.values(savedForms(`${text}\n`))]) {
        const { root, values, origins } = parseIn({ ...USER, [`home/repo/${file}`]: bytes })
        assert.deepEqual(values, { port: 2, name: 'user' })
        const files = [origins.port, ...origins.port.overrides].map(origin => origin.file)
        assert.deepEqual(files, [join(root, 'home/repo', file), join(root, Object.keys(USER)[0])])
      }
    })
  }

  for (const [what, files, port, more] of [
    ['the nearest file alone', { 'home/repo/src/.shiprc': '', 'home/repo/.shiprc': '{ "port": 2 }' }],
    ['no further than a .git', { 'home/repo/.git': '', 'home/.shiprc': '{ "port": 2 }' }],
    ['the home folder', { 'home/.shiprc': '{ "port": 2 }' }, 2],
    ['nothing above the home folder', { '.shiprc': '{ "port": 2 }' }],
    [
      'past a package.json without the key',
      { 'home/repo/package.json': '{ "name": "ship",', 'home/.shiprc': '{ "port": 2 }' },
      2
    ],
    [
      'XDG_CONFIG_HOME',
      { ...USER, 'xdg/ship/config.yaml': 'port: 3' },
      3,
      { env: root => ({ XDG_CONFIG_HOME: join(root, 'xdg') }) }
    ],
    ['no relative XDG_CONFIG_HOME', USER, 1, { env: () => ({ XDG_CONFIG_HOME: 'xdg' }) }],
    [
      'past an empty file to the next in its folder',
      { 'home/.shiprc': '\ufeff\n', 'home/.shiprc.json': '{ "port": 2 }' },
      2
    ],
    [
      'past folders with the names of files',
      { 'home/repo/.shiprc/a': '', 'home/repo/package.json/a': '', 'home/.shiprc': '{ "port": 2 }' },
      2
    ],
    [
      'past a package.json in Latin-1',
      {
        'home/repo/package.json': Buffer.from('{ "author": "Zoë" }', 'latin1'),
        'home/.shiprc': '{ "port": 2 }'
      },
      2
    ],
    [
      'past a package.json that is too large',
      { 'home/repo/package.json': ' '.repeat(10_485_761), 'home/.shiprc': '{ "port": 2 }' },
      2
    ],
    ['an empty YAML file as no settings', { 'home/.shiprc.yaml': '# none' }]
  ]) {
    it(`reads ${what}`, () => {
      const { values, issues, warnings } = parseIn(files, [], more)
      assert.deepEqual([values.port, issues, warnings], [port, [], []])
    })
  }

  it('reads the first of two files in a folder, and warns', () => {
    const { values, warnings } = parseIn({
      'home/repo/.shiprc': '{ "port": 2 }',
      'home/repo/package.json': '{ "ship": {} }'
    })
    assert.deepEqual(
      [values.port, warnings[0].code, ...messagesOf(warnings)],
      [
        2,
        'IGNORED_FILE',
        `${join('../package.json')} is not read, because ${join('../.shiprc')} is in the same folder`
      ]
    )
  })

  it("reads a named file in place of the project's, and nothing for --no-config", () => {
    const files = { ...USER, 'home/repo/.shiprc': '{ "name": "project" }', 'home/my.conf': '{ "port": 4 }' }
    assert.deepEqual(parseIn(files, ['--config', '~/my.conf']).values, {
      config: '~/my.conf',
      port: 4,
      name: 'user'
    })
    assert.deepEqual(parseIn(files, ['--no-config']).values, { config: false })
    assert.deepEqual(messagesOf(parseIn(files, ['--config=x.json']).issues), [
      'cannot read the config file x.json: no such file'
    ])
  })

  it('finds the loader of a named file in any case, and gives it lines that end in CR alone', () =>
    assert.equal(parseIn({ 'home/A.YAML': 'name: a\rport: 2\r' }, ['--config', '~/A.YAML']).values.port, 2))

  it('reads the file with no extension through a loader of its name, which adds nothing to the search', () => {
    const files = { 'home/.shiprc': 'port: 2', 'home/repo/.shiprc.shiprc': 'port: 3' }
    assert.equal(parseIn(files, [], { loaders: { '.shiprc': YAML.parse } }).values.port, 2)
  })

  it('starts the search at the folder that an option names', () => {
    const cwd = scratch({ '.git': '', '.shiprc': '{ "port": 1 }', 'b/.shiprc': '{ "port": 2 }' })
    const config = configFiles({ name: 'ship', directory: 'cwd', cwd })
    const portWith = (argv, fields) =>
      parse([{ name: 'cwd', alias: 'C', ...fields }, options[1]], { argv, env: {}, config }).port
    assert.deepEqual(
      [portWith([]), portWith(['-C', 'b']), portWith([], { computeDefault: () => 'b' })],
      [1, 2, 2]
    )
  })

  it("reads the option's default where it exists", () => {
    const cwd = scratch({ '.git': '', '.shiprc': '{ "port": 1 }', 'own.json': '{ "port": 2 }' })
    const config = configFiles({ name: 'ship', option: 'config', cwd })
    const portWith = defaultText =>
      parse([{ name: 'config', defaultText }, options[1]], { argv: [], env: {}, config }).port
    assert.deepEqual(['own.json', 'absent.json'].map(portWith), [2, 1])
  })

  it('resolves a path from its file, which configFile does not, and keeps digits, dates and data', () => {
    const { root, values } = parseIn({
      'home/repo/.shiprc': '{ "out": "../dist", "name": 1.10, "data": { "a": [1.0] } }'
    })
    assert.deepEqual(values, { name: '1.10', out: join(root, 'home/dist'), data: { a: [1] } })
    const config = configFile('config', join(scratch({ 'a.json': '{ "out": "dist" }' }), 'a.json'))
    assert.equal(parse(options, { argv: [], config }).out, join(process.cwd(), 'dist'))
    assert.deepEqual(parseIn({ 'home/.shiprc.toml': 'day = 2024-02-29' }).values.day, new Date('2024-02-29'))
  })

  const deep = `${'['.repeat(100_000)}${']'.repeat(100_000)}`
  for (const [file, text, expected] of [
    ['.shiprc', '{\n  "port" 1 }', /\.shiprc: it is not valid JSON: expected a colon at line 2, column 10$/],
    ['.shiprc', '{ , }', /expected a key in double quotes at line 1, column 3$|comma is not allowed/],
    ['.shiprc', '{} /* a', /a comment is never closed at line 1, column 4$/],
    ['.shiprc', '[]', /it must hold a JSON object/],
    ['.shiprc', `{ "data": ${deep} }`, /it nests more than 64 deep at line 1, column 74$/],
    ['.shiprc', '{ "data": [12345678901234567890] }', /12345678901234567890 is too large/],
    ['.shiprc', ' '.repeat(10_485_761), /it is over the limit of 10 MB$/],
    [
      '.shiprc',
      Buffer.from([0x7b, 0xff]),
      /it is not UTF-8, or UTF-16 with a byte-order mark; save it as UTF-8$/
    ],
    ['.shiprc', Buffer.from('{}', 'utf16le'), /line 1 has a NUL.*; save the file as UTF-8$/],
    ['.shiprc', Buffer.from('{}', 'utf16le').swap16(), /save the file as UTF-8$/],
    ['.shiprc', Buffer.from('\ufeff{}', 'utf16le').subarray(0, -1), /save it as UTF-8$/],
    ['package.json', '{ "ship": { "port": ', /package\.json: it is not valid JSON: it ends early/],
    [
      'package.json',
      Buffer.from('{ "ship": { "name": "Zoë" } }', 'latin1'),
      /package\.json: it is not UTF-8/
    ],
    ['package.json', '{ "ship": "1.0" }', /its key "ship" must hold an object/],
    ['.shiprc.yaml', 'name: hunter2: x', /^(?!.*hunter).*\.shiprc\.yaml: .* at line 1, column 7$/s],
    ['.shiprc.yaml', '- a', /it must hold an object of options$/],
    ['.shiprc.yaml', 'data: &a { b: *a }', /it nests more than 64 deep under "data\.b\.b/],
    ['.shiprc.toml', '\nname = hunter2', /^(?!.*hunter).*\.shiprc\.toml: .* at line 2, column \d+$/s]
  ]) {
    it(`reports ${expected.source}`, () => {
      const { issues, root } = parseIn({ [`home/repo/src/${file}`]: text })
      assert.deepEqual([issues.length, issues[0].details.file], [1, join(root, 'home/repo/src', file)])
      assert.match(issues[0].message, expected)
    })
  }

  it("shows no word of the file from a loader's message", () => {
    for (const [text, reason] of [
      ['token: *hunter2', /: Unresolved alias .*: …$/],
      ['token: |hunter2', /: … at line 1, column 9$/]
    ]) {
      const config = configFiles({ name: 'a', loaders, cwd: scratch({ '.git': '', '.arc.yaml': text }) })
      const [{ message, cause }] = safeParse([{ name: 'token' }], { argv: [], env: {}, config }).issues
      assert.match(message, reason)
      assert.doesNotMatch(message + cause.message, /hunter/)
    }
  })

  it('reports a folder that cannot be read, and a link that leads nowhere', () => {
    const root = scratch()
    symlinkSync('loop', join(root, 'loop'))
    mkdirSync(join(root, 'ship'))
    symlinkSync('gone', join(root, 'ship/config.json'))
    const messageWith = XDG_CONFIG_HOME =>
      parseIn({}, [], { env: () => ({ XDG_CONFIG_HOME }) }).issues[0].message
    assert.match(messageWith(join(root, 'loop')), /^cannot look for a config file in .*loop.ship: /)
    assert.match(messageWith(root), /config\.json: no such file$/)
  })

  it('waits for a loader under run, and refuses its promise under parse', async () => {
    const cwd = scratch({ '.git': '', '.shiprc.a.b': '5', 'ship/config.a.b': 'x' })
    const load = async (text, file) =>
      text === 'x' ? Promise.reject(new Error('no')) : { port: text, name: file }
    const config = configFiles({ name: 'ship', cwd, loaders: { '.b': () => ({}), '.a.b': load } })
    const app = {
      name: 'ship',
      options,
      config,
      run: ({ port, name }) => `${port} ${name}`,
      printResult: true
    }
    assert.equal((await invoke(app, [], { env: {} })).stdout, `5 ${join(cwd, '.shiprc.a.b')}\n`)
    assert.match(
      (await invoke(app, [], { env: { XDG_CONFIG_HOME: cwd } })).stderr,
      /config\.a\.b: no\nRun .*\n$/
    )
    assert.throws(() => parse(options, { argv: [], env: {}, config }), { reason: 'INVALID_TYPE' })
  })

  it('checks its arguments', async () => {
    const bad = [
      { name: '@a/b' },
      { name: undefined },
      { cwd: 1 },
      { loaders: 1 },
      { loaders: { yaml() {} } },
      { loaders: { '.x': 1 } },
      { loader: {} }
    ]
    for (const given of ['ship', ...bad.map(fields => ({ name: 'a', ...fields }))])
      assert.throws(() => configFiles(given), { name: 'INVALID_DEFINITIONS' })
    const app = { name: 'a', options, config: configFiles({ name: 'a', option: 'cnofig' }) }
    await assert.rejects(invoke(app), { reason: 'UNKNOWN_REFERENCE' })
  })

  it('is not loaded by a program that does not import it', () => {
    const loaded = filesLoadedBy(['example/server.js', '--config', 'example/server.json'])
    assert.ok(
      loaded.some(file => file.startsWith('cli')),
      loaded.join()
    )
    assert.ok(!loaded.some(file => /^(config\.|settings)/.test(file)), loaded.join())
  })
})

describe('configLayer', () => {
  it("names cosmiconfig's result, and leaves it alone", async () => {
    const root = scratch({ '.config/shiprc.yml': 'out: dist\nport: 0' })
    const { config, filepath: file } = await cosmiconfig('ship').search(root)
    const { values, origins, issues } = safeParse(options, {
      argv: [],
      config: configLayer(Object.freeze(config), { file })
    })
    assert.deepEqual(
      [values, origins.out],
      [{ out: join(root, '.config/dist') }, { source: 'config', file, overrides: [] }]
    )
    assert.ok(issues[0].message.includes(`--port (from ${file})`))
  })

  it('takes nothing as an empty layer, and reports what is no object', () => {
    const config = [
      configLayer(undefined, { file: undefined }),
      configLayer(null, { file: 'a' }),
      configLayer([], { file: 'b' })
    ]
    assert.deepEqual(messagesOf(safeParse(options, { argv: [], config }).issues), [
      'cannot read the config file b: it must hold an object of options'
    ])
  })
})
