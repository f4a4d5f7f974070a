// A key outside a section, or a short variable, sets an option only if it can mean no other.
import assert from 'node:assert/strict'
import { helpText, manifest } from 'argdef/cli'
import { configFiles } from 'argdef/config'
import { invoke } from 'argdef/testing'
import { scratch } from '../support/process.js'
import { behaves, echo } from '../support/program.js'

const region = { name: 'region' }
const leaf = (name, ...options) => ({ name, options, run: echo })
const commands = [
  leaf('deploy', { name: 'name' }, region),
  leaf('delete', { name: 'name' }, region),
  {
    name: 'remote',
    commands: [leaf('add', { name: 'url' }), leaf('drop', { name: 'url' }, { name: 'name' })]
  }
]
const acme = fields => ({ name: 'acme', printResult: true, envPrefix: 'ACME', commands, ...fields })

describe('a key that two commands have different options for', () => {
  const refused =
    /^2\|\|error: "name" in the config is ambiguous: the commands "delete", "deploy", "remote drop" have .*\n {2}for "delete", .*"delete\.name"\nRun/
  for (const unknownConfigKeys of [undefined, 'warn', 'ignore'])
    behaves(acme({ config: { name: 'web' }, unknownConfigKeys }), [
      ['delete', refused],
      ['delete --name db', { path: 'delete', name: 'db' }],
      ['remote add', { path: 'remote add' }]
    ])
  behaves(acme({ config: { name: 'web', delete: { name: 'db' }, region: 'eu' } }), [
    ['delete', { path: 'delete', name: 'db', region: 'eu' }]
  ])
  behaves(acme({ config: { remote: { name: 'n', url: 'u', drop: { url: 'own' } } } }), [
    ['remote drop', { path: 'remote drop', url: 'own', name: 'n' }],
    [
      'remote add',
      /"remote\.url" in the config is ambiguous: the commands "remote add", "remote drop".*"remote\.add\.url"/s
    ]
  ])

  const tags = () => ({ name: 'tag', multiple: true, merge: true, negatable: true })
  behaves(acme({ config: { tag: ['a'] }, commands: [leaf('a', tags()), leaf('b', tags())] }), [
    ['a --tag b', /"tag" in the config is ambiguous/],
    ['a --no-tag', { path: 'a', tag: [] }]
  ])
  const target = { name: 'name', positional: true, required: true }
  behaves(acme({ config: { name: 'web' }, commands: [commands[0], leaf('delete', target)] }), [
    ['delete', /^2\|\|error: "name" in the config is ambiguous[^\n]*\n[^\n]*\nRun/]
  ])
  const use = [{ options: [{ name: 'name' }] }]
  behaves(
    acme({
      config: { name: 'web' },
      commands: [
        { ...leaf('a'), use },
        { ...leaf('b'), use }
      ]
    }),
    [['a', { path: 'a', name: 'web' }]]
  )

  it('is refused between commands that each name the same files, and not where each has a config of its own', async () => {
    const files = () => configFiles({ name: 'acme', cwd })
    const cwd = scratch({ '.git': '', '.acmerc': '{ "name": "web" }' })
    const codeWith = async config =>
      (
        await invoke(acme({ commands: commands.slice(0, 2).map(each => ({ ...each, config: config() })) }), [
          'delete'
        ])
      ).code
    assert.deepEqual([await codeWith(files), await codeWith(() => ({ name: 'web' }))], [2, 0])
  })
})

describe('a variable from envPrefix that two commands have different options for', () => {
  const refused =
    /^2\|\|error: ACME_NAME is ambiguous: the commands "delete", "deploy", "remote drop" .*\n {2}for "delete", set ACME_DELETE__NAME\n/
  behaves(
    acme(),
    [
      ['delete', refused],
      ['delete --name db', { path: 'delete', name: 'db', region: 'eu' }]
    ],
    { env: { ACME_NAME: 'web', ACME_REGION: 'eu' } }
  )
  behaves(
    acme(),
    [
      ['delete', { path: 'delete', name: 'db', region: 'us' }],
      ['remote add', { path: 'remote add', url: 'u' }]
    ],
    {
      env: {
        ACME_NAME: 'web',
        ACME_DELETE__NAME: 'db',
        ACME_REGION: 'eu',
        ACME_DELETE__REGION: 'us',
        ACME_REMOTE_ADD__URL: 'u'
      }
    }
  )
  const named = [
    leaf('a', { name: 'name', env: 'ACME_NAME' }),
    leaf('b', { name: 'name' }),
    leaf('c', { name: 'id', renamedFrom: 'name' })
  ]
  behaves(
    acme({ commands: named }),
    [
      ['a', { path: 'a', name: 'web' }],
      ['b', /ambiguous/],
      ['c', /set ACME_C__ID/]
    ],
    { env: { ACME_NAME: 'web' } }
  )
  behaves(
    acme({ commands: [...commands, leaf('remote-add', { name: 'url' })] }),
    [['remote add', /ACME_REMOTE_ADD__URL is ambiguous/]],
    { env: { ACME_REMOTE_ADD__URL: 'u' } }
  )

  it('is in no help, hint or manifest', async () => {
    const help = await helpText(acme(), { path: ['delete'] })
    assert.deepEqual(help.match(/ACME_\w+/g), ['ACME_DELETE__NAME', 'ACME_REGION'])
    const required = acme({ commands: [commands[0], leaf('delete', { name: 'name', required: true })] })
    assert.match((await invoke(required, ['delete'])).stderr, /or set ACME_DELETE__NAME\n/)
    assert.deepEqual(
      (await manifest(acme())).commands[1].options.map(({ env }) => env),
      [undefined, 'ACME_REGION']
    )
  })
})

describe('a lazy command', () => {
  async function outcome(fields, env, load = () => ({ default: commands[0] })) {
    let loads = 0
    const lazy = { name: 'deploy', load: () => ++loads && load() }
    const { code, stdout, stderr } = await invoke(
      acme({ commands: [lazy, commands[1]], ...fields }),
      ['delete', ...(fields.argv ?? [])],
      { env }
    )
    return { code, loads, text: stdout + stderr }
  }

  for (const [fields, env, code, loads] of [
    [{ config: { delete: { name: 'a' } } }, { ACME_DELETE__REGION: 'eu' }, 0, 0],
    [{ config: { name: 'a' }, argv: ['--name', 'b'] }, {}, 0, 0],
    [{ config: { region: 'eu' } }, {}, 0, 1],
    [{ config: { name: 'a' } }, { ACME_REGION: 'eu' }, 2, 1],
    [{}, { ACME_NAME: 'a' }, 2, 1]
  ]) {
    it(`is loaded ${loads} times for ${JSON.stringify([fields, env])}`, async () => {
      const found = await outcome(fields, env)
      assert.deepEqual([found.code, found.loads], [code, loads], found.text)
    })
  }

  it('is not loaded for help, which then shows the long variables', async () => {
    const { loads, text } = await outcome({ argv: ['--help'] }, {})
    assert.deepEqual([loads, text.match(/ACME_\w+/g)], [0, ['ACME_DELETE__NAME', 'ACME_DELETE__REGION']])
  })

  it('that does not load may be the one that was meant', async () => {
    const { code, text } = await outcome({ config: { name: 'a' } }, {}, () =>
      Promise.reject(new Error('gone'))
    )
    assert.equal(code, 2)
    assert.match(text, /may be meant for the command "deploy", which does not load: gone\n.*"delete\.name"/)
  })
})
