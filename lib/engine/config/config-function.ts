// Calls a `config` function with the values that are known before the config is.

import type { CallContext, ConfigCall, Reading } from '../../model/config-call.js'
import type { LoadedConfig, ParseState, Slot, Steps } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { copyData, isSameData, setOwn } from '../../text/data.js'
import { awaitsDefault, computeDefault } from '../output/computed.js'
import { addNames, nestValues } from '../output/names.js'
import { convertInput, defaultSlot } from '../sources/inputs.js'
import { chooseSources } from '../sources/precedence.js'
import { awaitSetter } from '../values/promises.js'
import { problemWith, warn } from '../values/state.js'
import { type Answer, callAndWait } from '../values/steps.js'

type ConfigFunction = (values: Values, defaults: Values, context: CallContext) => unknown

export interface Called extends Answer {
  readonly readings: readonly Reading[]
  readonly fileOptions: LoadedConfig['fileOptions']
}

/** Only a reader knows which options choose its files. If one of those needs a default or an answer, the function is called again. */
export function* callFunction(preview: ParseState): Steps<Called> {
  const { table, slots, command } = preview
  const config = table.settings.config as ConfigFunction
  const env = table.settings.env ?? globalThis.process?.env ?? {}
  chooseSources(preview)
  for (const slot of slots) if (slot) convertInput(preview, slot)
  for (const slot of slots) if (slot?.pending) yield* awaitSetter(preview, slot)

  const fileOptions = new Map<Option, Slot | undefined>()
  for (;;) {
    const waiting = new Set<Option>()
    const call: ConfigCall = {
      results: preview.resolved,
      texts: command?.texts ?? new Map(),
      toleratesFaults: !!command?.stopsAfterLoading,
      readings: [],
      mayRead({ option, directory }) {
        for (const each of [option, directory].flatMap(name => optionNamed(preview, name) ?? [])) {
          if (!fileOptions.has(each) && isUnsettled(preview, each)) waiting.add(each)
          fileOptions.set(each, slots[each.id])
        }
        return waiting.size === 0
      }
    }
    const [values, defaults] = knownValues(preview)
    const answer = yield* callAndWait(preview, 'config', undefined, () =>
      config(values!, defaults!, { env, call })
    )
    if (waiting.size === 0) return { ...answer, readings: call.readings, fileOptions }
    for (const option of waiting) yield* fillInEarly(preview, option, true)
  }
}

export function optionNamed({ table }: ParseState, name: string | undefined): Option | undefined {
  return table.options.find(option => option.name === name || option.key === name)
}

function isUnsettled(state: ParseState, option: Option): boolean {
  const { computeDefault, prompt, defaultText } = option.fields
  if (state.slots[option.id]) return false
  return !!computeDefault || !!prompt || (defaultText !== undefined && !!defaultSlot(state, option).pending)
}

/** Gives an option that chooses the files or the profile its default, or asks for it. */
export function* fillInEarly(state: ParseState, option: Option, mayAsk: boolean): Steps<void> {
  const { command, problems } = state
  const { defaultText, prompt } = option.fields
  if (defaultText !== undefined) yield* awaitSetter(state, defaultSlot(state, option))
  if (problems.length > 0) return
  const hasDefault = awaitsDefault(state, option) && !(yield* computeDefault(state, option)).isAbsent
  if (command && prompt && mayAsk && !hasDefault) yield command.prompt(state, option)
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
