import assert from 'node:assert/strict'
import { inspect, parseArgs } from 'node:util'
import { createParser, DefinitionError, parse, safeParse, tokenize, unparse } from 'argdef'
import { createRandom, scaled, sequences } from '../support/random.js'
import { MODES } from '../support/random-case.js'

const TEXTS = [
  'a',
  '',
  ' ',
  '-',
  '--',
  '-x',
  '--aa',
  '-5',
  '=',
  'k=v',
  'a,b',
  '[',
  ']',
  '\n',
  '—aa',
  '😀',
  '\ud800',
  '__proto__',
  'true',
  '007'
]
const NAMES = ['aa', 'b-b', 'c', 'no-aa', 'constructor']
const show = value => inspect(value, { depth: null })

/** Any fields at all: the combinations that mean nothing are refused, and drawn again. */
function randomGrammar(random) {
  const { chance, pick } = random
  for (;;) {
    const names = NAMES.filter(() => chance(0.7))
    const definitions = names.map((name, at) => {
      const fields = {
        type: pick([Number, Boolean]),
        alias: 'xy1z😀'.match(/./gu)[at],
        multiple: true,
        lazyMultiple: true,
        defaultOption: true,
        defaultValue: pick(['a', 1, true, ['a']]),
        required: true,
        negatable: true,
        count: true,
        bareValue: pick([true, 'bare']),
        attachedOnly: true,
        dashValue: true,
        separator: ',',
        arity: 2,
        maxValues: 2,
        keyed: true,
        positional: true,
        rest: true,
        numberShorthand: true,
        stopAfter: true,
        conflicts: pick(names),
        requires: pick(names),
        implies: { [pick(names)]: pick(['a', true]) },
        nested: { options: [{ name: 'aa' }, { name: 'p', positional: true }] },
        choices: ['a', '-x'],
        secret: true,
        renamedFrom: pick(['zz', 'q']),
        hiddenAliases: [pick(['a', 'zz'])],
        computeDefault: () => undefined,
        requiredIf: { [pick(names)]: pick(['a', true, ['-x', 'true']]) },
        choiceDescriptions: { a: 'The first.' },
        repeats: 'last'
      }
      const odds = field => (['type', 'alias', 'positional'].includes(field) ? 0.3 : 0.07)
      const definition = {
        name,
        ...Object.fromEntries(Object.entries(fields).filter(([field]) => chance(odds(field))))
      }
      const holdsText = !'type count arity nested'.split(' ').some(field => field in definition)
      return definition.computeDefault && holdsText && chance(0.6)
        ? { ...definition, computeDefault: () => 'a' }
        : definition
    })
    const options = Object.fromEntries(MODES.filter(() => chance(0.1)).map(mode => [mode, true]))
    try {
      return { definitions, options, parser: createParser(definitions, options) }
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error
    }
  }
}

function randomLine({ list, pick }, text) {
  const long = () => `--${pick([...NAMES, 'no-c', 'a', 'zz'])}`
  const short = () => `-${pick([...'xyzc1q😀'])}${list(1, () => pick([...'xyc']))}`
  const makers = [
    long,
    short,
    text,
    text,
    () => `${long()}=${text()}`,
    () => short() + text(),
    () => `${long()}:${text()}`,
    () => '--',
    () => [long(), '[', text(), ']']
  ]
  return list(5, () => pick(makers)()).flat()
}

describe('random command lines against random definitions', () => {
  it('never crash, place every issue within its word, and give every word a token', () => {
    const random = createRandom(4)
    for (let round = 0; round < scaled(4000); round++) {
      const { definitions, options, parser } = randomGrammar(random)
      for (let line = 0; line < 5; line++) {
        const argv = randomLine(random, () => random.pick(TEXTS))
        const { ok, issues, values, sources } = parser.safeParse(argv)
        assert.equal(ok, issues.length === 0)
        assert.deepEqual(Object.keys(sources).sort(), Object.keys(values).sort())
        for (const { index, start, end } of issues)
          assert.ok(index === undefined || (start <= end && end <= argv[index].length))
        assert.deepEqual(
          [...new Set(tokenize(argv, definitions, options).map(token => token.index))],
          [...argv.keys()]
        )
      }
    }
    assert.deepEqual(Object.keys(Object.prototype), [])
  })

  it('never lose a word', () => {
    const random = createRandom(5)
    let accepted = 0
    for (let round = 0; round < scaled(15_000); round++) {
      const { definitions, options, parser } = randomGrammar(random)
      let marks = 0
      const argv = randomLine(random, () => `${random.pick(['', 'k', '- '])}${marks}=M${marks++}M`)
      const { ok, values, uses } = parser.safeParse(argv)
      if (!ok) continue
      accepted++
      // A value that a later one replaced is still among the uses.
      const out = JSON.stringify([values, uses])
      for (let mark = 0; mark < marks; mark++)
        assert.ok(out.includes(`M${mark}M`), show({ definitions, options, argv, values }))
    }
    assert.ok(accepted > scaled(2000))
  })

  it('give values that unparse writes back', () => {
    const random = createRandom(6)
    let written = 0
    for (let round = 0; round < scaled(15_000); round++) {
      const { definitions, options, parser } = randomGrammar(random)
      const argv = randomLine(random, () => random.pick([...TEXTS, '1', '2']))
      const { ok, values } = parser.safeParse(argv)
      if (!ok) continue
      let line
      try {
        line = unparse(definitions, values, { ...options, separateWords: round % 3 === 0 })
      } catch (error) {
        // A limit of unparse: only a cluster can hold two options that each end the line.
        if (error instanceof TypeError && definitions.filter(each => each.stopAfter).length > 1) continue
        assert.fail(show({ error: error.message, definitions, options, argv, values }))
      }
      assert.deepEqual(parser.parse(line), values, show({ definitions, options, argv, line }))
      written++
    }
    assert.ok(written > scaled(2000))
  })
})

describe('parse on every sequence of up to three awkward words', () => {
  const definitions = [
    { name: 'msg', alias: 'm' },
    { name: 'list', alias: 'l', multiple: true },
    { name: 'v', type: Boolean },
    { name: 'one', positional: true }
  ]
  const awkward = [
    '',
    '-',
    '--',
    '§',
    '- §',
    '--msg',
    '--msg=§',
    '-m§',
    '-l',
    '-vl',
    '--x=§',
    '-q=§',
    '-5',
    '—v'
  ]
  for (const modes of [
    {},
    { partial: true },
    { stopAtFirstUnknown: true },
    { loose: true },
    { stopAtFirstPositional: true, partial: true }
  ]) {
    it(`loses no word with ${JSON.stringify(modes)}`, () => {
      const parser = createParser(definitions, modes)
      for (const argv of sequences(awkward, 3)) {
        const { ok, values } = parser.safeParse(argv)
        const marks = value => JSON.stringify(value).split('§').length
        if (ok) assert.equal(marks(values), marks(argv), show({ argv, values }))
      }
    })
  }
})

describe('parse beside util.parseArgs', () => {
  const options = {
    all: { type: 'boolean', short: 'a' },
    brief: { type: 'boolean', short: 'b' },
    out: { type: 'string', short: 'o' },
    tag: { type: 'string', short: 't', multiple: true }
  }
  const definitions = [
    ...Object.entries(options).map(([name, { type, short, multiple }]) => ({
      name,
      alias: short,
      type: type === 'boolean' ? Boolean : String,
      lazyMultiple: multiple
    })),
    { name: 'words', positional: true, multiple: true }
  ]
  // Left out, as the grammars differ there: `-o=x`, `--flag=true`, negative numbers and `- text`.
  const pool = [
    '--all',
    '--brief',
    '--out',
    '--tag',
    '--out=',
    '--out=-x',
    '--tag=a=b',
    '-a',
    '-ab',
    '-o',
    '-ao',
    '-ofile',
    '-abtx',
    '-t',
    '-z',
    '-az',
    '--nope',
    '--all=x',
    '--',
    '-',
    '',
    'x',
    'y z',
    'k=v'
  ]

  it('gives the same values, and refuses the same lines', () => {
    const { list, pick } = createRandom(7)
    let accepted = 0
    for (let round = 0; round < scaled(5000); round++) {
      const args = list(5, () => pick(pool))
      let expected
      try {
        const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
        expected = { all: false, brief: false, tag: [], ...values, words: positionals }
      } catch {
        assert.equal(safeParse(definitions, { argv: args, repeats: 'last' }).ok, false, show(args))
        continue
      }
      assert.deepEqual(parse(definitions, { argv: args, repeats: 'last' }), expected, show(args))
      accepted++
    }
    assert.ok(accepted > scaled(1500))
  })
})
