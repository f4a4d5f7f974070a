// Decides whether commands, options or values are wanted. It only tokenizes: no setter runs.

import { isExternal } from '../commands/declared.js'
import type { Route } from '../commands/route.js'
import type { CompiledCommand } from '../commands/tree.js'
import { acceptsCommand, acceptsOption, cursorAfter, readAtCursor } from './cursor.js'
import { commandCandidates, optionCandidates } from './names.js'
import { NOTHING, type Offer } from './protocol.js'
import { valueOffer } from './values.js'

/** Calls the `findCommands` of a command on the route. */
export type CommandSearch = (route: Route, command: CompiledCommand) => Promise<void>

/** `route` is that of the words before the one being typed. */
export async function offerFor(route: Route, typed: string, search: CommandSearch): Promise<Offer> {
  if (route.unknownCommand) return NOTHING
  if (isExternal(route.command)) return { ...NOTHING, paths: 'file' }
  const cursor = cursorAfter(route)
  if (!typed.startsWith('-')) {
    for (const segment of cursor.segments)
      if (acceptsCommand(cursor, segment, 'help')) await search(route, segment.command)
  }
  const commands = commandCandidates(cursor, typed, !route.hasHelpCommand)
  if (route.hasHelpCommand) return { head: '', candidates: commands }
  const bare = readAtCursor(cursor)
  if (!bare) return NOTHING

  const onlyOptionsFit = typed === '' && bare.token.kind === 'extra' && commands.length === 0
  if ((typed.startsWith('-') || onlyOptionsFit) && acceptsOption(cursor)) {
    // A command's alias may start with a hyphen.
    const candidates = [...optionCandidates(cursor, route, typed), ...commands]
    if (candidates.length > 0) return { head: '', candidates }
    // --mode=d, -vmd
    const attached = readAtCursor(cursor, typed)
    if (attached?.token.kind === 'attached') return valueOffer(attached, typed, route)
  }
  return valueOffer(bare, typed, route, commands)
}
