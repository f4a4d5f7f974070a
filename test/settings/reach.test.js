// Which options a config key may set: `config: false` and `requireSections`.
import assert from 'node:assert/strict'
import { safeParse } from 'argdef'
import { behaves, echo } from '../support/program.js'

const name = { name: 'name' }
const yes = { name: 'yes', type: Boolean }
const program = (config, fields) => ({ name: 'acme', printResult: true, config, ...fields })

describe('config: false', () => {
  const commands = [
    { name: 'deploy', options: [name, yes], run: echo },
    {
      name: 'delete',
      options: [name, yes, { name: 'all', type: Boolean }].map(each => ({ ...each, config: false })),
      run: echo
    }
  ]
  const refused = key =>
    new RegExp(`^2\\|\\|error: "${key}" in the config cannot be set in a config\\nRun .*\\n$`)
  behaves(program({ name: 'web', yes: true }, { commands }), [
    ['deploy', { path: 'deploy', name: 'web', yes: true }],
    ['delete', { path: 'delete', yes: false, all: false }]
  ])
  for (const line of ['deploy', 'delete']) {
    behaves(program({ all: true }, { commands }), [[line, refused('all')]])
    behaves(program({ delete: { yes: true } }, { commands }), [[line, refused('delete.yes')]])
  }

  it('holds for every spelling, and for a dotted name', () => {
    const definitions = [{ name: 'db.drop-all', aliases: ['wipe'], type: Boolean, config: false }]
    for (const config of [{ 'db.drop-all': true }, { db: { dropAll: true } }, { wipe: true }]) {
      const { values, issues } = safeParse(definitions, { argv: [], config })
      assert.deepEqual(
        [values, issues.map(({ code }) => code)],
        [{ 'db.drop-all': false }, ['INVALID_CONFIG']]
      )
      assert.match(issues[0].message, /cannot be set in a config/)
    }
  })

  it('keeps out what a config implies, and leaves the other sources alone', () => {
    const definitions = [
      { name: 'ci', type: Boolean, implies: { yes: true } },
      { ...yes, env: 'YES', config: false }
    ]
    const yesOf = options => safeParse(definitions, { argv: [], env: {}, ...options }).values.yes
    assert.deepEqual([{ config: { ci: true } }, { argv: ['--ci'] }, { env: { YES: '1' } }].map(yesOf), [
      false,
      true,
      true
    ])
  })

  it('is in no hint', () =>
    assert.equal(
      safeParse([{ name: 'force', config: false }], { argv: [], config: { forse: 1 } }).issues[0].hint,
      undefined
    ))
})

describe('requireSections', () => {
  const add = { name: 'add', options: [{ name: 'fetch', type: Boolean }], run: echo }
  const fields = {
    requireSections: true,
    options: [{ name: 'region' }],
    commands: [
      { name: 'deploy', options: [name], run: echo },
      { name: 'delete', load: () => ({ default: { name: 'delete', options: [name], run: echo } }) },
      { name: 'remote', options: [{ name: 'url' }], commands: [add] }
    ]
  }
  behaves(
    program(
      { region: 'eu', deploy: { name: 'web', region: 'us' }, remote: { url: 'u', add: { fetch: true } } },
      fields
    ),
    [
      ['deploy', { path: 'deploy', region: 'us', name: 'web' }],
      ['delete', { path: 'delete', region: 'eu' }],
      ['remote add', { path: 'remote add', region: 'eu', url: 'u', fetch: true }]
    ]
  )
  for (const line of ['delete', 'remote add']) {
    behaves(program({ name: 'web' }, fields), [
      [
        line,
        /^2\|\|error: "name" in the config belongs in a subcommand's section\n {2}put it in the section "deploy" or "delete"\nRun .*\n$/
      ]
    ])
    behaves(program({ remote: { fetch: true } }, fields), [
      [line, /^2\|\|.*put it in the section "remote.add"\nRun [^\n]*\n$/s]
    ])
  }
  behaves(program({ name: 'web' }, { ...fields, unknownConfigKeys: 'ignore' }), [
    ['delete', { path: 'delete' }]
  ])

  const own = {
    name: 'remote',
    config: { url: 'u', add: { fetch: true } },
    options: [{ name: 'url' }],
    commands: [add]
  }
  behaves(program(undefined, { requireSections: true, commands: [own] }), [
    ['remote add', { path: 'remote add', url: 'u', fetch: true }]
  ])
})

describe('a config key that may be of a lazy command which does not load', () => {
  const commands = [
    { name: 'broken', load: () => Promise.reject(new Error('no such module')) },
    { name: 'later', load: () => ({ default: { name: 'later', options: [name] } }) },
    { name: 'ls', run: () => 'ran' }
  ]
  behaves(program({ depth: 1 }, { commands }), [
    [
      'ls',
      /^0\|ran\n\|warning: cannot check "depth" in the config, because the command "broken" does not load: no such module\n$/
    ]
  ])
  behaves(program({ name: 'web' }, { commands }), [['ls', /^0\|ran\n\|$/]])
})
