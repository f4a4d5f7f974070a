// The changes to which config files a command reads.

import { readerOf } from '../../model/config-call.js'
import { excerpt } from '../../text/printable.js'
import { type Change, NO_LINE } from './change.js'
import type { CommandPair, Comparison } from './pairs.js'

export function configChanges(comparison: Comparison, pair: CommandPair): Change[] {
  const change = (message: string, isLoss: boolean): Change => ({
    pair,
    message,
    unproven: isLoss ? NO_LINE.config : undefined
  })
  const configOf = (each: CommandPair) =>
    [comparison.before.hasConfig(each.before.table), comparison.after.hasConfig(each.after.table)] as const
  const [had, has] = configOf(pair)
  if (had !== has) {
    const isAsParent = String(pair.parent && configOf(pair.parent)) === String([had, has])
    return isAsParent ? [] : [change(`it ${has ? 'now' : 'no longer'} reads a config`, had)]
  }
  const [old, next] = [pair.before, pair.after].map(({ spec }) => readerOf(spec.config))
  const changes: Change[] = []
  if (!old?.profile !== !next?.profile)
    changes.push(change(`its config ${next?.profile ? 'now' : 'no longer'} has profiles`, !next?.profile))
  // The program's own function, and a manifest of an earlier release, do not say which files they read.
  if (!old?.extensions || !next?.extensions) return changes
  if (old.name !== undefined && old.name !== next.name)
    changes.push(
      change(
        `the name of its config changed from ${excerpt(old.name)} to ${excerpt(next.name ?? 'none')}`,
        true
      )
    )
  for (const extension of new Set([...old.extensions, ...next.extensions])) {
    const isKept = next.extensions.includes(extension)
    if (isKept !== old.extensions.includes(extension))
      changes.push(
        change(`its config ${isKept ? 'now' : 'no longer'} has a loader for ${excerpt(extension)}`, !isKept)
      )
  }
  return changes
}
