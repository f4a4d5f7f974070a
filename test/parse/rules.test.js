import assert from 'node:assert/strict'
import { parse } from 'argdef'
import { helpText } from 'argdef/cli'
import { cases, issuesOf } from '../support/parsing.js'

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

describe('oneOf', () => {
  const options = [
    { name: 'file', oneOf: 'input', env: 'FILE' },
    { name: 'url', oneOf: 'input' },
    { name: 'stdin', type: Boolean, oneOf: 'input' }
  ]
  cases(options, [
    ['--url u', { url: 'u' }],
    ['--stdin', { stdin: true }],
    ['--stdin=false', 'MISSING_OPTION file'],
    ['--file f --url u', 'CONFLICT url@2'],
    ['--file', 'MISSING_VALUE file@0'],
    ['--url u', { url: 'u' }, { env: { FILE: 'f' } }],
    ['', { file: 'f' }, { env: { FILE: 'f' }, config: { url: 'u' } }],
    ['', 'CONFLICT url', { config: { file: 'f', url: 'u' } }]
  ])

  it('names the whole group in one issue', () => {
    const [{ code, message, details }, ...others] = issuesOf(options, '')
    assert.deepEqual([code, details, others], ['MISSING_OPTION', { options: ['file', 'url', 'stdin'] }, []])
    assert.match(message, /--file.*--url.*--stdin/)
  })

  it('keeps groups apart', () => {
    const two = [...options, { name: 'a', oneOf: 'output' }, { name: 'b', oneOf: 'output' }]
    assert.deepEqual(parse(two, ['--stdin', '--b=1']), { stdin: true, b: '1' })
    assert.equal(issuesOf(two, '').length, 2)
  })

  it('is shown in the usage line', async () => {
    assert.match(
      await helpText({ name: 'app', options }),
      /app \[options\] \(--file <file> \| --url <url> \| --stdin\)\n/
    )
  })

  it('refuses a member that is required or has a default', () => {
    for (const fields of [{ required: true }, { defaultValue: 'x' }])
      assert.throws(() => parse([...options, { name: 'x', oneOf: 'input', ...fields }], []), {
        reason: 'CONTRADICTION'
      })
  })
})
