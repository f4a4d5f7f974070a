import assert from 'node:assert/strict'
import { parse, safeParse, unparse } from 'argdef'
import { helpText } from 'argdef/cli'
import { duration } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { issuesOf } from '../support/parsing.js'

const refuses = (definitions, modes, reason, message = /./) =>
  assert.throws(() => parse(definitions, { argv: [], ...modes }), { reason, message })

describe('defaultText', () => {
  it('meets the setter only when it is needed, and once', () => {
    const seen = []
    const options = [{ name: 'n', defaultText: '7', type: text => seen.push(text) }]
    assert.deepEqual(
      [parse(options, ['-n1']), parse(options, { argv: [], config: () => ({ n: 2 }) })],
      [{ n: 1 }, { n: 2 }]
    )
    const { values, sources } = safeParse(options, {
      argv: [],
      config: (_, { n }) => void assert.equal(n, 3)
    })
    assert.deepEqual([values, sources, seen], [{ n: 3 }, { n: 'default' }, ['1', '2', '7']])
  })

  for (const [fields, expected] of [
    [{ type: Boolean, defaultText: 'yes' }, true],
    [{ count: true, defaultText: '2' }, 2],
    [{ multiple: true, defaultText: 'a,b c' }, ['a,b c']],
    [{ separator: ':', defaultText: 'a:b' }, ['a', 'b']],
    [{ arity: 2, type: Number, defaultText: '1 2' }, [1, 2]],
    [{ keyed: true, defaultText: 'a=1' }, { a: '1' }],
    [{ positional: true, required: true, defaultText: '' }, '']
  ])
    it(`is read as typed: ${JSON.stringify(fields)}`, () =>
      assert.deepEqual(parse([{ name: 'x', ...fields }], []), { x: expected }))

  it('is reported with the source default if it is refused', () => {
    const [issue] = issuesOf([{ name: 'wait', type: duration(), defaultText: '30' }], '')
    assert.deepEqual([issue.code, issue.source, issue.optionName], ['INVALID_VALUE', 'default', 'wait'])
    assert.match(issue.message, /"30" for --wait \(from its default\)/)
    assert.equal(
      issuesOf([{ name: 'x', separator: ',', maxValues: 1, defaultText: 'a,b' }], '')[0].source,
      'default'
    )
  })

  it('is not given, for any rule', () => {
    const fields = { conflicts: 'b', requires: 'c', implies: { c: 'x' }, deprecated: '', check: () => 'no' }
    const { values, issues, warnings } = safeParse(
      [{ name: 'a', defaultText: '1', ...fields }, { name: 'b' }, { name: 'c' }],
      ['-b2']
    )
    assert.deepEqual([values, issues, warnings], [{ a: '1', b: '2' }, [], []])
  })

  it('is shown as written, unless it is a secret, and unparse leaves it out', async () => {
    const options = [
      { name: 'wait', type: duration(), defaultText: '90s' },
      { name: 'key', secret: true, defaultText: 'hunter2' }
    ]
    assert.match(
      await helpText({ name: 'app', options }),
      /--wait <duration> +\[default: 90s\]\n +--key <key>\n/
    )
    assert.deepEqual(
      [90_000, 5_400_000].map(wait => unparse(options, { wait })),
      [[], ['--wait=1h30m']]
    )
  })

  it('is waited for if the setter gives a promise', async () => {
    const options = [{ name: 'a', defaultText: 'x', type: () => Promise.reject(new Error('no')) }]
    assert.match((await invoke({ name: 'app', options, run() {} })).stderr, /its default\): no/)
  })

  it('excludes the other defaults', () => {
    for (const fields of [{ defaultValue: 'x' }, { oneOf: 'x' }, { required: true, prompt: true }])
      refuses([{ name: 'a', defaultText: 'x', ...fields }], {}, 'CONTRADICTION')
  })
})
