// What the release accepted still gives the same result, but for the differences that the changelog names.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import * as argdef from 'argdef'
import { acceptedResults } from './support/results.js'

/** By the heading of its entry in CHANGELOG.md, a test of the random cases that a break may change. */
const DIFFERENCES = {}

const read = path => readFileSync(new URL(path, import.meta.url), 'utf8')

describe('random definitions and lines that 8e90153 accepted', () => {
  it('give the same results', () => {
    const frozen = new Map(
      read('releases/8e90153.txt')
        .trim()
        .split('\n')
        .map(line => JSON.parse(line))
    )
    let same = 0
    let different = 0
    for (const each of acceptedResults(argdef)) {
      for (const [kind, expected] of Object.entries(frozen.get(each.number) ?? {})) {
        if (JSON.stringify(each.results[kind]) === JSON.stringify(expected)) same++
        else if (kind !== 'classic' && Object.values(DIFFERENCES).some(applies => applies(each))) different++
        else assert.fail(inspect({ ...each, kind, expected }, { depth: null }))
      }
    }
    assert.ok(same > 5000 && different < same / 200, `${same} the same, ${different} different`)
    const headings = read('../../CHANGELOG.md').match(/(?<=^#+ ).*/gm)
    assert.deepEqual(
      Object.keys(DIFFERENCES).filter(heading => !headings.includes(heading)),
      []
    )
  })
})
