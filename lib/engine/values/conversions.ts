import type { ParseState } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'

/** Converts a word, unless that was done for the same option before other words moved. */
export function convertOnce<Result>(
  { conversions }: ParseState,
  token: ScannedToken | undefined,
  convert: (text: string) => Result,
  text: string
): Result {
  if (!conversions || !token?.option) return convert(text)
  const key = `${token.option.id} ${token.index} ${token.start}`
  let outcome = conversions.get(key)
  try {
    outcome ??= { value: convert(text) }
  } catch (error) {
    outcome = { error }
  }
  conversions.set(key, outcome)
  if ('error' in outcome) throw outcome.error
  return outcome.value as Result
}
