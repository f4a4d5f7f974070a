// The result of `commandLineArgs`, in the key order of command-line-args.
import type { Option, Table } from '../../model/table.js'
import { getOwn, setOwn, toArray, type Values } from '../../text/data.js'
import type { ClassicSlot, ClassicValues } from '../values/classic-values.js'

export function buildClassicOutput({ options }: Table, { slots, used, unknown }: ClassicValues): Values {
  const values: Values = {}
  if (unknown.length > 0 && !options.some(hasGroup)) values._unknown = unknown
  let isGrouped = false
  for (let id = 0; id < options.length; id++) {
    const option = options[id]!
    if (hasGroup(option)) isGrouped = true
    if (option.defaultValue !== undefined) setOwn(values, option.key, finalValue(option, slots[id]))
  }
  for (let at = 0; at < used.length; at++) {
    const slot = used[at]!
    if (slot.option.defaultValue === undefined) setOwn(values, slot.option.key, finalValue(slot.option, slot))
  }
  if (isGrouped) return inGroups(options, values, unknown)
  // An option that is itself named `_unknown` shares the key.
  if (unknown.length > 0 && values._unknown !== unknown) values._unknown = [values._unknown, unknown].flat()
  return values
}

function hasGroup(option: Option): unknown {
  return option.definition.group
}

function finalValue({ shape, defaultValue }: Option, slot: ClassicSlot | undefined): unknown {
  if (shape.kind === 'list') return slot?.count ? slot.value : toArray(defaultValue).slice()
  return slot ? slot.value : defaultValue
}

function inGroups(options: Option[], all: Values, unknown: string[]): Values {
  const groups: Values = { _all: all }
  if (unknown.length > 0) groups._unknown = unknown
  const ungrouped: Option[] = []
  for (const option of options) {
    const names = toArray(option.definition.group).filter(Boolean)
    if (names.length === 0) ungrouped.push(option)
    for (const name of names) addToGroup(groups, String(name), option.key, getOwn(all, option.key))
  }
  for (const { key } of ungrouped) {
    const value = getOwn(all, key)
    if (value !== undefined) addToGroup(groups, '_none', key, value)
  }
  return groups
}

function addToGroup(groups: Values, name: string, key: string, value: unknown): void {
  if (!Object.hasOwn(groups, name)) setOwn(groups, name, {})
  if (value !== undefined) setOwn(groups[name] as Values, key, value)
}
