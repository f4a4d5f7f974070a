import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { parse, safeParse } from 'argdef'
import { configLayer } from 'argdef/config'
import { date, json } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import YAML from 'yaml'
import { cases, issuesOf } from '../support/parsing.js'
import { echo } from '../support/program.js'

describe('the keys of a config', () => {
  const options = [
    { name: 'log-level', alias: 'l', aliases: ['noise-level', 'n'] },
    { name: 'maxSize' },
    { name: 'code-coverage.enabled', type: Boolean, aliases: ['code-coverage'] },
    { name: 'code-coverage.limits.per-file' },
    { name: 'data', type: json() },
    { name: 'rules', type: json(), lazyMultiple: true },
    { name: 'extras', type: json(), keyed: true },
    { name: 'day', type: date() }
  ]
  const rows = [
    ...['log-level', 'logLevel', 'log_level', 'noise-level', 'noiseLevel', 'noise_level'].map(key => [
      { [key]: 'x' },
      { 'log-level': 'x' }
    ]),
    ...['l', 'n', 'LOG_LEVEL', 'loglevel'].map(key => [{ [key]: 'x' }, `INVALID_CONFIG ${key}`]),
    [{ max_size: 1 }, { maxSize: '1' }],
    [{ codeCoverage: true }, { 'code-coverage.enabled': true }],
    [{ codeCoverage: null }, {}],
    [{ code_coverage: { limits: { perFile: 1 } } }, { 'code-coverage.limits.per-file': '1' }],
    [{ codeCoverage: { 'limits.per_file': 1 } }, { 'code-coverage.limits.per-file': '1' }],
    [{ codeCoverageLimitsPerFile: 1 }, { 'code-coverage.limits.per-file': '1' }],
    [{ codeCoverage: { limits: { other: 1 } } }, 'INVALID_CONFIG codeCoverage.limits.other'],
    [{ codeCoverage: { limits: 1 } }, 'INVALID_CONFIG codeCoverage.limits'],
    [
      JSON.parse('{ "codeCoverage": { "__proto__": { "enabled": true } } }'),
      'INVALID_CONFIG codeCoverage.__proto__'
    ],
    [{ constructor: { prototype: { a: 1 } } }, 'INVALID_CONFIG constructor'],
    [{ data: { a: [1, null] } }, { data: { a: [1, null] } }],
    [{ data: [1] }, { data: [1] }],
    [{ data: '[1]' }, { data: [1] }],
    [{ data: 'text' }, 'INVALID_VALUE data'],
    [{ rules: [{ a: 1 }, [2], '3'] }, { rules: [{ a: 1 }, [2], 3] }],
    [{ rules: { a: 1 } }, { rules: [{ a: 1 }] }],
    [{ extras: { a: { b: 1 } } }, { extras: { a: { b: 1 } } }],
    [{ day: new Date(0) }, { day: new Date(0) }],
    [{ day: new Date(Number.NaN) }, 'INVALID_CONFIG day']
  ]
  cases(
    options,
    rows.map(([config, expected]) => ['', expected, { config }])
  )

  it('gives a list of json() its null', () =>
    assert.deepEqual(
      parse([{ name: 'x', type: json(), multiple: true }], { argv: [], config: { x: [1, null] } }),
      { x: [1, null] }
    ))

  it('gives json() a copy, and refuses a cycle', () => {
    const data = { list: [] }
    parse(options, { argv: [], config: { data } }).data.list.push(1)
    assert.deepEqual(data, { list: [] })
    data.list.push(data)
    assert.match(issuesOf(options, '', { config: { data } })[0].message, /nests more than 64 deep/)
  })

  it('are suggested in the style that was used, and named where a value is refused', () => {
    const about = config => issuesOf(options, '', { config }).map(({ message, hint }) => hint ?? message)
    assert.deepEqual(about({ log_levl: 1, codeCoverage: { limts: {}, enabled: 'x' } }), [
      'invalid value "x" for --code-coverage.enabled (from "codeCoverage.enabled" in the config): expected true, false, yes, no, on, off, 1 or 0',
      'did you mean "log_level"?',
      'did you mean "limits"?'
    ])
  })

  it('that are unknown can be a warning, or nothing', () => {
    const resultOf = unknownConfigKeys =>
      safeParse(options, { argv: [], config: { nope: 1, maxSize: 2 }, unknownConfigKeys })
    const [warned, ignored] = ['warn', 'ignore'].map(resultOf)
    assert.deepEqual(
      [warned.ok, warned.values.maxSize, warned.warnings.map(({ code }) => code)],
      [true, '2', ['UNKNOWN_KEY']]
    )
    assert.deepEqual([ignored.ok, ignored.warnings], [true, []])
    assert.throws(() => resultOf('allow'), { reason: 'INVALID_PROPERTY' })
  })
})

describe("a command's section", () => {
  const command = (name, options, fields) => ({
    name,
    options: options.map(each => (each.name ? each : { name: each })),
    run: echo,
    ...fields
  })
  let loads
  const lazy = () => {
    loads++
    return { default: command('late', ['when']) }
  }
  const retries = { name: 'test.retries' }
  const commands = [
    command('deploy', ['zone', { name: 'env', keyed: true }, retries, { name: 'remote' }]),
    command('remote', ['url'], { commands: [command('set-head', ['branch'])] }),
    command('env', ['shell'], { aliases: ['environment'] }),
    command('test', ['retries', retries]),
    { name: 'late', load: lazy }
  ]
  async function outcome(line, config, fields) {
    loads = 0
    const app = { ...command('app', ['region']), commands, config, printResult: true, ...fields }
    const { stdout, stderr } = await invoke(app, line.match(/\S+/g) ?? [])
    if (stderr) return stderr.replace(/^Run .* for usage\.$/m, '').trim()
    const { path: _, ...values } = JSON.parse(stdout)
    return values
  }

  const regions = { remote: { setHead: { region: 'inner' }, region: 'middle' }, region: 'top' }
  for (const [line, config, expected] of [
    ['', regions, { region: 'top' }],
    ['remote', regions, { region: 'middle' }],
    ['remote set-head', regions, { region: 'inner' }],
    ['remote set-head', [regions, { region: 'later' }], { region: 'later' }],
    ['deploy', { ...regions, deploy: null }, { region: 'top', env: {} }],
    ['deploy', { remote: 'origin' }, { remote: 'origin', env: {} }],
    ['remote', { remote: { branch: 'main' } }, {}],
    ['deploy', { env: { shell: 'sh', A: 1 } }, { env: { shell: 'sh', A: '1' } }],
    ['env', { env: { shell: 'sh', A: 1 } }, { shell: 'sh' }],
    ['test', { test: { retries: 1, region: 'r' } }, { region: 'r', 'test.retries': '1' }],
    ['late', { late: { when: 'now' } }, { when: 'now' }],
    ['remote', { remote: { zone: 'a' } }, /^error: unknown key "remote.zone" in the config$/],
    [
      'deploy',
      { remote: { set_head: { brnch: 1 } } },
      /"remote.set_head.brnch".*\n {2}did you mean "branch"/
    ],
    [
      'deploy',
      { test: { retries: 1, region: 'r', nope: 1 } },
      /^error: unknown key "test.nope" in the config$/
    ],
    ['late', { late: { wen: 1 } }, /"late.wen"/],
    ['env', { deplyo: {} }, /did you mean "deploy"/],
    ['env', { deploy: 1 }, /^error: unknown key "deploy" in the config\n {2}this key takes an object$/],
    ['env', { environment: { shell: 'sh' } }, { shell: 'sh' }],
    ['remote', { remote: { url: [] } }, /"remote.url" in the config must be a string/]
  ]) {
    it(`app ${line} with ${JSON.stringify(config)}`, async () => {
      const found = await outcome(line, config)
      if (expected instanceof RegExp) assert.match(found, expected)
      else assert.deepEqual(found, expected)
    })
  }

  it('does not load a lazy command that is not running', async () => {
    assert.deepEqual([await outcome('env', { late: { when: 1 }, deploy: { zone: 1 } }), loads], [{}, 0])
    assert.deepEqual([await outcome('env', { when: 1 }), loads], [{}, 1])
    assert.deepEqual([await outcome('env', { nope: 1 }, { unknownConfigKeys: 'ignore' }), loads], [{}, 0])
  })

  it('applies to a default command, and in the config of a subcommand', async () => {
    assert.deepEqual(await outcome('', { env: { shell: 'sh' } }, { defaultCommand: 'env' }), { shell: 'sh' })
    const config = { setHead: { branch: 'b' }, remote: { url: 'u' }, deploy: { zone: 'z' } }
    const owned = { commands: [commands[0], { ...commands[1], config }] }
    assert.deepEqual(await outcome('remote set-head', undefined, owned), { url: 'u', branch: 'b' })
  })

  it('warns of an unknown key with its hint', async () => {
    const text = await outcome('env', { regoin: 1 }, { unknownConfigKeys: 'warn' })
    assert.equal(text, 'warning: unknown key "regoin" in the config\n  did you mean "region"?')
  })
})

describe('a negation that no option has', () => {
  const definitions = [
    { name: 'timeout', negatable: true },
    { name: 'use-cache', type: Boolean },
    { name: 'compression' }
  ]
  for (const [given, hint] of [
    [{ config: { 'no-timeout': true } }, 'did you mean "timeout": false?'],
    [{ config: { noUseCache: true } }, 'did you mean "useCache": false?'],
    [{ config: { no_use_cache: false } }, 'did you mean "use_cache": true?'],
    [{ config: { 'no-compression': true } }, undefined],
    [{ argv: ['--no-use-cache'] }, 'did you mean --use-cache=false?'],
    [{ argv: ['--no-compression'] }, undefined]
  ])
    it(`is not given its opposite as a hint: ${JSON.stringify(given)}`, () =>
      assert.equal(safeParse(definitions, { argv: [], ...given }).issues[0].hint, hint))
})

describe('a number that has lost digits before argdef sees it', () => {
  const long = YAML.parse('1234567890123456789')
  const parseWith = (fields, id) =>
    safeParse([{ name: 'id', ...fields }], { argv: [], config: configLayer({ id }, { file: 'a.yaml' }) })
  for (const [fields, id] of [
    [{}, long],
    [{ type: BigInt }, long],
    [{ multiple: true }, [1, long]],
    [{ separator: ',' }, long],
    [{ keyed: true }, { a: long }],
    [{}, YAML.parse('0.12345678901234567890')]
  ])
    it(`is refused for ${inspect(fields)}`, () =>
      assert.deepEqual(
        parseWith(fields, id).issues.map(({ code, hint }) => [code, hint]),
        [['INVALID_VALUE', 'put it in quotes']]
      ))

  it('is taken by a numeric option, and so is any number that is exact', () => {
    const rows = [
      [{ type: Number }, long],
      [{}, 2 ** 53 - 1],
      [{}, 0.1],
      [{}, 1234567890123456789n]
    ]
    assert.deepEqual(
      rows.map(row => parseWith(...row).values.id),
      [long, '9007199254740991', '0.1', '1234567890123456789']
    )
  })
})
