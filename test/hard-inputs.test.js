// The caps catch a blow-up; they do not measure speed. The benchmark does that.
import assert from 'node:assert/strict'
import { definitions, hardInputs } from './support/hard-inputs.js'
import { binary, node } from './support/process.js'

const CAPPED = ['--max-old-space-size=1024']
const CONTROL = /[\0-\t\v-\x1f\x7f-\x9f\u202e\ud800-\udfff]/u
const input = JSON.stringify(definitions, (_, value) => (typeof value === 'function' ? value.name : value))

describe('hard inputs, in a 1 GB heap', () => {
  // An operating system passes a process far less than a million words, and 128 KB in one.
  for (const [name, small] of Object.entries(hardInputs(28_000))) {
    it(`${name}: both doors and run give a result or a short refusal`, () => {
      const { status, stdout, stderr } = node([...CAPPED, 'test/support/hard-inputs.js', name])
      assert.deepEqual([status, stderr], [0, ''])
      const { outcomes, report, polluted } = JSON.parse(stdout)
      for (const outcome of outcomes) assert.match(outcome, /^(object|[A-Z]+_[A-Z]+)$/)
      assert.match(report, /^error: /)
      assert.ok(report.length < 40_000)
      assert.doesNotMatch(report, CONTROL)
      assert.deepEqual(polluted, [])
    })

    it(`${name}: both binaries do`, () => {
      for (const start of [[binary('command-line-args')], [binary('argdef'), 'test', '-', '--']]) {
        const { status, stderr } = node([...CAPPED, ...start, ...small()], { input })
        assert.ok(status === 0 || status === 2, stderr)
        assert.ok(stderr.length < 40_000)
        assert.doesNotMatch(stderr, /^\s+at /m)
        assert.doesNotMatch(stderr, CONTROL)
      }
    })
  }
})
