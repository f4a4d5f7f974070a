import type { Option } from '../../model/table.js'
import { append, isObject, isPlainObject, isSameData } from '../../text/data.js'
import { toText } from '../../text/printable.js'

/** Choices by what they can be looked up by, so that a test takes no longer for many of them. */
export function indexChoices(choices: readonly unknown[]): Map<unknown, unknown[]> {
  const index = new Map<unknown, unknown[]>()
  for (const choice of choices) append(index, lookupKey(choice), choice)
  return index
}

export function isChoice({ choices }: Option, value: unknown): boolean {
  return (
    !choices || !!choices.get(lookupKey(value))?.some(choice => choice === value || isSameData(choice, value))
  )
}

/** Objects with the same content have the same key. */
function lookupKey(value: unknown): unknown {
  if (!isObject(value)) return value
  if (value instanceof Date) return +value
  const scalars = Object.entries(value).filter(([, each]) => !isObject(each))
  return (
    (isPlainObject(value) ? '' : toText(value)) +
    scalars
      .map(([key, each]) => `${key}=${toText(each)}`)
      .sort()
      .join()
  )
}
