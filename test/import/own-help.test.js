import assert from 'node:assert/strict'
import { command, helpText } from 'argdef/cli'
import { readHelp } from '../support/internals.js'
import { createRandom, scaled } from '../support/random.js'
import { revived } from './support.js'

const NAMES = [
  'out',
  'dry-run',
  'a-rather-long-option-name-indeed',
  'tls1.2',
  'größe',
  'maxSize',
  'no-cache',
  'options',
  'x',
  'list',
  'port'
]
const WORDS = [
  'Sets',
  'the',
  '--other',
  '-x',
  'value.',
  '(default: 3)',
  'a|b',
  '<b>',
  'may be repeated',
  'Usage:',
  'https://example.com/a/long/path/to/a/page',
  '日本語の説明です',
  'pre-'
]
const GROUPS = ['Input', 'Options that few people will ever need to change']
const TEXTS = ['dev', 'two words', 'a,b', '007', '', '[x]']

function randomDefinitions({ below, chance, pick, list }) {
  const letters = [...'abcdefgV1']
  const sometimes = (odds, fields) => (chance(odds) ? fields : {})
  const described = () =>
    sometimes(0.8, { description: `${list(12, () => pick(WORDS)).join(' ')} it`.trim() })

  function valued() {
    const isNumber = chance(0.3)
    const items = isNumber ? [1, -2.5, 30] : TEXTS
    const shape = pick([
      {},
      {},
      { multiple: true },
      { lazyMultiple: true },
      { separator: ',' },
      { keyed: true },
      { arity: 2 }
    ])
    const item = isNumber ? pick(items) : 'dev'
    const isList = shape.multiple || shape.lazyMultiple || shape.separator || shape.arity
    const mayBeBare = !shape.keyed && !shape.arity
    return {
      ...shape,
      ...(isNumber ? { type: Number } : sometimes(0.2, { typeLabel: 'file name' })),
      ...sometimes(0.3, { choices: items }),
      ...(chance(0.3)
        ? { defaultValue: shape.keyed ? { k: item } : isList ? [item, item] : pick(items) }
        : sometimes(0.2, { required: true })),
      ...(mayBeBare && sometimes(0.2, { bareValue: true })),
      // An attached value is never greedy, so help rightly shows such a list as repeatable.
      ...(mayBeBare && !shape.multiple && sometimes(0.2, { attachedOnly: true }))
    }
  }

  const options = NAMES.filter(() => chance(0.5)).map(name => ({
    name,
    ...(name.length > 1 &&
      letters.length > 0 &&
      sometimes(0.5, { alias: letters.splice(below(letters.length), 1)[0] })),
    ...(name.length > 1 && sometimes(0.2, { aliases: [`${name}-too`] })),
    ...pick([
      valued,
      valued,
      () => ({ type: Boolean, ...sometimes(0.2, { defaultValue: true }) }),
      () => ({ count: true })
    ])(),
    ...sometimes(0.2, { negatable: true }),
    ...sometimes(0.2, { env: 'APP_SETTING' }),
    ...sometimes(0.1, { deprecated: 'use another' }),
    ...sometimes(0.3, { group: pick([...GROUPS, GROUPS]) }),
    ...described()
  }))
  const operands = [
    {
      name: 'source',
      positional: true,
      ...sometimes(0.5, { required: true }),
      ...sometimes(0.3, { choices: TEXTS })
    },
    { name: 'Target_dir', positional: true, ...sometimes(0.5, { defaultValue: 'two words' }) },
    { name: 'more', positional: true, multiple: true },
    { name: 'passed-on', rest: true }
  ]
  return [...options, ...operands.filter(() => chance(0.4)).map(each => ({ ...each, ...described() }))]
}

/** Help shows neither the order of groups nor `repeats`, and a break may fall at a space between ideographs. */
function comparable(definitions) {
  const entries = definitions.map(({ repeats, description, group, ...fields }) => [
    fields.name,
    { ...fields, group: [group ?? []].flat().sort(), description: description?.replaceAll('す 日', 'す日') }
  ])
  return Object.fromEntries(entries)
}

async function importedFrom(fields, width) {
  const text = await helpText(command({ name: 'app', ...fields }), { width })
  const { definitions, notes } = readHelp(text)
  return { text, notes, definitions: revived(definitions).filter(each => each.name !== 'help') }
}

describe("import, on argdef's own help", () => {
  it('gives back equivalent definitions at any width', async () => {
    const random = createRandom(51)
    for (let round = 0; round < scaled(500); round++) {
      const options = randomDefinitions(random)
      const { text, notes, definitions } = await importedFrom(
        { options },
        40 + random.below(random.pick([10, 90]))
      )
      const positionals = options.filter(each => each.positional).map(each => each.name)
      const spare = positionals.length > 0 ? [] : [{ name: 'operands', positional: true, multiple: true }]
      try {
        assert.deepEqual(comparable(definitions), comparable([...options, ...spare]))
      } catch (error) {
        throw new Error(`${text}\n${error.message}`)
      }
      assert.deepEqual(
        definitions.filter(each => each.positional && each.name !== 'operands').map(each => each.name),
        positionals
      )
      assert.deepEqual(notes, [])
    }
  })

  it('keeps a default option and a number shorthand', async () => {
    const options = [
      { name: 'lines', type: Number, numberShorthand: true, required: true },
      { name: 'src', multiple: true, defaultOption: true }
    ]
    assert.deepEqual(comparable((await importedFrom({ options }, 80)).definitions), comparable(options))
  })

  it('takes no option from commands, examples or the footer', async () => {
    const { definitions, notes } = await importedFrom(
      {
        commands: [command({ name: 'build', description: '--fast is gone', run() {} })],
        examples: ['app build --with-a-long-option \\\n  --and-another-long-one'],
        footer: '--secret  is not an option'
      },
      40
    )
    assert.deepEqual(
      definitions.map(each => each.name),
      ['command', 'operands']
    )
    assert.deepEqual(
      notes.map(note => note.text),
      ['--and-another-long-one', '--secret  is not an option']
    )
  })

  it('takes a default that the option cannot have for a label, and reads the remarks above described choices', async () => {
    const labelled = [
      { name: 'jobs', type: Number, defaultLabel: 'half the cores' },
      { name: 'ci', type: Boolean, defaultLabel: 'on a build server' },
      { name: 'level', choices: ['low', 'high'], defaultLabel: 'by the load' }
    ]
    const mode = {
      name: 'mode',
      choices: ['fast', 'safe'],
      choiceDescriptions: { fast: 'Skip checks.' },
      lazyMultiple: true,
      required: true,
      description: 'How.'
    }
    for (const width of [40, 80]) {
      const { definitions } = readHelp(
        await helpText({ name: 'app', options: [...labelled, mode] }, { width })
      )
      assert.deepEqual(
        definitions.slice(0, 3).map(({ defaultValue, defaultLabel }) => [defaultValue, defaultLabel]),
        labelled.map(({ defaultLabel }) => [undefined, defaultLabel])
      )
      assert.deepEqual(definitions[3], {
        name: 'mode',
        lazyMultiple: true,
        required: true,
        description: 'How. fast  Skip checks. safe'
      })
    }
  })

  it('reads a text that only resembles it like any other', () => {
    for (const row of [
      '-o FILE  Output',
      '-o <file>  Output\n  -o, --other  Other',
      '-o <file>  Output\n   -p  Plain'
    ]) {
      const { definitions } = readHelp(
        `Usage: x [options]\n\nOptions:\n  -h, --help  Show this help.\n  ${row}\n`
      )
      assert.equal(definitions.find(each => each.name === 'o').lazyMultiple, true)
    }
  })
})
