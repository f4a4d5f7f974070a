// The caps catch a blow-up; they do not measure speed. The benchmark does that.
import assert from 'node:assert/strict'
import { definitions, hardInputs } from './support/hard-inputs.js'
import { binary, node } from './support/process.js'

const CAPPED = ['--max-old-space-size=1024']
const CONTROL = /[\0-\t\v-\x1f\x7f-\x9f\u202e\ud800-\udfff]/u
// An operating system passes a process far less than a million words, and 128 KB in one. Windows passes 32 KB in all.
const PASSABLE = process.platform === 'win32' ? 1400 : 28_000
const SIZE = process.env.ARGDEF_FULL ? 1_000_000 : 28_000
const HOOKS = process.env.ARGDEF_UNBUNDLED ? ['--import', './test/support/unbundled.js'] : []
const input = JSON.stringify(definitions, (_, value) => (typeof value === 'function' ? value.name : value))

// `classic` is what commandLineArgs throws by default; its other two modes set unknown words aside.
// The rest are the codes of parse's issues in each mode, in order of first appearance.
const UNKNOWN = { classic: 'UNKNOWN_OPTION', plain: 'UNKNOWN_OPTION', partial: 'ok', loose: 'ok' }
const always = codes => ({ plain: codes, partial: codes, loose: codes })
const EXPECTED = {
  'unknown options': UNKNOWN,
  // commandLineArgs takes NaN for a number.
  'refused values': { classic: 'ok', ...always('INVALID_VALUE') },
  'bare words': { classic: 'UNKNOWN_VALUE', plain: 'UNKNOWN_VALUE', partial: 'ok', loose: 'ok' },
  'several words in each argument': {
    classic: 'UNKNOWN_VALUE',
    plain: 'UNKNOWN_VALUE',
    partial: 'ok',
    loose: 'ok'
  },
  // A name of over 256 characters is not guessed under camelCase.
  'one long option': { ...UNKNOWN, loose: 'UNKNOWN_OPTION' },
  'one long capital option': { ...UNKNOWN, loose: 'UNKNOWN_OPTION' },
  'one long cluster': UNKNOWN,
  // commandLineArgs ignores `choices`, and reads a word with a hyphen and a digit as a value.
  'one long value': {
    classic: 'UNKNOWN_VALUE',
    ...always('INVALID_VALUE'),
    plain: 'INVALID_VALUE UNKNOWN_OPTION'
  },
  // To commandLineArgs, brackets are values like any other.
  'endless brackets': { classic: 'ok', ...always('LIMIT_EXCEEDED') },
  // The modes of the outer line do not reach inside brackets.
  'many brackets': { classic: 'UNKNOWN_OPTION', ...always('UNKNOWN_OPTION') },
  'broken text': {
    classic: 'UNKNOWN_OPTION',
    ...always('INVALID_VALUE'),
    plain: 'UNKNOWN_OPTION INVALID_VALUE UNKNOWN_VALUE'
  },
  'special names': UNKNOWN
}

// A report shows no code, so its first words stand for one.
const OPENINGS = {
  UNKNOWN_OPTION: /^(error|command-line-args): unknown option/i,
  UNKNOWN_VALUE: /^(error: unexpected argument|command-line-args: Unknown value)/,
  INVALID_VALUE: /^error: invalid value/,
  LIMIT_EXCEEDED: /^error: --sub nests more than 64 brackets deep/,
  ok: /^$/
}
const openingOf = codes => OPENINGS[codes.split(' ')[0]]

describe('hard inputs, in a 1 GB heap', () => {
  for (const [name, passable] of Object.entries(hardInputs(PASSABLE))) {
    const { classic, plain, partial, loose } = EXPECTED[name]

    it(`${name}: commandLineArgs, parse and run give a result or the right short refusal`, () => {
      const { status, stdout, stderr } = node([
        ...CAPPED,
        ...HOOKS,
        'test/support/hard-inputs.js',
        name,
        `${SIZE}`
      ])
      assert.deepEqual([status, stderr], [0, ''])
      const { report, ...outcomes } = JSON.parse(stdout)
      assert.deepEqual(outcomes, {
        classic: { plain: classic, partial: 'ok', stop: 'ok' },
        // No word here abbreviates an option, or differs from one only in case.
        parse: { plain, partial, loose, lenient: plain },
        code: 2,
        polluted: []
      })
      assert.match(report, openingOf(plain))
      assert.ok(report.length < 40_000)
      assert.doesNotMatch(report, CONTROL)
    })

    it(`${name}: both binaries do`, () => {
      for (const [start, codes] of [
        [[binary('command-line-args')], classic],
        [[binary('argdef'), 'test', '-', '--'], plain]
      ]) {
        const { status, stderr } = node([...CAPPED, ...start, ...passable()], { input })
        assert.equal(status, codes === 'ok' ? 0 : 2, stderr)
        assert.match(stderr, openingOf(codes))
        assert.ok(stderr.length < 40_000)
        assert.doesNotMatch(stderr, /^\s+at /m)
        assert.doesNotMatch(stderr, CONTROL)
      }
    })
  }
})
