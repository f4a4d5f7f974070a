// What the release accepted still gives the same result, but for the differences that the changelog names.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { inspect, isDeepStrictEqual } from 'node:util'
import * as argdef from 'argdef'
import { acceptedResults } from './support/results.js'

const hasField =
  field =>
  ({ definitions }) =>
    definitions.some(definition => field in definition)

/** By the heading of its entry in CHANGELOG.md, a test of the random cases that a break may change. */
const DIFFERENCES = {
  'An implied value is as strong as the option that implies it': hasField('implies'),
  'A positional with `minValues` is required': hasField('minValues'),
  'A required flag must be true': ({ definitions }) =>
    definitions.some(({ type, required, requiredUnless }) => type === Boolean && (required || requiredUnless))
}

/** That changes many lines, so it is checked and not counted. */
function onlyAddsDefaults({ definitions, options, results }, expected) {
  const valuesOf = argv => argdef.parse(definitions, { ...options, argv, env: {}, config: undefined })
  return (
    results.unparse?.length > expected.length &&
    isDeepStrictEqual(valuesOf(results.unparse), valuesOf(expected))
  )
}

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
        else if (kind === 'unparse' && onlyAddsDefaults(each, expected)) same++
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
