import assert from 'node:assert/strict'
import { safeParse } from 'argdef'
import { issuesOf } from '../support/parsing.js'

describe('a suggestion', () => {
  const definitions = ['dry-run', 'out-dir', 'db.host', 'port', 'a-b-x-y'].map(name => ({ name }))

  for (const [typed, meant] of Object.entries({
    dryrn: 'dry-run',
    dyrrun: 'dry-run',
    outDr: 'out-dir',
    dbhst: 'db.host',
    dryer: undefined,
    drn: undefined,
    outer: undefined,
    abcd: undefined
  })) {
    it(`for --${typed} is ${meant ?? 'not made'}`, () =>
      assert.equal(issuesOf(definitions, `--${typed}`)[0].hint, meant && `did you mean --${meant}?`))
  }

  it('overlooks a hyphen in a choice and in a config key too', () => {
    assert.equal(
      issuesOf([{ name: 'as', choices: ['dry-run'] }], '--as dryrn')[0].hint,
      'did you mean dry-run?'
    )
    assert.equal(
      safeParse(definitions, { argv: [], config: { dryrn: 1 } }).issues[0].hint,
      'did you mean "dryRun"?'
    )
  })
})
