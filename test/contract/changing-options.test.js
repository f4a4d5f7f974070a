// What the manifest, `diff` and `lint` make of renames, computed defaults and conditions.
import assert from 'node:assert/strict'
import { manifest } from 'argdef/cli'
import { configFiles } from 'argdef/config'
import ship from '../../example/ship/dist/app.js'
import { binary, node, scratch } from '../support/process.js'
import { findingsOf, reloaded } from './support.js'

const never = () => assert.fail('it was called')
const program = (options, fields) => ({ name: 'app', options, run: never, ...fields })
const inShort = async (before, after) =>
  (await findingsOf(before, after)).map(
    ({ breaking, message, argv }) => `${breaking ? '!' : ''}${message}${argv ? ` | ${argv.join(' ')}` : ''}`
  )

describe('argdef diff', () => {
  it('takes no line for a proof that a check of the old release may have refused', async () => {
    const check = text => (text === 'only this' ? undefined : 'refused')
    const token = { name: 'token', required: true }
    for (const [option, fields] of [
      [{ ...token, check }, {}],
      [token, { check: values => check(values.token) }]
    ]) {
      const before = await reloaded(program([option, { name: 'org' }], fields))
      const after = program([option, { name: 'org', defaultValue: 'z' }], fields)
      assert.deepEqual(
        (await findingsOf(before, after)).map(({ breaking, argv }) => [breaking, argv]),
        [[true, undefined]]
      )
    }
  })

  it('sees that profiles are gone', async () => {
    const reading = profile =>
      program([{ name: 'profile' }], { config: configFiles({ name: 'app', profile }) })
    assert.deepEqual(await inShort(await reloaded(reading('profile')), reading()), [
      '!its config no longer has profiles (unproven: a command line cannot show a config key)'
    ])
    assert.deepEqual(await inShort(reading(), reading('profile')), ['its config now has profiles'])
  })

  const everywhere = { envPrefix: 'APP', config: {}, abbreviations: true }
  const stage = { name: 'stage', type: Boolean, negatable: true }
  const renamed = { ...stage, name: 'environment', renamedFrom: 'stage' }
  const auth = { name: 'auth', choices: ['none', 'bearer', 'oauth'] }
  const tls = { name: 'tls', type: Boolean }
  const token = { name: 'token' }
  const command = (name, renamedFrom) =>
    program([], { run: undefined, commands: [{ name, renamedFrom, run: never }] })

  for (const [before, after, breaks] of [
    [program([stage], everywhere), program([renamed], everywhere), []],
    [command('push'), command('deploy', 'push'), []],
    [
      program([{ name: 'old', positional: true }], everywhere),
      program([{ name: 'new', renamedFrom: 'old', positional: true }], everywhere),
      []
    ],
    [
      program([renamed]),
      program([{ ...renamed, renamedFrom: undefined }]),
      ['!the alias --stage is gone | --stage']
    ],
    [command('deploy', 'push'), command('deploy'), ['!the alias push of the command deploy is gone | push']],
    [program([{ ...tls, hiddenAliases: ['ssl'] }]), program([tls]), ['!the alias --ssl is gone | --ssl']],
    [program([{ ...tls, aliases: ['ssl'] }]), program([{ ...tls, hiddenAliases: ['ssl'] }]), []],
    [
      program([auth, tls, token]),
      program([auth, tls, { ...token, requiredIf: { auth: 'oauth', tls: true } }]),
      [/^!requiredIf of --token .* \| --auth oauth --tls$/]
    ],
    [
      program([auth]),
      program([auth, { ...token, requiredIf: { auth: 'oauth' } }]),
      ['!the option --token is new | --auth oauth']
    ],
    [
      ...[['bearer'], ['bearer', 'oauth']].map(values =>
        program([auth, { ...token, requiredIf: { auth: values } }])
      ),
      [/ \| --auth oauth$/]
    ],
    [program([auth, { ...token, requiredIf: { auth: 'oauth' } }]), program([auth, token]), []],
    [
      program([tls]),
      program([{ ...tls, computeDefault: never }]),
      [/^!--tls now has computeDefault \(unproven/]
    ],
    [
      program([{ ...token, required: true, computeDefault: never }]),
      program([{ ...token, required: true }]),
      [/^!--token no longer has computeDefault \| $/]
    ],
    [program([auth]), program([{ ...auth, defaultLabel: 'none', choiceDescriptions: { none: 'Open.' } }]), []]
  ]) {
    it(`${JSON.stringify(before.commands ?? before.options)} to ${JSON.stringify(after.commands ?? after.options)}`, async () => {
      for (const old of [before, await reloaded(before)]) {
        const found = (await inShort(old, after)).filter(line => line.startsWith('!'))
        assert.equal(found.length, breaks.length, found.join('\n'))
        for (const [at, expected] of breaks.entries())
          assert[expected instanceof RegExp ? 'match' : 'equal'](found[at], expected)
      }
      assert.deepEqual(await inShort(await reloaded(after), after), [])
    })
  }

  it('sees no break in the rename of example/ship', async () => {
    const text = JSON.stringify(await manifest(ship))
    const cwd = scratch({
      'new.json': text,
      'old.json': text.replace('"variable","alias":"D","renamedFrom":"define"', '"define","alias":"D"')
    })
    const { status, stdout } = node([binary('argdef'), 'diff', 'old.json', 'new.json'], { cwd })
    assert.deepEqual([status, stdout], [0, 'compatible: ship build: --define is renamed to --variable\n'])
  })
})

describe('argdef lint', () => {
  const app = `export default { name: 'app', findCommands() { throw 1 }, commands: [{ name: 'deploy', renamedFrom: 'push', run() {}, options: [
    { name: 'environment', renamedFrom: 'stage' },
    { name: 'branch', required: true, computeDefault() { process.exit(9) } },
    { name: 'token', requiredIf: { environment: 'live' } }
  ] }] }`
  const lint = line => {
    const cwd = scratch({ 'app.mjs': app, 'guide.md': `~~~sh\n${line}\n~~~\n` })
    const { status, stderr } = node([binary('argdef'), 'lint', 'app.mjs', 'guide.md'], { cwd })
    return `${status} ${stderr}`
  }

  for (const [line, expected] of [
    ['app deploy', /^0 $/],
    [
      'app push --stage test',
      /^0 guide.md:2:\nwarning: the command "push" .*\nwarning: --stage is deprecated; use --environment\n/
    ],
    ['app deploy --environment live', /^1 .*needed when --environment is live/s],
    ['app plugin --any', /^1 .*unknown command "plugin"/s],
    ['app deplyo', /^1 .*did you mean deploy/s]
  ]) {
    it(line, () => assert.match(lint(line), expected))
  }
})
