import { withParseEnv } from '../../model/config.js'
import type { ParseState } from '../../model/state.js'
import { copyData, setOwn, type Values } from '../../text/data.js'
import { defaultSlot } from '../sources/default-texts.js'
import { convertInput } from '../sources/inputs.js'
import { offerVariables } from '../sources/precedence.js'
import { addNames, nestValues } from './names.js'

/** The arguments of a `config` function: the values so far, and the defaults of the other options. */
export function configArguments(state: ParseState): [values: Values, defaults: Values] {
  const { table } = state
  offerVariables(state, table.links.extended)
  const values: Values = {}
  const defaults: Values = {}
  for (const option of table.options) {
    const { id, key, defaultValue, fields } = option
    const slot = state.slots[id]
    if (slot) {
      if (convertInput(state, slot).hasValue) setOwn(values, key, slot.value)
    } else if (fields.defaultText !== undefined) {
      const get = () => defaultSlot(state, option).value
      Object.defineProperty(defaults, key, { get, enumerable: true, configurable: true })
    } else if (defaultValue !== undefined) setOwn(defaults, key, copyData(defaultValue))
  }
  const inForm = (flat: Values): Values => {
    const record = table.settings.dotted ? nestValues(flat, table) : flat
    if (table.settings.dotted || table.answersToNames) addNames(record, table)
    return record
  }
  return [withParseEnv(inForm(values), table.settings.env), inForm(defaults)]
}
