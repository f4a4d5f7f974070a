// What a manifest writes in place of functions and of values that JSON cannot hold.

import { STANDS_ALONE } from '../../cli/commands/declared.js'
import { TAG, WITHHELD } from '../../model/stored.js'
import type { Setter } from '../../model/types/setter.js'
import { regexp } from '../../setters/patterns.js'
import { getOwn, isObject, setOwn, type Values } from '../../text/data.js'
import { show } from '../../text/printable.js'

/** Stands for a handler, a check or a `computeDefault`, of which a manifest says only that there is one. */
export function standIn(): void {}

/** The program's own setter is read back as text. */
export function customSetter(label: unknown): Setter<string> {
  if (typeof label !== 'string')
    throw new Error('a custom type is written { "name": "custom", "label": "…" }')
  return Object.assign((text: string) => text, {
    typeLabel: label,
    format: String,
    stored: { name: 'custom', label }
  })
}

export function reviveMarks(item: Values): void {
  if (item.check === true) item.check = standIn
  if (item.computeDefault === true) item.computeDefault = standIn
  if (item.findCommands === true) item.findCommands = () => []
  if (item.handler === true) item.run = standIn
  const { config, profileOption: profile, configName: name, configLoaders } = item
  if (typeof (profile ?? name) === 'string' && isObject(config)) {
    const extensions = Array.isArray(configLoaders) ? configLoaders.map(String) : undefined
    item.config = Object.assign(() => config, { reader: { profile, name, extensions } })
    for (const field of ['profileOption', 'configName', 'configLoaders']) delete item[field]
  }
  if (item.standalone === true) Object.assign(item, { [STANDS_ALONE]: true })
  if (item.withheld === true) Object.assign(item, { [WITHHELD]: true })
  for (const mark of ['handler', 'standalone', 'withheld'])
    if (typeof item[mark] === 'boolean') delete item[mark]
}

const TAGGED: Values = {
  String,
  Number,
  BigInt,
  RegExp: regexp(),
  Date: (text: string) => new Date(text ?? Number.NaN),
  URL: (text: string) => new URL(text)
}

/** Replaces each tagged value under these keys, at any depth. */
export function reviveTagged(item: Values, fields: string[]): void {
  const pending = fields.map((field): [Values, string] => [item, field])
  for (const [holder, key] of pending) {
    const value = getOwn(holder, key)
    if (!isObject(value)) continue
    if (!Object.hasOwn(value, TAG)) {
      for (const inner of Object.keys(value)) pending.push([value, inner])
      continue
    }
    const revive = getOwn(TAGGED, String(value[TAG])) as ((text: unknown) => unknown) | undefined
    if (!revive) throw new Error(`unknown kind of value ${show(value[TAG])}`)
    setOwn(holder, key, revive(value.text))
  }
}
