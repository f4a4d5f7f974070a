// Decides whether commands, options or values are wanted. It only tokenizes: no setter runs.
import type { CompiledCommand } from '../commands/compile-command.js'
import { followRoute } from '../commands/route.js'
import { acceptsOption, cursorAfter, readAtCursor } from './cursor.js'
import { commandCandidates, optionCandidates } from './names.js'
import { NOTHING, type Offer } from './protocol.js'
import { valueOffer } from './values.js'

export async function offerFor(
  root: CompiledCommand,
  before: readonly string[],
  typed: string
): Promise<Offer> {
  // The typed word stays out of the route, since naming a lazy command would load it.
  const route = await followRoute(root, before)
  if (route.unknownCommand) return NOTHING
  const cursor = cursorAfter(route)
  const commands = commandCandidates(cursor, typed, !route.hasHelpCommand)
  if (route.hasHelpCommand) return { head: '', candidates: commands }
  const bare = readAtCursor(cursor)
  if (!bare) return NOTHING

  const onlyOptionsFit = typed === '' && bare.token.kind === 'extra' && commands.length === 0
  if ((typed.startsWith('-') || onlyOptionsFit) && acceptsOption(cursor)) {
    const candidates = optionCandidates(cursor, route, typed)
    if (candidates.length > 0) return { head: '', candidates }
    // --mode=d, -vmd
    const attached = readAtCursor(cursor, typed)
    if (attached?.token.kind === 'attached') return valueOffer(attached, typed)
  }
  const values = await valueOffer(bare, typed)
  return { ...values, candidates: [...commands, ...values.candidates] }
}
