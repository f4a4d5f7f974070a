// Random definitions with a line, variables and a config. test/slow/releases holds what each release
// made of the first cases, so a change here needs new frozen results: see scripts/freeze-results.js.
const NAMES = ['aa', 'b-b', 'c', 'no-aa', 'constructor']
const TEXTS = [
  'a',
  'a',
  '1',
  '1',
  '2',
  '0',
  'false',
  'true',
  '',
  '-',
  '--',
  '-x',
  '--aa',
  '-5',
  'k=v',
  'k=1',
  'a,b',
  '1,2',
  '[',
  ']',
  '—aa',
  '😀',
  '007'
]
export const MODES = [
  'partial',
  'stopAtFirstUnknown',
  'stopAtFirstPositional',
  'camelCase',
  'caseInsensitive',
  'singleDashLong',
  'abbreviations',
  'loose'
]
const FLAGS =
  'multiple lazyMultiple defaultOption required negatable count attachedOnly dashValue keyed positional rest numberShorthand stopAfter secret hidden'
const ODDS = { type: 0.35, alias: 0.35, env: 0.35, positional: 0.15, conflicts: 0.1, implies: 0.1 }

function randomDefinition({ chance, pick }, name, alias, others) {
  const fields = {
    ...Object.fromEntries(FLAGS.split(' ').map(field => [field, true])),
    type: pick([Number, Boolean]),
    alias,
    defaultValue: pick(['a', 1, true, ['a'], null, false, { k: 'a' }]),
    bareValue: pick([true, 'bare', []]),
    separator: ',',
    arity: 2,
    minValues: 2,
    maxValues: 2,
    choices: ['a', '-x'],
    nested: { options: [{ name: 'aa' }, { name: 'p', positional: true }] },
    repeats: 'last',
    env: pick(['A', 'B', 'C']),
    deprecated: 'old',
    conflicts: pick(others),
    requires: pick(others),
    requiredUnless: pick(others),
    implies: { [pick(others)]: pick(['a', true, 1]) }
  }
  return {
    name,
    ...Object.fromEntries(Object.entries(fields).filter(([field]) => chance(ODDS[field] ?? 0.04)))
  }
}

export function randomCase(random) {
  const { chance, pick, list } = random
  const names = NAMES.filter(() => chance(0.6))
  const definitions = names.map((name, at) =>
    randomDefinition(
      random,
      name,
      [...'xy1z😀'][at],
      names.filter(other => other !== name)
    )
  )
  const text = () => pick(TEXTS)
  const long = () => `--${pick([...names, ...names, 'no-c', 'a', 'zz'])}`
  const short = () => `-${pick([...'xyzc1q'])}${list(1, () => pick([...'xyc']))}`
  const makers = [
    long,
    long,
    short,
    text,
    () => [long(), text()],
    () => `${long()}=${text()}`,
    () => short() + text(),
    () => `${long()}:${text()}`,
    () => '--',
    () => [long(), '[', text(), ']']
  ]
  const argv = list(pick([1, 2, 4]), () => pick(makers)()).flat()
  const env = Object.fromEntries(list(2, () => [pick(['A', 'B', 'C']), text()]))
  const values = ['a', 1, true, false, [], ['a', 'b'], { k: 1 }, null, [[1, 2]]]
  const layer = Object.fromEntries(list(2, () => [pick([...names, 'aa']), pick(values)]))
  const config = pick([undefined, undefined, layer, () => layer])
  const modes = Object.fromEntries(MODES.filter(() => chance(0.1)).map(mode => [mode, true]))
  return { definitions, options: { ...modes, argv, env, config } }
}
