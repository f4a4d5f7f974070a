import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { node, root, scratch } from '../support/process.js'
import { need } from './support/need.js'
import { tool } from './support/tools.js'

const REFUSED = 'refused'

const wordsOf = line => line.split(' ').filter(Boolean)

/** Values by dotted key. Empty lists and objects are left out, since only argdef gives them. */
function flat(values, prefix = '') {
  const entries = Object.entries(values).flatMap(([key, value]) => {
    if (Array.isArray(value)) return value.length > 0 ? [[prefix + key, value]] : []
    if (typeof value === 'object') return Object.entries(flat(value, `${prefix}${key}.`))
    return value === undefined ? [] : [[prefix + key, value]]
  })
  return Object.fromEntries(entries)
}

function example(file, words, options) {
  const { status, stdout, stderr } = node([join(root, 'example', file), ...words], options)
  if (status === 2) return REFUSED
  assert.equal(status, 0, stderr)
  return flat(JSON.parse(stdout))
}

/** What each side gives for one key, where they are known to differ. */
function assertDiffers({ real, port }, key, expected) {
  assert.deepEqual(
    [real, port].map(values => (values === REFUSED ? values : values[key])),
    expected
  )
}

describe('example/mocha.js and mocha', () => {
  const NAMES = wordsOf(
    'spec require extension ignore recursive grep fgrep timeout slow retries bail forbid-only diff reporter'
  )
  const PROJECT = {
    '.git/HEAD': '',
    'package.json': '{}',
    'test/a.js': '',
    'test/b.js': '',
    'test/c.ts': '',
    'one.cjs': '',
    'two.cjs': '',
    'print.cjs': `module.exports = function ({ suite }, options) {
      const grep = options.fgrep ? undefined : options.grep?.source
      console.log(JSON.stringify({ ...options, grep, timeout: suite.timeout(), slow: suite.slow() }))
    }`
  }
  const yml = text => ({ '.mocharc.yml': text })
  const manifest = mocha => ({ 'package.json': JSON.stringify({ mocha }) })

  function both(line, files) {
    const cwd = scratch({ ...PROJECT, ...files })
    // CI changes mocha's default for --forbid-only.
    const options = { cwd, env: { XDG_CONFIG_HOME: cwd, MOCHA_OPTIONS: undefined, CI: undefined } }
    const words = ['-R', './print.cjs', 'test/a.js', ...wordsOf(line)]
    const port = example('mocha.js', words, options)
    if (port !== REFUSED) delete port.config
    const { status, stdout } = node([join(root, 'node_modules/mocha/bin/mocha.js'), ...words], options)
    if (status !== 0) return { real: REFUSED, port }
    const seen = JSON.parse(stdout)
    const real = Object.fromEntries(NAMES.map(name => [name, seen[name]]))
    return { real: flat({ ...real, 'reporter-option': seen.reporterOption }), port }
  }

  const title = (line, files = {}) =>
    [line, ...Object.entries(files).flat()].join(' ').replaceAll('\n', '; ').trim()

  for (const [line, files] of [
    ['test/b.js'],
    ['-b --recursive --forbid-only --no-diff'],
    ['--bail=false --retries 3'],
    ['-t 1.5s -s10'],
    ['-t 1 --timeout=0'],
    ['-bg a.b'],
    ['-f a.b'],
    ['-r ./one.cjs --require ./two.cjs'],
    ['-r ./one.cjs,./two.cjs'],
    ['--extension ts,js --ignore x --exclude y'],
    ['-O a=1,b=2 -O c=3'],
    ['', yml('timeout: 3s\nbail: true\nrequire: ./one.cjs')],
    ['', yml('require: [./one.cjs, ./two.cjs]\nforbid-only: true\nexclude: x')],
    ['--no-bail -t 1m', yml('timeout: 3000\nbail: true')],
    ['--no-config', yml('bail: true')],
    ['--config other.yml', { ...yml('bail: true'), 'other.yml': 'slow: 9' }],
    ['', { '.mocharc.yaml': 'diff: false' }],
    ['', { '.mocharc.json': '{ /* a comment */ "retries": 2, "extension": ["ts"] }' }],
    ['-s 7', manifest({ slow: 5, require: ['./one.cjs'] })],
    ['', { ...yml('bail: true\nretries: 1'), ...manifest({ slow: 9, retries: 2 }) }],
    ['--no-config', { ...yml('bail: true'), ...manifest({ slow: 9 }) }]
  ]) {
    it(`agree on ${title(line, files)}`, () => {
      const { real, port } = both(line, files)
      assert.notEqual(real, REFUSED)
      assert.deepEqual(port, real)
    })
  }

  for (const [line, files] of [['-g a -f b'], ['--timeout'], ['--config absent.yml'], ['', yml('bail: [')]]) {
    it(`both refuse ${title(line, files)}`, () => {
      assert.deepEqual(both(line, files), { real: REFUSED, port: REFUSED })
    })
  }

  it('merge the same items of both files and the command line, in opposite orders', () => {
    const files = { 'three.cjs': '', ...manifest({ require: './one.cjs' }), ...yml('require: ./two.cjs') }
    assertDiffers(both('-r ./three.cjs', files), 'require', [
      ['./three.cjs', './two.cjs', './one.cjs'],
      ['./one.cjs', './two.cjs', './three.cjs']
    ])
  })

  it('differ on KEY=VALUE items in a file, which only mocha takes', () => {
    assertDiffers(both('', yml('reporter-option: [a=1]')), 'reporter-option.a', ['1', REFUSED])
  })

  it('differ on a misspelt key, which only the example refuses', () => {
    assertDiffers(both('', yml('timeuot: 1')), 'timeout', [2000, REFUSED])
  })
})

describe('example/vitest.js and vitest', () => {
  let parseCLI
  before(async function () {
    need(this, 'npm')
    const entry = tool('node_modules/vitest/dist/node.js')
    parseCLI = (await import(pathToFileURL(entry))).parseCLI
  })

  function vitest(words) {
    let parsed
    try {
      parsed = parseCLI(['vitest', ...words])
    } catch {
      return REFUSED
    }
    // vitest repeats a value under its short name, and always sets `color`.
    const { w, u, t, color, ...options } = parsed.options
    return flat({ ...options, filters: parsed.filter })
  }

  const both = line => ({ real: vitest(wordsOf(line)), port: example('vitest.js', wordsOf(line)) })

  for (const line of [
    'cart user',
    '--watch cart',
    '--watch false cart',
    '--watch=false',
    '--no-watch',
    '-w true',
    '-t adds --testTimeout 100',
    '--test-timeout=0',
    '--reporter dot --reporter json cart',
    '--changed',
    '--changed HEAD~1',
    '--env.TZ=UTC --env.MODE dev',
    '--env.QUERY a=b',
    '--coverage',
    '--coverage false',
    '--no-coverage',
    '--coverage --coverage.provider v8',
    '--coverage.enabled --coverage.provider=istanbul',
    '--coverage.include src --coverage.include lib cart',
    '--coverage.thresholds.lines 99.5 --coverage.thresholds.perFile',
    '--no-coverage.thresholds.perFile',
    '--typecheck cart',
    '--sequence.shuffle.tests --sequence.seed 7',
    '--sequence.shuffle.tests false'
  ]) {
    it(`agree on ${line}`, () => {
      const { real, port } = both(line)
      assert.notEqual(real, REFUSED)
      assert.deepEqual(port, real)
    })
  }

  it('both refuse a repeated option', () => {
    assert.deepEqual(both('-t a -t b'), { real: REFUSED, port: REFUSED })
  })

  for (const [line, key, ...expected] of [
    ['--coverage.provider v8 --coverage', 'coverage.provider', undefined, 'v8'],
    ['--coverage.provder v8', 'coverage.provder', 'v8', REFUSED],
    ['--testTimeout', 'testTimeout', true, REFUSED],
    ['--testTimeout soon', 'testTimeout', 'soon', REFUSED],
    ['-t 007', 'testNamePattern', 7, '007'],
    ['--env.PORT=80', 'env.PORT', 80, '80']
  ]) {
    it(`differ on ${line}`, () => assertDiffers(both(line), key, expected))
  }
})
