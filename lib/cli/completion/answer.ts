import type { Level } from '../level.js'
import { offerFor } from './offer.js'
import { NOTHING, readRequest, writeAnswer } from './protocol.js'

/** What to print for a script's request, or undefined if it cannot be read. */
export async function answerRequest(root: Level, argv: readonly string[]): Promise<string | undefined> {
  const words = readRequest(argv)
  if (!words) return undefined
  // A failing `load` or `complete` has no way to be reported in the middle of the user's line.
  return writeAnswer(await offerFor(root, words.slice(0, -1), words.at(-1)!).catch(() => NOTHING))
}
