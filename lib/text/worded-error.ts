// Setters and file readers throw before anyone knows which table of messages is in use.
import { defaultMessages, type FixedMessage, type Messages } from './messages.js'
import { messageOf } from './printable.js'

export type Phrase = (messages: Messages) => string

/** Registered, so that the ES and the CommonJS build understand each other's errors. */
const WORDING = /* @__PURE__ */ Symbol.for('argdef.wording')

interface Worded {
  [WORDING]?: { readonly phrase: Phrase; hint?: FixedMessage }
}

/** An error with the default message, which `wordError` can word again from another table. */
export function wordedError(message: FixedMessage | Phrase, Type: ErrorConstructor = Error): Error {
  const phrase: Phrase = typeof message === 'string' ? messages => messages[message] : message
  return Object.defineProperty(new Type(phrase(defaultMessages)), WORDING, { value: { phrase } })
}

/** Gives a worded error the hint for its issue. The error's own message ends with it, for `commandLineArgs`. */
export function withHint(error: Error, hint: FixedMessage): Error {
  ;(error as Worded)[WORDING]!.hint = hint
  error.message += ` (${defaultMessages[hint]})`
  return error
}

/** The message of anything that was thrown. */
export function wordError(thrown: unknown, messages: Messages): string {
  return (thrown as Worded | undefined)?.[WORDING]?.phrase(messages) ?? messageOf(thrown)
}

export function hintOfError(thrown: unknown, messages: Messages): string | undefined {
  const hint = (thrown as Worded | undefined)?.[WORDING]?.hint
  return hint && messages[hint]
}
