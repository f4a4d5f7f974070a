import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { safeParse } from 'argdef'
import { runCaptured } from '../support/program.js'
import { createRandom, scaled } from '../support/random.js'
import { randomCase } from '../support/random-case.js'

describe('run and parse, on random definitions, lines and sources', () => {
  it('give the same values, sources, uses, issues and warnings', async () => {
    const random = createRandom(12)
    let accepted = 0
    for (let round = 0; round < scaled(30_000); round++) {
      const { definitions, options } = randomCase(random)
      const { argv, env, ...settings } = options
      let parsed
      try {
        parsed = safeParse(definitions, options)
      } catch (error) {
        await assert.rejects(runCaptured({ name: 'app', ...settings, options: definitions }, argv), {
          message: error.message
        })
        continue
      }
      let seen
      const app = {
        name: 'app',
        ...settings,
        options: definitions,
        run: (values, { sources, uses }) => {
          seen = { values, sources, uses }
        },
        onError: ({ issues }) => {
          seen = { issues }
        }
      }
      const { stderr } = await runCaptured(app, argv, { env })
      const { ok, values, sources, uses, issues, warnings } = parsed
      const printed = ok ? warnings.map(({ message }) => `warning: ${message}\n`).join('') : ''
      assert.deepEqual(
        [seen, stderr],
        [ok ? { values, sources, uses } : { issues }, printed],
        inspect({ definitions, options }, { depth: null })
      )
      if (ok) accepted++
    }
    assert.ok(accepted > scaled(2000))
  })
})
