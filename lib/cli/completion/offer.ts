// Decides whether commands, options or values are wanted. It only tokenizes: no setter runs.
import type { Route } from '../commands/route.js'
import { acceptsOption, cursorAfter, readAtCursor } from './cursor.js'
import { commandCandidates, optionCandidates } from './names.js'
import { NOTHING, type Offer } from './protocol.js'
import { valueOffer } from './values.js'

/** `route` is that of the words before the one being typed. */
export async function offerFor(route: Route, typed: string): Promise<Offer> {
  if (route.unknownCommand) return NOTHING
  const cursor = cursorAfter(route)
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
  const values = await valueOffer(bare, typed, route)
  return { ...values, candidates: [...commands, ...values.candidates] }
}
