import assert from 'node:assert/strict'
import { parse } from 'argdef'
import { helpText, manifest } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { cases, issuesOf } from '../support/parsing.js'

const auth = { name: 'auth', choices: ['none', 'bearer', 'oauth'], env: 'AUTH' }
const token = { name: 'token', requiredIf: { auth: ['bearer', 'oauth'] } }

describe('requiredIf', () => {
  const options = [
    auth,
    token,
    { name: 'tls', type: Boolean },
    { name: 'port', type: Number, defaultValue: 443 },
    { name: 'cert', requiredIf: { tls: true, port: 443 } },
    { name: 'plugins', multiple: true },
    { name: 'bucket', requiredIf: { plugins: 's3' } }
  ]
  cases(options, [
    ['--auth none', { auth: 'none' }],
    ['--auth oauth', 'MISSING_OPTION token'],
    ['--auth oauth --token t', { auth: 'oauth', token: 't' }],
    ['--auth oauht', 'INVALID_VALUE auth@1'],
    ['', 'MISSING_OPTION token', { env: { AUTH: 'bearer' } }],
    ['', 'MISSING_OPTION token', { config: { auth: 'bearer' } }],
    ['--tls', 'MISSING_OPTION cert'],
    ['--tls --port 1', { tls: true, port: 1 }],
    ['--plugins a s3', 'MISSING_OPTION bucket']
  ])

  it('sees a computed default, and the result of an asynchronous setter', async () => {
    assert.equal(issuesOf([token, { ...auth, computeDefault: () => 'oauth' }], '')[0].code, 'MISSING_OPTION')
    const app = { name: 'app', options: [token, { ...auth, type: async text => text }], run() {} }
    assert.equal((await invoke(app, ['--auth', 'oauth'])).code, 2)
  })

  it('gives its condition in the message and in help', async () => {
    const [{ message, details }] = issuesOf(options, '--auth oauth')
    assert.deepEqual(
      [message, details],
      ['missing required option --token, which is needed when --auth is bearer or oauth', { other: 'auth' }]
    )
    assert.match(
      await helpText({ name: 'app', options }, { width: 120 }),
      /--cert <cert> +\[required when --tls is true and --port is 443\]/
    )
  })

  it("is triggered by a prompt's answer", async () => {
    const app = {
      name: 'app',
      options: [
        { ...token, prompt: true },
        { ...auth, required: true, prompt: true }
      ],
      printResult: true,
      run: values => values
    }
    const given = async (...answers) => JSON.parse((await invoke(app, [], { answers })).stdout)
    assert.deepEqual(
      [await given('none', 'unused'), await given('oauth', 't')],
      [{ auth: 'none' }, { token: 't', auth: 'oauth' }]
    )
  })

  it('shows no value of a secret', async () => {
    const app = {
      name: 'app',
      options: [
        { name: 'pin', secret: true },
        { name: 'why', requiredIf: { pin: 'SEKRET' }, prompt: true }
      ],
      run() {}
    }
    const printed = [
      await helpText(app),
      JSON.stringify(await manifest(app)),
      (await invoke(app, ['--pin=SEKRET'])).stderr
    ].join()
    assert.match(printed, /--pin is \*\*\*/)
    assert.doesNotMatch(printed, /SEKRET/)
  })

  for (const [fields, reason] of [
    [{ requiredIf: { auht: 'none' } }, 'UNKNOWN_REFERENCE'],
    [{ requiredIf: { auth: 'basic' } }, 'INVALID_DEFAULT'],
    [{ requiredIf: { auth: [] } }, 'CONTRADICTION'],
    [{ requiredIf: { token: 'a' } }, 'CONTRADICTION'],
    [{ requiredIf: {} }, 'INVALID_PROPERTY'],
    [{ required: true }, 'CONTRADICTION'],
    [{ oneOf: 'group' }, 'CONTRADICTION']
  ]) {
    it(`refuses ${JSON.stringify(fields)}`, () =>
      assert.throws(() => parse([auth, { ...token, ...fields }], []), { reason }))
  }
})
