import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import commandLineArgs from 'argdef'
import dropIn from 'argdef/command-line-args'
import reference from 'command-line-args'
import { createRandom, scaled } from '../support/random.js'

const NAMES = ['one', 'two', 'dry-run', 's3-url', 'Big', 'x', 'out_dir', '7']
const ALIASES = ['a', 'b', 'c', 'D', 'é', '?']
const VALUES = [
  'v',
  'w',
  '5',
  '-5',
  '-1.5',
  '-',
  '',
  'a b',
  'k=v',
  'true',
  '-Xmx5m',
  '-a-b',
  '-a5',
  '-- note',
  '--'
]

function randomCase(random, calls) {
  const { chance, pick, list } = random
  const aliases = ALIASES.filter(() => chance(0.8))
  const definitions = NAMES.filter(() => chance(0.5)).map(name => {
    function logged(text) {
      calls.push([this.name, this.extra, text])
      return `<${text}>`
    }
    const definition = { name, extra: 1, type: pick([undefined, String, Number, Boolean, Boolean, logged]) }
    if (chance(0.7)) definition.alias = chance(0.02) ? pick(['a', '1', '-', 'ab']) : aliases.pop()
    if (chance(0.25)) definition.multiple = true
    if (chance(0.15)) definition.lazyMultiple = true
    if (chance(0.15)) definition.defaultOption = true
    if (chance(0.25)) definition.defaultValue = pick([0, '', false, null, 'd', ['d', 'e'], []])
    if (chance(0.08)) definition.group = pick(['g', 'h-i', ['g', 'j'], [], '', '_none'])
    return definition
  })
  const long = () => `--${pick([...NAMES, 'nope', 'ONE', 'big', '-one'])}`
  const letter = () => pick([...ALIASES.slice(0, 5), 'z', 'A'])
  const words = [
    long,
    long,
    () => `${long()}=${pick(VALUES)}`,
    () => `-${pick([letter(), '?'])}`,
    () => `-${letter()}${letter()}${list(1, letter)}`,
    () => pick(VALUES),
    () => pick(VALUES)
  ]
  const options = { argv: list(6, () => pick(words)()), endOfOptions: false }
  if (chance(0.5)) options.partial = true
  for (const mode of ['stopAtFirstUnknown', 'camelCase', 'caseInsensitive'])
    if (chance(0.25)) options[mode] = true
  return { definitions, options }
}

/** Whether the line holds a form that docs/command-line-args.md lists as corrected. */
function isCorrected({ definitions, options: { argv, caseInsensitive, stopAtFirstUnknown } }) {
  const same = (a, b) => a === b || (caseInsensitive && a?.toLowerCase() === b.toLowerCase())
  const isFlag = name => definitions.some(each => same(each.name, name) && each.type === Boolean)
  const takesValue = alias => definitions.some(each => same(each.alias, alias) && each.type !== Boolean)
  return argv.some(
    word =>
      (word.endsWith('=true') && isFlag(word.slice(2, -5))) ||
      (word === '-a5' && takesValue('a')) ||
      (stopAtFirstUnknown && /^-\p{L}{2,}$/u.test(word))
  )
}

function outcome(parser, { definitions, options }, calls) {
  calls.length = 0
  try {
    // inspect shows the key order too.
    return inspect([parser(definitions, { ...options }), calls], { depth: null })
  } catch (error) {
    return error.name === 'INVALID_DEFINITIONS'
      ? error.name
      : inspect([error.message, { ...error }, calls], { depth: null })
  }
}

const require = createRequire(import.meta.url)
/** Each is built on its own. The package argdef-drop-in holds the last two. */
const BUILDS = [commandLineArgs, require('argdef'), dropIn, require('argdef/command-line-args')]

describe('commandLineArgs beside command-line-args 6.0.2', () => {
  it('gives the same results, key order, setter calls and errors on random input', () => {
    const random = createRandom(1)
    const calls = []
    const seen = { results: 0, errors: 0 }
    for (let round = 0; round < scaled(20_000); round++) {
      const input = randomCase(random, calls)
      if (isCorrected(input)) continue
      if (!input.options.argv.includes('--')) delete input.options.endOfOptions
      const expected = outcome(reference, input, calls)
      for (const [build, parser] of BUILDS.entries()) {
        const actual = outcome(parser, input, calls)
        if (actual !== expected)
          assert.equal(actual, expected, inspect({ build, input, actual, expected }, { depth: null }))
      }
      seen[/UNKNOWN_|ALREADY_SET|INVALID_/.test(expected) ? 'errors' : 'results']++
    }
    assert.ok(seen.results > scaled(5000) && seen.errors > scaled(2000), inspect(seen))
  })

  it('gives no bare word to a single defaultOption that was already named', () => {
    const definitions = [
      { name: 'file', defaultOption: true },
      { name: 'verbose', type: Boolean }
    ]
    const options = { argv: ['--file', '--verbose', 'a'], partial: true }
    assert.deepEqual(commandLineArgs(definitions, options), { _unknown: ['a'], file: null, verbose: true })
    assert.deepEqual(commandLineArgs(definitions, options), reference(definitions, options))
  })
})
