// The result of `commandLineArgs`, in the key order of command-line-args.
import { getOwn, setOwn, toArray } from '../data.js'
import type { Option, Run, Values } from '../records.js'

export function classicOutput(run: Run): Values {
  const { options } = run.table
  const { unknown, used } = run
  const values: Values = {}
  if (unknown.length > 0 && !options.some(hasGroup)) values._unknown = unknown
  let grouped = false
  for (let id = 0; id < options.length; id++) {
    const option = options[id]!
    if (hasGroup(option)) grouped = true
    if (option.defaultValue !== undefined) setOwn(values, option.key, finalValue(run, option))
  }
  for (let at = 0; at < used.length; at++) {
    const { option } = used[at]!
    if (option.defaultValue === undefined) setOwn(values, option.key, finalValue(run, option))
  }
  if (grouped) return inGroups(run, values)
  // An option that is itself named `_unknown` shares the key.
  if (run.unknown.length > 0 && values._unknown !== run.unknown) {
    values._unknown = [values._unknown, run.unknown].flat()
  }
  return values
}

function hasGroup(option: Option): unknown {
  return option.definition.group
}

function finalValue(run: Run, option: Option): unknown {
  const slot = run.slots[option.id]
  if (slot?.hasValue) return slot.value
  return option.list ? toArray(option.defaultValue).slice() : option.defaultValue
}

function inGroups(run: Run, all: Values): Values {
  const groups: Values = { _all: all }
  if (run.unknown.length > 0) groups._unknown = run.unknown
  const ungrouped: Option[] = []
  for (const option of run.table.options) {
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
