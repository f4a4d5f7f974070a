// Calls a `config` function with the values that are known before the config is.

import type { ConfigCall } from '../../model/config-call.js'
import { configOptionsOf, withConfigCall } from '../../model/config-call.js'
import type { LoadedConfig, ParseState, Steps } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { copyData, isSameData, setOwn } from '../../text/data.js'
import { awaitsDefault, computeDefault } from '../output/computed.js'
import { addNames, nestValues } from '../output/names.js'
import { convertInput, defaultSlot } from '../sources/inputs.js'
import { chooseSources } from '../sources/precedence.js'
import { awaitSetter, withResults } from '../values/promises.js'
import { problemWith, warn } from '../values/state.js'
import { callAndWait } from '../values/steps.js'
import { readLayers } from './layers.js'

type ConfigFunction = (values: Values, defaults: Values, context: Pick<ConfigCall, 'env'>) => unknown

export function* callFunction(state: ParseState): Steps<LoadedConfig> {
  const { table, slots } = state
  const config = table.settings.config as ConfigFunction
  const optionNamed = (name?: string) => table.options.find(each => each.name === name || each.key === name)
  chooseSources(state)
  const fileOption = optionNamed(configOptionsOf(config)[0])
  for (const slot of slots) if (slot) convertInput(state, slot)
  if (fileOption && !slots[fileOption.id]) yield* fillInEarly(state, fileOption)
  for (const slot of slots) if (slot?.pending) yield* awaitSetter(state, slot)

  const fileOptions = new Set<Option>()
  const env = table.settings.env ?? globalThis.process?.env ?? {}
  const call: ConfigCall = {
    env,
    resolve(name, value, namesFile) {
      const option = optionNamed(name)
      if (option && namesFile) fileOptions.add(option)
      return option ? withResults(state, value, option.shape) : value
    }
  }
  const [values, defaults] = knownValues(state).map(each => withConfigCall(each, call)) as [Values, Values]
  const { value, threw } = yield* callAndWait(state, 'config', undefined, () =>
    config(values, defaults, { env })
  )
  const loaded = readLayers(state, threw ? undefined : value)
  if (threw) loaded.problems.push({ kind: 'configFailed', cause: value })
  for (const option of fileOptions) loaded.fileOptions.set(option, slots[option.id])
  return call.settle && !threw ? yield* call.settle(state, loaded) : loaded
}

/** The option that names the file or the profile must have its value before the config is read. */
export function* fillInEarly(state: ParseState, option: Option): Steps<void> {
  const { command, problems, skipsComputed } = state
  const { defaultText, prompt } = option.fields
  if (defaultText !== undefined) yield* awaitSetter(state, defaultSlot(state, option))
  if (problems.length > 0) return
  const hasDefault =
    awaitsDefault(state, option) && !skipsComputed && !(yield* computeDefault(state, option)).isAbsent
  if (command && prompt && !hasDefault) yield command.prompt(state, option)
}

/** The values so far, and the defaults of the other options. */
function knownValues(state: ParseState): Values[] {
  const { table } = state
  const values: Values = {}
  const defaults: Values = {}
  for (const option of table.options) {
    const { id, key, defaultValue, fields } = option
    const slot = state.slots[id]
    if (slot) {
      if (slot.hasValue) setOwn(values, key, slot.value)
    } else if (fields.defaultText !== undefined || state.defaults?.get(id)?.hasValue) {
      const get = () => defaultSlot(state, option).value
      Object.defineProperty(defaults, key, { get, enumerable: true, configurable: true })
    } else if (defaultValue !== undefined) setOwn(defaults, key, copyData(defaultValue))
  }
  return [values, defaults].map(flat => {
    const record = table.settings.dotted ? nestValues(flat, table) : flat
    if (table.settings.dotted || table.answersToNames) addNames(record, table)
    return record
  })
}

/** The config itself, or a late answer, may give the option that names the file. By then the files have been read. */
export function warnIfFileIsUnread(state: ParseState, { fileOptions }: LoadedConfig): void {
  for (const [option, earlier] of fileOptions) {
    const slot = state.slots[option.id]
    if (slot && !isSameData(slot.value, earlier?.value))
      warn(state, problemWith(state, slot, slot.token, { kind: 'configFileUnread' }))
  }
}
