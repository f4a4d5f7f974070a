import { putEntry } from '../assign/shapes.js'
import { fail, hold, report } from '../assign/slots.js'
import { copyData, isObject, isPlainObject, setOwn } from '../data.js'
import { emptyValue } from '../definitions/define-strict.js'
import { isPromise, refusePromise } from '../definitions/strict-setter.js'
import { redacted } from '../issues/redact.js'
import type { Option, Run, Slot, Values } from '../records.js'
import { camelCase } from '../text/camel-case.js'
import { messageOf, show } from '../text/printable.js'
import { inputToken, openSlot, takeInput, wantsInput } from './input.js'

/** The key under which `configFile` notes its path on a config. Shared, as each entry point has its own engine. */
export const CONFIG_NAME: unique symbol = /* @__PURE__ */ Symbol.for('argdef.configName')

export type ConfigEntries = Map<Option, unknown>

/** The config's value for each option that it sets. */
export function loadConfig(run: Run): ConfigEntries {
  const entries: ConfigEntries = new Map()
  const config = resolveConfig(run)
  run.configName = (config as { [CONFIG_NAME]?: string } | undefined)?.[CONFIG_NAME]
  const find = optionFinder(run.table.options)
  for (const layer of Array.isArray(config) ? config : [config]) {
    if (layer == null) continue
    if (!isObject(layer) || Array.isArray(layer) || layer instanceof Map) {
      const detail = `the config must be an object of options, not ${typeof layer === 'object' ? show(layer) : `a ${typeof layer}`}`
      report(run, { code: 'INVALID_CONFIG', source: 'config', detail })
      continue
    }
    for (const [key, value] of Object.entries(layer)) {
      const option = find(key)
      if (option && value != null) entries.set(option, value)
      else if (!option && key !== '$schema')
        report(run, { code: 'INVALID_CONFIG', source: 'config', value: key })
    }
  }
  return entries
}

function resolveConfig(run: Run): unknown {
  const { config } = run.table.settings
  let resolved: unknown = config
  if (typeof config === 'function') {
    const given: Values = {}
    const defaults: Values = {}
    for (const option of run.table.options) {
      const slot = run.slots[option.id]
      if (slot?.hasValue) setOwn(given, option.key, slot.value)
      else if (!slot && option.defaultValue !== undefined)
        setOwn(defaults, option.key, copyData(option.defaultValue))
    }
    try {
      resolved = (config as (values: Values, defaults: Values) => unknown)(given, defaults)
    } catch (cause) {
      report(run, { code: 'INVALID_CONFIG', source: 'config', ...redacted(run, messageOf(cause), cause) })
      return undefined
    }
  }
  if (isPromise(resolved)) refusePromise(resolved, 'Invalid parse options: config')
  return resolved
}

/** Finds an option by its name or, on the first miss only, by its camel case. */
function optionFinder(options: readonly Option[]): (key: string) => Option | undefined {
  const byName = new Map(options.map(option => [option.name, option]))
  let byCamelCase: Map<string, Option> | undefined
  return key => {
    if (byName.has(key)) return byName.get(key)
    byCamelCase ??= new Map(
      options.filter(({ name }) => name.length > 1).map(option => [camelCase(option.name), option])
    )
    return byCamelCase.get(key)
  }
}

export function readConfig(run: Run, entries: ConfigEntries, options: Iterable<Option>): void {
  for (const option of options) {
    if (!entries.has(option) || !wantsInput(run, option, 'config')) continue
    const slot = openSlot(run, option, 'config')
    if (!takeConfigValue(run, slot, entries.get(option))) {
      fail(run, slot, { code: 'INVALID_CONFIG', value: entries.get(option), detail: expectedShape(option) })
    }
  }
}

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value)
}

/** Returns false when the value has the wrong shape. */
function takeConfigValue(run: Run, slot: Slot, value: unknown): boolean {
  const { option } = slot
  const { keyed, arity, separator, nested, negatable } = option.rules
  if (value === false && negatable) {
    hold(slot, copyData(emptyValue(option)))
    return true
  }
  if (nested) return false
  if (keyed) return isPlainObject(value) && takeConfigEntries(run, slot, value)
  if (isScalar(value)) {
    takeInput(run, slot, separator === undefined ? [String(value)] : String(value).split(separator))
    return true
  }
  if (!Array.isArray(value) || !(option.list || arity)) return false
  const isGrouped =
    option.list && arity && value.every(group => Array.isArray(group) && group.length === arity)
  const items: unknown[] = isGrouped ? value.flat() : [...value]
  if (!items.every(isScalar)) return false
  takeInput(run, slot, items.map(String))
  return true
}

function takeConfigEntries(run: Run, slot: Slot, record: Values): boolean {
  const entries = Object.entries(record).filter(([, value]) => value != null)
  if (!entries.every(([, value]) => isScalar(value))) return false
  hold(slot, {})
  for (const [key, value] of entries)
    putEntry(run, slot, inputToken(slot.option, String(value)), key, String(value))
  return true
}

function expectedShape({ list, rules }: Option): string {
  if (rules.nested) return 'can only be given on the command line'
  if (rules.keyed) return 'must be an object of strings, numbers or booleans'
  return `must be ${list || rules.arity ? 'an array of strings, numbers or booleans' : 'a string, a number or a boolean'}`
}
