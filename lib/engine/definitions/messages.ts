// The parse option `messages`.

import type { Settings } from '../../model/types/definition.js'
import type { Values } from '../../text/data.js'
import { defaultMessages, type Messages } from '../../text/messages.js'
import { show } from '../../text/printable.js'
import { fillIn } from '../../text/templates.js'
import { invalidSettings } from './definition-errors.js'
import { unknownProperty } from './properties.js'

export function checkMessages(replacements: Readonly<Values>): void {
  for (const [key, message] of Object.entries(replacements)) {
    if (!Object.hasOwn(defaultMessages, key))
      throw invalidSettings(
        'UNKNOWN_PROPERTY',
        `messages has an ${unknownProperty(key, Object.keys(defaultMessages))}`
      )
    if (message !== undefined && typeof message !== 'string' && typeof message !== 'function') {
      throw invalidSettings(
        'INVALID_PROPERTY',
        `the message ${key} must be a string or a function, not ${show(message)}`
      )
    }
  }
}

/** The default table with the program's replacements. Each takes the form, text or function, of the entry that it replaces. */
export function messagesOf({ messages: replacements }: Settings): Messages {
  if (!replacements) return defaultMessages
  const messages: Values = { ...defaultMessages }
  for (const [key, message] of Object.entries(replacements as Values)) {
    if (message === undefined) continue
    const word = (facts: Values) =>
      typeof message === 'function' ? String(message(facts)) : fillIn(message as string, facts)
    messages[key] = typeof messages[key] === 'function' ? word : word({})
  }
  return messages as Messages
}
