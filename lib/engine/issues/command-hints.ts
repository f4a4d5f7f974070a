// The command that the user may have meant.

import type { ListedCommand } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import { isObject, toArray } from '../../text/data.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, listed } from '../../text/printable.js'
import { didYouMean } from './hints.js'

const MOST_SUGGESTED = 3

function wordsFor({ name, aliases }: ListedCommand): string[] {
  return [name, ...toArray(aliases)]
}

/** The very word further down is a better guess than a similar one here. `path` leads to the command that has `commands`. */
export function unknownCommandHint(
  word: string,
  path: readonly string[],
  commands: readonly ListedCommand[],
  messages: Messages
): string | undefined {
  const below = commandsBelow(path, commands)
  const further = (name: string | undefined) => {
    const lines = below
      .filter(([command]) => wordsFor(command).includes(name!))
      .map(([, line]) => excerpt(line))
    return lines.length > 0
      ? messages.didYouMeanOneOf({ suggestions: lines.slice(0, MOST_SUGGESTED) })
      : undefined
  }
  return (
    further(word) ??
    didYouMean(nearest(word, commands.flatMap(wordsFor)), messages) ??
    further(
      nearest(
        word,
        below.map(([{ name }]) => name)
      )
    ) ??
    (commands.length > 0
      ? messages.listOfCommands({ commands: listed(commands.map(({ name }) => name)) })
      : undefined)
  )
}

/** Each with the words that run it, the nearest first. No lazy command is loaded, and those that are not compiled are unchecked. */
function commandsBelow(
  path: readonly string[],
  commands: readonly ListedCommand[]
): [ListedCommand, string][] {
  const lines = new Map(commands.map(command => [command, [...path, command.name].join(' ')]))
  // The loop visits what it adds.
  for (const [parent, line] of lines)
    for (const child of toArray(parent.commands))
      if (isObject(child) && typeof child.name === 'string' && !child.hidden && !lines.has(child))
        lines.set(child, `${line} ${child.name}`)
  return [...lines].slice(commands.length)
}

/** A default command has refused a line that may have been meant for one of its siblings: `staus`, or `--short status`. */
export function siblingHint({ command, segments }: ParseState, messages: Messages): string | undefined {
  if (!command?.isDefault || command.unknownCommand) return undefined
  const { tokens } = segments.at(-1)!
  const end = tokens.findIndex(({ kind }) => kind === 'terminator')
  const words = (end < 0 ? tokens : tokens.slice(0, end)).filter(
    ({ kind, start }) => start === 0 && (kind === 'positional' || kind === 'extra' || kind === 'strayValue')
  )
  const names = [...command.subcommands.values()].filter(({ hidden }) => !hidden).flatMap(wordsFor)
  const named = words.find(({ text }, at) => at < 2 && names.includes(text))
  if (named) return messages.optionsAfterCommand({ command: excerpt(named.text) })
  const similar = words[0] && nearest(words[0].text, names)
  return similar ? messages.didYouMeanCommand({ command: excerpt(similar) }) : undefined
}
