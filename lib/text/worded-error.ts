// Setters and file readers throw before anyone knows which table of messages is in use.
import { defaultMessages, type FixedMessage, type Messages } from './messages.js'
import { messageOf } from './printable.js'

type Phrase = (messages: Messages) => string

/** Registered, so that the ES and the CommonJS build understand each other's errors. */
const WORDING = /* @__PURE__ */ Symbol.for('argdef.wording')

/** An error with the default message, which `wordError` can word again from another table. */
export function wordedError(message: FixedMessage | Phrase, Type: ErrorConstructor = Error): Error {
  const wording: Phrase = typeof message === 'string' ? messages => messages[message] : message
  return Object.defineProperty(new Type(wording(defaultMessages)), WORDING, { value: wording })
}

/** The message of anything that was thrown. */
export function wordError(thrown: unknown, messages: Messages): string {
  return (thrown as { [WORDING]?: Phrase } | undefined)?.[WORDING]?.(messages) ?? messageOf(thrown)
}
