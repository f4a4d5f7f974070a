import assert from 'node:assert/strict'
import { COMMAND_CALLS, DEFINITION_CALLS, SETTINGS_CALLS } from './support/calls.js'
import { describeInEditors } from './support/editor.js'

const STATES = {
  'after a name': "{ name: 'x', ‸ }",
  'in an empty definition': "{ name: 'x' }, { ‸ }",
  'in the middle of a word': "{ name: 'x', desc‸ }",
  'beside a callback': "{ name: 'x', check: text => text.trim(), ‸ }",
  'after a spread': "...define([{ name: 'y' }]), { name: 'x', ‸ }",
  'beside a mistake': "{ name: 'y', conflicts: 'nope' }, { name: 'x', ‸ }"
}

describeInEditors('completion', ({ completions }) => {
  async function assertOffers(source, fields) {
    const offered = await completions(source)
    for (const field of fields) assert.ok(offered.includes(field), `${field} at ${source}`)
    for (const other of ['AbortController', 'desc', 'fault', 'unwritten', 'concat'])
      assert.ok(!offered.includes(other), `${other} at ${source}`)
  }

  for (const [place, call] of Object.entries(DEFINITION_CALLS)) {
    it(`offers the fields of a definition in ${place}`, async () => {
      for (const items of Object.values(STATES))
        await assertOffers(call(items), ['description', 'type', 'computeDefault', 'requiredIf', 'meta'])
    })
  }

  it('offers the fields of commandLineArgs, and no others', async () => {
    const source = "commandLineArgs([{ name: 'x', ‸ }])"
    await assertOffers(source, ['alias', 'defaultOption'])
    assert.ok(!(await completions(source)).includes('required'))
    await assertOffers("commandLineArgs([{ name: 'x' }], { partial: true, ‸ })", ['argv', 'camelCase'])
  })

  for (const [place, call] of Object.entries(SETTINGS_CALLS)) {
    it(`offers the parse options in ${place}`, async () => {
      for (const fields of ['‸', 'partial: true, ‸', 'cam‸', 'config: values => values, ‸'])
        await assertOffers(call(fields), ['camelCase', 'dotted', 'envPrefix', 'check'])
    })
  }

  for (const [place, call] of Object.entries(COMMAND_CALLS)) {
    it(`offers the fields of a command in ${place}`, async () => {
      await assertOffers(call('‸'), ['description', 'options', 'version', 'onError'])
      await assertOffers(call("options: [{ name: 'x' }], desc‸"), ['description', 'examples'])
    })
  }

  it('offers the fields of a middleware and of nested', async () => {
    await assertOffers('middleware({ ‸ })', ['options', 'inherits', 'use', 'setup', 'cleanup'])
    await assertOffers("parse([{ name: 'x', nested: { ‸ } }])", ['options', 'loose'])
  })

  it("offers the other options' values in a callback", async () => {
    for (const field of ['computeDefault: values => values.‸', 'check: (_x, values) => values.‸'])
      await assertOffers(`parse([{ name: 'repo' }, { name: 'x', ${field} }])`, ['repo'])
  })

  it('offers the words that a field may hold', async () => {
    await assertOffers("parse([{ name: 'x', complete: '‸' }])", ['file', 'directory'])
  })
})
