import assert from 'node:assert/strict'
import { join } from 'node:path'
import { safeParse } from 'argdef'
import { configFile, defaultMessages, formatIssues, manPage, markdown } from 'argdef/cli'
import { boolean, date, integer, json, number, path, pattern, url } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { issuesOf } from '../support/parsing.js'
import { scratch } from '../support/process.js'

describe('messages', () => {
  it('are replaced by a string with facts, or by a function', () => {
    const messages = { unknownOption: '{option}?', expectedInteger: () => 'ganze Zahl' }
    const issues = issuesOf([{ name: 'n', type: integer() }], '--n x --zzz', { messages })
    assert.deepEqual(
      issues.map(issue => issue.message),
      ['invalid value "x" for -n: ganze Zahl', '--zzz?']
    )
  })

  it('reach the report of formatIssues', () => {
    const { issues } = safeParse([], { argv: ['x'], messages: { error: 'Fehler' } })
    assert.equal(formatIssues(issues, { color: false }), 'Fehler: unexpected argument "x"\n  x\n  ^\n')
  })

  it('must be known, and text or functions', () => {
    assert.throws(() => issuesOf([], '', { messages: { eror: 'x' } }), { reason: 'UNKNOWN_PROPERTY' })
    assert.throws(() => issuesOf([], '', { messages: { error: 1 } }), { reason: 'INVALID_PROPERTY' })
  })

  describe('in a made-up language', () => {
    // The program's own names and texts are Greek, so any Latin letter comes from argdef.
    const word = (at, facts) => `ω${at}(${Object.values(facts).flat().join(' ')})`
    const messages = Object.fromEntries(
      Object.keys(defaultMessages).map((key, at) => [key, (facts = {}) => word(at, facts)])
    )
    const setters = [
      boolean(),
      date(),
      integer({ min: 0, max: 1 }),
      json(),
      number(),
      path({ exists: 'file' }),
      pattern(/α/),
      url(),
      Number
    ]
    const options = [
      { name: 'φ', typeLabel: 'φ' },
      ...setters.map((type, at) => ({ name: `τ${at}`, type })),
      { name: 'κκ', keyed: true, deprecated: 'δ' },
      { name: 'λλ', choices: ['αα', 'ββ'], defaultValue: 'αα', env: 'Λ', conflicts: 'νν' },
      { name: 'νν', count: true, requires: 'ππ' },
      { name: 'ππ', arity: 2 },
      { name: 'ρρ', nested: { options: [] } }
    ]
    const asked = [
      { name: 'σσ', type: Boolean, required: true, prompt: true },
      { name: 'υυ', positional: true, required: true, prompt: true, type: integer() }
    ]
    const app = {
      name: 'α',
      version: '1',
      completion: true,
      messages,
      options,
      config: configFile('φ'),
      examples: ['$0 βββ'],
      defaultCommand: 'βββ',
      commands: [
        { name: 'βββ', options: [{ name: 'χχ' }], run: () => Promise.reject(new Error('ε', { cause: 'ε' })) },
        { name: 'γγγ', deprecated: 'δ', options: asked, run() {} },
        {
          name: 'δδδ',
          options: [
            { name: 'χχ', oneOf: 'ο' },
            { name: 'ψψ', oneOf: 'ο' }
          ],
          run() {}
        }
      ]
    }
    const directory = scratch({ 1: '{ "ξ": 1 }', 2: '{ "λλ": [], }', 3: '[]', 4: '', 5: '{ "λλ": [] }' })
    const BUILT_IN_NAMES = /\b(help|h|version|completion|bash|zsh|fish|powershell|nushell)\b/g
    const assertNoEnglish = text => {
      assert.match(text, /ω\d/)
      assert.doesNotMatch(text.replaceAll(directory, '').replace(BUILT_IN_NAMES, ''), /[a-z]/i)
    }

    for (const line of [
      ...[
        '--help',
        'help γγγ',
        'δδδ -h',
        'βββ',
        'δδδ',
        'δδδ --χχ 1 --ψψ 1',
        'γγγ',
        'βββ ξ',
        'help ξ',
        '--completion ξ'
      ],
      ...[
        '--λλλ',
        '--λλ αβ',
        '--λλ',
        '--λλ αα --λλ αα',
        '--λλ αα --νν',
        '--νν=ξ',
        '--ππ 1',
        '--κκ ξ',
        '--κκ ξ=1'
      ],
      ...['--ρρ ξ', '--ρρ [', 'βββ –λλ', '--λλ --νν', '--τ2 2', '--τ4 1,5', '--τ1 2024-02-30'],
      ...setters.slice(0, -1).map((_, at) => `--τ${at} ξ`),
      ...[0, 1, 2, 3, 4, 5].map(name => ['--φ', join(directory, String(name))])
    ]) {
      it(`leave no English after ${Array.isArray(line) ? `the config file ${line[1].at(-1)}` : line}`, async () => {
        const { stdout, stderr } = await invoke(app, Array.isArray(line) ? line : line.split(' '))
        // A long line is cut around its fault, which may cut the path.
        assertNoEnglish((stdout + stderr).replace(/^ {2}.*--φ .*$/m, ''))
      })
    }

    it('leave no English in prompts', async () => {
      const { code, stderr } = await invoke(app, ['γγγ'], { answers: ['ξ', messages.yes(), 'ξ', '1'] })
      assert.equal(code, 0)
      assertNoEnglish(stderr)
    })

    it('leave no English in documents', async () => {
      assertNoEnglish((await markdown(app)).replace(/```\w+/g, ''))
      assert.doesNotMatch(await manPage(app), /[A-Za-z]{3}(?<!TH.*) [a-z]{3}|NAME|OPTIONS/)
    })
  })
})
