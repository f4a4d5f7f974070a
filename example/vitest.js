// Some of vitest's options, whose dotted names nest in the result:
// node example/vitest.js --watch false --coverage --coverage.provider v8 --coverage.thresholds.lines 90 --env.TZ=UTC cart
import { parseOrExit } from 'argdef/cli'
import { integer, number } from 'argdef/setters'

const flag = { type: Boolean, negatable: true }
const whole = integer({ min: 0 })
const percent = number({ max: 100 })

const values = await parseOrExit({
  name: 'vitest',
  dotted: true,
  flagValues: true,
  options: [
    { name: 'filters', positional: true, multiple: true, description: 'Parts of the paths to test.' },
    { name: 'watch', alias: 'w', ...flag, description: 'Start again when a file changes.' },
    { name: 'update', alias: 'u', ...flag, description: 'Accept the new snapshots.' },
    { name: 'testNamePattern', alias: 't', description: 'Pick titles by a pattern.' },
    { name: 'testTimeout', aliases: ['test-timeout'], type: whole, description: 'A test’s limit, in ms.' },
    { name: 'reporter', lazyMultiple: true, description: 'What prints the results.' },
    { name: 'changed', bareValue: true, description: 'Test only what differs from a commit.' },
    { name: 'env', keyed: true, description: 'Give the tests a variable.' },
    // `coverage` is an object in the result, so --coverage is an alias of one of its keys.
    { name: 'coverage.enabled', aliases: ['coverage'], ...flag, description: 'Measure which code runs.' },
    { name: 'coverage.provider', choices: ['v8', 'istanbul', 'custom'], description: 'What measures it.' },
    { name: 'coverage.include', lazyMultiple: true, description: 'Measure these paths.' },
    { name: 'coverage.thresholds.lines', type: percent, description: 'The share of lines that must run.' },
    { name: 'coverage.thresholds.perFile', ...flag, description: 'Hold each file to that share.' },
    { name: 'typecheck.enabled', aliases: ['typecheck'], ...flag, description: 'Test the types too.' },
    { name: 'sequence.shuffle.tests', ...flag, description: 'Mix up the tests of each file.' },
    { name: 'sequence.seed', type: whole, description: 'Repeat an earlier mix.' }
  ]
})

console.log(JSON.stringify(values, null, 2))
