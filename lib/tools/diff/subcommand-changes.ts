// Subcommands and their aliases that are gone, and new ones that may take a word from something else.

import type { Subcommand } from '../../cli/commands/declared.js'
import { namesOf } from '../../cli/commands/declared.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { excerpt } from '../../text/printable.js'
import type { Change } from './change.js'
import { stepTo, type Trial, type Way, wayTo } from './lines.js'
import { type CommandPair, type Comparison, subcommandsOf } from './pairs.js'
import { bareLines, useOf } from './uses.js'

export const isOfCommand: Change['explains'] = ({ kind }) => kind === 'command' || kind === 'unknownCommand'

export async function subcommandChanges(comparison: Comparison, pair: CommandPair): Promise<Change[]> {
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
    for (const word of namesOf(entry).filter(word => !namesOf(next).includes(word)))
      addGone(
        command,
        word,
        word === entry.name
          ? `the command name ${name} is gone`
          : `the alias ${excerpt(word)} of the command ${name} is gone`
      )
    for (const word of namesOf(next).filter(word => !namesOf(entry).includes(word)))
      addNew(
        [word],
        `the command ${name} ${word === next.name ? 'is renamed to' : 'has the new alias'} ${excerpt(word)}`
      )
  }
  const kept = new Set<Subcommand>(Array.from(pair.children.values(), child => child.after.entry))
  for (const entry of subcommandsOf(pair.after))
    if (!kept.has(entry)) addNew([...namesOf(entry), 'help'], `the command ${excerpt(entry.name)} is new`)
  return changes
}

function withWord(way: Way, depth: number, word: string): Trial[] {
  const step = way[depth]!
  const greedy = step.table.options.filter(option => option.greedy || option.valueIsOptional)
  const uses = greedy.map(option => useOf(step, option)).flatMap(use => [use, use.slice(0, 1)])
  // It also stands in for each bare word in turn.
  const bare = Array.from(bareLines(step), words => words.slice(0, -1))
  return [[], ...uses, ...bare].map(words => ({ words: [...words, word], depth }))
}
