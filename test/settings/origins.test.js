import assert from 'node:assert/strict'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { configFile, formatIssues, middleware } from 'argdef/cli'
import { configFiles } from 'argdef/config'
import { integer, json } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { binary, node, scratch } from '../support/process.js'

const port = { name: 'port', type: integer({ min: 1, max: 65535 }) }
const token = { name: 'token', secret: true, type: integer() }

function runWith(text, fields, argv = [], env = {}, cwd = scratch({ '.git': '', '.shiprc.json': text })) {
  return invoke({ name: 'ship', config: configFiles({ name: 'ship', cwd }), run() {}, ...fields }, argv, {
    env
  })
}

describe('a fault in a JSON config', () => {
  const options = [
    port,
    { name: 'ids', type: Number, multiple: true },
    { name: 'set', keyed: true, type: Number }
  ]
  const placeIn = ({ stderr }) => stderr.split('\n').slice(1, 4)

  it('is shown in place', async () => {
    assert.equal(
      (await runWith('{\r\n\t// The port\r\n  "port": "80a",\r\n}', { options })).stderr,
      'error: invalid value "80a" for --port: expected an integer from 1 to 65535\n  .shiprc.json:3:11\n    "port": "80a",\n            ^^^^^\nRun "ship --help" for usage.\n'
    )
  })

  for (const [text, place, line, carets] of [
    ['{"ids":[1,\n\t2,"x"]}', '2:4', '…,"x"]}', '  ^^^'],
    ['{"set":{"a":1,"字":"x"}}', '1:19', '{"set":{"a":…,"字":"x"}}', '                   ^^^'],
    ['{"port":1,"port":0} // \x1b', '1:18', '{"port":…,"port":0} …', '                 ^'],
    ['{ "port":\n {} }', '1:3', '{ "port":', '  ^^^^^^'],
    ['{ "pr\\u006ft": 1 }', '1:3', '{ "pr\\u006ft": … }', '  ^^^^^^^^^^^'],
    ['{ "port" 1 }', '1:10', '{ … …', '    ^'],
    [`{"ids":[${'1,'.repeat(5000)}"x"]}`, '1:10009', '…"x"]}', ' ^^^']
  ]) {
    it(`is found in ${JSON.stringify(text.slice(0, 30))}`, async () =>
      assert.deepEqual(placeIn(await runWith(text, { options })), [
        `  .shiprc.json:${place}`,
        `    ${line}`,
        `    ${carets}`
      ]))
  }

  it('names its file and place in the issue too, also with configFile', () => {
    const file = join(scratch({ 'a.json': '{\n"port": 0 }' }), 'a.json')
    const { issues } = safeParse([port], { argv: [], config: configFile('config', file) })
    assert.deepEqual(issues[0].details, { min: 1, max: 65535, file, line: 2, column: 9 })
    assert.ok(issues[0].message.includes(`(from ${file})`))
    assert.match(formatIssues(issues), /a\.json:2:9\n {4}"port": 0 \}\n/)
  })

  const lazy = { name: 'in', load: () => ({ default: { name: 'in', options: [token] } }) }
  for (const [where, fields, argv] of [
    ['its own', { options: [port, token] }],
    [
      "a sibling's",
      {
        commands: [
          { name: 'go', options: [port], run() {} },
          { name: 'in', options: [token] }
        ]
      },
      ['go']
    ],
    ["a lazy sibling's", { commands: [{ name: 'go', options: [port], run() {} }, lazy] }, ['go']]
  ]) {
    it(`never shows ${where} secret`, async () => {
      for (const text of [
        '{ "token": "hunter2", "port": 0 }',
        '{ "port": 0, "token": "hunter2\\"x" } // was hunter3',
        '{ "tokn": "hunter2" }',
        '{ "token": hunter2 }',
        `{ "port": 0, "token": "${'hunter2 '.repeat(200)}" }`
      ]) {
        const { stderr } = await runWith(text, fields, argv)
        assert.match(stderr, /\.shiprc\.json:1:\d+\n/)
        assert.doesNotMatch(stderr, /hunter/)
      }
    })
  }

  it('underlines the mask of a secret that is refused', async () =>
    assert.deepEqual(placeIn(await runWith('{ "token": "hunter2" }', { options: [token] })).slice(1), [
      '    { "token": *** }',
      '               ^^^'
    ]))
})

describe('the origins of safeParse', () => {
  it('list every variable and layer that lost, and run no setter on them', () => {
    const seen = []
    const options = [{ name: 'x', env: ['A', 'B'], type: text => seen.push(text) }]
    const result = safeParse(options, { argv: [], env: { A: 'a', B: 'b' }, config: [{ x: 1 }, { x: 2 }] })
    delete result.values.x
    const fromConfig = { source: 'config', overrides: [] }
    const overrides = [{ source: 'env', variable: 'B', overrides: [] }, fromConfig, fromConfig]
    assert.deepEqual([result.origins, seen], [{ x: { source: 'env', variable: 'A', overrides } }, ['a']])
    assert.equal(result.origins, result.origins)
  })
})

describe('--show-config', () => {
  const fail = () => assert.fail('it ran')
  const go = {
    name: 'go',
    options: [
      { name: 'user', required: true, prompt: true, check: fail },
      { name: 'socket', conflicts: 'port' },
      { name: 'tag', multiple: true, merge: true },
      { name: 'debug', hidden: true, type: Boolean }
    ],
    use: [middleware({ setup: fail })],
    check: fail,
    run: fail
  }
  const app = { showConfig: true, envPrefix: 'S', options: [port, token], commands: [go], run: undefined }
  const text = '{ "port": 80, "token": "hunter2",\n"go": { "tag": ["a\\u001b"] } }'

  it('prints values, origins and files, and runs nothing', async () => {
    const env = { S_TOKEN: '12345', S_TAG: 'b' }
    const folder = scratch({ '.git': '', '.shiprc.json': text })
    const { code, stdout, stderr } = await runWith(
      text,
      app,
      ['--show-config', 'go', '--socket', 'x12345'],
      env,
      folder
    )
    assert.deepEqual([code, stderr], [0, ''])
    assert.equal(
      stdout,
      `OPTION    VALUE      ORIGIN
--port    (not set)  not used, because of --socket: 80 from .shiprc.json:1
--token   ***        S_TOKEN
                     overrides *** from .shiprc.json:1
--user    (not set)
--socket  x***       command line
--tag     a\\x1b, b   S_TAG
                     merged with ["a\\u001b"] from .shiprc.json:2

Config files
searched  ${folder}
read      .shiprc.json
`
    )
  })

  it('names each folder that it searched, and no file that is absent', async () => {
    const top = scratch({ '.git': '', 'a/package.json': '{}', 'a/b/keep': '' })
    const env = { XDG_CONFIG_HOME: join(top, 'xdg') }
    const { stdout } = await runWith('', { showConfig: true }, ['--show-config'], env, join(top, 'a/b'))
    assert.deepEqual(stdout.split('Config files\n')[1].split('\n'), [
      `searched    ${join(top, 'xdg/ship')}`,
      `searched    ${join(top, 'a/b')}`,
      `searched    ${join(top, 'a')}`,
      `has no key  ${join('..', 'package.json')}`,
      `searched    ${top}`,
      ''
    ])
  })

  it("masks another command's secret in what this command reads of the config", async () => {
    const options = [{ name: 'api-key' }, { name: 'data', type: json() }, { name: 'set', keyed: true }]
    const login = { name: 'login', options: [{ name: 'api-key', secret: true }], run: fail }
    const app = { showConfig: true, commands: [{ name: 'go', options, run: fail }, login] }
    const shown = async config => (await runWith(JSON.stringify(config), app, ['go', '--show-config'])).stdout
    for (const config of [
      { apiKey: 'hunter2', go: { apiKey: 'public' } },
      { data: [{ user: 'ann', api_key: 'hunter2' }] },
      { set: { 'login.api-key': 'hunter2' } }
    ]) {
      assert.match(await shown(config), /\*\*\*/)
      assert.doesNotMatch(await shown(config), /hunter2/)
    }
    assert.match(await shown({ apiKey: 'hunter2' }), /--api-key +\(refused\)/)
    assert.match(await shown({ go: { apiKey: 'public' } }), /--api-key +public/)
  })

  it('prints the same as JSON', async () => {
    const options = [port, { name: 'token', secret: true }, { name: 'note' }, { name: 'other' }]
    const text = '{ "port": 1, "token": "hunter2", "note": "is hunter2" }'
    const { code, stdout } = await runWith(text, { showConfig: true, options }, [
      '--port',
      '2',
      '--show-config=json'
    ])
    const { options: shown, files } = JSON.parse(stdout)
    const inFile = { source: 'config', file: files.at(-1).file, line: 1, overrides: [] }
    assert.deepEqual([code, files.at(-1).outcome], [0, 'read'])
    assert.deepEqual(shown, [
      { name: 'port', value: 2, source: 'argv', index: 1, overrides: [inFile] },
      { name: 'token', value: '***', ...inFile },
      { name: 'note', value: 'is ***', ...inFile },
      { name: 'other' }
    ])
  })

  it('shows what the promises of a setter give', async () => {
    const type = async text => (text === 'bad' ? assert.fail('refused') : text.toUpperCase())
    const shapes = { one: {}, list: { multiple: true }, map: { keyed: true }, pair: { arity: 2 }, other: {} }
    const options = Object.entries(shapes).map(([name, shape]) => ({ name, type, ...shape }))
    const text = '{ "one": "a", "list": ["b", "c"], "map": { "k": "d" }, "pair": ["e", "f"], "other": "bad" }'
    const { code, stdout } = await runWith(text, { showConfig: true, options }, ['--show-config'])
    const values = stdout
      .split('\n')
      .slice(1, 6)
      .map(line => line.split(/ {2,}/)[1])
    assert.deepEqual([code, values], [2, ['A', 'B, C', 'k=D', 'E F', '(refused)']])
  })

  it('works on a parent with no handler, and reports a refused value after the table', async () => {
    const { code, stdout, stderr } = await runWith(text, app, ['--show-config'])
    assert.match(
      `${code}|${stdout}|${stderr}`,
      /^2\|OPTION.*--token +\(refused\) +\.shiprc\.json:1\n.*\|error: invalid value for --token/s
    )
  })

  it('yields to help, to a broken file and to an option of that name, and needs showConfig', async () => {
    assert.match(
      (await runWith('', app, ['go', '--show-config', '-h'])).stdout,
      /^Usage.*--show-config +Show each/s
    )
    assert.deepEqual((await runWith('{', app, ['--show-config'])).stdout, '')
    const own = {
      showConfig: true,
      options: [{ name: 'show-config', type: Boolean }],
      printResult: true,
      run: () => 'own'
    }
    assert.equal((await runWith('', own, ['--show-config'])).stdout, 'own\n')
    assert.equal((await runWith('', { ...own, options: [] }, ['--show-config=no'])).stdout, 'own\n')
    assert.match((await runWith('', {}, ['--show-config'])).stderr, /unknown option/)
  })
})

describe('argdef test', () => {
  it('shows the same origins', () => {
    const options = [
      { name: 'a.port' },
      { name: 'wait', type: { name: 'duration', max: '1m' }, defaultText: '1s' }
    ]
    const input = JSON.stringify({
      name: 'x',
      dotted: true,
      envPrefix: 'X',
      options,
      config: { a: { port: 1 } }
    })
    assert.equal(
      node([binary('argdef'), 'test', '-'], { input, env: { X_A_PORT: '2' } }).stdout,
      `OPTION  VALUE  SOURCE   ORIGIN
a.port  '2'    env      X_A_PORT; overrides 1 from "a.port" in the config
wait    1000   default
`
    )
  })
})

describe("the context's origins", () => {
  const file = join(scratch({ 'app.json': '{ "level": "file", "host": "h" }' }), 'app.json')
  const options = [
    { name: 'config', defaultValue: file },
    { name: 'quiet', type: Boolean, implies: { level: 'none' } },
    { name: 'level', env: 'LEVEL' },
    { name: 'host' },
    { name: 'tag', lazyMultiple: true },
    { name: 'absent' }
  ]
  async function originsOf(argv, env) {
    const run = (_, { origins }) => origins
    const app = { name: 'app', options, config: configFile('config'), printResult: true, run }
    return JSON.parse((await invoke(app, argv, { env })).stdout)
  }
  const place = (source, fields) => ({ source, overrides: [], ...fields })

  it('name the place of each value that there is', async () => {
    assert.deepEqual(await originsOf(['--tag', 'a', '--tag=b'], { LEVEL: 'x' }), {
      config: place('default'),
      quiet: place('default'),
      level: place('env', { variable: 'LEVEL', overrides: [place('config', { file, line: 1 })] }),
      host: place('config', { file, line: 1 }),
      tag: place('argv', { index: 2 })
    })
  })

  it('list what a value overrode, the strongest first', async () => {
    const { level } = await originsOf(['--quiet', '--level', 'all'], { LEVEL: 'x' })
    const overrides = [
      place('implied'),
      place('env', { variable: 'LEVEL' }),
      place('config', { file, line: 1 })
    ]
    assert.deepEqual(level, place('argv', { index: 2, overrides }))
    assert.deepEqual(
      (await originsOf(['--quiet'])).level,
      place('implied', { overrides: overrides.slice(2) })
    )
  })
})
