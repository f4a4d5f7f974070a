import assert from 'node:assert/strict'
import { CHECKING_CALLS, COMMAND_CALLS, SETTINGS_CALLS } from './support/calls.js'
import { describeInEditors } from './support/editor.js'

/** The fields, the one that is marked, and what the error says. */
const USUAL_MISTAKES = [
  ["default: 'a'", 'default', 'did you mean defaultValue?'],
  ["short: 's'", 'short', 'did you mean alias?'],
  ["descripton: 'Text.'", 'descripton', 'did you mean description?'],
  ["type: 'string'", 'type', 'write type: String, without quotes'],
  ["type: duration(), defaultValue: '30s'", 'defaultValue', 'write defaultText']
]

const OTHER_MISTAKES = [
  ['requierd: true', 'requierd', 'did you mean required?'],
  ['multipple: true', 'multipple', 'did you mean multiple?'],
  ['hiddan: true', 'hiddan', 'did you mean hidden?'],
  ["typelabel: 'file'", 'typelabel', 'did you mean typeLabel?'],
  ["choice: ['a']", 'choice', 'did you mean choices?'],
  ["owner: 'me'", 'owner', "a program's own data goes under meta"],
  ["type: 'number'", 'type', 'write type: Number'],
  ["type: 'int'", 'type', 'write a function such as String'],
  ["required: 'yes'", 'required', "not assignable to type 'boolean"],
  ['computeDefault: () => 1', 'computeDefault', "the computed default is not of the option's type"],
  ["defaultText: 'a', computeDefault: () => 'a'", 'computeDefault', 'cannot be combined with defaultText'],
  ["computeDefault: async () => 'a'", 'computeDefault', 'parse cannot wait for a promise'],
  ["requiredIf: { mood: 'a' }", 'requiredIf', 'no option is named mood'],
  ["requiredIf: { mode: 'c' }", 'requiredIf', 'the option mode cannot have this value'],
  ["requiredIf: { mode: 'a' }, required: true", 'requiredIf', 'requiredIf cannot be combined with required'],
  ["choices: ['a'], choiceDescriptions: { b: '' }", 'choiceDescriptions', 'b is not one of the choices'],
  ["renamedFrom: 'mode'", 'renamedFrom', 'an earlier definition has the name or alias mode']
]

describeInEditors('compile errors', ({ errors }) => {
  async function assertOneError(source, field, text) {
    const found = await errors(source)
    const context = `${source}\n${found.map(({ message }) => message).join('\n')}`
    const marked = found.map(error => error.marked)
    assert.deepEqual(marked, [field], context)
    assert.ok(found[0].message.split('\n')[0].includes(text), context)
  }

  for (const [place, call] of Object.entries(CHECKING_CALLS)) {
    it(`name the remedy for each usual mistake in ${place}`, async () => {
      for (const beside of ['', "{ name: 'y', check: text => text.trim() }, "]) {
        assert.deepEqual(await errors(call(`${beside}{ name: 'x' }`)), [])
        for (const [fields, ...error] of USUAL_MISTAKES)
          await assertOneError(call(`${beside}{ name: 'x', ${fields} }`), ...error)
      }
    })

    it(`mark all the mistakes at once in ${place}`, async () => {
      const found = await errors(call(USUAL_MISTAKES.map(([fields], at) => `{ name: 'o${at}', ${fields} }`)))
      assert.equal(found.length, USUAL_MISTAKES.length)
      for (const [at, [, , text]] of USUAL_MISTAKES.entries())
        assert.ok(found[at].message.includes(text), text)
    })
  }

  for (const [fields, ...error] of OTHER_MISTAKES) {
    it(`explain ${fields}`, () =>
      assertOneError(`parse([{ name: 'mode', choices: ['a', 'b'] }, { name: 'x', ${fields} }])`, ...error))
  }

  it('suggest the field of a command that was meant', async () => {
    for (const call of Object.values(COMMAND_CALLS))
      await assertOneError(call("descripton: ''"), 'descripton', "Did you mean to write 'description'?")
  })

  it('mark a parse option that does not exist', async () => {
    for (const call of Object.values(SETTINGS_CALLS))
      await assertOneError(call('camelcase: true'), 'camelcase', "'camelcase' does not exist")
  })

  it('say what parseOrExit does not take', async () => {
    await assertOneError("parseOrExit({ name: 'app', run() {} })", 'run', 'parseOrExit runs no handler')
    await assertOneError('parseOrExit({ commands: [] })', 'commands', 'parseOrExit has no subcommands')
  })

  it("say that a subcommand defines its parent's option again", () =>
    assertOneError(
      `const shared = define([{ name: 'verbose', count: true }])
      command({ name: 'sub', inherits: shared, options: [{ name: 'verbose', type: Boolean }], run: values => values.verbose })`,
      'name',
      'a parent command or a middleware already has the option verbose'
    ))
})
