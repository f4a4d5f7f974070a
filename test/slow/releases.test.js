// What a release accepted still gives the same result, but for the corrections that are listed here.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import * as argdef from 'argdef'
import { acceptedResults } from './support/results.js'

const CORRECTIONS = {
  '2bab85b': {
    'a guessed negation takes true and false': ({ options }) =>
      options.loose && /-no-\S+[= ](true|false)/.test(options.argv.join(' ')),
    'a required positional that the config or implies gives takes no word': ({ definitions, options }) =>
      definitions.some(each => each.positional && each.required) &&
      (options.config || definitions.some(each => each.implies))
  },
  '5207f7a': {}
}

for (const [release, corrections] of Object.entries(CORRECTIONS)) {
  describe(`random definitions and lines that ${release} accepted`, () => {
    it('give the same results', () => {
      const lines = readFileSync(new URL(`releases/${release}.txt`, import.meta.url), 'utf8')
        .trim()
        .split('\n')
      const frozen = new Map(lines.map(line => JSON.parse(line)))
      let same = 0
      let corrected = 0
      for (const each of acceptedResults(argdef)) {
        for (const [kind, expected] of Object.entries(frozen.get(each.number) ?? {})) {
          if (JSON.stringify(each.results[kind]) === JSON.stringify(expected)) same++
          else if (kind !== 'classic' && Object.values(corrections).some(applies => applies(each)))
            corrected++
          else assert.fail(inspect({ ...each, kind, expected }, { depth: null }))
        }
      }
      assert.ok(same > 5000 && corrected < same / 200, `${same} the same, ${corrected} corrected`)
    })
  })
}
