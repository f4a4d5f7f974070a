import type { CompiledCommand } from '../commands/compile-command.js'
import { BAD_COMMAND_LINE } from '../process/exit-codes.js'
import type { Streams } from '../process/streams.js'
import { offerFor } from './offer.js'
import { NOTHING, readRequest, writeAnswer } from './protocol.js'

/** Prints the answer to a script's request, and returns the exit code. */
export async function answerRequest(
  root: CompiledCommand,
  argv: readonly string[],
  streams: Streams
): Promise<number> {
  const words = readRequest(argv)
  if (!words) {
    streams.stderr.write(`${root.messages.error}: ${root.messages.unreadableRequest}\n`)
    return BAD_COMMAND_LINE
  }
  // A failing `load` or `complete` cannot be reported in the middle of the user's line.
  const offer = await offerFor(root, words.slice(0, -1), words.at(-1)!).catch(() => NOTHING)
  streams.stdout.write(writeAnswer(offer))
  return 0
}
