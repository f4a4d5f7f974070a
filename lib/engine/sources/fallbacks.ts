// A required positional can do without a word if another source gives it.

import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { getOwn, isObject } from '../../text/data.js'
import { readConfigLayers } from './config.js'
import { firstVariable } from './offers.js'

/** `config` is what the parse option holds, or else what its function gave. */
export function fallbackTest(state: ParseState, config: unknown): (option: Option) => boolean {
  const { segments } = state
  let entries = state.config?.entries
  return option => {
    if (
      firstVariable(state, option) ||
      segments.some(({ tokens }) => tokens.some(token => implies(token, option)))
    )
      return true
    entries ??= readConfigLayers(state, isObject(config) ? config : undefined).entries
    return entries.has(option.id)
  }
}

/** A flag with a value attached may be switched off by it. */
function implies({ kind, option, valueCount }: ScannedToken, { name }: Option): boolean {
  return (
    kind === 'option' &&
    (option!.takesValue || valueCount === 0) &&
    getOwn(option!.fields.implies ?? {}, name) !== undefined
  )
}
