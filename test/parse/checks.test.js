import assert from 'node:assert/strict'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { DefinitionError, safeParse } from 'argdef'
import { invoke } from 'argdef/testing'
import { cases, issuesOf } from '../support/parsing.js'
import { behaves } from '../support/program.js'

describe('the check of a definition', () => {
  const definitions = [
    { name: 'low', type: Number, defaultValue: 5, check: low => (low > 3 ? 'too high' : undefined) },
    {
      name: 'high',
      type: Number,
      env: 'HIGH',
      check: (high, { low }) => (high < low ? 'below --low' : undefined)
    },
    { name: 'tag', multiple: true, check: tags => assert.ok(tags.length < 2, 'one is enough') },
    { name: 'key', secret: true, check: key => `${key} is wrong` }
  ]
  cases(definitions, [
    ['', {}],
    ['--low 1 --high 2', { low: 1, high: 2 }],
    ['--low 4', 'INVALID_VALUE low@1'],
    ['--low 4 --high 1', 'INVALID_VALUE low@1, INVALID_VALUE high@3'],
    ['--low 4 --nope', 'UNKNOWN_OPTION --nope@2'],
    ['--tag a b', 'INVALID_VALUE tag@0'],
    ['', 'INVALID_VALUE high', { env: { HIGH: '1' } }]
  ])

  it('is underlined at the value', () => {
    const [{ message, start, end }] = issuesOf(definitions, '--low=40')
    assert.deepEqual([message, start, end], ['invalid value "40" for --low: too high', 6, 8])
  })

  it('shows no secret', () => {
    assert.doesNotMatch(JSON.stringify(issuesOf(definitions, '--key hunter2')), /hunter2/)
  })

  it('cannot wait under parse', () => {
    const waiting = [{ name: 'a', check: () => Promise.reject(new Error('late')) }]
    assert.throws(() => safeParse(waiting, ['--a', '1']), DefinitionError)
  })
})

describe('checks and config that wait', () => {
  function program(failing) {
    const calls = []
    const later = (name, result) => async () => {
      calls.push(name)
      await nextTurn()
      if (name === failing) throw new Error(`${name} failed`)
      return result
    }
    const app = {
      name: 'app',
      printResult: true,
      options: [{ name: 'port', type: Number, check: later('option') }],
      config: later('config', { port: 80 }),
      check: later('root'),
      commands: [{ name: 'go', check: later('child'), run: values => values }]
    }
    return { app, calls }
  }

  it('are each called once, in order', async () => {
    const { app, calls } = program()
    assert.deepEqual(JSON.parse((await invoke(app, ['go'])).stdout), { port: 80 })
    assert.deepEqual(calls, ['config', 'option', 'root', 'child'])
  })

  for (const failing of ['config', 'option', 'root', 'child']) {
    it(`end in a report if the ${failing} rejects`, async () => {
      const { app, calls } = program(failing)
      const { code, stdout, stderr } = await invoke(app, ['go'])
      assert.deepEqual([code, stdout, calls.at(-1)], [2, '', failing])
      assert.match(stderr, new RegExp(`^error: .*${failing} failed`))
    })
  }
})

describe('a check that answers with an Error', () => {
  for (const check of [() => new Error('no'), async () => new RangeError('no')]) {
    behaves({ name: 'app', options: [{ name: 'port', check }] }, [
      ['--port 1', /^2\|\|error: invalid value "1" for --port: no\n/]
    ])
    behaves({ name: 'app', check }, [['', /^2\|\|error: no\nRun .*\n$/]])
    behaves({ name: 'app', config: check }, [['', /^2\|\|error: no\nRun .*\n$/]])
  }
})

describe('a check that answers with a boolean', () => {
  for (const check of [n => n > 0, async n => n > 0]) {
    behaves({ name: 'app', options: [{ name: 'n', type: Number, check }] }, [
      ['-n 1', /^0\|\|$/],
      ['-n 0', /^2\|\|error: invalid value "0" for -n: it is not accepted\n/]
    ])
    behaves({ name: 'app', options: [{ name: 'n', type: Number }], check: ({ n }) => check(n) }, [
      ['-n 1', /^0\|\|$/],
      ['-n 0', /^2\|\|error: /]
    ])
  }
})
