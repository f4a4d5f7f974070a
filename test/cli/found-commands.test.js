import assert from 'node:assert/strict'
import { configSchema, helpText, manifest, markdown } from 'argdef/cli'
import { aliasCommands } from 'argdef/commands'
import { invoke } from 'argdef/testing'
import { words } from '../support/parsing.js'
import { exec } from '../support/process.js'
import { behaves, echo } from '../support/program.js'
import { createRandom, scaled } from '../support/random.js'

const checkout = {
  name: 'checkout',
  options: [
    { name: 'force', type: Boolean },
    { name: 'id', positional: true }
  ],
  run: echo
}
const appWith = (findCommands, fields) => ({
  name: 'acme',
  completion: true,
  printResult: true,
  options: [{ name: 'profile', env: 'PROFILE' }],
  commands: [
    { name: 'pr', commands: [checkout] },
    { name: 'deploy', run: echo }
  ],
  findCommands,
  ...fields
})
const found = [
  {
    name: 'audit',
    aliases: ['pr', 'au'],
    description: 'Look closely.',
    options: [{ name: 'depth' }],
    run: echo
  },
  { name: 'audit', run: () => assert.fail('the later entry ran') },
  { name: 'deploy', run: () => assert.fail('a found command won') },
  { name: 'help', run: () => assert.fail('a found command won') },
  { name: 'lazy', load: async () => ({ default: { name: 'lazy', run: echo } }) }
]
const completions = async (app, ...line) =>
  (await invoke(app, ['--argdef-complete=1', ...line.map(word => `:${word}`)])).stdout.match(
    /(?<=^word\t)\S+/gm
  )

describe('findCommands', () => {
  behaves(
    appWith(async () => found),
    [
      ['audit --depth 1 --profile p', { path: 'audit', depth: '1', profile: 'p' }],
      ['au', { path: 'audit' }],
      ['lazy', { path: 'lazy' }],
      ['audti', /^2\|\|error: unknown command "audti".*did you mean audit\?/s],
      ['--help', /Commands:\n {2}pr\n {2}deploy\n {2}audit, au +Look closely\.\n {2}lazy\n\n/],
      ['', /^2\|\|.*audit, au/s],
      ['help audit', /^0\|Look closely\.\n\nUsage: acme audit/]
    ]
  )

  behaves(
    appWith(() => [], { config: () => Promise.reject(new Error('a broken file')) }),
    [
      ['co', /^2\|\|warning: .*a broken file\nerror: unknown command "co"/],
      ['--help', /^0\|Usage: acme.*\|warning: .*a broken file\n$/s]
    ]
  )

  it('is called once, and only when it is needed', async () => {
    const calls = async use => {
      let count = 0
      await use(
        appWith(() => {
          count++
          return [...found, { name: 'two', expandsTo: ['audit'] }]
        })
      )
      return count
    }
    const lines = [
      'deploy',
      'pr checkout x',
      'pr nope',
      'deploy --help',
      'help pr',
      '--version',
      '--help=json',
      '--argdef-complete=1 :pr :',
      '--argdef-complete=1 :--p'
    ]
    for (const line of lines) assert.equal(await calls(app => invoke(app, words(line))), 0, line)
    for (const write of [helpText, markdown, manifest, configSchema]) assert.equal(await calls(write), 0)
    for (const line of [
      'audit',
      'two',
      'nope',
      '--help',
      'help',
      'help two',
      '',
      '--argdef-complete=1 :',
      '--argdef-complete=1 :audit :--'
    ])
      assert.equal(await calls(app => invoke(app, words(line))), 1, line)
  })

  it('gets the values so far and the environment, without those that are refused', async () => {
    let seen
    const options = [
      { name: 'a1' },
      { name: 'b1', env: 'B' },
      { name: 'c1' },
      { name: 'ports', type: Number, lazyMultiple: true },
      { name: 'needed', required: true }
    ]
    const app = appWith(
      (...given) => {
        seen = given
        return []
      },
      { options, config: { c1: 'c', unknown: 1 } }
    )
    await invoke(app, words('--a1 a --ports 1 --ports x nope --needed n'), { env: { B: 'b' } })
    assert.deepEqual(seen, [{ a1: 'a', b1: 'b', c1: 'c' }, { env: { B: 'b' } }])
  })

  it('is completed like any subcommand', async () => {
    const app = appWith(() => [...found, ...aliasCommands({ co: 'pr checkout' })])
    assert.deepEqual(await completions(app, ''), ['pr', 'deploy', 'audit', 'lazy', 'co', 'help'])
    assert.deepEqual(
      [await completions(app, 'audit', '--d'), await completions(app, 'co', '--f')],
      [['--depth'], ['--force']]
    )
  })

  describe('that fails', () => {
    const warning = 'warning: cannot find more commands of "acme": '
    behaves(
      appWith(() => Promise.reject(new Error('no \x1b[2Jdisk'))),
      [
        ['deploy', { path: 'deploy' }],
        ['--help', new RegExp(`^0\\|.*deploy.*\\|${warning}no \\\\x1b\\[2Jdisk\\n$`, 's')],
        ['nope', new RegExp(`^2\\|\\|${warning}.*\\nerror: unknown command`)],
        ['--argdef-complete=1 :d', /word\tdeploy.*\|$/s]
      ]
    )
    behaves(
      appWith(() => [{ name: '-x', expandsTo: [] }, { name: 'y', expandsTo: 'pr' }, null, ...found]),
      [['audit', new RegExp(`^0\\|.*"audit".*\\|(${warning}[^\\n]*\\n){3}$`, 's')]]
    )
    behaves(
      appWith(() => undefined),
      [['--help', /must give an array, not undefined/]]
    )
  })

  describe('beside a default command, a handler or no declared command', () => {
    behaves(
      appWith(() => found, { commands: [checkout], defaultCommand: 'checkout' }),
      [
        ['audit', { path: 'audit' }],
        ['7', { path: 'checkout', id: '7', force: false }]
      ]
    )
    behaves(
      appWith(() => found, { commands: undefined }),
      [
        ['audit', { path: 'audit' }],
        ['help', /^0\|Usage: acme \[options\] <command>/]
      ]
    )
  })

  describe('and a config', () => {
    behaves(
      appWith(() => found, { config: { audit: { depth: 2 } } }),
      [
        ['audit', { path: 'audit', depth: '2' }],
        ['deploy', { path: 'deploy' }]
      ]
    )
    behaves(
      appWith(() => found, { config: { deplyo: {} } }),
      [['deploy', /^2\|.*did you mean "deploy"/s]]
    )
    behaves(
      appWith(() => found, { config: { audit: { dpth: 2 } } }),
      [['audit', /^2\|\|error: unknown key "audit.dpth"/]]
    )
  })

  it('may hide a secret until it is called', async () => {
    assert.match(
      (
        await invoke(
          appWith(() => []),
          words('deploy --token SEKRET')
        )
      ).stderr,
      /acme deploy --token …\n/
    )
  })
})

describe('an alias', () => {
  const aliases = {
    co: 'pr checkout --force',
    mine: 'co "a b"',
    raw: "co '$HOME `id` *'",
    work: '--profile work',
    ping: 'pong',
    pong: 'work ping',
    open: 'co "a',
    deploy: 'pr',
    ['__proto__']: 'deploy'
  }
  behaves(
    appWith(() => aliasCommands(aliases)),
    [
      ['co 7', { path: 'pr checkout', force: true, id: '7' }],
      ['mine', { path: 'pr checkout', force: true, id: 'a b' }],
      ['raw', { path: 'pr checkout', force: true, id: '$HOME `id` *' }],
      ['work co', { path: 'pr checkout', force: true, profile: 'work' }],
      ['work work deploy', /^2\|\|error: --profile was given more than once/],
      ['deploy', { path: 'deploy' }],
      ['__proto__', { path: 'deploy' }],
      [
        'co --nope',
        /\n {2}acme pr checkout --force --nope\n.*\n.*the alias "co"\.\nRun "acme pr checkout --help" for usage\.\n$/
      ],
      ['ping', /^2\|\|error: the alias "ping" leads back to itself: ping → pong → ping\n$/],
      ['open', /^2\|\|error: the alias "open" must be text in which every quote is closed\n$/],
      ['help co', /^0\|Usage: acme pr checkout/],
      ['--help', /\nAliases:\n {2}co +Short for: pr checkout --force\n/]
    ]
  )

  it('shows no value in help or in a report', async () => {
    const login = { name: 'login', options: [{ name: 'token' }], run() {} }
    const app = appWith(() => aliasCommands({ me: 'login --token SEKRET', you: 'login --token=SEKRET' }), {
      commands: [login]
    })
    assert.match(
      (await invoke(app, ['--help'])).stdout,
      /me +Short for: login --token …\n.*login --token=…\n/
    )
    assert.match((await invoke(app, ['me', '--nope'])).stderr, /acme login --token … --nope/)
  })

  if (process.platform !== 'win32') {
    it('is split as sh splits it', () => {
      const { pick, below } = createRandom(5)
      const pieces = ['a', 'b', ' ', ' ', '\t', "'", '"', '\\', '\\', '\\\n', '\\$', '=', 'é']
      let compared = 0
      for (let round = 0; round < scaled(600); round++) {
        const text = `x ${Array.from({ length: below(9) }, () => pick(pieces)).join('')}`
        // A shell would expand this, or end the command here.
        if (/\\\\[$\n]/.test(text)) continue
        const { status, stdout } = exec('sh', ['-c', `printf '%s\\0' ${text}`])
        const [{ expandsTo }] = aliasCommands({ it: text })
        assert.deepEqual(expandsTo, status === 0 ? stdout.split('\0').slice(0, -1) : undefined, text)
        compared++
      }
      assert.ok(compared > scaled(400))
    })
  }

  it('takes its heading and its errors from the messages', async () => {
    const messages = { aliasesHeading: 'Kürzel', aliasUnreadable: '{alias} ist kaputt' }
    const app = appWith(() => aliasCommands(aliases), { messages })
    assert.match((await invoke(app, ['--help'])).stdout, /\nKürzel:\n/)
    assert.equal((await invoke(app, ['open'])).stderr, 'error: "open" ist kaputt\n')
  })
})
