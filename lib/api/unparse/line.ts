// Chooses which options to write, until the line parses back.

import { branchesOf } from '../../engine/definitions/branches.js'
import { optionsNamed } from '../../engine/definitions/link.js'
import { variablesOf } from '../../engine/definitions/variables.js'
import { parseWords } from '../../engine/pipeline.js'
import { winningSlot } from '../../engine/values/state.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import { getOwn, isObject, isSameData, setOwn, toArray, type Values } from '../../text/data.js'
import { arrangements } from './arrangements.js'
import { type Miss, missesOf, noCommandLine } from './proof.js'
import { convertsTo, type Writer } from './words.js'

/**
 * A value that equals its default is written too if a variable or a config could replace it. That is left undone only where no
 * line allows it, as for an empty list, or for two defaults that conflict.
 */
export function writeLine(table: Table, given: Values, writer: Writer): string[] {
  const values = flatValues(table, given)
  const mayBeReplaced = (option: Option) =>
    variablesOf(option).length > 0 || (table.settings.config != null && option.fields.config !== false)
  const exposed = table.options.filter(option => mayBeReplaced(option) && getOwn(values, option.key) != null)
  const pinned: Option[] = []
  let line = lineWith(table, given, writer, pinned)
  // Halving finds the few that cannot be written without a try for each option.
  const pin = (options: Option[]): void => {
    try {
      line = lineWith(table, given, writer, [...pinned, ...options])
      pinned.push(...options)
    } catch {
      const half = options.length >> 1
      if (half > 0) for (const part of [options.slice(0, half), options.slice(half)]) pin(part)
    }
  }
  if (exposed.length > 0) pin(exposed)
  return line
}

function flatValues(table: Table, given: Values): Values {
  return table.settings.dotted ? flatten(given, branchesOf(table)) : { ...given }
}

/**
 * An option with a computed default is written, which spares a call of its function. It is left to that function
 * if writing it would apply its `implies`, or if no line can be written otherwise.
 */
function lineWith(table: Table, given: Values, writer: Writer, pinned: Option[]): string[] {
  const computed = table.options.filter(option => option.fields.computeDefault)
  const implying = computed.filter(option => option.fields.implies)
  const leavingOut = (options: Option[]) => {
    try {
      return options.length > 0 ? findLine(table, given, writer, pinned, options) : undefined
    } catch {
      return undefined
    }
  }
  try {
    return leavingOut(implying) ?? findLine(table, given, writer, pinned, [])
  } catch (error) {
    const line = leavingOut(computed)
    if (line) return line
    throw error
  }
}

/** An option in `leftOut` is written after all if its `computeDefault` gives another value than the wanted one. */
function findLine(
  table: Table,
  given: Values,
  writer: Writer,
  pinned: Option[],
  leftOut: Option[]
): string[] {
  const values = flatValues(table, given)
  const defaultOf = defaultFinder(table)
  const written = firstChoice(table, values, defaultOf)
  for (const option of pinned) written.add(option)
  for (const option of leftOut) written.delete(option)
  addEarlierPositionals(table, values, written, defaultOf)
  for (;;) {
    const misses: Miss[][] = []
    for (const words of arrangements(table, values, written, writer)) {
      misses.push(missesOf(table, values, words, leftOut.length === 0))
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

/** Nested values by their dotted keys. */
function flatten(values: Values, branches: Map<string, Option>, above = '', flat: Values = {}): Values {
  for (const [key, value] of Object.entries(values)) {
    if (isObject(value) && branches.has(above + key)) flatten(value, branches, `${above}${key}.`, flat)
    else setOwn(flat, above + key, value)
  }
  return flat
}

type DefaultOf = (option: Option) => unknown

function defaultFinder(table: Table): DefaultOf {
  let empty: ParseState | undefined
  return option => {
    if (option.fields.defaultText === undefined) return option.defaultValue
    empty ??= parseWords([], table, false, undefined, true)
    return winningSlot(empty, option.id)?.value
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
function firstChoice({ options, links }: Table, values: Values, defaultOf: DefaultOf): Set<Option> {
  const written = new Set(
    options.filter(option => {
      const value = getOwn(values, option.key)
      if (value !== undefined) return !isSameData(value, defaultOf(option))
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
  written: Set<Option>,
  defaultOf: DefaultOf
): void {
  const end =
    toArray(values._).length > 0
      ? positionals.length
      : positionals.findLastIndex(option => written.has(option) && !option.fields.required)
  for (const option of positionals.slice(0, Math.max(0, end))) {
    const value = getOwn(values, option.key) ?? defaultOf(option)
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
