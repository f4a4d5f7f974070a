// Chooses which options to write, until the line parses back.

import { optionsNamed } from '../../engine/definitions/link.js'
import type { Option, Table } from '../../model/table.js'
import { getOwn, isSameData, setOwn, toArray, type Values } from '../../text/data.js'
import { arrangements } from './arrangements.js'
import { type Miss, missesOf, noCommandLine } from './proof.js'
import { convertsTo, type Writer } from './words.js'

export function writeLine(table: Table, given: Values, writer: Writer): string[] {
  const values = { ...given }
  const written = firstChoice(table, values)
  addEarlierPositionals(table, values, written)
  for (;;) {
    const misses: Miss[][] = []
    for (const words of arrangements(table, values, written, writer)) {
      misses.push(missesOf(table, values, words))
      if (misses.at(-1)!.length === 0) return words
    }
    const size = written.size
    for (const miss of misses.flat()) {
      const added = remediesFor(miss, table).find(
        option => !written.has(option) && getOwn(values, option.key) !== undefined
      )
      if (added) written.add(added)
    }
    if (written.size === size) throw noCommandLine(misses[0]![0]!)
  }
}

/**
 * A value equal to its default must be written after all if it is required, overridden by `implies`,
 * a positional before a written one, or the stop that `_unknown` follows.
 */
function remediesFor({ option, name }: Miss, table: Table): Option[] {
  if (name === '_unknown' || option?.fields.rest) return table.options.filter(each => each.fields.stopAfter)
  return option ? [option, ...optionsNamed(table, option.fields.requiredUnless)] : []
}

/** The options whose values are neither their default nor implied by another. */
function firstChoice({ options, links }: Table, values: Values): Set<Option> {
  const written = new Set(
    options.filter(option => {
      const value = getOwn(values, option.key)
      if (value !== undefined) return !isSameData(value, option.defaultValue)
      return Object.hasOwn(values, option.key) && givesUndefined(option)
    })
  )
  for (const option of written) {
    if (values[option.key] === false) continue
    for (const [name, value] of Object.entries(option.fields.implies ?? {})) {
      const target = links.byName.get(name)!
      if (isSameData(getOwn(values, target.key), value)) written.delete(target)
    }
  }
  return written
}

/** A bare word only reaches its place if those before it are written too, if need be as their defaults. */
function addEarlierPositionals(
  { links: { positionals } }: Table,
  values: Values,
  written: Set<Option>
): void {
  const end =
    toArray(values._).length > 0
      ? positionals.length
      : positionals.findLastIndex(option => written.has(option) && !option.fields.required)
  for (const option of positionals.slice(0, Math.max(0, end))) {
    const value = getOwn(values, option.key) ?? option.defaultValue
    if (value === undefined || option.shape.kind === 'list') continue
    setOwn(values, option.key, value)
    written.add(option)
  }
}

/** `undefined` stands for an absent value, except where the setter is one like `literal()`. */
function givesUndefined(option: Option): boolean {
  return (
    option.shape.kind !== 'list' &&
    option.shape.kind !== 'nested' &&
    convertsTo(option, 'undefined', undefined)
  )
}
