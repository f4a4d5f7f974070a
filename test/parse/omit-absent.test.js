import assert from 'node:assert/strict'
import { parse, safeParse, unparse } from 'argdef'
import { configCommand } from 'argdef/commands'
import { configFiles } from 'argdef/config'
import { behaves, echo } from '../support/program.js'

describe('omitAbsent', () => {
  const options = [
    { name: 'force', type: Boolean },
    { name: 'verbose', count: true },
    { name: 'tags', multiple: true },
    { name: 'vars', keyed: true },
    { name: 'late', type: Boolean, computeDefault() {} },
    { name: 'kept', type: Boolean, defaultValue: false }
  ]
  const modes = { omitAbsent: true, env: {} }

  it('leaves out what nothing gives, but not a default', () => {
    const { values, sources } = safeParse(options, { ...modes, argv: [] })
    assert.deepEqual([values, sources], [{ kept: false }, { kept: 'default' }])
  })

  it('keeps a false that is given, also through unparse', () => {
    const argv = unparse(options, { force: false, verbose: 2, kept: false }, modes)
    assert.deepEqual(parse(options, { ...modes, argv }), { force: false, verbose: 2, kept: false })
  })

  it("changes no rule, and not what a definition's check sees", () => {
    const check = (_, { tags, force }) => tags.length === 0 && force === false
    const reason = { name: 'reason', requiredIf: { force: false }, check }
    assert.deepEqual(
      [[], ['--reason=a']].map(argv => safeParse([...options, reason], { ...modes, argv }).ok),
      [false, true]
    )
  })

  const counting = {
    options: [{ name: 'list', multiple: true }],
    setup: ({ list }) => ({ size: list.length })
  }
  const files = configFiles({ name: 'omit-absent' })
  behaves(
    {
      name: 'app',
      omitAbsent: true,
      printResult: true,
      options,
      config: files,
      commands: [
        { name: 'sub', use: [counting], options: [{ name: 'own', type: Boolean }], run: echo },
        { name: 'full', omitAbsent: false, run: ({ force }) => ({ force }) },
        configCommand(files)
      ]
    },
    [
      ['sub', { path: 'sub', kept: false }],
      ['full', { force: false }],
      ['config list --json', /^0\|/]
    ]
  )
})
