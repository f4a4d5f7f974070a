// A handler's result, or its error, as text.

import { isObject, isPlainObject } from '../../text/data.js'
import type { Messages } from '../../text/messages.js'
import { toText } from '../../text/printable.js'
import { hintOfError, wordError } from '../../text/worded-error.js'

const MOST_CAUSES = 5

/** What JSON has no form for is written as text or as a list, not dropped. */
export function toJson(value: unknown): string {
  const withForm = (_key: string, item: unknown) => {
    if (item instanceof Set || item instanceof Map) return [...item]
    const hasNoForm =
      typeof item === 'bigint' ||
      item instanceof RegExp ||
      (typeof item === 'number' && !Number.isFinite(item))
    return hasNoForm ? String(item) : item
  }
  // JSON leaves these as they are, and a terminal would obey them.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `${JSON.stringify(value, withForm, 2).replace(/[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g, escaped)}\n`
}

export function resultText(result: unknown): string {
  // Streams take bytes as they are.
  if (result instanceof Uint8Array) return result as never
  const text = typeof result === 'object' ? toJson(result) : String(result)
  return text === '' || text.endsWith('\n') ? text : `${text}\n`
}

/** With its causes, since `fetch failed` alone helps nobody. */
export function errorText(error: unknown, messages: Messages): string {
  return (
    causesOf(error)
      .map(each => describeThrown(each, messages))
      .join(`\n  ${messages.causedBy}: `) + (isBug(error) ? framesOf(error) : '')
  )
}

/** An error, and the first few that caused it. */
export function causesOf(error: unknown): unknown[] {
  const chain = new Set([error])
  for (const each of chain) {
    if (!isObject(each) || chain.size > MOST_CAUSES) continue
    if (each.cause != null) chain.add(each.cause)
    if (each instanceof AggregateError)
      for (const inner of each.errors.slice(0, MOST_CAUSES)) chain.add(inner)
  }
  return [...chain]
}

/** An error of the kind that the runtime throws, with no sign that anyone expected it. */
function isBug(error: unknown): error is Error {
  if (!isObject(error) || !/^(Type|Reference|Range)Error$/.test(toText(error.name))) return false
  return error.cause === undefined && error.code === undefined && error.exitCode === undefined
}

function framesOf({ stack, message }: Error): string {
  const afterMessage = String(stack).replace(message, '')
  return (afterMessage.match(/\n +at .*/g) ?? []).join('')
}

function describeThrown(thrown: unknown, messages: Messages): string {
  try {
    if (isPlainObject(thrown) && !thrown.message) return JSON.stringify(thrown)
  } catch {
    // It holds a cycle or a BigInt.
  }
  const hint = hintOfError(thrown, messages)
  return wordError(thrown, messages) + (hint ? ` (${hint})` : '')
}
