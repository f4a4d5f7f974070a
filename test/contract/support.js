// Random programs, random changes to them, and a reading of a line that goes through the public functions alone.
import { isDeepStrictEqual } from 'node:util'
import { DefinitionError } from 'argdef'
import { manifest } from 'argdef/cli'
import { boolean, bytes, date, duration, integer, json, number, pattern, url } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { diff, reviveTypes } from '../support/internals.js'

const NAMES = ['alpha', 'all', 'be-ta', 'c', 'gamma.one', 'delta', 'no-all', 'eps']
const TEXTS = [
  'a',
  'b',
  '1',
  '2',
  '7',
  '0',
  '1.5',
  'true',
  '',
  '-',
  '-x',
  '-5',
  'k=1',
  'k=a',
  'a,b',
  '1,2',
  '1s',
  '2024-02-29',
  'one',
  'two'
]
const SETTINGS =
  'partial stopAtFirstUnknown stopAtFirstPositional caseInsensitive singleDashLong abbreviations loose flagValues'
const FLAGS =
  'multiple lazyMultiple defaultOption required negatable count attachedOnly dashValue keyed positional named rest numberShorthand stopAfter hidden'
const ODDS = {
  type: 0.5,
  alias: 0.35,
  positional: 0.15,
  required: 0.1,
  defaultValue: 0.15,
  choices: 0.1,
  requiredIf: 0.15
}

function randomFields({ pick }) {
  const types = [
    Number,
    Boolean,
    Boolean,
    integer({ min: 1, max: pick([2, 7]) }),
    number(),
    boolean(),
    duration(),
    bytes(),
    json()
  ]
  return {
    ...Object.fromEntries(FLAGS.split(' ').map(field => [field, true])),
    type: pick([...types, ...types, date(), url(), Date, BigInt, pattern(/[a-z]+/i)]),
    alias: pick([...'xy1h']),
    aliases: [pick(['alp', 'zeta', 'z'])],
    defaultValue: pick(['a', 1, 2n, true, ['a'], null, false, { k: 'a' }, new Date(0), Infinity]),
    defaultText: pick(['1', 'a']),
    bareValue: pick([true, 'bare', [], Infinity]),
    separator: pick([',', ':']),
    arity: 2,
    minValues: 2,
    maxValues: pick([1, 2]),
    choices: pick([
      ['a', 'b'],
      ['a', '1'],
      [1, 2],
      [1, 7]
    ]),
    nested: {
      options: [
        { name: 'alpha', type: pick([String, Number, Boolean]) },
        { name: 'p', positional: true }
      ]
    },
    repeats: 'last',
    conflicts: pick(NAMES),
    requires: pick(NAMES),
    requiredUnless: pick(NAMES),
    requiredIf: { [pick(NAMES)]: pick(['a', true, false, 1, ['a', 'b']]) },
    renamedFrom: pick(['old', ['alp', 'o']]),
    hiddenAliases: [pick(['zeta', 'new'])],
    defaultLabel: 'some',
    choiceDescriptions: { [pick(['a', '1'])]: 'The first.' },
    oneOf: 'group',
    implies: { [pick(NAMES)]: pick(['a', true, 1, new Date(0)]) }
  }
}

function randomDefinition(random, name) {
  const fields = Object.entries(randomFields(random)).filter(([field]) => random.chance(ODDS[field] ?? 0.035))
  return { name, ...Object.fromEntries(fields) }
}

function randomCommand(random, name, names, depth) {
  const { chance, pick } = random
  const own = names.filter(() => chance(0.35))
  const others = names.filter(each => !own.includes(each))
  const commands = ['one', 'two']
    .filter(() => chance(0.6 - depth * 0.3))
    .map(each => randomCommand(random, each, others, depth + 1))
  return {
    name,
    ...Object.fromEntries(
      SETTINGS.split(' ')
        .filter(() => chance(0.06))
        .map(setting => [setting, true])
    ),
    ...(chance(0.2) && { aliases: [`${name}s`] }),
    ...(depth > 0 && chance(0.1) && { renamedFrom: `old-${name}` }),
    ...(chance(0.1) && { version: '1' }),
    ...((commands.length === 0 || chance(0.4)) && { run() {} }),
    ...(commands.length > 0 && chance(0.15) && { defaultCommand: pick(commands).name }),
    options: own.map(each => randomDefinition(random, each)),
    commands
  }
}

/** Any fields at all: what means nothing is refused, and drawn again. */
async function firstSound(make) {
  for (;;) {
    const app = make()
    try {
      await manifest(app)
      return app
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error
    }
  }
}

export const randomProgram = random => firstSound(() => randomCommand(random, 'app', NAMES, 0))

const copyOf = command => ({
  ...command,
  options: command.options.map(each => ({ ...each })),
  commands: command.commands.map(copyOf)
})
export const commandsOf = command => [command, ...command.commands.flatMap(commandsOf)]

/** One to three edits. None renames anything, so an option's name says which it is. */
export function randomChange(random, app) {
  const { pick, chance, below } = random
  const edit = command => {
    const option = pick(command.options)
    const kind = below(option ? 12 : 5)
    if (kind === 0)
      command.options.splice(
        below(3),
        0,
        randomDefinition(random, pick(['alphabet', 'bet', 'no-delta', 'new']))
      )
    else if (kind === 1)
      for (const setting of [pick(SETTINGS.split(' '))]) command[setting] = !command[setting]
    else if (kind === 2)
      command.commands = chance(0.5)
        ? command.commands.slice(1)
        : [...command.commands, { name: 'a', run() {}, options: [], commands: [] }]
    else if (kind === 3)
      for (const field of [pick(['aliases', 'renamedFrom', 'version', 'defaultCommand'])])
        delete command[field]
    else if (kind === 4)
      Object.assign(
        command,
        pick([
          { repeats: 'last' },
          { endOfOptions: false },
          { defaultCommand: 'one' },
          command.commands.length > 0 && { run: undefined }
        ])
      )
    else if (kind === 5)
      chance(0.5) ? command.options.reverse() : command.options.splice(command.options.indexOf(option), 1)
    else if (kind < 8) delete option[pick(Object.keys(option).slice(1))]
    else Object.assign(option, Object.fromEntries([pick(Object.entries(randomFields(random)))]))
  }
  return firstSound(() => {
    const copy = copyOf(app)
    for (let edits = chance(0.7) ? 1 : 3; edits > 0; edits--) edit(pick(commandsOf(copy)))
    return copy
  })
}

export function randomLine({ pick, list, chance }, app) {
  const text = () => pick(TEXTS)
  const words = []
  const names = []
  for (let command = app; command; ) {
    names.push(
      ...command.options.flatMap(({ name, aliases = [], hiddenAliases = [], renamedFrom = [] }) =>
        [name, aliases, hiddenAliases, renamedFrom].flat()
      )
    )
    const long = () =>
      pick(['--', '--', '--', '--', '--no-', '-']) +
      pick([...names, ...names, 'a', 'al', 'be', 'new', 'version', 'ALL'])
    const makers = [
      long,
      long,
      text,
      () => [long(), text()],
      () => [long(), text(), text()],
      () => `${long()}=${text()}`
    ]
    const rare = [
      () => '--',
      () => `-${pick([...'xy1hzc'])}${pick(['', '', 'x', '1'])}`,
      () => `${long()}:k`,
      () => [long(), '[', '--alpha', text(), ']']
    ]
    words.push(...list(2, () => pick(chance(0.8) ? makers : rare)()).flat())
    command = chance(0.85) && pick(command.commands)
    if (command) words.push(pick([command.name, command.aliases ?? [], command.renamedFrom ?? []].flat()))
  }
  return words
}

/** What a line does: `undefined` if it is refused, else the command and its values, or what it printed. */
export async function outcomeOf(app, argv) {
  const outcomes = []
  const observed = (command, path) => ({
    ...command,
    help: () => `help of ${path}`,
    run: command.run && ((values, { sources }) => void outcomes.push({ path, values, sources })),
    commands: command.commands.map(each => observed(each, `${path} ${each.name}`))
  })
  const { code, stdout } = await invoke(observed(app, ''), argv, { env: {} })
  return code === 0 ? (outcomes[0] ?? { printed: stdout }) : undefined
}

/** A manifest as the workbench loads it. */
export async function reloaded(app) {
  const data = JSON.parse(JSON.stringify(await manifest(app)))
  reviveTypes(data)
  return data
}

export async function findingsOf(before, after, asJson = true) {
  const release = app =>
    Array.isArray(app) ? { app: { name: 'app', options: app }, isBare: true } : { app, isBare: false }
  let text = ''
  await diff(release(before), release(after), asJson, { stdout: { write: more => (text += more) } })
  process.exitCode = undefined
  return asJson ? JSON.parse(text) : text
}

function namesOnPath(command, [name, ...below]) {
  const child = command.commands.find(each => each.name === name)
  return [...command.options.map(option => option.name), ...(child ? namesOnPath(child, below) : [])]
}

/** A key that only the new release has is no break, and nor is one that is gone but was not given. */
export async function isBreak(before, after, argv) {
  const old = await outcomeOf(before, argv)
  if (!old) return false
  const next = await outcomeOf(after, argv)
  if (!next || old.path !== next.path || old.printed !== next.printed) return true
  const [oldNames, newNames] = [before, after].map(app => namesOnPath(app, old.path?.match(/\S+/g) ?? []))
  const spareWordsOf = ({ _unknown = [], _ = [] } = {}) => [..._unknown, ..._]
  const differs = key => {
    if (oldNames.includes(key) && !newNames.includes(key)) return old.sources[key] === 'argv'
    if (!oldNames.includes(key) && newNames.includes(key)) return Object.hasOwn(old.values, key)
    return !key.startsWith('_') && !isDeepStrictEqual(old.values[key], next.values[key])
  }
  const keys = Object.keys({ ...old.values, ...next.values })
  return keys.some(differs) || !isDeepStrictEqual(spareWordsOf(old.values), spareWordsOf(next.values))
}
