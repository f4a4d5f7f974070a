import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import commandLineArgs, * as named from 'argdef'
import commandLineUsage from 'command-line-usage'
import camelCase from 'lodash.camelcase'
import { createRandom } from '../support/random.js'

const typical = [
  { name: 'verbose', alias: 'v', type: Boolean },
  { name: 'src', multiple: true, defaultOption: true },
  { name: 'timeout', alias: 't', type: Number }
]

describe('commandLineArgs keeps from command-line-args', () => {
  it('the function as what require gives, and as the default export', () => {
    const required = createRequire(import.meta.url)('argdef')
    assert.deepEqual(required(typical, { argv: ['-vt', '1000', 'a'] }), {
      verbose: true,
      timeout: 1000,
      src: ['a']
    })
    assert.equal(required.default, required)
    assert.equal(named.commandLineArgs, commandLineArgs)
  })

  it('reading process.argv at call time, and trimming that very array', () => {
    const { argv } = process
    try {
      process.argv = ['node', 'script', '-v']
      assert.deepEqual(commandLineArgs(typical), { verbose: true })
      assert.deepEqual(commandLineArgs(typical, { argv: process.argv }), { verbose: true })
      assert.deepEqual(commandLineArgs(typical, { argv: [...process.argv] }).src, ['node', 'script'])
    } finally {
      process.argv = argv
    }
  })

  it('one item, a set or an array with holes in place of an array', () => {
    assert.deepEqual(commandLineArgs({ name: 'a' }, { argv: '--a' }), { a: null })
    assert.deepEqual(commandLineArgs(new Set(typical), { argv: [1, null] }), { src: ['1', 'null'] })
    assert.deepEqual(commandLineArgs(Object.assign([], { 1: typical[0] }), ['-v']), { verbose: true })
    assert.deepEqual(commandLineArgs(undefined, { argv: [] }), {})
  })

  it('bare options, defaults and key order', () => {
    const definitions = [
      { name: 'late' },
      { name: 'single', type: Number, defaultValue: '' },
      { name: 'list', multiple: true, defaultValue: ['d'] },
      { name: 'loud', type: Boolean, lazyMultiple: true }
    ]
    const result = commandLineArgs(definitions, {
      argv: '--loud --loud --late --single --list --x'.split(' '),
      partial: true
    })
    const expected = { _unknown: ['--x'], single: null, list: ['d'], loud: [true, true], late: null }
    assert.deepEqual(Object.entries(result), Object.entries(expected))
    assert.notEqual(result.list, definitions[2].defaultValue)
  })

  it("a setter's one argument, its `this` and its own errors", () => {
    const failure = new RangeError('mine')
    function show(...given) {
      this.touched = true
      return [this.unit, ...given]
    }
    const fail = () => {
      throw failure
    }
    const definitions = [
      { name: 'a', unit: 'ms', type: show },
      { name: 'b', type: fail }
    ]
    assert.deepEqual(commandLineArgs(definitions, ['--a', '1']), { a: ['ms', '1'] })
    assert.equal(definitions[0].touched, undefined)
    assert.throws(
      () => commandLineArgs(definitions, ['--b', '1']),
      error => error === failure
    )
  })

  it('any function named Boolean as a flag', () => {
    const type = Object.defineProperty(on => `is ${on}`, 'name', { value: 'Boolean' })
    assert.deepEqual(commandLineArgs([{ name: 'a', type }], ['--a']), { a: 'is true' })
  })

  it("lodash's camel case of every accented letter", () => {
    for (let code = 0xa1; code < 0x250; code++) {
      const name = `a${String.fromCharCode(code)}b`
      assert.deepEqual(commandLineArgs([{ name, defaultValue: 1 }], { argv: [], camelCase: true }), {
        [camelCase(name)]: 1
      })
    }
  })

  it("lodash's camel case", () => {
    const { list, pick } = createRandom(3)
    for (let round = 0; round < 3000; round++) {
      const name = pick([...'az-']) + list(6, () => pick([...'aabzz--A1_é`{'])).join('')
      assert.deepEqual(
        Object.keys(commandLineArgs([{ name, defaultValue: 1 }], { argv: [], camelCase: true })),
        [camelCase(name)]
      )
    }
  })

  it('its errors, with no new enumerable property', () => {
    const thrown = argv => {
      try {
        commandLineArgs([typical[0], typical[2]], argv)
      } catch (error) {
        return [error.constructor, error.message, { ...error }]
      }
    }
    assert.deepEqual(thrown(['--no-verbose']), [
      Error,
      'Unknown option: --no-verbose',
      { name: 'UNKNOWN_OPTION', optionName: '--no-verbose' }
    ])
    assert.deepEqual(thrown(['x']), [Error, 'Unknown value: x', { name: 'UNKNOWN_VALUE', value: 'x' }])
    assert.deepEqual(thrown(['-t', '1', '-t', '2']), [
      Error,
      'Singular option already set [timeout=1]',
      { name: 'ALREADY_SET', value: null, optionName: 'timeout' }
    ])
  })

  it("ignoring a program's own properties, even those that mean something to parse", () => {
    const own = {
      required: true,
      validate: 1,
      hidden: 'x',
      conflicts: 'b',
      default: 2,
      choices: [],
      count: true,
      env: 'PATH'
    }
    assert.deepEqual(
      commandLineArgs(
        [
          { name: 'a', ...own },
          { name: 'b', ...own }
        ],
        { argv: ['--b', 'x'], loose: true }
      ),
      { b: 'x' }
    )
  })

  it('definitions that command-line-usage can print', () => {
    commandLineArgs(typical, [])
    assert.match(commandLineUsage([{ optionList: typical }]), /--timeout/)
  })
})
