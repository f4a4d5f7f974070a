import assert from 'node:assert/strict'
import { COMMAND_CALLS, DEFINITION_CALLS, SETTINGS_CALLS } from './support/calls.js'
import { describeInEditors } from './support/editor.js'

/** A sentence on a line of its own, below the type. */
const COMMENT = /\n[A-Z`].* .*\.\s*$/

describeInEditors('hover', ({ completions, hover }) => {
  /** Hovers over each field that the editor offers. */
  async function assertComments(call, fewest) {
    const fields = await completions(call('‸'))
    assert.ok(fields.length >= fewest, `${fields} in ${call('')}`)
    for (const field of fields) {
      const shown = await hover(call(`‸${field}: undefined`))
      assert.match(shown, COMMENT, `${call(field)}: ${shown}`)
    }
  }

  it('explains every field of a definition', async () => {
    await assertComments(fields => `define([{ name: 'x', ${fields} }])`, 50)
    await assertComments(fields => `define([{ name: 'x', nested: { ${fields} } }])`, 2)
    await assertComments(fields => `commandLineArgs([{ name: 'x', ${fields} }])`, 7)
  })

  it('explains every parse option', async () => {
    await assertComments(SETTINGS_CALLS.unparse, 21)
    await assertComments(fields => `commandLineArgs([{ name: 'x' }], { ${fields} })`, 6)
    await assertComments(fields => `run({ name: 'app' }, { ${fields} })`, 4)
  })

  for (const place of ['command', 'parseOrExit', 'a plain command'])
    it(`explains every field in ${place}`, () => assertComments(COMMAND_CALLS[place], 35))

  it('shows the values as a plain object', async () => {
    const own = "{ name: 'dry-run', type: Boolean }"
    for (const source of [
      `const ‸values = parse([${own}], { camelCase: true })`,
      `parse([${own}, { name: 'a', check: (a, ‸values) => a }], { camelCase: true })`,
      `parse([${own}, { name: 'a', computeDefault: ‸values => 'a' }], { camelCase: true })`,
      `middleware({ options: [${own}], setup: ‸values => {} })`,
      ...['run', 'check', 'config', 'mayAsk'].flatMap(field => [
        `command({ name: 'a', camelCase: true, options: [${own}], ${field}: ‸values => undefined })`,
        `command.with({ camelCase: true, inherits: [${own}] })({ name: 'a', ${field}: ‸values => undefined })`
      ])
    ])
      assert.match(await hover(source), /values: (Partial<)?\{[^<]*dryRun: boolean;[^<]*\}/, source)
  })

  it('explains every field of a middleware', () => assertComments(fields => `middleware({ ${fields} })`, 5))

  for (const [place, call] of Object.entries(DEFINITION_CALLS)) {
    it(`shows the comment of a definition's field in ${place}`, async () => {
      assert.match(await hover(call("{ ‸name: 'x' }")), /The long spelling/)
      for (const beside of ['', "{ name: 'y', type: text => text }, ", "{ name: 'y', requires: 'nope' }, "])
        assert.match(await hover(call(`${beside}{ name: 'x', ‸alias: 'x' }`)), /The short spelling/, beside)
      assert.match(await hover(call("{ name: 'x', ‸computeDefault: () => 'x' }")), /Works out the default/)
    })
  }

  for (const [place, call] of Object.entries(SETTINGS_CALLS)) {
    it(`shows the comment of a parse option in ${place}`, async () => {
      assert.match(await hover(call('‸camelCase: true')), /gives the key `outDir`/)
      assert.match(await hover(call("‸envPrefix: 'APP'")), /SHIP_LOG_LEVEL/)
      assert.match(await hover(call('‸config: values => values')), /Values to fall back on/)
    })
  }
})
