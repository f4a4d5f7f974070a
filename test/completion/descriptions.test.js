import assert from 'node:assert/strict'
import { answer } from './support/ask.js'

describe('the description of a candidate', () => {
  const app = {
    options: [
      { name: 'verify', type: Boolean, negatable: true, description: 'Run the hooks.' },
      { name: 'old', type: Boolean, negatable: true, description: 'As before.', deprecated: 'use --new' }
    ],
    commands: [
      { name: 'push', description: 'Send.', deprecated: 'use deploy' },
      { name: 'pull', deprecated: '', load: () => assert.fail() }
    ]
  }
  const described = async (line, more) =>
    (await answer({ ...app, ...more }, line)).slice(1).map(row => row.slice(5))

  it('says that a negation turns its option off', async () => {
    assert.deepEqual(await described('--v'), ['--verify\tRun the hooks.'])
    assert.deepEqual(await described('--no-v'), ['--no-verify\tTurn off --verify.'])
    assert.deepEqual(await described('--no-v', { messages: { negationDescription: 'Ohne {option}.' } }), [
      '--no-verify\tOhne --verify.'
    ])
  })

  it('starts with a mark if it is deprecated', async () => {
    assert.deepEqual(await described('pu'), ['push\t[deprecated: use deploy] Send.', 'pull\t[deprecated]'])
    assert.deepEqual(await described('--o'), ['--old\t[deprecated: use --new] As before.'])
    assert.deepEqual(await described('--no-o'), ['--no-old\t[deprecated: use --new] Turn off --old.'])
  })
})
