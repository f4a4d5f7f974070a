// The changes to a command itself: its subcommands, its built-in options and its parse options.
import {
  type CompiledCommand,
  findSubcommand,
  SHELLS,
  type Subcommand
} from '../../cli/commands/compile-command.js'
import { withHyphens } from '../../engine/definitions/labels.js'
import { BUILT_IN } from '../../model/table.js'
import type { Settings } from '../../model/types/definition.js'
import { excerpt } from '../../text/printable.js'
import { type Change, NO_LINE } from './change.js'
import { isOtherFunction } from './field-changes.js'
import { stepTo, type Trial, type Way, wayTo } from './lines.js'
import { type CommandPair, type Comparison, subcommandsOf, wordsOf } from './pairs.js'
import { inBothPlaces, usesOfNewSpellings } from './spelling-changes.js'
import { allUses, bareLines, looseUses, STRAY_WORDS } from './uses.js'

export async function commandChanges(comparison: Comparison, pair: CommandPair): Promise<Change[]> {
  return [
    ...(await subcommandChanges(comparison, pair)),
    ...behaviourChanges(comparison, pair),
    ...builtInChanges(pair),
    ...settingChanges(pair)
  ]
}

const isOfCommand: Change['explains'] = ({ kind }) => kind === 'command' || kind === 'unknownCommand'

async function subcommandChanges(comparison: Comparison, pair: CommandPair): Promise<Change[]> {
  const way = wayTo(comparison, pair.before)
  const changes: Change[] = []
  const addGone = (command: CompiledCommand, word: string, message: string) => {
    const start = [...way, { ...stepTo(comparison, command), word }]
    changes.push({
      pair,
      message,
      start,
      trials: () => [{ words: [] }, { words: ['--help'] }],
      explains: isOfCommand
    })
  }
  const addNew = (words: string[], message: string) => {
    const depth = way.length - 1
    // The old release may have read the word as an argument, or as a value of a list.
    const trials = (below: Way): Trial[] => words.flatMap(word => withWord(below, depth, word))
    changes.push({ pair, message, trials, explains: isOfCommand })
  }
  for (const entry of subcommandsOf(pair.before)) {
    const child = pair.children.get(entry)
    const command = await comparison.before.enter(pair.before, entry)
    const name = excerpt(entry.name)
    if (!child) addGone(command, entry.name, `the command ${name} is gone`)
    const next = child?.after.entry
    if (!next) continue
    for (const word of wordsOf(entry).filter(word => !wordsOf(next).includes(word)))
      addGone(
        command,
        word,
        word === entry.name
          ? `the command name ${name} is gone`
          : `the alias ${excerpt(word)} of the command ${name} is gone`
      )
    for (const word of wordsOf(next).filter(word => !wordsOf(entry).includes(word)))
      addNew(
        [word],
        `the command ${name} ${word === next.name ? 'is renamed to' : 'has the new alias'} ${excerpt(word)}`
      )
  }
  const kept = new Set<Subcommand>(Array.from(pair.children.values(), child => child.after.entry))
  for (const entry of subcommandsOf(pair.after))
    if (!kept.has(entry)) addNew([...wordsOf(entry), 'help'], `the command ${excerpt(entry.name)} is new`)
  return changes
}

function withWord(way: Way, depth: number, word: string): Trial[] {
  const lists = way[depth]!.table.options.filter(option => option.greedy || option.valueIsOptional).slice(
    0,
    3
  )
  const uses = lists.flatMap(option =>
    [...looseUses(way[depth]!, option)].slice(0, 1).flatMap(use => [use, use.slice(0, 1)])
  )
  // It also stands in for each bare word in turn.
  const bare = Array.from(bareLines(way[depth]!), words => words.slice(0, -1))
  return [[], ...uses, ...bare].map(words => ({ words: [...words, word], depth }))
}

function behaviourChanges(comparison: Comparison, pair: CommandPair): Change[] {
  const { before, after, parent } = pair
  const depth = before.path.length
  const changes: Change[] = []
  const trials = (way: Way): Trial[] =>
    STRAY_WORDS.map(words => ({ words, depth: way[depth + 1]?.word === undefined ? way.length - 1 : depth }))
  const [old, next] = [before, after].map(command =>
    findSubcommand(command, command.spec.defaultCommand ?? '')
  )
  if ((old && (pair.children.get(old)?.after.entry ?? old)) !== next) {
    const [from, to] = [old, next].map(entry => excerpt(entry?.name ?? 'none'))
    changes.push({
      pair,
      message: `the default command changed from ${from} to ${to}`,
      trials,
      explains: isOfCommand
    })
  }
  // Whether a command without subcommands has a handler says nothing: definitions that `parseOrExit` reads have none.
  if (after.subcommands.size > 0 && !after.spec.run !== (before.subcommands.size > 0 && !before.spec.run))
    changes.push({
      pair,
      message: `it ${after.spec.run ? 'no longer' : 'now'} needs a subcommand`,
      trials,
      explains: isOfCommand
    })
  if (!before.spec.check !== !after.spec.check || isOtherFunction(before.spec.check, after.spec.check)) {
    const unproven = after.spec.check && NO_LINE.ownCode
    const uses = (way: Way) =>
      inBothPlaces(way, depth, step => [
        [],
        ...step.table.options.flatMap(option => [...allUses(step, option)].slice(0, 20))
      ])
    const explains: Change['explains'] = ({ kind }) => kind === 'checkFailed' || kind === 'checkThrew'
    changes.push({
      pair,
      message: `its check ${!unproven ? 'is gone' : before.spec.check ? 'changed' : 'is new'}`,
      unproven,
      trials: uses,
      explains
    })
  }
  const configOf = (each: CommandPair) => [
    comparison.before.hasConfig(each.before.table),
    comparison.after.hasConfig(each.after.table)
  ]
  const [hadConfig, hasConfig] = configOf(pair)
  if (hadConfig !== hasConfig && String(parent && configOf(parent)) !== String(configOf(pair)))
    changes.push({
      pair,
      message: `it ${hasConfig ? 'now' : 'no longer'} reads a config`,
      unproven: hadConfig ? NO_LINE.config : undefined
    })
  if (before.spec.deprecated === undefined && after.spec.deprecated !== undefined)
    changes.push({ pair, message: 'it is now deprecated' })
  return changes
}

/** A built-in option that a definition has displaced is a change of that definition. */
function builtInChanges(pair: CommandPair): Change[] {
  const differences = (each: CommandPair | undefined, side: 'before' | 'after'): string[] => {
    if (!each) return []
    const { table } = each[side]
    const other = each[side === 'before' ? 'after' : 'before'].table
    const entries = [...table.long.entries(), ...table.short.entries()]
    return entries
      .filter(
        ([spelling, { id }]) => id === BUILT_IN && !other.long.get(spelling) && !other.short.get(spelling)
      )
      .map(([spelling]) => spelling)
  }
  const own = (side: 'before' | 'after') =>
    differences(pair, side).filter(spelling => !differences(pair.parent, side).includes(spelling))
  const depth = pair.before.path.length
  const written = (spelling: string) => withHyphens(spelling, pair.before.table)
  return [
    ...own('before').map(
      (spelling): Change => ({
        pair,
        message: `the option ${excerpt(written(spelling))} is gone`,
        trials: () => [[], [SHELLS[0]]].map(value => ({ words: [written(spelling), ...value], depth }))
      })
    ),
    ...own('after').map(
      (spelling): Change => ({
        pair,
        message: `the option ${excerpt(written(spelling))} is new`,
        triesEveryWay: true,
        trials: way => inBothPlaces(way, depth, step => usesOfNewSpellings(step, [spelling]))
      })
    )
  ]
}

/** `envPrefix` shows in the variables of the options. */
const SETTINGS: (keyof Settings)[] = [
  'caseInsensitive',
  'abbreviations',
  'singleDashLong',
  'endOfOptions',
  'flagValues',
  'repeats',
  'partial',
  'stopAtFirstUnknown',
  'stopAtFirstPositional',
  'loose',
  'dotted',
  'camelCase',
  'unknownConfigKeys'
]

function settingChanges(pair: CommandPair): Change[] {
  const valuesOf = ({ before, after }: CommandPair, key: keyof Settings) =>
    [before, after].map(({ table }) => String(table.settings[key] ?? key === 'endOfOptions'))
  const depth = pair.before.path.length
  return SETTINGS.flatMap((key): Change[] => {
    const [old, next] = valuesOf(pair, key)
    const isOwn = pair.before.spec[key] !== undefined || pair.after.spec[key] !== undefined
    if (old === next || !isOwn) return []
    const message = `${key} changed from ${old} to ${next}`
    if (key === 'unknownConfigKeys')
      return [{ pair, message, unproven: next === 'false' ? NO_LINE.config : undefined }]
    function* trials(way: Way, at: number): Generator<Trial> {
      yield* inBothPlaces(way, at === 0 ? depth : way.length - 1, function* (step) {
        const options = step.table.options.slice(at === 0 ? 0 : way.at(-2)?.table.options.length)
        yield* [...STRAY_WORDS, ...bareLines(step)]
        for (const option of options) yield* looseUses(step, option)
      })
      yield { words: ['--HELP'] }
      yield { words: [], way: way.map(step => ({ ...step, word: step.word?.toUpperCase() })) }
    }
    return [{ pair, message, triesEveryWay: true, trials }]
  })
}
