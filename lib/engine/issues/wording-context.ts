import type { ParseState } from '../../model/state.js'
import type { Messages } from '../../text/messages.js'
import { excerpt, printableLines, withoutColor } from '../../text/printable.js'
import type { Secrets } from './secrets.js'

/** The parts of an issue that depend on the kind of problem. */
export interface Wording {
  message: string
  hint?: string | undefined
  optionName?: string
  value?: unknown
  cause?: unknown
  /** What stands for the argument at fault, if that is not shown. */
  mark?: string | undefined
}

export interface WordingContext {
  readonly state: ParseState
  readonly messages: Messages
  readonly secrets: Secrets
  /** How much of a word of the command line is a name. */
  nameEnd(index: number): number
  /** Whether the place in a config file is shown below the message. */
  readonly showsPlace?: boolean
}

/** How much of a program's own text a message holds. */
export const LONGEST_REASON = 500

/** Text that the program wrote. It keeps its line breaks and loses its colours, unless they may be the user's. */
export function programText(text: string, { state, secrets }: WordingContext, input = ''): string {
  const isOwn = (character: string) =>
    text.includes(character) && ![input, ...state.argv].some(word => word.includes(character))
  const masked = secrets.mask(isOwn('\x1b') ? withoutColor(text) : text)
  if (!isOwn('\n')) return excerpt(masked, LONGEST_REASON)
  return excerpt(masked.trimEnd(), LONGEST_REASON, printableLines)
}
