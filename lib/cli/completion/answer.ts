import type { Route } from '../commands/route.js'
import type { CommandSearch } from './offer.js'
import { offerFor } from './offer.js'
import { NOTHING, readRequest, writeAnswer } from './protocol.js'

/** What to print for a script's request, or undefined if it cannot be read. */
export async function answerRequest(
  argv: readonly string[],
  follow: (words: string[]) => Promise<Route>,
  search: CommandSearch
): Promise<string | undefined> {
  const words = readRequest(argv)
  if (!words) return undefined
  try {
    // The word being typed stays out of the route, since naming a lazy command would load it.
    return writeAnswer(await offerFor(await follow(words.slice(0, -1)), words.at(-1)!, search))
  } catch {
    // A failing `load` or `complete` cannot be reported in the middle of the user's line.
    return writeAnswer(NOTHING)
  }
}
