// The keys, the values and the places of a file as text, with the secrets masked.

import type { Settings } from '../../cli/add-on.js'
import { isObject } from '../../text/data.js'
import { isWrittenNumber } from '../../text/json.js'
import { endOfName, LEFT_OUT } from '../../text/mask.js'
import { printable } from '../../text/printable.js'
import type { Held, Row } from './rows.js'

export type Masks = ReturnType<Settings['masks']>

export const NO_MASKS: Masks = { markOf: () => undefined, within: text => text }

/** An unknown key may hold a secret too, as in `"token=abc"`. */
export function keyText({ key, held }: Row, masks: Masks): string {
  const { place } = held[0]!
  const end =
    place.kind === 'unknown' && masks.markOf(place)
      ? key.length - place.key.length + endOfName(place.key)
      : key.length
  return end < key.length ? key.slice(0, end) + LEFT_OUT : key
}

/** What the row's places give together. */
export function shownValue({ held, count }: Row, masks: Masks): unknown {
  const { place, value } = held[0]!
  const merged = () =>
    held
      .slice(0, count)
      .reverse()
      .flatMap(each => (each.value === false ? [] : each.value))
  return masks.markOf(place) ?? (count > 1 ? merged() : value)
}

/** Text as it is, and anything else as JSON. */
export function textOf(value: unknown, masks: Masks): string {
  if (value instanceof Date) return value.toJSON()
  return typeof value === 'string' ? masks.within(value) : jsonOf(value, masks)
}

/** A number has the digits that it was written with. */
export function jsonOf(value: unknown, masks: Masks): string {
  if (typeof value === 'string' || value instanceof Date) return JSON.stringify(textOf(value, masks))
  if (Array.isArray(value)) return `[${value.map(item => jsonOf(item, masks))}]`
  if (isObject(value) && !isWrittenNumber(value))
    return `{${Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : `${jsonOf(key, masks)}:${jsonOf(item, masks)}`))}}`
  const text = masks.within(String(value))
  return /^(-?\d|true|false|null)/.test(text) && text === String(value) ? text : JSON.stringify(text)
}

export function lineOf({ place: { origin }, entry }: Omit<Held, 'value'>): number | undefined {
  return origin.layer.locate?.(entry === undefined ? origin.path : [...origin.path, entry], 'key')?.line
}

export function placeText(held: Omit<Held, 'value'>): string {
  const line = lineOf(held)
  return printable(held.place.origin.layer.label!) + (line ? `:${line}` : '')
}
