// Where a value came from, in words. `--show-config` and `argdef test` share them.

import { labelOf } from '../../engine/definitions/labels.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { nameOfConfig } from '../../engine/issues/config-wording.js'
import { type WeakerPlace, weakerPlaceFinder } from '../../engine/output/origins.js'
import { mergedOffers } from '../../engine/sources/merge.js'
import type { Origin } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isPlainObject, objectOf } from '../../text/data.js'
import { isWrittenNumber } from '../../text/json.js'
import { MASK } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { excerpt, printable, show } from '../../text/printable.js'
import { toJson } from '../process/outcomes.js'

export type Masker = (text: string) => string

/** A value as JSON holds it, with the secrets in its texts, its numbers and its keys masked. */
export function maskedData(value: unknown, mask: Masker): unknown {
  if (value === undefined) return undefined
  return JSON.parse(toJson(value), (_, item) => {
    if (isPlainObject(item)) return objectOf(Object.entries(item).map(([key, each]) => [mask(key), each]))
    const text = typeof item === 'string' || typeof item === 'number' ? String(item) : ''
    return mask(text) === text ? item : mask(text)
  })
}

export function placeText(origin: Origin, messages: Messages): string {
  switch (origin.source) {
    case 'argv':
    case 'prompt':
      return messages.fromCommandLine
    case 'implied':
      return messages.fromImplied
    case 'default':
      return messages.fromDefault
    case 'env':
      return printable(origin.variable)
    case 'config': {
      const line = origin.layer.locate?.(origin.path, 'key')?.line
      const name = line ? `${nameOfConfig(origin, messages)}:${line}` : nameOfConfig(origin, messages)
      // With no line to tell them apart, a section and the top of one file would read alike.
      const key = !line && origin.path.length > 1 ? show(origin.path.join('.')) : undefined
      return key ? messages.keyInConfig({ key, config: name }) : name
    }
  }
}

/** Its function gives one line for each weaker place that also set an option. */
export function weakerPlaceNotes(
  state: ParseState,
  messages: Messages,
  mask: Masker
): (option: Option) => string[] {
  const findWeaker = weakerPlaceFinder(state)
  return option => {
    const slot = state.slots[option.id]
    const winner = slot ? undefined : state.yielded?.get(option.id)?.winner
    const merged = new Set((slot ? mergedOffers(state, slot) : []).map(({ origin }) => keyOfPlace(origin)))
    return findWeaker(option).map(({ origin, input }) => {
      const name = placeText(origin, messages)
      const value =
        input === undefined ? undefined : holdsSecret(option) ? MASK : excerpt(mask(inputText(input)))
      const place = value === undefined ? name : messages.valueFrom({ value, place: name })
      if (winner) return messages.yielded({ option: labelOf(winner.option, state.table), place })
      return messages[merged.has(keyOfPlace(origin)) ? 'mergedWith' : 'overrides']({
        place
      })
    })
  }
}

function keyOfPlace(origin: Origin): unknown {
  return origin.source === 'env' ? origin.variable : origin
}

/** As it was written: no setter is run on it. */
function inputText(input: NonNullable<WeakerPlace['input']>): string {
  if (typeof input === 'string') return input
  const { value } = input
  try {
    return typeof value === 'object' && !isWrittenNumber(value) ? JSON.stringify(value) : String(value)
  } catch {
    // It holds a cycle or a BigInt.
    return show(value)
  }
}
