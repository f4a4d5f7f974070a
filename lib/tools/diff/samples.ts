// Texts to try as an option's value.
import { boundsOfSchema, shownChoices } from '../../cli/commands/option-notes.js'
import { isChoice } from '../../engine/definitions/choices.js'
import { formatValue } from '../../engine/definitions/labels.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import type { Option } from '../../model/table.js'
import { isPromise } from '../../text/data.js'
import { sampleOfPattern } from './pattern-sample.js'

/** The plainest come first, since the first that fits stands in a proof. */
const TEXTS = [
  ...[
    'x',
    'y',
    'z',
    '1',
    '2',
    '3',
    '0',
    '-1',
    '1.5',
    '10',
    '100',
    '1000',
    '65535',
    '1000000',
    '-1000000',
    '1e3',
    '007',
    '0x10',
    ' 1',
    'Infinity'
  ],
  ...[
    'true',
    'false',
    'yes',
    'null',
    '2024-02-29',
    '2024-03-01T12:00Z',
    'March 1, 2024',
    '20240229',
    '30s',
    '2h',
    '1kB',
    '1GiB'
  ],
  ...[
    'https://example.com/',
    'https://example.org/',
    'a:1',
    '"x"',
    '{}',
    '.',
    '..',
    '/dev/null',
    '/dev/zero',
    '-',
    '',
    '('
  ],
  ...['A', 'abc', 'a1', 'a-b', 'a b', 'a@example.com', '1.2.3', 'v1.2.3', '1x1', '9007199254740993', '1e999']
]

export function takes(option: Option, text: string): boolean {
  try {
    const value = option.convert(text)
    if (isPromise(value)) value.then(undefined, () => {})
    return isChoice(option, value)
  } catch {
    return false
  }
}

/** What an option says about its values: its choices, its bounds and their neighbours, its default, the words of its pattern. */
function ownTexts(option: Option): string[] {
  const { bounds = {}, stored } = setterTraits(option.definition.type) ?? {}
  const { secret, defaultText } = option.fields
  const near = Object.values({ ...boundsOfSchema(option), ...bounds }).flatMap(bound =>
    [0, -1, 1, -0.5, 0.5].map(step => bound + step)
  )
  const results = [...near, ...near.map(Math.round), ...(secret ? [] : [option.defaultValue ?? []].flat(2))]
  return [
    ...(shownChoices(option) ?? []),
    ...results.map(result => formatValue(option, result)),
    ...(secret || defaultText === undefined ? [] : [defaultText]),
    ...(typeof stored?.regexp === 'string' ? textsOfPattern(stored.regexp) : [])
  ]
}

function textsOfPattern(written: string): string[] {
  const source = written.slice(1, written.lastIndexOf('/'))
  return [sampleOfPattern(source), ...(source.match(/[\w.-]+/g) ?? [])]
}

export interface Samples {
  /** All that the old option takes. */
  readonly all: string[]
  /** Three to build lines with, which both take if there are any such. They differ where they can. */
  readonly usual: [string, string, string]
}

const known = new WeakMap<object, Samples>()

export function samplesOf(option: Option, next: Option | undefined): Samples {
  if (!known.has(option)) {
    const texts = new Set([
      ...TEXTS.slice(0, 6),
      ...ownTexts(option),
      ...(next ? ownTexts(next) : []),
      ...TEXTS
    ])
    const all = [...texts].filter(text => takes(option, text))
    const isPlain = (text: string) => /^[^-\s]/.test(text)
    const shared = all.filter(text => !next?.takesValue || takes(next, text))
    const best = [shared.filter(isPlain), all.filter(isPlain), shared, all, ['x']]
      .find(list => list.length > 0)!
      .slice(0, 3)
    // Neighbouring positionals start with different ones, so that a swap shows.
    const first = option.fields.positional ? option.id : 0
    known.set(option, {
      all,
      usual: [0, 1, 2].map(at => best[(first + at) % best.length]!) as Samples['usual']
    })
  }
  return known.get(option)!
}
