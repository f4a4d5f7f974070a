// The changes to a command itself, as opposed to those of its options.

import { SHELLS } from '../../cli/commands/compile-command.js'
import { findSubcommand, findTopic, topicsOf } from '../../cli/commands/tree.js'
import { withHyphens } from '../../engine/definitions/labels.js'
import { BUILT_IN } from '../../model/table.js'
import { excerpt } from '../../text/printable.js'
import { type Change, NO_LINE } from './change.js'
import { configChanges } from './config-changes.js'
import type { Trial, Way } from './lines.js'
import { isOtherFunction } from './own-code.js'
import type { CommandPair, Comparison } from './pairs.js'
import { settingChanges } from './setting-changes.js'
import { inBothPlaces, usesOfNewSpellings } from './spelling-changes.js'
import { isOfCommand, subcommandChanges } from './subcommand-changes.js'
import { allUses, STRAY_WORDS } from './uses.js'

export async function commandChanges(comparison: Comparison, pair: CommandPair): Promise<Change[]> {
  return [
    ...(await subcommandChanges(comparison, pair)),
    ...behaviourChanges(pair),
    ...configChanges(comparison, pair),
    ...builtInChanges(pair),
    ...settingChanges(pair)
  ]
}

function behaviourChanges(pair: CommandPair): Change[] {
  const { before, after } = pair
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
  if (!before.spec.findCommands !== !after.spec.findCommands)
    changes.push({
      pair,
      message: `it ${after.spec.findCommands ? 'now' : 'no longer'} finds commands at run time`,
      unproven: before.spec.findCommands && NO_LINE.ownCode
    })
  for (const { name } of topicsOf(before).filter(topic => !findTopic(after, topic.name)))
    changes.push({ pair, message: `the help topic ${excerpt(name)} is gone` })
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
